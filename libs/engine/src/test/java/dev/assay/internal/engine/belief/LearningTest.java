package dev.assay.internal.engine.belief;

import static dev.assay.internal.model.Weights.ABSENT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.campaign.Outcome;
import dev.assay.internal.engine.campaign.Query;
import dev.assay.internal.engine.estimate.Forecasts;
import dev.assay.internal.engine.estimate.Standpoint;
import dev.assay.internal.engine.families.Families;
import dev.assay.internal.engine.family.Solver;
import dev.assay.internal.engine.generate.Generator;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.simulation.Simulation;
import dev.assay.internal.engine.testing.Exhaustive;
import dev.assay.internal.engine.testing.Screens;
import dev.assay.internal.engine.testing.Shape;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Prior;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.TruthSampler;
import dev.assay.internal.model.options.StopReason;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LearningTest {
    private static final int SIDE = 14;

    /** Each item has one of seven ligands, of which the last adds 40. */
    private static final Problem SCREEN =
            Screens.of(SIDE, cell -> Prior.UNSTATED.in(Map.of("ligand", "L" + ligand(cell))));

    private static int ligand(int cell) {
        return (cell / SIDE + cell % SIDE * 3) % 7;
    }

    private static long[] truth(long seed) {
        Random random = new Random(seed);
        return IntStream.range(0, SIDE * SIDE)
                .mapToLong(cell -> Screens.clipped(30 + (ligand(cell) == 6 ? 40 : 0) + 8 * random.nextGaussian()))
                .toArray();
    }

    private static Ledger answered(Problem problem, IntPredicate asked, IntToLongFunction answer) {
        Ledger ledger = new Ledger(problem);
        List<Query> queries = IntStream.range(0, problem.size())
                .filter(asked)
                .mapToObj(item -> new Query(item, ""))
                .toList();
        ledger.ask(new Decision.Ask(queries, 0, 0, 0, ""));
        queries.forEach(query -> ledger.answer(query.item(), answer.applyAsLong(query.item())));
        return ledger;
    }

    @Test
    void itFindsTheGroupThatDoesWellAndPredictsItsUntestedItems() {
        long[] truth = truth(1);
        LearnedBeliefs beliefs = LearnedBeliefs.fit(answered(SCREEN, item -> item % 3 == 0, item -> truth[item]), 1);

        assertThat(beliefs.effects().get(0))
                .extracting(LearnedBeliefs.Effect::kind, LearnedBeliefs.Effect::name)
                .containsExactly("ligand", "L6");
        assertThat(IntStream.range(0, truth.length)
                        .filter(item -> item % 3 != 0)
                        .mapToDouble(item ->
                                Math.abs(beliefs.outlook(item).mean() / Decimals.ONE - (ligand(item) == 6 ? 70 : 30)))
                        .average()
                        .orElseThrow())
                .isLessThan(5);
    }

    @Test
    void itFindsTheRecipientWhoFailsMoreThanStated() {
        Problem problem = Generator.generate("kidney", 40, 1).withP(0.8);
        KidneyPool pool = (KidneyPool) problem.constraints();
        int failing = IntStream.range(0, 40)
                .boxed()
                .max(Comparator.comparingLong(recipient -> Arrays.stream(pool.recipientOf())
                        .filter(each -> each == recipient)
                        .count()))
                .orElseThrow();
        long[] truth = TruthSampler.truth(problem, 1);
        LearnedBeliefs beliefs = LearnedBeliefs.fit(
                answered(
                        problem,
                        item -> item % 2 == 0,
                        item -> pool.recipientOf()[item] == failing ? ABSENT : truth[item]),
                1);

        assertThat(beliefs.effects())
                .anyMatch(effect -> effect.kind().equals("recipient")
                        && effect.name().equals(pool.recipients().get(failing))
                        && effect.change() < -0.2);
        assertThat(IntStream.range(0, truth.length)
                        .filter(item -> pool.recipientOf()[item] != failing)
                        .mapToDouble(beliefs::chance)
                        .average()
                        .orElseThrow())
                .isCloseTo(0.8, within(0.08));
    }

    @Test
    void learningRaisesThePlanAndTheBudgetIsUsed() {
        Options options = Options.of(Map.of("epsilon", "0", "rounds", "3", "budget", "45"));
        long learning = 0;
        long blind = 0;
        for (int seed = 0; seed < 4; seed++) {
            Outcome outcome = Simulation.run(SCREEN, options.with("seed", seed), truth(seed));
            assertThat(outcome.ledger().queryCount()).isEqualTo(45);
            assertThat(outcome.bound().value()).isGreaterThanOrEqualTo(Screens.optimum(SIDE, truth(seed)));
            learning += outcome.solution().value();
            blind += Simulation.run(SCREEN, options.with("no-learn", true), truth(seed))
                    .solution()
                    .value();
        }

        assertThat((double) learning / blind).isGreaterThan(1.15);
    }

    @Test
    void theForecastIsNearTheTruth() {
        Outcome outcome =
                Simulation.run(SCREEN, Options.of(Map.of("epsilon", "0", "rounds", "3", "budget", "60")), truth(1));
        Ledger ledger = outcome.ledger();
        try (Solver solver = Families.of(SCREEN).open(new Cancellation())) {
            Standpoint end = new Standpoint(outcome.merits(), outcome.bound().value(), true);

            assertThat(Forecasts.of(ledger, outcome.options(), Beliefs.of(ledger, outcome.options()), solver, end)
                            .orElseThrow()
                            .bestPossible()
                            .mean())
                    .isCloseTo((double) Screens.optimum(SIDE, truth(1)) / Decimals.ONE, withinPercentage(10));
        }
    }

    @ParameterizedTest
    @EnumSource(Shape.class)
    void inEveryFamilyAModelThatIsWrongNeitherStopsACampaignNorTouchesItsBound(Shape shape) {
        Problem problem = shape.problem(11, 3);
        long[] truth = TruthSampler.truth(problem.withP(0.2), 3);
        for (Map<String, String> limits : List.of(Map.<String, String>of(), Map.of("budget", "1000"))) {
            Outcome outcome = Simulation.run(
                    problem.withP(0.9), Options.of(limits).with("learn", true).with("epsilon", 0), truth);

            assertThat(outcome.stopReason()).isEqualTo(StopReason.CERTIFIED);
            assertThat(outcome.solution().value()).isEqualTo(Exhaustive.optimum(problem, truth));
        }
    }
}
