package dev.assay.internal.engine.testing;

import static dev.assay.internal.model.Weights.ABSENT;

import dev.assay.internal.model.Problem;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The optimum by trying every feasible set, with no solver involved. */
public final class Exhaustive {
    private Exhaustive() {}

    public static long optimum(Problem problem, long[] weights) {
        int[] usable = IntStream.range(0, weights.length)
                .filter(item -> weights[item] != ABSENT)
                .toArray();
        long best = 0;
        for (int mask = 1; mask < 1 << usable.length; mask++) {
            int chosen = mask;
            int[] selected = IntStream.range(0, usable.length)
                    .filter(bit -> (chosen >> bit & 1) == 1)
                    .map(bit -> usable[bit])
                    .toArray();
            long value =
                    Arrays.stream(selected).mapToLong(item -> weights[item]).sum();
            if (value > best && problem.constraints().violation(selected).isEmpty()) {
                best = value;
            }
        }
        return best;
    }
}
