package dev.assay.internal.model;

import java.util.Locale;

/** What a name is the name of. Donors and recipients are named apart, and so are the two sides of an assignment. */
public enum Role {
    /** Whoever has the name, provided that it fits no two unrelated people. */
    PARTICIPANT,
    DONOR,
    RECIPIENT,
    LEFT,
    RIGHT;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The name of a vertex on this side, where the other side uses the same name. */
    public String qualify(String name) {
        return name + " (" + label() + ")";
    }
}
