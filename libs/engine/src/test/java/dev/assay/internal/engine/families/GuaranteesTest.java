package dev.assay.internal.engine.families;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.assay.internal.engine.family.Family;
import dev.assay.internal.engine.family.Solver;
import dev.assay.internal.engine.generate.Generator;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.testing.Exhaustive;
import dev.assay.internal.engine.testing.Shape;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Group;
import dev.assay.internal.model.Hypergraph;
import dev.assay.internal.model.Matroid;
import dev.assay.internal.model.Matroids;
import dev.assay.internal.model.Packing;
import dev.assay.internal.model.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each family's own algorithm, without the MIP. */
class GuaranteesTest {

    private record Figures(String family, double lp, long rounded) {}

    private static Figures checked(Problem problem) {
        Family family = Families.of(problem);
        long[] weights = problem.bestCase();
        try (Solver solver = family.open(new Cancellation())) {
            double lp = solver.relax(weights).value();
            long rounded = problem.checkedValue(solver.round(weights).items(), weights);

            return new Figures(family.name(), lp, rounded);
        }
    }

    /** The published ratios, for the largest k that each shape draws. The others promise none, and have tests of their own. */
    @ParameterizedTest
    @CsvSource({
        "BIPARTITE,1,1",
        "BIPARTITE_B,1,1",
        "MATCHING,1,1",
        "B_MATCHING,1,1",
        "MATROID,1,1",
        "TWO_MATROIDS,1,1",
        "CHORDAL,1,1",
        "BIPARTITE_STABLE,1,1",
        "KNAPSACK,1,2",
        "TWO_SPARSE,1,3",
        "HYPERGRAPH,4,13",
        "THREE_MATROIDS,1,3",
        "MATCHOID,2,3",
        "DEGREE_BOUNDED,1,4"
    })
    void theRatioHoldsAgainstTheOptimumAndTheLp(Shape shape, int numerator, int denominator) {
        for (int seed = 0; seed < 200; seed++) {
            Problem small = shape.problem(seed);
            assertThat(checked(small).rounded() * denominator)
                    .as("seed %d", seed)
                    .isGreaterThanOrEqualTo(Exhaustive.optimum(small, small.bestCase()) * numerator);
            if (denominator > 1) {
                Figures large = checked(shape.problem(13 + seed % 30, seed));
                assertThat((double) large.rounded() * denominator)
                        .as("seed %d", seed)
                        .isGreaterThanOrEqualTo(large.lp() * numerator * (1 - 1e-7));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void theLpIsAboveTheOptimum(Shape shape) {
        for (int seed = 0; seed < 200; seed++) {
            Problem problem = shape.problem(seed);
            assertThat(checked(problem).lp() * (1 + 1e-9))
                    .as("seed %d", seed)
                    .isGreaterThanOrEqualTo(Exhaustive.optimum(problem, problem.bestCase()));
        }
    }

    @Test
    void iteratedPackingReachesOneIn2kWhereAnItemTakesEqualAmounts() {
        for (int seed = 0; seed < 200; seed++) {
            Problem drawn = Shape.PACKING.problem(13 + seed % 30, seed);
            Packing packing = (Packing) drawn.constraints();
            Arrays.stream(packing.amounts()).forEach(amounts -> Arrays.fill(amounts, amounts[0]));
            Figures figures = checked(drawn.with(packing));
            assertThat(8.0 * figures.rounded()).as("seed %d", seed).isGreaterThanOrEqualTo(figures.lp() * (1 - 1e-7));
        }
    }

    /** No ratio is promised for these, so this guards the heuristics against decay. */
    @ParameterizedTest
    @EnumSource(names = {"KIDNEY", "STABLE", "PACKING", "HYPERGRAPH_B"})
    void roundingWithoutARatioIsNearTheOptimumOnAverage(Shape shape) {
        double shares = IntStream.range(0, 200)
                .mapToObj(shape::problem)
                .mapToDouble(problem -> {
                    long optimum = Exhaustive.optimum(problem, problem.bestCase());
                    return optimum == 0 ? 1 : (double) checked(problem).rounded() / optimum;
                })
                .average()
                .orElseThrow();
        assertThat(shares).isBetween(0.85, 1.0);
    }

    @ParameterizedTest
    @CsvSource({
        "kidney,kidney-exchange",
        "bipartite,bipartite-matching",
        "matching,general-matching",
        "hypergraph,hypergraph-matching",
        "knapsack,knapsack",
        "packing,column-sparse-packing",
        "matroid,matroid",
        "transversal,matroid",
        "linear,matroid",
        "matroid-intersection,matroid-intersection",
        "k-matroids,k-matroid-intersection",
        "matchoid,matchoid",
        "degree-bounded,degree-bounded-matroid",
        "chordal,chordal-stable-set",
        "bipartite-stable-set,bipartite-stable-set",
        "stable-set,stable-set"
    })
    void theFamilyIsRecognised(String kind, String family) {
        assertThat(checked(Generator.generate(kind, 100, 1)).family()).isEqualTo(family);
    }

    @Test
    void theFanoPlaneIsTight() {
        Figures figures = checked(Shape.unit(7, Shape.fano()));
        assertThat(figures.lp() / figures.rounded()).isCloseTo(7 / 3.0, within(1e-9));
    }

    @Test
    void aTriangleIsTightForMatchoids() {
        List<Matroid> corners = IntStream.range(0, 3)
                .<Matroid>mapToObj(corner ->
                        Matroid.Laminar.of(List.of(new Group(new int[] {corner, (corner + 1) % 3}, 1))))
                .toList();
        Figures figures = checked(Shape.unit(3, new Matroids(corners, List.of())));
        assertThat(figures.rounded() / figures.lp()).isCloseTo(2 / 3.0, within(1e-9));
    }

    @Test
    void aTriangleOfDemandsIsNearlyTightForTwoSparsePrograms() {
        long[] amounts = {1000, 1000};
        Figures figures = checked(Shape.unit(
                3,
                new Packing(
                        Shape.names(3),
                        new long[] {1999, 1999, 1999},
                        new int[][] {{0, 1}, {1, 2}, {2, 0}},
                        new long[][] {amounts, amounts, amounts})));
        assertThat(figures.lp() / figures.rounded()).isBetween(2.99, 3.0);
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 7, 21})
    void oddCyclesAreSolvedExactly(int length) {
        Figures stable =
                checked(Shape.unit(length, Shape.conflicts(length, (a, b) -> b - a == 1 || b - a == length - 1)));
        Figures matching = checked(Shape.unit(
                length,
                new Hypergraph(
                        Shape.names(length),
                        IntStream.range(0, length).map(vertex -> 1).toArray(),
                        IntStream.range(0, length)
                                .mapToObj(vertex -> new int[] {vertex, (vertex + 1) % length})
                                .toArray(int[][]::new))));
        assertThat(List.of(stable, matching)).allSatisfy(figures -> {
            assertThat(figures.rounded()).isEqualTo(length / 2 * Decimals.ONE);
            assertThat(figures.lp()).isCloseTo(figures.rounded(), within(1.0));
        });
    }

    @Test
    void permutationGraphsArePerfectAndSoAreSolvedExactly() {
        for (int seed = 0; seed < 60; seed++) {
            int[] places = new Random(seed).ints(30).toArray();
            Figures figures =
                    checked(Shape.STABLE.problem(30, seed).with(Shape.conflicts(30, (a, b) -> places[a] > places[b])));
            assertThat(figures.lp()).as("seed %d", seed).isCloseTo(figures.rounded(), within(1.0));
        }
    }

    @Test
    void theRelaxedPlanHasTheFullLpValueAndBreaksBoundsByLessThanTheDegree() {
        int broken = 0;
        for (int seed = 1; seed < 300; seed++) {
            Problem problem = Shape.DEGREE_BOUNDED.problem(4 + seed % 30, seed);
            int[] relaxed = Families.of(problem)
                    .violatingAlgorithm()
                    .orElseThrow()
                    .apply(problem.bestCase(), new Cancellation());
            Matroids constraints = (Matroids) problem.constraints();
            List<List<Integer>> bounds = constraints.bounds().stream()
                    .map(bound -> Arrays.stream(bound.members()).boxed().toList())
                    .toList();
            long degree = IntStream.range(0, problem.size())
                    .mapToLong(item -> bounds.stream()
                            .filter(bound -> bound.contains(item))
                            .count())
                    .max()
                    .orElseThrow();
            for (int index = 0; index < bounds.size(); index++) {
                assertThat(Arrays.stream(relaxed)
                                .filter(bounds.get(index)::contains)
                                .count())
                        .as("seed %d", seed)
                        .isLessThan(constraints.bounds().get(index).limit() + degree);
            }
            long value = problem.with(new Matroids(constraints.matroids(), List.of()))
                    .checkedValue(relaxed, problem.bestCase());
            assertThat(value * (1 + 1e-9))
                    .as("seed %d", seed)
                    .isGreaterThanOrEqualTo(checked(problem).lp());
            broken += problem.constraints().violation(relaxed).isPresent() ? 1 : 0;
        }
        assertThat(broken).isPositive();
    }
}
