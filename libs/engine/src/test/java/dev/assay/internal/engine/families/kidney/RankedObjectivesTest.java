package dev.assay.internal.engine.families.kidney;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.internal.audit.LevelChecker;
import dev.assay.internal.audit.Proof;
import dev.assay.internal.audit.Rejection;
import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.campaign.Outcome;
import dev.assay.internal.engine.campaign.Query;
import dev.assay.internal.engine.families.Families;
import dev.assay.internal.engine.family.Effort;
import dev.assay.internal.engine.family.Solver;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.planning.Planner;
import dev.assay.internal.engine.simulation.Simulation;
import dev.assay.internal.engine.testing.SmallProgramme;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Merits;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Programme;
import dev.assay.internal.model.Sets;
import dev.assay.internal.model.TruthSampler;
import dev.assay.internal.model.exchange.Objective;
import dev.assay.internal.model.options.StopReason;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RankedObjectivesTest {
    private static final int POOLS = Integer.getInteger("assay.pools", 120);
    private static final Options EXACT = Options.of(Map.of("epsilon", "0"));

    @ParameterizedTest
    @ValueSource(strings = {"frugal", "plan-and-test"})
    void atEpsilonZeroACampaignEndsAtTheOmniscientLevels(String strategy) {
        LongStream.range(0, POOLS).parallel().forEach(seed -> {
            SmallProgramme small = SmallProgramme.of(seed);
            long[] truth = TruthSampler.truth(small.problem(), seed);
            Outcome outcome = Simulation.run(small.problem(), EXACT.with("strategy", strategy), truth);

            assertThat(outcome.merits().toArray())
                    .as("seed %d", seed)
                    .isEqualTo(small.best(truth, plan -> true))
                    .isEqualTo(small.merits(
                            outcome.solution().items(), outcome.ledger().pessimistic()));
            assertThat(outcome.stopReason()).as("seed %d", seed).isEqualTo(StopReason.CERTIFIED);
        });
    }

    @Test
    void withinLimitsThePlanIsTheBestThatHasPassedAndEveryBoundHolds() {
        LongStream.range(0, POOLS).parallel().forEach(seed -> {
            SmallProgramme small = SmallProgramme.of(seed);
            Options options =
                    Options.of(Map.of("epsilon", "0.2", "budget", "" + seed % 9, "rounds", "" + (1 + seed % 5)));
            Outcome outcome = Simulation.run(small.problem(), options, TruthSampler.truth(small.problem(), seed));

            assertThat(outcome.merits().toArray())
                    .as("seed %d", seed)
                    .isEqualTo(small.best(outcome.ledger().pessimistic(), plan -> true));
            assertNoLower(
                    outcome.bound().merits().toArray(),
                    small.bounds(outcome.ledger().optimistic(), outcome.merits().toArray()),
                    seed);
        });
    }

    private static void assertNoLower(long[] proven, long[] truth, long seed) {
        IntStream.range(0, truth.length)
                .forEach(rank -> assertThat(proven[rank])
                        .as("seed %d, level %d", seed, rank)
                        .isGreaterThanOrEqualTo(truth[rank]));
    }

    @Test
    void noDamagedProofShowsABoundThatIsFalse() {
        int accepted = 0;
        for (long seed = 0; seed < POOLS; seed++) {
            SmallProgramme small = SmallProgramme.of(seed);
            long[] weights = small.problem().bestCase();
            Random random = new Random(seed);
            List<int[]> plans = small.plans(weights);
            long[] merits = small.merits(plans.get(random.nextInt(plans.size())), weights);
            Objective all = new Objective(new Ledger(small.problem()).bestSituation());
            Proof proof;
            try (Solver solver = Families.of(small.problem()).open(new Cancellation())) {
                proof = solver.boundBeside(
                                weights, new Solver.SurePlan(Merits.of(merits), weights, BigDecimal.ONE), Effort.QUICK)
                        .proof()
                        .get();
            }
            long[] truth = small.bounds(weights, merits);
            for (int attempt = 0; attempt < 20; attempt++) {
                try {
                    assertNoLower(
                            LevelChecker.bound(all, Merits.of(merits), damaged(proof, weights.length, random))
                                    .merits()
                                    .toArray(),
                            truth,
                            seed);
                    accepted++;
                } catch (Rejection e) {
                    assertThat(e).hasMessageContaining("negative");
                }
            }
        }
        assertThat(accepted).isBetween(POOLS * 5, POOLS * 20 - 1);
    }

    /** Each level gets a branch, and all its prices are shaken. A few turn negative. */
    private static Proof damaged(Proof proof, int arcs, Random random) {
        UnaryOperator<Proof.Prices> shake = prices -> new Proof.Prices(
                prices.rows(),
                prices.multipliers().stream()
                        .map(price -> price.multiply(
                                BigDecimal.valueOf(random.nextInt(3) > 0 ? 100 : random.nextInt(-10, 150), 2)))
                        .toList());
        return new Proof(
                1,
                proof.rows(),
                List.of(),
                proof.levels().stream()
                        .map(nodes -> (Proof.Prices) nodes.get(0))
                        .map(first -> List.<Proof.Node>of(
                                shake.apply(first),
                                new Proof.Branch(random.nextInt(arcs)),
                                shake.apply(first),
                                shake.apply(first)))
                        .toList(),
                random.nextInt(3) == 0);
    }

    private static Outcome resumed(Ledger ledger, long[] truth) {
        try (Planner planner = new Planner(ledger.problem(), EXACT, new Cancellation())) {
            Decision decision = planner.next(ledger);
            while (decision instanceof Decision.Ask round) {
                ledger.ask(round);
                round.queries().forEach(query -> ledger.answer(query.item(), truth[query.item()]));
                decision = planner.next(ledger);
            }
            return planner.conclude(ledger, (Decision.Finish) decision, new Cancellation());
        }
    }

    private static Ledger allAnswered(Problem problem, long[] truth) {
        Ledger ledger = new Ledger(problem);
        ledger.ask(new Decision.Ask(
                IntStream.range(0, truth.length)
                        .mapToObj(arc -> new Query(arc, ""))
                        .toList(),
                0,
                0,
                0,
                ""));
        IntStream.range(0, truth.length).forEach(arc -> ledger.answer(arc, truth[arc]));
        return ledger;
    }

    /** Every second one has only the plain score. */
    private static SmallProgramme plainOrRanked(long seed) {
        SmallProgramme small = SmallProgramme.of(seed);
        KidneyPool plain = small.pool().with(Programme.NONE);
        return seed % 2 == 0 ? small : new SmallProgramme(small.problem().with(plain), plain, List.of("transplants"));
    }

    private static long[] worth(SmallProgramme small, int[] plan, long[] truth) {
        return small.problem().ranked()
                ? small.merits(plan, truth)
                : new long[] {Arrays.stream(plan).mapToLong(arc -> truth[arc]).sum()};
    }

    @Test
    void aLockedExchangeStaysAndTheRestIsTheBestAroundIt() {
        LongStream.range(0, POOLS).parallel().forEach(seed -> {
            SmallProgramme small = plainOrRanked(seed);
            long[] truth = TruthSampler.truth(small.problem(), seed);
            List<int[]> plans = small.plans(truth);
            small.pool().parts(plans.get(new Random(seed).nextInt(plans.size()))).stream()
                    .limit(1)
                    .forEach(locked -> {
                        Ledger ledger = allAnswered(small.problem(), truth);
                        ledger.commit(locked, List.of());
                        Outcome outcome = resumed(ledger, truth);
                        Predicate<int[]> keeps = plan -> small.pool().parts(plan).stream()
                                .anyMatch(part -> Sets.of(part).equals(Sets.of(locked)));

                        assertThat(outcome.solution().items()).matches(keeps);
                        assertThat(worth(small, outcome.solution().items(), truth))
                                .as("seed %d", seed)
                                .isEqualTo(plans.stream()
                                        .filter(keeps)
                                        .map(plan -> worth(small, plan, truth))
                                        .max(Arrays::compare)
                                        .orElseThrow());
                        assertThat(outcome.stopReason()).isEqualTo(StopReason.CERTIFIED);

                        ledger.abandon(locked[0]);
                        assertThat(resumed(ledger, truth).solution().items()).doesNotContain(locked);
                    });
        });
    }

    @Test
    void anyLastPlanThatIsStillAmongTheBestIsKept() {
        LongStream.range(0, POOLS).parallel().forEach(seed -> {
            SmallProgramme small = plainOrRanked(seed);
            long[] truth = TruthSampler.truth(small.problem(), seed);
            long[] best = small.plans(truth).stream()
                    .map(plan -> worth(small, plan, truth))
                    .max(Arrays::compare)
                    .orElseThrow();
            small.plans(truth).stream()
                    .filter(plan -> Arrays.equals(worth(small, plan, truth), best) && plan.length > 0)
                    .limit(3)
                    .forEach(last -> {
                        Ledger ledger = allAnswered(small.problem(), truth);
                        ledger.holdTo(last);

                        assertThat(resumed(ledger, truth).solution().items())
                                .as("seed %d", seed)
                                .contains(last);
                    });
        });
    }
}
