package dev.assay.internal.engine.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.campaign.QueryState;
import dev.assay.internal.engine.campaign.Rounding;
import dev.assay.internal.engine.families.Families;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.testing.Exhaustive;
import dev.assay.internal.engine.testing.Shape;
import dev.assay.internal.model.Domain;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Solution;
import dev.assay.internal.model.TruthSampler;
import dev.assay.internal.model.Weights;
import dev.assay.internal.model.options.StopReason;
import dev.assay.internal.model.options.StrategyName;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Campaigns in which answers come late, in any order, wrong or never, against exhaustive search. */
class InterleavingTest {
    @ParameterizedTest
    @EnumSource
    void everyCertificateHoldsAndNoLimitIsBroken(Shape shape) {
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            Problem drawn = shape.problem(seed);
            long[] truth = TruthSampler.truth(drawn, seed);
            Problem problem = drawn.with(IntStream.range(0, drawn.size())
                    .mapToObj(item -> drawn.uncertain(item) && random.nextInt(8) == 0
                            ? drawn.item(item).withKnown(truth[item])
                            : drawn.item(item))
                    .toList());
            Map<String, String> given = new HashMap<>(Map.of(
                    "epsilon",
                    "0",
                    "replan-at",
                    List.of("0.3", "0.7", "1").get(seed % 3),
                    "strategy",
                    seed % 4 == 3 ? "paper-adaptive" : "frugal"));
            if (seed % 5 == 4) {
                given.put("budget", "6");
            }
            play(problem, Options.of(given), truth, random);
        }
    }

    private static void play(Problem problem, Options options, long[] truth, Random random) {
        Ledger ledger = new Ledger(problem);
        try (Planner planner = new Planner(problem, options, new Cancellation())) {
            for (int disturbances = 6; ; ) {
                Decision decision = planner.next(ledger);
                if (decision instanceof Decision.Ask round) {
                    assertThat(round.queries())
                            .allMatch(query -> ledger.state(query.item()) == QueryState.UNASKED
                                    && problem.item(query.item()).known().isEmpty());
                    ledger.ask(round);
                    assertThat(ledger.spent()).isLessThanOrEqualTo(options.budget());
                } else if (decision instanceof Decision.Finish finish) {
                    check(ledger, options, finish, truth);
                    if (disturbances <= 0 || problem.size() == 0) {
                        return;
                    }
                }
                int[] out = IntStream.range(0, problem.size())
                        .filter(item -> ledger.state(item) == QueryState.OUT)
                        .toArray();
                if (out.length > 0 && (disturbances <= 0 || random.nextInt(3) > 0)) {
                    int item = out[random.nextInt(out.length)];
                    ledger.answer(item, truth[item]);
                } else {
                    disturbances--;
                    disturb(ledger, truth, random);
                }
            }
        }
    }

    private static void disturb(Ledger ledger, long[] truth, Random random) {
        int item = random.nextInt(truth.length);
        Domain domain = ledger.problem().domain(item);
        if (random.nextInt(5) == 0) {
            ledger.withdraw(item);
        } else if (ledger.state(item) == QueryState.ANSWERED && random.nextBoolean()) {
            truth[item] = truth[item] == domain.high() ? domain.worst() : domain.high();
            ledger.answer(item, truth[item]);
        } else if (ledger.state(item) == QueryState.ABANDONED) {
            ledger.answer(item, truth[item]);
        } else if (ledger.state(item) != QueryState.UNASKED) {
            ledger.abandon(item);
        }
    }

    private static void check(Ledger ledger, Options options, Decision.Finish finish, long[] truth) {
        Problem problem = ledger.problem();
        long[] left = truth.clone();
        Arrays.stream(ledger.withdrawn()).forEach(item -> left[item] = Weights.ABSENT);
        Solution solution = Rounding.run(
                problem,
                Families.of(problem),
                options,
                ledger.pessimistic(),
                finish.plan().items(),
                finish.bound().value(),
                new Cancellation());
        assertThat(problem.checkedValue(solution.items(), left)).isGreaterThanOrEqualTo(solution.value());
        assertThat(Exhaustive.optimum(problem, left))
                .isBetween(solution.value(), finish.bound().value());
        boolean complete =
                IntStream.range(0, problem.size()).noneMatch(item -> ledger.state(item) == QueryState.ABANDONED);
        if (complete && options.budget() == Options.UNLIMITED && options.strategy() == StrategyName.FRUGAL) {
            assertThat(finish.reason()).isEqualTo(StopReason.CERTIFIED);
        }
    }
}
