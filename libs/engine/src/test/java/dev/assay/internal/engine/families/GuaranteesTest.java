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
    private static final int[][] FANO = {{0, 1, 2}, {0, 3, 4}, {0, 5, 6}, {1, 3, 5}, {1, 4, 6}, {2, 3, 6}, {2, 4, 5}};

    private record Figures(String family, double lp, long rounded) {}

    private static Figures checked(Problem problem) {
        Family family = Families.of(problem);
        long[] weights = problem.bestCase();
        try (Solver solver = family.open(new Cancellation())) {
            double lp = solver.relax(weights).value();
            long rounded = problem.checkedValue(solver.round(weights).items(), weights);
            assertThat((double) rounded)
                    .isGreaterThanOrEqualTo(family.guarantee().ratio() * lp * (1 - 1e-7));
            return new Figures(family.name(), lp, rounded);
        }
    }

    @ParameterizedTest
    @EnumSource
    void theRatioHoldsAndTheLpIsAboveTheOptimum(Shape shape) {
        for (int seed = 0; seed < 200; seed++) {
            Problem problem = shape.problem(seed);
            assertThat(checked(problem).lp() * (1 + 1e-9))
                    .as("seed %d", seed)
                    .isGreaterThanOrEqualTo(Exhaustive.optimum(problem, problem.bestCase()));
            checked(shape.problem(13 + seed % 30, seed));
        }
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
        Figures figures = checked(Shape.unit(7, new Hypergraph(Shape.names(7), new int[] {1, 1, 1, 1, 1, 1, 1}, FANO)));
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
            long value = problem.with(((Matroids) problem.constraints()).loosened())
                    .checkedValue(relaxed, problem.bestCase());
            assertThat(value * (1 + 1e-9))
                    .as("seed %d", seed)
                    .isGreaterThanOrEqualTo(checked(problem).lp());
            broken += problem.constraints().violation(relaxed).isPresent() ? 1 : 0;
        }
        assertThat(broken).isPositive();
    }
}
