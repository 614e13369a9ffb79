package dev.assay.internal.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** A mean, and the range from the 10th to the 90th percentile. */
public record Spread(double mean, double low, double high) {
    private static final MathContext SHOWN = new MathContext(4);

    public static Spread of(double[] figures) {
        double[] sorted = Arrays.stream(figures).sorted().toArray();
        int tail = (sorted.length - 1) / 10;
        return new Spread(
                Arrays.stream(sorted).average().orElseThrow(), sorted[tail], sorted[sorted.length - 1 - tail]);
    }

    /** To as many digits as an estimate can bear. One with no range is exact. */
    public Spread rounded() {
        return low == high && Math.abs(mean - low) < 1e-9 * (1 + low)
                ? new Spread(low, low, low)
                : new Spread(rounded(mean), rounded(low), rounded(high));
    }

    private static double rounded(double figure) {
        return new BigDecimal(figure, SHOWN).doubleValue();
    }
}
