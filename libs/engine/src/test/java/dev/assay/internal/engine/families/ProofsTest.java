package dev.assay.internal.engine.families;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.internal.audit.Checker;
import dev.assay.internal.audit.Proof;
import dev.assay.internal.audit.Rejection;
import dev.assay.internal.audit.Witness;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.campaign.Outcome;
import dev.assay.internal.engine.family.Effort;
import dev.assay.internal.engine.family.Optimum;
import dev.assay.internal.engine.family.Solver;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.simulation.Simulation;
import dev.assay.internal.engine.testing.Exhaustive;
import dev.assay.internal.engine.testing.Mutations;
import dev.assay.internal.engine.testing.Shape;
import dev.assay.internal.model.Conflicts;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Hypergraph;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.Matroid;
import dev.assay.internal.model.Matroids;
import dev.assay.internal.model.Otherwise;
import dev.assay.internal.model.Packing;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.TruthSampler;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The proofs that the families give, as the checker sees them. */
class ProofsTest {
    private static Proof provenOptimal(Problem problem, long[] weights) {
        try (Solver solver = Families.of(problem).open(new Cancellation())) {
            Optimum optimum = solver.prove(weights, solver.solve(weights, Effort.QUICK, 0), 0);
            Proof proof = optimum.bound().proof().get();
            assertThat(new Checker(problem).bound(weights, proof).value())
                    .isEqualTo(problem.checkedValue(optimum.plan().items(), weights));
            return proof;
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyFamilyProvesItsOptimum(Shape shape) {
        for (int seed = 0; seed < 150; seed++) {
            Problem problem = shape.problem(10 + seed % 30, seed);
            provenOptimal(problem, seed % 2 == 0 ? problem.bestCase() : TruthSampler.truth(problem, seed));
        }
    }

    @Test
    void nestedBlossomsAreProvenWhateverTheCapacities() {
        int withLeavingEdges = 0;
        int nested = 0;
        for (int seed = 0; seed < 3000; seed++) {
            Random random = new Random(seed);
            int vertices = 3 + seed % 25;
            int least = random.nextBoolean() ? 1 : 30;
            int[][] edges = Stream.generate(() -> random.ints(2, 0, vertices).toArray())
                    .limit((2L + seed % 3) * vertices)
                    .toArray(int[][]::new);
            Problem problem = Shape.unit(
                    edges.length,
                    new Hypergraph(
                            Shape.names(vertices),
                            random.ints(vertices, 1, 2 + seed % 4).toArray(),
                            edges));
            long[] weights = Arrays.stream(problem.bestCase())
                    .map(weight -> weight < 0 ? weight : least + random.nextInt(12))
                    .toArray();
            List<Witness.OddSet> sets = provenOptimal(problem, weights).rows().stream()
                    .flatMap(row -> row instanceof Witness.OddSets odd ? odd.sets().stream() : Stream.empty())
                    .toList();
            withLeavingEdges += sets.stream().anyMatch(set -> set.edges().length > 0) ? 1 : 0;
            nested += sets.stream().anyMatch(set -> set.within() >= 0) ? 1 : 0;
        }
        assertThat(List.of(withLeavingEdges, nested)).allMatch(count -> count > 50);
    }

    @ParameterizedTest
    @EnumSource
    void aMutatedProofIsRejectedOrStillTrue(Shape shape) {
        int rejected = 0;
        for (int seed = 0; seed < 40; seed++) {
            Problem problem = shape.problem(11, seed);
            long[] weights = problem.bestCase();
            long optimum = Exhaustive.optimum(problem, weights);
            Proof proof = provenOptimal(problem, weights);
            Mutations mutations = new Mutations(new Random(seed));
            for (int trial = 0; trial < 100; trial++) {
                try {
                    assertThat(new Checker(problem)
                                    .bound(weights, mutations.of(proof))
                                    .value())
                            .as("seed %d", seed)
                            .isGreaterThanOrEqualTo(optimum);
                } catch (Rejection e) {
                    rejected++;
                }
            }
        }
        assertThat(rejected).isBetween(100, 3900);
    }

    @Test
    void aLongRingOfConflictsNeedsNoDeepStack() {
        Problem ring = Shape.unit(
                6000,
                new Conflicts(IntStream.range(0, 6000)
                        .mapToObj(item -> new int[] {item, (item + 1) % 6000})
                        .toArray(int[][]::new)));
        assertThat(certified(ring)).isEqualTo(3000);
    }

    @Test
    void aLongChainOfSlotsNeedsNoDeepStack() {
        int[][] slots = IntStream.range(0, 20_000)
                .mapToObj(item -> item < 19_999 ? new int[] {item, item + 1} : new int[] {0})
                .toArray(int[][]::new);
        Matroid chain = new Matroid.Transversal(IntStream.range(0, 20_000).toArray(), Shape.names(20_000), slots);
        assertThat(certified(Shape.unit(20_000, new Matroids(List.of(chain), List.of()))))
                .isEqualTo(20_000);
    }

    @Test
    void anLpOfMixedMagnitudesEndsAtItsOptimum() {
        long[] values = {16, 49, 44, 59, 5, 11, 13, 29, 9, 9};
        long[] amounts = {
            43_209, 471_230, 885_999_867_382L, 60_407_669, 1_840_737_114_204L, 1, 492_790, 58, 406_561_304_495L, 2
        };
        Problem problem = new Problem(
                IntStream.range(0, 10)
                        .mapToObj(item -> new Item("i" + item, 0, values[item] * Decimals.ONE, 1, Decimals.ONE))
                        .toList(),
                new Packing(
                        List.of("r"),
                        new long[] {3_133_299_293_344L},
                        Collections.nCopies(10, new int[] {0}).toArray(int[][]::new),
                        Arrays.stream(amounts)
                                .mapToObj(amount -> new long[] {amount})
                                .toArray(long[][]::new)),
                Otherwise.LOW);
        assertThat(certified(problem)).isEqualTo(239);
    }

    private static long certified(Problem problem) {
        Outcome outcome = Simulation.run(problem, Options.of(Map.of("epsilon", "0")), problem.bestCase());
        assertThat(outcome.bound().value()).isEqualTo(outcome.solution().value());
        return outcome.solution().value() / Decimals.ONE;
    }
}
