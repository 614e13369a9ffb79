package dev.assay.internal.planner.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.internal.contract.events.Doubt;
import dev.assay.internal.engine.campaign.QueryState;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class QueryProgressTest {
    private static final Doubt AGED = new Doubt("It is too old.", List.of(), true);

    @Test
    void aDoubtStandsUntilALaterEntryHasNone() {
        QueryProgress doubted = QueryProgress.ORDERED.after(2, 1, OptionalLong.empty(), AGED);

        assertThat(doubted.after(1, 1, OptionalLong.of(1), null).doubt()).isEqualTo(AGED);
        assertThat(doubted.after(3, 1, OptionalLong.empty(), null).doubt()).isNull();
    }

    @Test
    void aPassIsRenewedOnceEachTimeThatItAgesAndNotForEver() {
        QueryProgress progress = QueryProgress.ORDERED.after(1, 1, OptionalLong.empty(), AGED);
        for (int attempt = 2; attempt <= 20; attempt++) {
            assertThat(progress.renewable()).isTrue();
            assertThat(progress.retried().abandoned().renewable()).isFalse();
            progress = progress.retried().after(attempt, attempt, OptionalLong.empty(), AGED);
        }
        assertThat(progress.renewable()).isFalse();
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
            QueryProgress progress = QueryProgress.ORDERED;
            for (int step = 0; step < arrivals.size(); step++) {
                progress = (step == retryAt ? progress.retried() : progress)
                        .after(arrivals.get(step), 1, log.get(arrivals.get(step) - 1), null);
            }
            assertThat(progress.answer()).isEqualTo(log.get(3));
            assertThat(progress.state())
                    .isEqualTo(
                            log.get(3).isPresent()
                                    ? QueryState.ANSWERED
                                    : retryAt < arrivals.size() ? QueryState.OUT : QueryState.ABANDONED);
        }
    }
}
