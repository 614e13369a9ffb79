package dev.assay.internal.engine.strategies.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.campaign.Outcome;
import dev.assay.internal.engine.campaign.QueryState;
import dev.assay.internal.engine.families.Families;
import dev.assay.internal.engine.family.Effort;
import dev.assay.internal.engine.family.Relaxation;
import dev.assay.internal.engine.family.Solver;
import dev.assay.internal.engine.generate.Generator;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.simulation.Simulation;
import dev.assay.internal.engine.testing.Exhaustive;
import dev.assay.internal.engine.testing.Shape;
import dev.assay.internal.model.Packing;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.TruthSampler;
import dev.assay.internal.model.options.StrategyName;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PaperTest {
    private static final int TRIALS = 60;

    @ParameterizedTest
    @CsvSource({
        "paper-adaptive,1,bipartite",
        "paper-adaptive,1,matching",
        "paper-adaptive,1,hypergraph",
        "paper-adaptive,1,matroid-intersection",
        "paper-nonadaptive,0.5,bipartite",
        "paper-nonadaptive,0.5,chordal",
        "paper-nonadaptive,0.5,packing"
    })
    void theTheoremsHoldOverSeededTrials(String strategy, double share, String kind) {
        double epsilon = 0.2;
        Problem problem = Generator.generate(kind, 20, 1);
        int successes = 0;
        try (Solver solver = Families.of(problem).open(new Cancellation())) {
            for (int seed = 0; seed < TRIALS; seed++) {
                long[] truth = TruthSampler.truth(problem, seed);
                Outcome outcome = Simulation.run(
                        problem,
                        Options.of(Map.of("strategy", strategy))
                                .with("epsilon", epsilon)
                                .with("seed", seed),
                        truth);
                successes += solver.relax(outcome.ledger().pessimistic()).value()
                                >= share * (1 - epsilon) * solver.relax(truth).value()
                        ? 1
                        : 0;
            }
        }
        assertThat((double) successes / TRIALS).isGreaterThanOrEqualTo(1 - epsilon);
    }

    @ParameterizedTest
    @EnumSource(names = {"BIPARTITE_B", "MATCHING", "B_MATCHING", "HYPERGRAPH", "PACKING", "TWO_SPARSE"})
    void aSparsifiedProblemIsStricterAndTheBoundStillSpeaksOfTheOriginal(Shape shape) {
        int dropped = 0;
        for (int seed = 0; seed < 80; seed++) {
            Problem problem = shape.problem(seed);
            Options options = Options.of(Map.of("strategy", StrategyName.values()[1 + seed % 2].label()))
                    .with("colours", 2 + seed % 5)
                    .with("seed", seed);
            PaperSetting setting = PaperSetting.of(problem, Families.of(problem), options, new Cancellation());
            try (Solver solver = setting.family().open(new Cancellation())) {
                assertThat(problem.constraints()
                                .violation(solver.solve(setting.restricted(problem.bestCase()), Effort.ROUTINE, 0)
                                        .plan()
                                        .items()))
                        .isEmpty();
            }
            long[] truth = TruthSampler.truth(problem, seed);
            Outcome outcome = Simulation.run(problem, options, truth);

            assertThat(Exhaustive.optimum(problem, truth))
                    .isBetween(outcome.solution().value(), outcome.bound().value());
            assertThat(setting.dropped().stream())
                    .noneMatch(item -> outcome.ledger().state(item) != QueryState.UNASKED);
            dropped += setting.dropped().cardinality();
        }
        assertThat(dropped).isGreaterThan(40);
    }

    @Test
    void withThePapersColoursSparsifyingSaysThatItChangesNothing() {
        Problem problem = Generator.generate("bipartite", 30, 1);
        Outcome outcome = Simulation.run(
                problem,
                Options.of(Map.of("strategy", "paper-adaptive", "sparsify", "true")),
                TruthSampler.truth(problem, 1));
        assertThat(outcome.ledger().rounds().get(0).note()).contains("next to nothing");
    }

    @Test
    void scalingByWidthAsksWithProbabilityAtMostOneOverTheWidth() {
        Problem problem = Shape.unit(
                2, new Packing(List.of("r"), new long[] {10}, new int[][] {{0}, {0}}, new long[][] {{2}, {5}}));
        try (Solver solver = Families.of(problem).scaledByWidth().orElseThrow().open(new Cancellation())) {
            // Two copies of the second item beat five of the first, and the width is five.
            Relaxation lp = solver.relax(new long[] {1, 9});
            assertThat(lp.columns())
                    .singleElement()
                    .satisfies(column -> assertThat(column.share()).isCloseTo(0.4, within(1e-9)));
            assertThat(lp.bound().value()).isGreaterThanOrEqualTo(10);
        }
    }
}
