package dev.assay.internal.engine.families.matroid;

import static dev.assay.internal.model.Weights.ABSENT;

import dev.assay.internal.engine.family.Family;
import dev.assay.internal.engine.family.Guarantee;
import dev.assay.internal.engine.family.Iterations;
import dev.assay.internal.engine.family.Ranking;
import dev.assay.internal.engine.family.Solver;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.lp.LinearSolver;
import dev.assay.internal.engine.lp.LpPoint;
import dev.assay.internal.model.Group;
import dev.assay.internal.model.Matroids;
import dev.assay.internal.model.Sets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** One matroid, and bounds on groups of items that may cross (the paper's 4.2.5). */
final class DegreeBounded implements Family {
    private final int items;
    private final Matroids constraints;
    private final RankRows formulation;

    DegreeBounded(int items, Matroids constraints) {
        this.items = items;
        this.constraints = constraints;
        formulation = new RankRows(items, constraints);
    }

    @Override
    public String name() {
        return "degree-bounded-matroid";
    }

    @Override
    public Guarantee guarantee() {
        int k = formulation.overlap();
        return new Guarantee(
                "greedy",
                1.0 / k,
                "1/" + k + " of the LP within the bounds; all of it with allow-violation, breaking each by at most "
                        + (constraints.degree() - 1));
    }

    @Override
    public Iterations iterations(double epsilon) {
        return Iterations.roughly(constraints.degree() * Iterations.log(items, epsilon) / (epsilon * epsilon));
    }

    @Override
    public Solver open(Cancellation cancellation) {
        return new LinearSolver(items, formulation, cancellation);
    }

    @Override
    public Optional<BiFunction<long[], Cancellation, int[]>> violatingAlgorithm() {
        return Optional.of(this::relaxIteratively);
    }

    /**
     * Király, Lau and Singh (2012). A vertex that is not whole has an item at 0, which is deleted, or a bound that its support
     * exceeds by less than d, which is dropped. Neither lowers the LP value. It takes at most one LP for each item and bound.
     */
    private int[] relaxIteratively(long[] weights, Cancellation cancellation) {
        long[] alive = weights.clone();
        List<Group> bounds = new ArrayList<>(constraints.bounds());
        int degree = constraints.degree();
        while (!bounds.isEmpty()) {
            double[] shares;
            try (LinearSolver solver = new LinearSolver(
                    items, new RankRows(items, new Matroids(constraints.matroids(), bounds)), cancellation)) {
                shares = solver.optimise(alive).shares();
            }
            BitSet support = Sets.of(LpPoint.support(shares));
            int[] zeros = IntStream.range(0, items)
                    .filter(item -> alive[item] > 0 && !support.get(item))
                    .toArray();
            Arrays.stream(zeros).forEach(item -> alive[item] = ABSENT);
            if (!bounds.removeIf(bound -> bound.excess(support) < degree) && zeros.length == 0) {
                break;
            }
        }
        // With no bound left, greedy is the LP's optimum. The loosened bounds matter only if an LP was cut short.
        return new RankRows(items, constraints.loosened()).fill(Ranking.heaviestFirst(alive));
    }
}
