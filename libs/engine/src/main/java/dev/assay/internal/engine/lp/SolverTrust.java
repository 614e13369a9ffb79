package dev.assay.internal.engine.lp;

import dev.assay.internal.model.Constraints;
import dev.assay.internal.model.Packing;
import dev.assay.internal.model.Weights;
import java.util.stream.IntStream;

/**
 * Where an integer solver's bound is good enough to guide the choice of tests. It is never reported. HiGHS treats differences of a part in 10⁶ as none, and its bound
 * has been seen to be false on rows that a good plan misses by less. Within these limits, the least miss is 100 times that.
 */
public final class SolverTrust {
    private static final long MOST_STEPS_IN_A_CAPACITY = 10_000;
    private static final long MOST_STEPS_IN_A_WEIGHT = 1_000_000;

    private SolverTrust() {}

    /** A step is the greatest common divisor: of a resource's capacity and amounts, or of all weights. */
    public static boolean admits(Constraints constraints, long[] weights) {
        return Weights.largest(weights) / Weights.grid(weights) <= MOST_STEPS_IN_A_WEIGHT
                && Packing.viewOf(constraints).map(SolverTrust::small).orElse(true);
    }

    private static boolean small(Packing packing) {
        long[] steps = packing.capacities().clone();
        IntStream.range(0, packing.uses().length).filter(packing::fits).forEach(item -> {
            for (int i = 0; i < packing.uses()[item].length; i++) {
                int resource = packing.uses()[item][i];
                steps[resource] = Weights.gcd(steps[resource], packing.amounts()[item][i]);
            }
        });
        return IntStream.range(0, steps.length)
                .allMatch(resource ->
                        packing.capacities()[resource] / Math.max(1, steps[resource]) <= MOST_STEPS_IN_A_CAPACITY);
    }
}
