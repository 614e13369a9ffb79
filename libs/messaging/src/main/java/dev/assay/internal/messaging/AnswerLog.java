package dev.assay.internal.messaging;

import static dev.assay.internal.messaging.Batch.column;

import dev.assay.internal.contract.events.AnswersRecorded;
import dev.assay.internal.contract.json.Json;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Handle;

/** The table {@code answers}, which planner and oracle both have. */
public record AnswerLog(Handle sql, String campaignId) {
    public void append(List<AnswersRecorded.Answer> entries) {
        insert(entries, "");
    }

    /** Passes over the entries that are there. */
    public void merge(List<AnswersRecorded.Answer> entries) {
        insert(entries, " ON CONFLICT DO NOTHING");
    }

    private void insert(List<AnswersRecorded.Answer> entries, String onConflict) {
        if (entries.isEmpty()) {
            return;
        }
        Map<String, String> times = new HashMap<>();
        Batch.write(
                sql,
                """
                INSERT INTO answers (campaign_id, order_id, sequence, attempt, kind, value, recorded_by, recorded_at, doubt, reason)
                SELECT ?, * FROM unnest(?, ?, ?, ?, ?, ?, ?::timestamptz[], ?, ?)""" + onConflict,
                campaignId,
                column(entries, String.class, AnswersRecorded.Answer::orderId),
                column(entries, Integer.class, AnswersRecorded.Answer::sequence),
                column(entries, Integer.class, AnswersRecorded.Answer::attempt),
                column(entries, String.class, entry -> entry.kind().label()),
                column(entries, String.class, AnswersRecorded.Answer::value),
                column(entries, String.class, AnswersRecorded.Answer::by),
                column(
                        entries,
                        String.class,
                        entry -> times.computeIfAbsent(
                                entry.at(), at -> OffsetDateTime.parse(at).toString())),
                column(entries, String.class, entry -> entry.doubt() == null ? null : Json.write(entry.doubt())),
                column(entries, String.class, AnswersRecorded.Answer::reason));
    }
}
