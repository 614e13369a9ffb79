package dev.assay.internal.engine.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.campaign.Outcome;
import dev.assay.internal.engine.families.Families;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.planning.Planner;
import dev.assay.internal.engine.simulation.Simulation;
import dev.assay.internal.engine.testing.Screens;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Distribution;
import dev.assay.internal.model.Prior;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.TruthSampler;
import dev.assay.internal.model.options.StopReason;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ConfidenceTest {
    private static final int SIDE = 5;

    @Test
    void overManyTruthsTheLikelyBoundFailsNoMoreOftenThanItSays() {
        int truths = 150;
        List<Boolean> wrong = LongStream.range(0, truths)
                .parallel()
                .mapToObj(seed -> {
                    Problem problem = Screens.stated(SIDE, seed);
                    long[] truth = TruthSampler.truth(problem, seed);
                    Outcome outcome = Simulation.run(
                            problem,
                            Options.of(Map.of("confidence", "0.8", "epsilon", "0.02", "seed", "" + seed)),
                            truth);
                    long optimum = Screens.optimum(SIDE, truth);
                    assertThat(outcome.stopReason()).isEqualTo(StopReason.LIKELY);
                    assertThat(outcome.bound().value()).isGreaterThanOrEqualTo(optimum);
                    return outcome.solution().value() < 0.98 * optimum;
                })
                .toList();

        assertThat(wrong.stream().filter(miss -> miss).count())
                .as("some risk is taken, but no more than stated")
                .isBetween(2L, truths / 5L);
    }

    @Test
    void itSavesTestsAndIsNeverCalledCertified() {
        Problem problem = Screens.stated(12, 1);
        long[] truth = TruthSampler.truth(problem, 1);
        Outcome outcome = Simulation.run(problem, Options.of(Map.of("confidence", "0.95")), truth);
        long likely = new LikelyBound(outcome.ledger(), outcome.options(), Families.of(problem), new Cancellation())
                .of(outcome.merits());

        assertThat(outcome.ledger().queryCount())
                .isLessThan(Simulation.run(problem, Options.of(Map.of()), truth)
                                .ledger()
                                .queryCount()
                        / 2);
        assertThat(outcome.stopReason()).isEqualTo(StopReason.LIKELY);
        assertThat((double) outcome.merits().value()).isGreaterThanOrEqualTo(0.95 * likely);
    }

    @Test
    void itIsRefusedUnlessEveryItemHasStatedOddsAndNothingIsLearned() {
        Options options = Options.of(Map.of("confidence", "0.9"));

        assertThatThrownBy(() ->
                        Planner.familyFor(Screens.of(2, cell -> cell == 3 ? Prior.UNSTATED : Prior.CHANCE), options))
                .hasMessageContaining("'r1~c1' has none");
        assertThatThrownBy(() -> Planner.familyFor(Screens.stated(2, 1), options.with("learn", true)))
                .hasMessageContaining("never on learned");
    }

    @Test
    void truthsFollowTheStatedDistributions() {
        Problem normal = Screens.of(60, cell -> Prior.CHANCE.with(new Distribution.Normal(88, 12)));
        Problem finite = Screens.of(
                60,
                cell -> Prior.CHANCE.with(new Distribution.Outcomes(
                        List.of(new Distribution.Outcome(3, 0.2), new Distribution.Outcome(9, 0.8)))));

        // One standard deviation leaves 15.9% on each side.
        assertThat(share(normal, value -> value == 100 * Decimals.ONE)).isCloseTo(0.159, within(0.02));
        assertThat(share(normal, value -> value < 76 * Decimals.ONE)).isCloseTo(0.159, within(0.02));
        assertThat(share(finite, value -> value == 3)).isCloseTo(0.2, within(0.02));
    }

    private static double share(Problem problem, LongPredicate counted) {
        return (double) Arrays.stream(TruthSampler.truth(problem, 1))
                        .filter(counted)
                        .count()
                / problem.size();
    }
}
