package dev.assay.internal.oracle.rules;

import java.util.Locale;

/** Where an order stands. */
public enum OrderState {
    /** Not ordered, and nothing is known of it. */
    UNASKED,
    OPEN,
    ANSWERED,
    FAILED,
    RETRACTED,
    CANCELLED;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
