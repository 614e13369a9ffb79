package dev.assay.internal.oracle.rules;

import java.util.Locale;

/** Where an order stands. */
public enum OrderState {
    OPEN,
    ANSWERED,
    FAILED,
    RETRACTED,
    CANCELLED;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
