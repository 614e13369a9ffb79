package dev.assay.internal.engine.families.matroid;

import dev.assay.internal.audit.Witness;
import dev.assay.internal.engine.family.Description;
import dev.assay.internal.engine.family.ExactSolver;
import dev.assay.internal.engine.family.Family;
import dev.assay.internal.engine.family.Guarantee;
import dev.assay.internal.engine.family.Iterations;
import dev.assay.internal.engine.family.Plan;
import dev.assay.internal.engine.family.PricedRows;
import dev.assay.internal.engine.family.Ranking;
import dev.assay.internal.engine.family.Solver;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.lp.LinearSolver;
import dev.assay.internal.model.Matroids;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.graph.Sides;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** Tells the matroid families (the paper's 4.2) apart by how the matroids overlap. Disjoint matroids count as one. */
public final class MatroidFamilies {
    private MatroidFamilies() {}

    public static Optional<Family> recognise(Problem problem) {
        if (!(problem.constraints() instanceof Matroids constraints)) {
            return Optional.empty();
        }
        Memberships all = new Memberships(problem.size(), constraints.matroids());
        if (constraints.degree() > 0) {
            return Optional.of(
                    all.overlap() <= 1
                            ? new DegreeBounded(problem.size(), constraints)
                            : general(problem.size(), constraints));
        }
        if (all.overlap() <= 1) {
            return Optional.of(exact(
                    "matroid",
                    "greedy",
                    all.items(),
                    cancellation -> new ExactSolver(weights -> new ExactSolver.Solved(
                            greedy(all, weights),
                            rows -> listRanks(all, index -> true, item -> weights[item], rows)))));
        }
        return Optional.of(intersection(all).orElseGet(() -> general(problem.size(), constraints)));
    }

    private static Family exact(String name, String method, int items, Function<Cancellation, Solver> opener) {
        return new Description(
                name, Guarantee.exact(method), epsilon -> Iterations.logarithmic(items, epsilon), opener);
    }

    /** For matroids that fall into two groups, in each of which they are disjoint. */
    private static Optional<Family> intersection(Memberships all) {
        if (all.overlap() > 2) {
            return Optional.empty();
        }
        int[][] overlaps = IntStream.range(0, all.items())
                .mapToObj(all::matroidsOf)
                .filter(pair -> pair.length == 2)
                .toArray(int[][]::new);
        return Sides.of(all.matroids.size(), overlaps).map(left -> {
            Memberships first = side(all, left::get);
            Memberships second = side(all, index -> !left.get(index));
            return exact(
                    "matroid-intersection",
                    "weighted matroid intersection",
                    all.items(),
                    cancellation -> new ExactSolver(weights -> {
                        // The stricter goes first: its best set is nearer to the common one, which keeps the searches
                        // short.
                        boolean stricter = Plan.of(greedy(first, weights), weights)
                                        .value()
                                <= Plan.of(greedy(second, weights), weights).value();
                        Intersection search = new Intersection(
                                (stricter ? first : second).emptySet(),
                                (stricter ? second : first).emptySet(),
                                weights);
                        return new ExactSolver.Solved(search.solve(cancellation), rows -> {
                            listRanks(all, index -> left.get(index) == stricter, search::kept, rows);
                            listRanks(
                                    all,
                                    index -> left.get(index) != stricter,
                                    item -> weights[item] - search.kept(item),
                                    rows);
                        });
                    }));
        });
    }

    private static int[] greedy(Memberships matroid, long[] weights) {
        return Arrays.stream(Ranking.heaviestFirst(weights))
                .filter(matroid.emptySet()::tryAdd)
                .toArray();
    }

    /** A row for each of the chosen matroids, with the parts of the weights that fall to it. */
    private static void listRanks(Memberships all, IntPredicate chosen, IntToLongFunction part, PricedRows rows) {
        IntStream.range(0, all.matroids.size()).filter(chosen).forEach(index -> {
            int[] items = Arrays.stream(all.matroids.get(index).items())
                    .filter(item -> part.applyAsLong(item) > 0)
                    .toArray();
            rows.add(
                    new Witness.Rank(
                            index, items, Arrays.stream(items).mapToLong(part).toArray()),
                    BigDecimal.ONE);
        });
    }

    private static Memberships side(Memberships all, IntPredicate chosen) {
        return new Memberships(
                all.items(),
                IntStream.range(0, all.matroids.size())
                        .filter(chosen)
                        .mapToObj(all.matroids::get)
                        .toList());
    }

    private static Family general(int items, Matroids constraints) {
        RankRows formulation = new RankRows(items, constraints);
        int k = formulation.overlap();
        Function<Cancellation, Solver> opener = cancellation -> new LinearSolver(items, formulation, cancellation);
        if (k == 2) {
            return new Description(
                    "matchoid",
                    new Guarantee("rounding of the half-integral LP", 2.0 / 3, "2/3 of the LP"),
                    epsilon -> Iterations.logarithmic(items, epsilon),
                    opener);
        }
        return new Description(
                "k-matroid-intersection",
                new Guarantee("greedy", 1.0 / k, "1/" + k + " of the LP"),
                epsilon -> Iterations.roughly(
                        k * Iterations.log(items, 1) * Iterations.log(items, epsilon) / Math.pow(epsilon, 3)),
                opener);
    }
}
