package dev.assay.internal.engine.family;

import dev.assay.internal.model.Merits;
import java.util.Arrays;

/** A feasible set of items, in rising order, and what it is worth under the weights that it was found for. */
public record Plan(int[] items, Merits merits) {
    public static final Plan EMPTY = new Plan(new int[0], 0);

    public Plan(int[] items, long value) {
        this(items, Merits.of(value));
    }

    /** By the sum of the weights. Leaves out nothing: every item must be usable under them. */
    public static Plan of(int[] items, long[] weights) {
        int[] sorted = items.clone();
        Arrays.sort(sorted);
        long value = 0;
        for (int item : sorted) {
            value += weights[item];
        }
        return new Plan(sorted, value);
    }

    /** On the first level. */
    public long value() {
        return merits.first();
    }

    public boolean beats(Plan other) {
        return merits.beats(other.merits);
    }

    /** The better of the two; this one on a tie. */
    public Plan orBetter(Plan other) {
        return other.beats(this) ? other : this;
    }
}
