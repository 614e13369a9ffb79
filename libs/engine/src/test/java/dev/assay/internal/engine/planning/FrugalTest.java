package dev.assay.internal.engine.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.campaign.Outcome;
import dev.assay.internal.engine.campaign.Query;
import dev.assay.internal.engine.generate.Generator;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.simulation.Simulation;
import dev.assay.internal.engine.simulation.Trials;
import dev.assay.internal.engine.testing.Exhaustive;
import dev.assay.internal.engine.testing.Shape;
import dev.assay.internal.model.Constraints;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Group;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.Matroid;
import dev.assay.internal.model.Matroids;
import dev.assay.internal.model.Otherwise;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.TruthSampler;
import dev.assay.internal.model.options.StopReason;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;

class FrugalTest {
    private static Trials trials(Problem problem, Map<String, String> options) {
        return Trials.run(problem, Options.of(options), 24, new Cancellation(), () -> {});
    }

    private static double queries(Trials trials) {
        return trials.spread(Trials.Trial::queries).mean();
    }

    @Test
    void itAsksFarLessThanThePaperAndStepwiseLessStill() {
        Problem pool = Generator.generate("kidney", 50, 5).withP(0.5);
        Trials frugal = trials(pool, Map.of());
        assertThat(frugal.results()).allMatch(Trials.Trial::certified);
        assertThat(queries(frugal))
                .isLessThan(0.7 * queries(trials(pool, Map.of("strategy", "paper-adaptive"))))
                .isGreaterThan(queries(trials(pool, Map.of("stepwise", "true"))));
    }

    @Test
    void withinLimitsItGetsMoreThanThePaper() {
        Problem pool = Generator.generate("kidney", 60, 5).withP(0.6);
        assertThat(trials(pool, Map.of("rounds", "2", "budget", "80"))
                        .spread(Trials.Trial::share)
                        .mean())
                .isGreaterThan(0.05
                        + trials(pool, Map.of("rounds", "2", "budget", "80", "strategy", "paper-nonadaptive"))
                                .spread(Trials.Trial::share)
                                .mean());
    }

    @Test
    void ofEqualItemsItTestsTheCheapOrLikelyOne() {
        Constraints one = new Matroids(List.of(Matroid.Laminar.of(List.of(new Group(new int[] {0, 1}, 1)))), List.of());
        Item plain = new Item("plain", 0, Decimals.ONE, 0.5, 2 * Decimals.ONE);
        for (Item better : List.of(
                new Item("cheap", 0, Decimals.ONE, 0.5, Decimals.ONE),
                new Item("likely", 0, Decimals.ONE, 0.9, 2 * Decimals.ONE))) {
            Problem problem = new Problem(List.of(plain, better), one, Otherwise.LOW);
            assertThat(Simulation.run(problem, Options.of(Map.of()), problem.bestCase())
                            .ledger()
                            .rounds())
                    .singleElement()
                    .satisfies(round ->
                            assertThat(round.queries()).extracting(Query::item).containsExactly(1));
        }
    }

    @Test
    void withRoundsAloneItSaysWhatItPickedAndLeavesMostUntested() {
        Problem problem = Generator.generate("kidney", 60, 2);
        Outcome outcome = Simulation.run(problem, Options.of(Map.of("rounds", "1")), TruthSampler.truth(problem, 1));
        Decision.Ask round = outcome.ledger().rounds().get(0);
        assertThat(round.note()).contains("no budget given");
        assertThat(round.queries().size()).isBetween(outcome.solution().items().length, problem.size() / 2);
        assertThat(round.queries()).allMatch(query -> query.reason().matches(".*would confirm (cycle|chain) .*"));
        assertThat(round.queries().get(round.queries().size() - 1).reason()).startsWith("if other tests fail");
    }

    @Test
    void theNumberOfThreadsChangesNothing() throws Exception {
        Problem problem = Generator.generate("kidney", 50, 2);
        Callable<List<Decision.Ask>> campaign = () -> Simulation.run(
                        problem, Options.of(Map.of("rounds", "2", "budget", "90")), TruthSampler.truth(problem, 1))
                .ledger()
                .rounds();
        ForkJoinPool one = new ForkJoinPool(1);
        ForkJoinPool many = new ForkJoinPool(5);
        try {
            assertThat(many.submit(campaign).get())
                    .isEqualTo(one.submit(campaign).get());
        } finally {
            one.shutdown();
            many.shutdown();
        }
    }

    @Test
    void aWrongChanceLeavesTheCertificateTrue() {
        for (int seed = 1; seed < 60; seed++) {
            Problem problem = Shape.values()[seed % Shape.values().length].problem(11, seed);
            long[] truth = TruthSampler.truth(problem.withP(0.3), seed);
            Outcome outcome = Simulation.run(problem.withP(0.9), Options.of(Map.of()), truth);
            assertThat(outcome.stopReason()).isEqualTo(StopReason.CERTIFIED);
            assertThat(Exhaustive.optimum(problem, truth))
                    .isBetween(outcome.solution().value(), outcome.bound().value());
        }
    }

    @Test
    void noBudgetIsLeftWhileATestCouldRaiseThePlan() {
        for (int seed = 0; seed < 3 * Shape.values().length; seed++) {
            Problem problem = Shape.values()[seed % Shape.values().length].problem(11, seed);
            Options options = Options.of(Map.of("epsilon", "0", "budget", "7"));
            Outcome outcome = Simulation.run(
                    problem, seed % 2 == 0 ? options : options.with("rounds", 9), TruthSampler.truth(problem, seed));
            Ledger ledger = outcome.ledger();
            for (int item = 0; item < problem.size(); item++) {
                if (ledger.open(item) && problem.item(item).cost() <= options.budget() - ledger.spent()) {
                    long[] lucky = ledger.pessimistic();
                    lucky[item] = problem.item(item).high();
                    assertThat(Exhaustive.optimum(problem, lucky))
                            .as("seed %d, item %d", seed, item)
                            .isEqualTo(outcome.solution().value());
                }
            }
        }
    }
}
