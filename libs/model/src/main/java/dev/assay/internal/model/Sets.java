package dev.assay.internal.model;

import java.util.Arrays;
import java.util.BitSet;

/** Sets of small numbers. */
public final class Sets {
    private Sets() {}

    public static BitSet of(int[] members) {
        BitSet set = new BitSet();
        Arrays.stream(members).forEach(set::set);
        return set;
    }
}
