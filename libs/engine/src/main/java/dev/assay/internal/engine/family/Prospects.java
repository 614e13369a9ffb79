package dev.assay.internal.engine.family;

import dev.assay.internal.model.Weights;
import java.util.Arrays;

/**
 * An objective for choosing what to test, which discounts what is not yet confirmed. A column is worth the sum of its
 * items' gains times the product of their trusts. No bound may be taken from it.
 *
 * @param gains weights, with {@code ABSENT} as usual
 * @param trust for each item a factor in (0, 1]
 * @param supposed whether the gains are of a world in which some tests are only supposed to have failed, so that less care will do
 *
 */
public record Prospects(long[] gains, double[] trust, Aim aim, boolean supposed) {
    /** What the trusts may cost. */
    public enum Aim {
        /** Something of the last level, and little or nothing of those above. */
        THRIFT,
        /** Something of every level, since the plan is to be good on average. */
        EXPECTATION,
        /** Nothing: they break ties, so small differences matter. */
        TIES
    }

    public Prospects(long[] gains, double[] trust) {
        this(gains, trust, Aim.THRIFT, false);
    }

    private static final double RESOLUTION = 1 << 24;
    /** Gains above this may differ by far less than their size, and are left as they are where they can be. */
    private static final long FINEST = 1L << 32;

    /** The objective as integers on a scale of its own, for families in which each item is a column. */
    public long[] itemWeights() {
        if (Arrays.stream(trust).allMatch(share -> share == 1) && Weights.largest(gains) > FINEST) {
            return gains.clone();
        }
        double scale = RESOLUTION / Math.max(1, Weights.largest(gains));
        long[] weights = new long[gains.length];
        for (int item = 0; item < weights.length; item++) {
            weights[item] = gains[item] <= 0 ? gains[item] : (long) Math.ceil(gains[item] * trust[item] * scale);
        }
        return weights;
    }
}
