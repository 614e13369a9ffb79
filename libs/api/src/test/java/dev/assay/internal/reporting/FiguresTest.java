package dev.assay.internal.reporting;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.internal.contract.report.PlanChanges;
import dev.assay.internal.contract.report.Preview;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.contract.report.Wording;
import dev.assay.internal.contract.report.Worth;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.campaign.Outcome;
import dev.assay.internal.engine.generate.Generator;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.simulation.Simulation;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Distribution;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Otherwise;
import dev.assay.internal.model.Prior;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Programme;
import dev.assay.internal.model.TruthSampler;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What is said of a plan, beside the proven figures and on all levels. */
class FiguresTest {
    /** A and B can swap. So can C and D. A is required. */
    private static final Problem POOL = pool(
            new Programme(List.of(), Map.of(), Map.of("A", new Programme.Recipient(true, 0, null)), false, Map.of()));

    private static final Options EXACT = Options.of(Map.of("epsilon", "0"));

    private static Problem pool(Programme rules) {
        List<String> people = List.of("A", "B", "C", "D");
        int[] givers = {0, 1, 2, 3};
        int[] takers = {1, 0, 3, 2};
        return new Problem(
                Arrays.stream(givers)
                        .mapToObj(arc -> new Item(
                                people.get(arc) + ">" + people.get(takers[arc]),
                                0,
                                5 * Decimals.ONE,
                                0.9,
                                Decimals.ONE))
                        .toList(),
                new KidneyPool(people, people, givers, givers, takers, 3, 3, rules),
                Otherwise.LOW);
    }

    private static Report report(Outcome outcome) {
        return Reports.of(outcome, Estimator.of(outcome, new Cancellation()));
    }

    private static Ledger passed(Problem problem, int... arcs) {
        return new Ledger(problem).supposing(arcs);
    }

    private static Report bestNow(Ledger ledger) {
        return report(BestNow.of(ledger, EXACT, new Cancellation()));
    }

    @Test
    void aPlanThatHasOnlyItsRequiredRecipientIsNotCalledComplete() {
        Report half = bestNow(passed(POOL, 0, 1));

        assertThat(half.certifiedRatio()).isEqualByComparingTo("0.5");
        assertThat(Worth.of(half).against(half.upperBound()))
                .isEqualTo("2 transplants; required 1 of at most 1, score 10 of at most 20");
        assertThat(Wording.shortfall(half).orElseThrow()).contains("proven to reach 50%");
    }

    @Test
    void aChangeOnALowerLevelIsToldAndCountsAsBetter() {
        Ledger half = passed(POOL, 0, 1);
        Ledger whole = passed(POOL, 0, 1, 2, 3);

        assertThat(PlanChanges.between(bestNow(whole), bestNow(half), Map.of(), List.of())
                        .sentence())
                .startsWith(
                        "The plan goes from 4 transplants (required 1, score 20) to 2 transplants (required 1, score 10)");
        assertThat(BestNow.sure(whole, EXACT, new Cancellation()).beats(BestNow.sure(half, EXACT, new Cancellation())))
                .isTrue();
    }

    @Test
    void roundsAndPreviewsLeadWithTransplantsAndNameEveryLevel() {
        Report report = report(Simulation.run(POOL, EXACT, POOL.bestCase()));
        Preview preview = PreviewFigures.of(new Ledger(POOL), EXACT, 4, new Cancellation(), () -> {});

        assertThat(Wording.round(report.progress().get(0)))
                .endsWith("(sure of 0 transplants; required 0 of at most 1, score 0 of at most 20)");
        assertThat(String.join("\n", preview.lines()))
                .containsSubsequence("Transplants:", "required:", "score:", "on the weakest level");
    }

    @Test
    void aLockInDoubtIsAnAlarmWithAndWithoutRules() {
        for (Problem problem : List.of(POOL, pool(Programme.NONE))) {
            Ledger ledger = passed(problem, 0, 1);
            ledger.commit(new int[] {0, 1}, List.of());
            ledger.abandon(0);

            assertThat(String.join("\n", Wording.lines(bestNow(ledger))))
                    .contains("DO NOT GO AHEAD with a locked exchange that has A>B");
        }
    }

    @Test
    void aLikelyBoundAndAForecastAreNeverCalledProven() {
        Problem generated = Generator.generate("bipartite", 20, 1);
        Problem screen = generated.with(generated.items().stream()
                .map(item -> new Item(item.id(), 0, 100 * Decimals.ONE, Item.DEFAULT_P, Decimals.ONE)
                        .withPrior(Prior.CHANCE.with(new Distribution.Normal(55, 12))))
                .toList());
        Report report = report(Simulation.run(
                screen, Options.of(Map.of("confidence", "0.9", "epsilon", "0.1")), TruthSampler.truth(screen, 1)));

        assertThat(report.likelyBound()).isBetween(report.value(), report.upperBound());
        assertThat(String.join("\n", Wording.lines(report)))
                .contains("90% likely", "not proven", "An estimate, and no guarantee")
                .doesNotContain("certified");
    }
}
