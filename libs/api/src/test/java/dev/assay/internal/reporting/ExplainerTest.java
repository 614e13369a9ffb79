package dev.assay.internal.reporting;

import static dev.assay.internal.model.Weights.ABSENT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.internal.contract.report.Explanation;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.formats.ProblemFile;
import dev.assay.internal.formats.read.ReadOptions;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Member;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Sets;
import dev.assay.internal.model.Solution;
import dev.assay.internal.model.options.Settings;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against exhaustive search over all subsets. */
class ExplainerTest {
    private static final Explainer.Background NO_RECORD = new Explainer.Background(Map.of(), new int[0], new int[0]);

    private static Problem pool(Random random) {
        StringBuilder table = new StringBuilder("donor,paired_with,recipient,score\nA,,R0,1\n");
        for (int pair = 0; pair < 5; pair++) {
            for (int to : random.ints(0, 5).distinct().limit(2).toArray()) {
                table.append(
                        "D%d,R%d,%s,%d\n".formatted(pair, pair, to == pair ? "" : "R" + to, 1 + random.nextInt(5)));
            }
        }
        return read(table.toString(), Map.of("max-chain", "2"));
    }

    private static Problem assignment(Random random) {
        StringBuilder table = new StringBuilder("left,right,value\n");
        random.ints(0, 20)
                .distinct()
                .limit(10)
                .forEach(edge -> table.append("a%d,b%d,%d\n".formatted(edge / 4, edge % 4, 1 + random.nextInt(9))));
        return read(table.toString(), Map.of());
    }

    private static Problem read(String table, Map<String, String> options) {
        return ProblemFile.read(Input.of("table.csv", table.getBytes(UTF_8)), ReadOptions.from(new Settings(options)))
                .problem();
    }

    /** Of the plans that have one of these items; -1 if there is none. */
    private static long best(Problem problem, long[] weights, int[] oneOf) {
        return LongStream.range(0, 1L << problem.size())
                .mapToObj(bits -> BitSet.valueOf(new long[] {bits}))
                .filter(plan ->
                        plan.intersects(Sets.of(oneOf)) && plan.stream().allMatch(item -> weights[item] != ABSENT))
                .filter(plan ->
                        problem.constraints().violation(plan.stream().toArray()).isEmpty())
                .mapToLong(
                        plan -> plan.stream().mapToLong(item -> weights[item]).sum())
                .max()
                .orElse(-1);
    }

    @Test
    void verdictsAndCostsAreThoseOfExhaustiveSearch() {
        Set<Explanation.Verdict> seen = EnumSet.noneOf(Explanation.Verdict.class);
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            Problem problem = seed % 2 == 0 ? pool(random) : assignment(random);
            Ledger ledger = new Ledger(problem);
            IntStream.range(0, problem.size())
                    .filter(item -> random.nextInt(6) > 0)
                    .forEach(item -> ledger.answer(
                            item,
                            random.nextInt(6) > 0
                                    ? problem.item(item).high()
                                    : problem.domain(item).worst()));
            Solution plan = BestNow.of(ledger, Options.of(Map.of("epsilon", "0")), new Cancellation())
                    .solution();
            for (Member member : Member.all(problem.constraints())) {
                Explanation.Subject subject = new Explainer(ledger, plan.items(), NO_RECORD)
                        .of(member.title(), new Cancellation())
                        .get(0);
                seen.add(subject.verdict());
                if (subject.verdict() == Explanation.Verdict.DISPLACED) {
                    long with = best(problem, ledger.pessimistic(), member.items());
                    assertThat(subject.cost())
                            .as("seed " + seed)
                            .isEqualTo(with < 0 ? null : Decimals.decimal(plan.value() - with));
                } else if (problem.constraints().passOrFail() && subject.verdict() != Explanation.Verdict.IN_PLAN) {
                    long[] weights = switch (subject.verdict()) {
                        case NO_OPTION -> problem.bestCase();
                        case FAILED -> ledger.optimistic();
                        default -> ledger.pessimistic();
                    };
                    assertThat(best(problem, weights, member.items()))
                            .as("seed " + seed)
                            .isEqualTo(-1);
                }
            }
        }
        assertThat(seen).hasSize(5);
    }

    @Test
    void aRankedPoolNamesTheLevelOnWhichIncludingSomebodyCosts() {
        Problem problem = read(
                "donor,paired_with,recipient,known\nD1,R1,R2,pass\nD2,R2,R3,pass\nD3,R3,R1,pass\nD1,R1,R4,pass\nD4,R4,R1,pass\n",
                Map.of("objective", "transplants,score"));
        assertThat(new Explainer(new Ledger(problem), new int[] {0, 1, 2}, NO_RECORD)
                        .of("R4", new Cancellation())
                        .get(0)
                        .reason())
                .endsWith("worse by 1 on the level transplants.");
    }

    private static String reason(Ledger ledger, Explainer.Background background, String name, String... plan) {
        return new Explainer(
                        ledger,
                        Stream.of(plan).mapToInt(ledger.problem()::indexOf).toArray(),
                        background)
                .of(name, new Cancellation())
                .get(0)
                .reason();
    }

    @ParameterizedTest
    @ValueSource(strings = {"score", "transplants,score"})
    void eachIsToldTheOneThingThatKeepsThemOut(String objective) {
        Problem problem = read("""
                donor,paired_with,recipient
                D1,R1,R2
                D2,R2,R1
                D3,R3,R1
                D1,R1,R3
                D4,R4,R5
                D5,R5,R4
                D6,R6,R7
                D7,R7,R6
                D8,R8,R9
                D9,R9,R8
                A,,R10
                D10,R10,
                B,,R10
                """, Map.of("objective", objective));
        Ledger ledger = new Ledger(problem);
        IntStream.range(0, problem.size())
                .forEach(arc -> ledger.answer(arc, problem.item(arc).high()));
        ledger.commit(new int[] {problem.indexOf("D1>R2"), problem.indexOf("D2>R1")}, List.of());
        ledger.abandon(problem.indexOf("D1>R2"));
        ledger.answer(problem.indexOf("D4>R5"), ABSENT);
        ledger.withdraw(problem.indexOf("D6>R7"));
        int[] late = {problem.indexOf("D8>R9"), problem.indexOf("D9>R8")};
        Explainer.Background background =
                new Explainer.Background(Map.of("D6>R7", "D6 has withdrawn"), new int[] {late[0]}, late);

        assertThat(Stream.of("R1", "R3", "R4", "R6", "R7", "R8", "D10", "B")
                        .map(name -> reason(ledger, background, name, "A>R10")))
                .zipSatisfy(
                        List.of(
                                "their locked exchange is in doubt",
                                "needs somebody who is in a locked one",
                                "every possible exchange has a failed test.",
                                "needs an offer that has gone",
                                "Not in the plan: D6 has withdrawn.",
                                "since the answer for D8>R9 came after it was made",
                                "In the plan: they end a chain, and give to the waiting list.",
                                "In the plan: they start no chain, and give to the waiting list."),
                        (said, expected) -> assertThat(said).contains(expected));
    }
}
