package dev.assay.internal.engine.family;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.stream.IntStream;

/** Orders of items. */
public final class Ranking {
    private Ranking() {}

    /** The items worth more than nothing, heaviest first, ties in item order. */
    public static int[] heaviestFirst(long[] weights) {
        int[] items = IntStream.range(0, weights.length)
                .filter(item -> weights[item] > 0)
                .toArray();
        IntArrays.mergeSort(items, (a, b) -> Long.compare(weights[b], weights[a]));
        return items;
    }
}
