package dev.assay.internal.engine.belief;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;

/** The standard normal distribution, interpolated in a table of the library's exact values, since a fit asks millions of times. */
final class Gaussian {
    private static final double EDGE = 8;
    private static final int PER_UNIT = 64;
    private static final double[] LOWER_TAIL = lowerTail();

    private Gaussian() {}

    private static double[] lowerTail() {
        NormalDistribution exact = new NormalDistribution(null, 0, 1);
        return IntStream.rangeClosed(0, (int) (EDGE * PER_UNIT))
                .mapToDouble(step -> exact.cumulativeProbability((double) step / PER_UNIT - EDGE))
                .toArray();
    }

    static double below(double score) {
        if (score > 0) {
            return 1 - below(-score);
        }
        double place = (score + EDGE) * PER_UNIT;
        if (place < 0) {
            return 0;
        }
        int step = Math.min((int) place, LOWER_TAIL.length - 2);
        return LOWER_TAIL[step] + (place - step) * (LOWER_TAIL[step + 1] - LOWER_TAIL[step]);
    }

    /** The inverse of {@link #below}, kept finite. */
    static double score(double chance) {
        if (chance > 0.5) {
            return -score(1 - chance);
        }
        int found = Arrays.binarySearch(LOWER_TAIL, chance);
        int step = Math.min(found >= 0 ? found : -found - 2, LOWER_TAIL.length - 2);
        return step < 0
                ? -EDGE
                : (step + (chance - LOWER_TAIL[step]) / (LOWER_TAIL[step + 1] - LOWER_TAIL[step])) / PER_UNIT - EDGE;
    }

    /** A draw that is known to lie between two scores, from a uniform one. */
    static double between(double least, double most, double uniform) {
        if (least > 0) {
            // The table is exact in the lower tail.
            return -between(-most, -least, uniform);
        }
        double from = below(least);
        return Math.max(least, Math.min(most, score(from + uniform * (below(most) - from))));
    }
}
