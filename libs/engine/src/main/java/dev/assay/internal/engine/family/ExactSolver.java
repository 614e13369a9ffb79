package dev.assay.internal.engine.family;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Function;

/** A solver for an integral polytope, where one combinatorial algorithm gives relaxation, plan and bound at once. */
public final class ExactSolver implements Solver {
    /** A heaviest feasible set, of items with positive weights only, and what lists the prices that prove it so. */
    public record Solved(int[] items, Consumer<PricedRows> prices) {}

    private final Function<long[], Solved> algorithm;

    public ExactSolver(Function<long[], Solved> algorithm) {
        this.algorithm = algorithm;
    }

    @Override
    public Relaxation relax(long[] weights) {
        Optimum optimum = solve(weights, Effort.QUICK, 0);
        return new Relaxation(
                (double) optimum.plan().value(),
                optimum.bound(),
                Arrays.stream(optimum.plan().items())
                        .mapToObj(item -> new Relaxation.Column(new int[] {item}, 1))
                        .toList());
    }

    @Override
    public Plan round(long[] weights) {
        return solve(weights, Effort.QUICK, 0).plan();
    }

    @Override
    public Optimum solve(long[] weights, Effort effort, double gap) {
        Solved solved = algorithm.apply(weights);
        Plan plan = Plan.of(solved.items(), weights);
        return new Optimum(plan, new Bound(plan.value(), () -> {
            PricedRows rows = new PricedRows();
            solved.prices().accept(rows);
            return rows.proof(weights);
        }));
    }

    @Override
    public void close() {}
}
