package dev.assay.internal.planner.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.internal.contract.events.AnswersRecorded;
import dev.assay.internal.contract.events.Suspension;
import dev.assay.internal.engine.campaign.QueryState;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;

class QueryProgressTest {
    private static final Suspension AGED = new Suspension("It is too old.", List.of(), true, false);

    private static QueryProgress without(QueryProgress before, int attempt, Suspension suspension) {
        return before.after(entry(before, attempt, suspension), OptionalLong.empty());
    }

    private static AnswersRecorded.Answer entry(QueryProgress before, int attempt, Suspension suspension) {
        return new AnswersRecorded.Answer(
                "o",
                "i",
                attempt,
                before.sequence() + 1,
                AnswersRecorded.Kind.RETRACTION,
                null,
                "",
                "",
                suspension,
                null,
                null);
    }

    @Test
    void aPassIsRenewedOnceEachTimeThatItAgesAndNotForEver() {
        QueryProgress progress = without(QueryProgress.ORDERED, 1, AGED);
        for (int attempt = 2; attempt <= 20; attempt++) {
            assertThat(progress.renewable()).isTrue();
            assertThat(progress.retried().abandoned().renewable()).isFalse();
            progress = without(progress.retried(), attempt, AGED);
        }
        assertThat(progress.renewable()).isFalse();
    }

    @Test
    void aRetryAndTheNewsOfALostSampleMayCross() {
        assertThat(without(QueryProgress.ORDERED, 1, null).state()).isEqualTo(QueryState.ABANDONED);
        assertThat(without(QueryProgress.ORDERED.retried(), 1, null))
                .isEqualTo(without(QueryProgress.ORDERED, 1, null).retried());
        assertThat(without(QueryProgress.ORDERED.retried(), 1, null).state()).isEqualTo(QueryState.OUT);
    }

    @Test
    void anAnswerCountsThoughItsTestWasGivenUp() {
        QueryProgress given = QueryProgress.ORDERED.abandoned();

        assertThat(given.after(entry(given, 1, null), OptionalLong.of(1)).state())
                .isEqualTo(QueryState.ANSWERED);
    }

    @Test
    void aResultFromElsewhereMayBeTestedAgainUnlessItNeedsAPerson() {
        QueryProgress known = QueryProgress.unordered(OptionalLong.of(1));

        assertThat(known.state()).isEqualTo(QueryState.ANSWERED);
        assertThat(without(known, 0, AGED).state()).isEqualTo(QueryState.UNASKED);
        assertThat(without(known, 0, new Suspension("New antibodies.", List.of(), false, true))
                        .state())
                .isEqualTo(QueryState.UNASKED);
        assertThat(without(known, 0, new Suspension("A fail stands.", List.of(), false, false))
                        .state())
                .isEqualTo(QueryState.ABANDONED);
    }
}
