package dev.assay.internal.engine.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.campaign.Query;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Otherwise;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Weights;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Three pairs. Arcs 0 and 1 are a swap worth 10, and arcs 2 and 3 a rival one worth 2. */
class RenewalTest {
    private static final Problem POOL = new Problem(
            IntStream.range(0, 4)
                    .mapToObj(arc -> new Item("arc" + arc, 0, (arc < 2 ? 5 : 1) * Decimals.ONE, 0.5, Decimals.ONE))
                    .toList(),
            new KidneyPool(
                    List.of("d0", "d1", "d2"),
                    List.of("r0", "r1", "r2"),
                    new int[] {0, 1, 2},
                    new int[] {0, 1, 0, 2},
                    new int[] {1, 0, 2, 0},
                    3,
                    3),
            Otherwise.LOW);

    /** A letter for each arc: passed, failed, aged, being tested again, or unasked. */
    private static Renewal.Step next(String arcs, int budget) {
        Ledger ledger = new Ledger(POOL);
        ledger.ask(new Decision.Ask(
                Arrays.stream(having(arcs, "pfat"))
                        .mapToObj(arc -> new Query(arc, ""))
                        .toList(),
                0,
                0,
                0,
                ""));
        Arrays.stream(having(arcs, "p"))
                .forEach(arc -> ledger.answer(arc, POOL.item(arc).high()));
        Arrays.stream(having(arcs, "f")).forEach(arc -> ledger.answer(arc, Weights.ABSENT));
        Arrays.stream(having(arcs, "a")).forEach(ledger::abandon);
        Arrays.stream(having(arcs, "t")).forEach(ledger::repeat);
        Options options = Options.of(Map.of("budget", Integer.toString(budget)));
        try (Planner planner = new Planner(POOL, options, new Cancellation())) {
            return new Renewal(planner, options, ledger, having(arcs, "a"), having(arcs, "t")).next();
        }
    }

    private static int[] having(String arcs, String letters) {
        return IntStream.range(0, arcs.length())
                .filter(arc -> letters.indexOf(arcs.charAt(arc)) >= 0)
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({
        "aaaa, 99, '[0, 1]'",
        "ppaa, 99, []",
        "afap, 99, [2]",
        "tapp, 99, [1]",
        "aapp, 6, '[0, 1]'",
        "aapp, 5, []"
    })
    void onlyPassesThatThePlanNeedsAndTheBudgetPaysForAreRepeated(String arcs, int budget, String again) {
        assertThat(next(arcs, budget).again()).hasToString(again);
    }

    @Test
    void anAgedPassCountsForNothingInThePlan() {
        assertThat(next("appp", 4).decision()).isInstanceOfSatisfying(Decision.Finish.class, finish -> {
            assertThat(finish.plan().items()).containsExactly(2, 3);
            assertThat(finish.bound().value()).isEqualTo(10 * Decimals.ONE);
        });
    }

    @Test
    void itsUntestedPartnerIsStillAsked() {
        assertThat(next("aupp", 99).decision()).isInstanceOfSatisfying(Decision.Ask.class, round -> {
            assertThat(round.queries()).extracting(Query::item).containsExactly(1);
            assertThat(round.value()).isEqualTo(2 * Decimals.ONE);
        });
    }
}
