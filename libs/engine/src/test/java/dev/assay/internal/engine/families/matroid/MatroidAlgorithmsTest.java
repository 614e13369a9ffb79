package dev.assay.internal.engine.families.matroid;

import static dev.assay.internal.model.Weights.ABSENT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.assay.internal.audit.Witness;
import dev.assay.internal.engine.families.Families;
import dev.assay.internal.engine.family.Solver;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.lp.LinearSolver;
import dev.assay.internal.engine.lp.LpPoint;
import dev.assay.internal.engine.lp.Row;
import dev.assay.internal.engine.testing.RandomMatroids;
import dev.assay.internal.engine.testing.Shape;
import dev.assay.internal.model.Matroid;
import dev.assay.internal.model.Matroids;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Sets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MatroidAlgorithmsTest {
    @Test
    void separationFindsABrokenRankInequalityWheneverThereIsOne() {
        int size = 8;
        int broken = 0;
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(seed);
            Matroid matroid = RandomMatroids.on(IntStream.range(0, size).toArray(), random);
            BitSet loops = Sets.of(
                    matroid.loops().map(element -> matroid.items()[element]).toArray());
            double[] shares = IntStream.range(0, size)
                    .mapToDouble(item -> loops.get(item)
                            ? 0
                            : Math.min(1, random.nextDouble(0.1, 0.75) * (random.nextInt(9) == 0 ? 9 : 1)))
                    .toArray();
            int[] ranks = new int[1 << size];
            boolean outside = false;
            for (int mask = 1; mask < ranks.length; mask++) {
                int set = mask;
                int[] elements = BitSet.valueOf(new long[] {mask}).stream().toArray();
                ranks[mask] = matroid.independent(elements)
                        ? elements.length
                        : Arrays.stream(elements)
                                .map(element -> ranks[set ^ 1 << element])
                                .max()
                                .orElseThrow();
                outside |= Arrays.stream(elements)
                                .mapToDouble(element -> shares[matroid.items()[element]])
                                .sum()
                        > ranks[mask] + 1e-6;
            }

            List<Row> rows = new RankCuts(IndependentSet.source(matroid), matroid.items(), shares)
                    .find().stream()
                            .map(group -> Row.atMost(group.limit(), group.members(), new Witness.Limit(0)))
                            .toList();

            assertThat(!rows.isEmpty()).as("seed %d", seed).isEqualTo(outside);
            for (Row row : rows) {
                assertThat(row.activity(shares)).isGreaterThan(row.limit());
                assertThat(row.limit())
                        .isEqualTo(ranks[
                                IntStream.range(0, size)
                                        .filter(element -> Sets.of(row.items()).get(matroid.items()[element]))
                                        .map(element -> 1 << element)
                                        .sum()]);
            }
            broken += outside ? 1 : 0;
        }
        assertThat(broken).isBetween(50, 350);
    }

    @Test
    void intersectionReachesTheValueOfTheRankLp() {
        for (int seed = 0; seed < 100; seed++) {
            Problem problem = Shape.TWO_MATROIDS.problem(20 + seed % 25, seed);
            long[] weights = problem.bestCase();
            try (Solver exact = Families.of(problem).open(new Cancellation());
                    Solver lp = new LinearSolver(
                            problem.size(),
                            new RankRows(problem.size(), (Matroids) problem.constraints()),
                            new Cancellation())) {
                assertThat((double) problem.checkedValue(exact.round(weights).items(), weights))
                        .as("seed %d", seed)
                        .isCloseTo(lp.relax(weights).value(), within(1.0));
            }
        }
    }

    @Test
    void oddCyclesAloneReachTwoThirds() {
        int fractional = 0;
        for (int seed = 0; seed < 400; seed++) {
            Problem problem = Shape.MATCHOID.problem(8 + seed % 30, seed);
            Matroids constraints = (Matroids) problem.constraints();
            long[] weights = Arrays.stream(problem.bestCase())
                    .map(weight -> weight == ABSENT ? ABSENT : 1000 + weight % 97)
                    .toArray();
            try (LinearSolver lp =
                    new LinearSolver(problem.size(), new RankRows(problem.size(), constraints), new Cancellation())) {
                double[] shares = lp.optimise(weights).shares();
                int[] plan =
                        new OddCycles(new Memberships(problem.size(), constraints.matroids()), shares).round(weights);
                // Whole items are all kept, so the ratio must hold on the fractional ones alone.
                double promised = IntStream.range(0, shares.length)
                        .mapToDouble(item -> weights[item] * shares[item] * (LpPoint.whole(shares[item]) ? 1 : 2 / 3.0))
                        .sum();
                assertThat(problem.checkedValue(plan, weights) + 1e-3)
                        .as("seed %d", seed)
                        .isGreaterThanOrEqualTo(promised);
                fractional += plan.length < LpPoint.support(shares).length ? 1 : 0;
            }
        }
        assertThat(fractional).isGreaterThan(20);
    }
}
