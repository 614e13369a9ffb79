package dev.assay.internal.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.internal.audit.Proof;
import dev.assay.internal.audit.Witness;
import dev.assay.internal.engine.campaign.ClaimChecker;
import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.campaign.Outcome;
import dev.assay.internal.engine.families.Families;
import dev.assay.internal.engine.family.Bound;
import dev.assay.internal.engine.family.Description;
import dev.assay.internal.engine.family.Effort;
import dev.assay.internal.engine.family.Family;
import dev.assay.internal.engine.family.Optimum;
import dev.assay.internal.engine.family.Plan;
import dev.assay.internal.engine.family.Ranking;
import dev.assay.internal.engine.family.Relaxation;
import dev.assay.internal.engine.family.Solver;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.planning.Planner;
import dev.assay.internal.engine.testing.Exhaustive;
import dev.assay.internal.engine.testing.Shape;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Solution;
import dev.assay.internal.model.TruthSampler;
import dev.assay.internal.model.options.StopReason;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LyingSolverTest {
    enum Lie {
        BOUND_TOO_LOW,
        PLAN_THAT_DOES_NOT_FIT,
        PLAN_OVERVALUED,
        DUALS_TOO_LOW,
        NEGATIVE_DUALS,
        FALSE_ROW,
        HALF_A_TREE,
        WORD_TOO_LOW
    }

    private record Liar(Solver honest, Lie lie) implements Solver {
        @Override
        public Relaxation relax(long[] weights) {
            Relaxation relaxation = honest.relax(weights);
            return new Relaxation(relaxation.value(), told(relaxation.bound()), relaxation.columns());
        }

        @Override
        public Plan round(long[] weights) {
            return told(honest.round(weights), weights);
        }

        @Override
        public Optimum solve(long[] weights, Effort effort, double gap) {
            return told(honest.solve(weights, effort, gap), weights);
        }

        @Override
        public Optimum prove(long[] weights, Optimum known, long goal) {
            return lie == Lie.WORD_TOO_LOW ? known : told(honest.solve(weights, Effort.THOROUGH, 0), weights);
        }

        private Optimum told(Optimum found, long[] weights) {
            if (lie == Lie.WORD_TOO_LOW) {
                int[] items = found.plan().items();
                Plan poor = Plan.of(Arrays.copyOf(items, items.length / 2), weights);
                return new Optimum(poor, found.bound(), poor.value());
            }
            return new Optimum(told(found.plan(), weights), told(found.bound()));
        }

        private Plan told(Plan plan, long[] weights) {
            return switch (lie) {
                case PLAN_THAT_DOES_NOT_FIT -> Plan.of(Ranking.heaviestFirst(weights), weights);
                case PLAN_OVERVALUED -> new Plan(plan.items(), 2 * plan.value());
                default -> plan;
            };
        }

        private Bound told(Bound bound) {
            Proof proof = bound.proof().get();
            Proof told = switch (lie) {
                case DUALS_TOO_LOW -> scaled(proof, "0.5");
                case NEGATIVE_DUALS -> scaled(proof, "-1");
                case FALSE_ROW ->
                    Proof.of(1, List.of(new Witness.Clique(new int[] {0, 1, 2, 3, 4})), List.of(BigDecimal.TEN));
                case HALF_A_TREE -> new Proof(1, List.of(), List.of(new Proof.Branch(0), new Proof.Impossible()));
                default -> proof;
            };
            return told == proof && lie != Lie.BOUND_TOO_LOW ? bound : new Bound(bound.value() / 2, () -> told);
        }

        private static Proof scaled(Proof proof, String factor) {
            List<Proof.Node> tree = proof.tree().stream()
                    .map(node -> node instanceof Proof.Prices prices
                            ? new Proof.Prices(
                                    prices.rows(),
                                    prices.multipliers().stream()
                                            .map(new BigDecimal(factor)::multiply)
                                            .toList())
                            : node)
                    .toList();
            return new Proof(proof.step(), proof.rows(), tree);
        }

        @Override
        public void close() {
            honest.close();
        }
    }

    private static final Logger LOG = Logger.getLogger(ClaimChecker.class.getName());

    private final List<String> logged = new ArrayList<>();

    @BeforeEach
    void listen() {
        LOG.setFilter(record -> !logged.add(record.getMessage()));
    }

    @AfterEach
    void stopListening() {
        LOG.setFilter(null);
    }

    @ParameterizedTest
    @EnumSource
    void noReportIsFalseAndTheFaultIsLogged(Lie lie) {
        for (Shape shape : Shape.values()) {
            for (int seed = 0; seed < 6; seed++) {
                Problem problem = lie == Lie.WORD_TOO_LOW && seed % 2 == 0
                        ? withLargeValues(shape.problem(9, seed))
                        : shape.problem(9, seed);
                long[] truth = TruthSampler.truth(problem, seed);
                Outcome outcome = run(problem, truth, lie);
                long optimum = Exhaustive.optimum(problem, truth);

                assertThat(problem.constraints().violation(outcome.solution().items()))
                        .isEmpty();
                assertThat(outcome.solution().value())
                        .isLessThanOrEqualTo(Arrays.stream(outcome.solution().items())
                                .mapToLong(item -> truth[item])
                                .sum());
                assertThat(outcome.ledger().rounds())
                        .allSatisfy(round -> assertThat(optimum).isBetween(round.value(), round.upperBound()));
                assertThat(outcome.bound().value()).isGreaterThanOrEqualTo(optimum);
                if (outcome.stopReason() == StopReason.CERTIFIED) {
                    assertThat(outcome.solution().value()).isEqualTo(optimum);
                }
            }
        }
        assertThat(logged.isEmpty()).isEqualTo(lie == Lie.PLAN_OVERVALUED);
    }

    private static Problem withLargeValues(Problem problem) {
        return problem.with(IntStream.range(0, problem.size())
                .mapToObj(item -> new Item("i" + item, 0, 1_000_000_007L + item, 0.8, Decimals.ONE))
                .toList());
    }

    private static Outcome run(Problem problem, long[] truth, Lie lie) {
        Family honest = Families.of(problem);
        Family lying = new Description(
                honest.name(),
                honest.guarantee(),
                honest::iterations,
                cancellation -> new Liar(honest.open(cancellation), lie));
        Ledger ledger = new Ledger(problem);
        try (Planner planner = new Planner(problem, lying, Options.of(Map.of("epsilon", "0")), new Cancellation())) {
            Decision decision = planner.next(ledger);
            while (decision instanceof Decision.Ask round) {
                ledger.ask(round);
                round.queries().forEach(query -> ledger.answer(query.item(), truth[query.item()]));
                decision = planner.next(ledger);
            }
            return planner.conclude(ledger, (Decision.Finish) decision, new Cancellation());
        }
    }

    @Test
    void aStoredProofThatFailsTakesTheCertificateAway() {
        Problem problem = Shape.unit(3, Shape.conflicts(3, (a, b) -> a == 0 && b == 1));
        Proof claim = Proof.of(Decimals.ONE, List.of(new Witness.Clique(new int[] {0, 1, 2})), List.of(BigDecimal.ONE));
        Outcome outcome = new Outcome(
                new Ledger(problem),
                Options.of(Map.of()),
                "",
                new Solution(new int[] {0}, Decimals.ONE, "", null),
                claim,
                StopReason.CERTIFIED);

        assertThat(outcome.stopReason()).isEqualTo(StopReason.CONVERGED);
        assertThat(outcome.bound().value()).isEqualTo(3 * Decimals.ONE);
        assertThat(logged).singleElement().asString().contains("row 0", "do not conflict");
    }
}
