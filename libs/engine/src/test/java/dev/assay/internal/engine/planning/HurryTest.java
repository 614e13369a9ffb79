package dev.assay.internal.engine.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.internal.audit.Proof;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.campaign.Outcome;
import dev.assay.internal.engine.generate.Generator;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.simulation.Simulation;
import dev.assay.internal.engine.strategies.BestSoFar;
import dev.assay.internal.formats.read.RuleOptions;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.TruthSampler;
import dev.assay.internal.model.options.Settings;
import java.time.Duration;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class HurryTest {
    private static final Options OPTIONS = Options.of(Map.of());

    static Stream<String> kinds() {
        return Generator.kinds().stream();
    }

    /** The checker accepts the plan, and the bound covers a plan that an unhurried campaign has found. */
    @ParameterizedTest
    @MethodSource("kinds")
    void aStopWithNoTimeAtAllStillGivesAPlanAndATrueBound(String kind) {
        Problem problem = Generator.generate(kind, 60, 1);
        Outcome unhurried = Simulation.run(problem, OPTIONS, TruthSampler.truth(problem, 1));
        Cancellation hurried = new Cancellation();
        hurried.hurryAfter(Duration.ZERO);
        try (Planner planner = new Planner(problem, OPTIONS, hurried)) {
            Outcome stopped = planner.conclude(unhurried.ledger(), planner.stop(unhurried.ledger()), hurried);
            assertThat(stopped.bound().value())
                    .isGreaterThanOrEqualTo(unhurried.solution().value());
            assertThat(stopped.solution().value())
                    .isBetween(
                            unhurried.solution().value() / 2, unhurried.bound().value());
            planner.recall(unhurried.solution().items());
            assertThat(planner.stop(unhurried.ledger()).plan().value())
                    .isGreaterThanOrEqualTo(unhurried.solution().value());
        }
    }

    @Test
    void aHurriedStopOfARankedPoolKeepsItsPlanAndBoundsEveryLevel() {
        Problem problem = new RuleOptions(new Settings(Map.of("objective", "uk")))
                .apply(Generator.generate("kidney", 40, 1), notice -> {});
        Outcome unhurried = Simulation.run(problem, OPTIONS, TruthSampler.truth(problem, 1));
        Cancellation hurried = new Cancellation();
        hurried.hurryAfter(Duration.ZERO);
        try (Planner planner = new Planner(problem, OPTIONS, hurried)) {
            Outcome stopped = planner.conclude(unhurried.ledger(), planner.stop(unhurried.ledger()), hurried);
            assertThat(stopped.bound().merits().size())
                    .isEqualTo(unhurried.merits().size());
            assertThat(stopped.bound().merits().first())
                    .isGreaterThanOrEqualTo(unhurried.merits().first());
            assertThat(stopped.merits().first())
                    .isGreaterThanOrEqualTo(unhurried.merits().first() / 2)
                    .isPositive();
        }
    }

    @Test
    void theBestSoFarTakesOnlyWhatTheCheckerAccepts() {
        Problem problem = Generator.generate("kidney", 30, 1);
        Outcome outcome = Simulation.run(problem, OPTIONS, TruthSampler.truth(problem, 1));
        BestSoFar best = new BestSoFar(outcome.ledger());
        best.claimPlan(outcome.solution()::items);
        assertThat(best.look()).isEmpty();
        best.claimBound(() -> Proof.TRIVIAL);
        assertThat(best.look().orElseThrow().plan().value())
                .isEqualTo(outcome.solution().value());
        best.claimPlan(() -> IntStream.range(0, problem.size()).toArray());
        assertThat(best.look().orElseThrow().plan().value())
                .isEqualTo(outcome.solution().value());
    }

    /** Large enough for the second core, and for the search among the edges that the bound leaves a chance. */
    @ParameterizedTest
    @ValueSource(strings = {"bipartite", "matching"})
    void whereAllGoesWellALargeMatchingTestsOneOptimumAndNothingElse(String kind) {
        Problem problem = Generator.generate(kind, 2500, 1);
        Outcome outcome = Simulation.run(problem, Options.of(Map.of("epsilon", "0")), problem.bestCase());
        assertThat(outcome.solution().value()).isEqualTo(outcome.bound().value());
        assertThat(outcome.ledger().queryCount()).isEqualTo(outcome.solution().items().length);
    }
}
