package dev.assay.internal.engine.simulation;

import static dev.assay.internal.model.Weights.ABSENT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.internal.audit.Proof;
import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.campaign.Outcome;
import dev.assay.internal.engine.campaign.Query;
import dev.assay.internal.engine.family.Plan;
import dev.assay.internal.engine.generate.Generator;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.planning.Planner;
import dev.assay.internal.engine.testing.Exhaustive;
import dev.assay.internal.engine.testing.Shape;
import dev.assay.internal.model.Conflicts;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.Otherwise;
import dev.assay.internal.model.Packing;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Seeds;
import dev.assay.internal.model.TruthSampler;
import dev.assay.internal.model.options.StopReason;
import dev.assay.internal.model.options.StrategyName;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationTest {
    private static final int SEEDS = 120;

    private static Outcome checkedRun(Problem problem, int seed, Map<String, String> options) {
        long[] truth = TruthSampler.truth(problem, seed);
        Outcome outcome = Simulation.run(problem, Options.of(options).with("seed", seed), truth);
        assertThat(problem.constraints().violation(outcome.solution().items())).isEmpty();
        assertThat(Plan.of(outcome.solution().items(), truth).value())
                .isGreaterThanOrEqualTo(outcome.solution().value());
        assertThat(Exhaustive.optimum(problem, truth))
                .as("seed %d", seed)
                .isBetween(outcome.solution().value(), outcome.bound().value());
        return outcome;
    }

    @ParameterizedTest
    @EnumSource
    void withoutSlackValueOptimumAndBoundAreEqual(Shape shape) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Outcome outcome = checkedRun(shape.problem(seed), seed, Map.of("epsilon", "0"));
            assertThat(outcome.solution().value())
                    .as("seed %d", seed)
                    .isEqualTo(outcome.bound().value());
            assertThat(outcome.stopReason()).isEqualTo(StopReason.CERTIFIED);
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyStrategyIsHonestAndKeepsItsLimits(Shape shape) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Map<String, String> options =
                    new HashMap<>(Map.of("epsilon", "0.2", "strategy", StrategyName.values()[seed % 3].label()));
            Random random = new Random(Seeds.derive(seed, "limits"));
            if (random.nextBoolean()) {
                options.put("rounds", Integer.toString(random.nextInt(3)));
            }
            if (random.nextBoolean()) {
                options.put("budget", Integer.toString(random.nextInt(9)));
            }
            Outcome outcome = checkedRun(shape.problem(seed), seed, options);
            assertThat((long) outcome.ledger().rounds().size())
                    .isLessThanOrEqualTo(outcome.options().rounds());
            assertThat(outcome.ledger().spent())
                    .isLessThanOrEqualTo(outcome.options().budget());
            assertThat(outcome.stopReason() == StopReason.CERTIFIED)
                    .isEqualTo(5 * outcome.solution().value()
                            >= 4 * outcome.bound().value());
        }
    }

    @ParameterizedTest
    @EnumSource
    void anAbandonedQueryStillCountsInTheBound(Shape shape) {
        for (int seed = 0; seed < SEEDS / 3; seed++) {
            Problem problem = shape.problem(seed);
            long[] truth = TruthSampler.truth(problem, seed);
            Ledger ledger = new Ledger(problem);
            long[] atBest = problem.bestCase();
            long[] atWorst = problem.worstCase();
            Decision decision;
            do {
                // A new planner each time, as after a lost cache.
                try (Planner planner = new Planner(problem, Options.of(Map.of("epsilon", "0")), new Cancellation())) {
                    decision = planner.next(ledger);
                    if (decision instanceof Decision.Ask round) {
                        ledger.ask(round);
                        assertThat(planner.next(ledger)).isInstanceOf(Decision.Wait.class);
                        round.queries().stream().map(Query::item).forEach(item -> {
                            if (item % 3 == 0) {
                                ledger.abandon(item);
                            } else {
                                ledger.answer(item, truth[item]);
                                atBest[item] = truth[item];
                                atWorst[item] = truth[item];
                            }
                        });
                    }
                }
            } while (decision instanceof Decision.Ask);
            Decision.Finish finish = (Decision.Finish) decision;
            assertThat(Exhaustive.optimum(problem, atBest))
                    .isLessThanOrEqualTo(finish.bound().value());
            assertThat(problem.checkedValue(finish.plan().items(), atWorst))
                    .isEqualTo(finish.plan().value());
        }
    }

    @ParameterizedTest
    @EnumSource
    void theTruthOfItemsNeverAskedChangesNothing(StrategyName strategy) {
        Problem problem = Generator.generate("kidney", 30, 3);
        Options options = Options.of(Map.of("strategy", strategy.label()));
        long[] truth = TruthSampler.truth(problem, 5);
        Outcome first = Simulation.run(problem, options, truth);
        int[] unasked =
                IntStream.range(0, problem.size()).filter(first.ledger()::open).toArray();
        Arrays.stream(unasked)
                .forEach(item ->
                        truth[item] = truth[item] == ABSENT ? problem.item(item).high() : ABSENT);
        Outcome second = Simulation.run(problem, options, truth);
        assertThat(unasked).isNotEmpty();
        assertThat(second.ledger().rounds()).isEqualTo(first.ledger().rounds());
        assertThat(second.solution().items()).isEqualTo(first.solution().items());
    }

    @Test
    void anAbandonedQueryIsLowInThePlanAndHighInTheBound() {
        Problem problem = new Problem(List.of(new Item("a", 2, 9, 0.5, 1)), new Conflicts(new int[0][]), Otherwise.LOW);
        Ledger ledger = new Ledger(problem);
        try (Planner planner = new Planner(problem, Options.of(Map.of()), new Cancellation())) {
            ledger.ask((Decision.Ask) planner.next(ledger));
            ledger.abandon(0);
            Decision.Finish finish = (Decision.Finish) planner.next(ledger);
            assertThat(List.of(finish.plan().value(), finish.bound().value())).containsExactly(2L, 9L);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"hypergraph", "packing", "knapsack", "k-matroids", "stable-set", "kidney"})
    void aBoundOnceProvenHoldsThoughEachRoundHasAnotherPlanner(String kind) {
        Problem problem = Generator.generate(kind, 40, 2);
        long[] truth = TruthSampler.truth(problem, 2);
        Ledger ledger = new Ledger(problem);
        Proof handedOn = Proof.TRIVIAL;
        List<Long> bounds = new ArrayList<>();
        for (boolean asking = true; asking; ) {
            try (Planner planner = new Planner(problem, Options.of(Map.of("epsilon", "0")), new Cancellation())) {
                planner.recall(handedOn);
                Decision decision = planner.next(ledger);
                handedOn = planner.proof();
                if (decision instanceof Decision.Ask round) {
                    bounds.add(round.upperBound());
                    ledger.ask(round);
                    round.queries().forEach(query -> ledger.answer(query.item(), truth[query.item()]));
                } else {
                    bounds.add(((Decision.Finish) decision).bound().value());
                    asking = false;
                }
            }
        }
        assertThat(bounds).hasSizeGreaterThan(2).isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Test
    void aPlannerThatTakesOverKeepsABoundThatOnlyATreeProves() {
        // The LP of the Fano plane has 7/3, and any two of its lines meet.
        Problem problem = Shape.unit(7, Shape.fano());
        Options options = Options.of(Map.of("epsilon", "0"));
        try (Planner first = new Planner(problem, options, new Cancellation());
                Planner second = new Planner(problem, options, new Cancellation());
                Planner third = new Planner(problem, options, new Cancellation())) {
            first.next(new Ledger(problem));
            second.recall(first.proof());
            assertThat(second.stop(new Ledger(problem)).bound().value()).isEqualTo(Decimals.ONE);
            assertThat(third.stop(new Ledger(problem)).bound().value()).isEqualTo(2 * Decimals.ONE);
        }
    }

    @Test
    void theNonAdaptiveStrategyAsksOnce() {
        Problem problem = Generator.generate("bipartite", 12, 1);
        Outcome outcome = Simulation.run(
                problem,
                Options.of(Map.of("strategy", "paper-nonadaptive", "iterations", "2")),
                TruthSampler.truth(problem, 1));
        assertThat(outcome.ledger().rounds()).hasSize(1);
        assertThat(outcome.ledger().queryCount()).as("two matchings").isBetween(13, 24);
    }

    @Test
    void aPlanThatOverrunsByAMillionthIsNotTaken() {
        long large = 1_000_000 * Decimals.ONE;
        List<Item> items = Stream.of("a", "b", "c")
                .map(id -> new Item(id, Decimals.ONE, Decimals.ONE, 1, 0))
                .toList();
        Problem problem = new Problem(
                items,
                new Packing(List.of("r"), new long[] {2 * large}, new int[][] {{0}, {0}, {0}}, new long[][] {
                    {large}, {large + 1}, {large + 2}
                }),
                Otherwise.LOW);
        assertThat(checkedRun(problem, 1, Map.of("epsilon", "0")).solution().items())
                .hasSize(1);
    }
}
