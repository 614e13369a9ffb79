package dev.assay.internal.engine.family;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** A solver for an integral polytope, where one combinatorial algorithm gives relaxation, plan and bound at once. */
public final class ExactSolver implements Solver {
    /** A heaviest feasible set, of items with positive weights only, and what lists the prices that prove it so. */
    public record Solved(int[] items, Consumer<PricedRows> prices, Optional<IntPredicate> contenders) {
        public Solved(int[] items, Consumer<PricedRows> prices) {
            this(items, prices, Optional.empty());
        }
    }

    private record Relaxed(long[] weights, Solved solved) {}

    private final Function<long[], Solved> algorithm;
    /** A round in which all goes as hoped leaves the weights of the bound as they were. */
    private @Nullable Relaxed last;

    public ExactSolver(Function<long[], Solved> algorithm) {
        this.algorithm = algorithm;
    }

    @Override
    public Relaxation relax(long[] weights) {
        if (known(weights).isEmpty()) {
            // Let go first, so that two searches are not in memory at once.
            last = null;
            last = new Relaxed(weights.clone(), algorithm.apply(weights));
        }
        Optimum optimum = solve(weights, Effort.QUICK, 0);
        return new Relaxation(
                (double) optimum.plan().value(),
                optimum.bound(),
                Arrays.stream(optimum.plan().items())
                        .mapToObj(item -> new Relaxation.Column(new int[] {item}, 1))
                        .toList());
    }

    private Optional<Solved> known(long[] weights) {
        return Optional.ofNullable(last)
                .filter(kept -> Arrays.equals(kept.weights(), weights))
                .map(Relaxed::solved);
    }

    @Override
    public Optional<IntPredicate> contenders(long[] weights) {
        return known(weights).flatMap(Solved::contenders);
    }

    @Override
    public Plan round(long[] weights) {
        return solve(weights, Effort.QUICK, 0).plan();
    }

    @Override
    public Optimum solve(long[] weights, Effort effort, double gap) {
        Solved solved = known(weights).orElseGet(() -> algorithm.apply(weights));
        Plan plan = Plan.of(solved.items(), weights);
        return new Optimum(plan, new Bound(plan.value(), () -> {
            PricedRows rows = new PricedRows();
            solved.prices().accept(rows);
            return rows.proof(weights);
        }));
    }

    @Override
    public void close() {
        last = null;
    }
}
