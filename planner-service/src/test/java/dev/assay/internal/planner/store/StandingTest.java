package dev.assay.internal.planner.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.contract.events.Doubt;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StandingTest {
    private static final Doubt AGED = new Doubt("It is too old.", List.of(), true);

    @Test
    void aDoubtStandsUntilALaterEntryHasNone() {
        Standing doubted = Standing.ORDERED.after(2, 1, OptionalLong.empty(), AGED);

        assertThat(doubted.after(1, 1, OptionalLong.of(1), null).doubt()).isEqualTo(AGED);
        assertThat(doubted.after(3, 1, OptionalLong.empty(), null).doubt()).isNull();
    }

    @Test
    void aPassIsRenewedOnceEachTimeThatItAgesAndNotForEver() {
        Standing standing = Standing.ORDERED.after(1, 1, OptionalLong.empty(), AGED);
        for (int attempt = 2; attempt <= 20; attempt++) {
            assertThat(standing.renewable()).isTrue();
            assertThat(standing.retried().abandoned().renewable()).isFalse();
            standing = standing.retried().after(attempt, attempt, OptionalLong.empty(), AGED);
        }
        assertThat(standing.renewable()).isFalse();
    }

    @Test
    void entriesInAnyOrderLeaveAQueryAsTheLastOneDoes() {
        for (int seed = 0; seed < 500; seed++) {
            Random random = new Random(seed);
            List<OptionalLong> log = IntStream.range(0, 4)
                    .mapToObj(entry -> random.nextBoolean() ? OptionalLong.of(entry) : OptionalLong.empty())
                    .toList();
            List<Integer> arrivals = new ArrayList<>(List.of(1, 2, 3, 4, 2, 4));
            Collections.shuffle(arrivals, random);
            int retryAt = random.nextInt(2 * arrivals.size());
            Standing standing = Standing.ORDERED;
            for (int step = 0; step < arrivals.size(); step++) {
                standing = (step == retryAt ? standing.retried() : standing)
                        .after(arrivals.get(step), 1, log.get(arrivals.get(step) - 1), null);
            }
            assertThat(standing.answer()).isEqualTo(log.get(3));
            assertThat(standing.state())
                    .isEqualTo(
                            log.get(3).isPresent()
                                    ? Ledger.State.ANSWERED
                                    : retryAt < arrivals.size() ? Ledger.State.OUT : Ledger.State.ABANDONED);
        }
    }
}
