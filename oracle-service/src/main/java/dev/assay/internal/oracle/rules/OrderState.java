package dev.assay.internal.oracle.rules;

import java.util.Locale;

/** Where an order stands. */
public enum OrderState {
    /** Not ordered, and nothing is known of it. */
    UNASKED,
    OPEN,
    ANSWERED,
    FAILED,
    /** Something speaks against its answer. */
    SUSPENDED,
    /** Its answer has been taken back. */
    RETRACTED,
    CANCELLED;

    boolean hasLostItsAnswer() {
        return this == SUSPENDED || this == RETRACTED;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
