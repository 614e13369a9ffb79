package dev.assay.internal.planner.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.assay.internal.contract.events.AnswersRecorded;
import dev.assay.internal.contract.report.History;
import java.util.List;
import org.junit.jupiter.api.Test;

class LogEntriesTest {
    private static AnswersRecorded.Answer entry(
            int sequence, int attempt, AnswersRecorded.Kind kind, String value, String source) {
        return new AnswersRecorded.Answer(
                "o",
                "arc",
                attempt,
                sequence,
                kind,
                value,
                "lab",
                "2026-01-0" + sequence + "T00:00:00Z",
                null,
                null,
                source);
    }

    @Test
    void aHistoryShowsWhereEachResultCameFromAndWhatItReplaced() {
        List<History.Entry> entries = LogEntries.of(
                List.of(
                        entry(1, 0, AnswersRecorded.Kind.RESULT, "pass", AnswersRecorded.Answer.KNOWN),
                        entry(2, 0, AnswersRecorded.Kind.CORRECTION, "fail", "campaign c"),
                        entry(3, 1, AnswersRecorded.Kind.CORRECTION, "pass", null)),
                id -> 1);

        assertThat(entries)
                .extracting(History.Entry::event, History.Entry::by, History.Entry::outcome)
                .containsExactly(
                        tuple(History.Event.SHARED, "campaign c", "fail (was pass)"),
                        tuple(History.Event.CORRECTION, "lab", "pass (was fail)"));
    }

    @Test
    void aResultOfAnOrderThatARestoreHasLostIsNoResultOfThisCampaigns() {
        assertThat(LogEntries.of(List.of(entry(1, 1, AnswersRecorded.Kind.RESULT, "pass", null)), id -> 0))
                .extracting(History.Entry::event)
                .containsExactly(History.Event.SHARED);
    }
}
