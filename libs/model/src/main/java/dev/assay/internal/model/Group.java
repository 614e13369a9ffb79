package dev.assay.internal.model;

import java.util.Arrays;
import java.util.BitSet;

/** At most {@code limit} of these members. */
public record Group(int[] members, int limit) {
    /** By how many the chosen members exceed the limit; 0 or less if they do not. */
    public int excess(BitSet chosen) {
        return (int) Arrays.stream(members).filter(chosen::get).count() - limit;
    }
}
