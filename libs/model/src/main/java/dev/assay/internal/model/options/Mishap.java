package dev.assay.internal.model.options;

import java.util.Locale;

/** What can go wrong at a lab. */
public enum Mishap {
    LATE,
    TWICE,
    /** A wrong result, and later its correction. */
    WRONG,
    /** A wrong result, which is later taken back. */
    RETRACTED,
    /** The right result, and later another that is not marked as a correction. */
    CONFLICTING,
    /** The lab says that there will be no result. */
    FAILED,
    NEVER;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** As events spell it. */
    @Override
    public String toString() {
        return label();
    }
}
