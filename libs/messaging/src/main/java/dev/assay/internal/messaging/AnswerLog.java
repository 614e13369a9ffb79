package dev.assay.internal.messaging;

import dev.assay.internal.contract.events.AnswersRecorded;
import dev.assay.internal.contract.json.Json;
import java.time.OffsetDateTime;
import java.util.List;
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
        new Unnest<>(sql.createUpdate("""
                INSERT INTO answers (campaign_id, order_id, sequence, attempt, kind, value, recorded_by, recorded_at, doubt, reason)
                SELECT :campaign, * FROM unnest(
                    :orders, :sequences, :attempts, :kinds, :values, :people, CAST(:times AS timestamptz[]), :doubts, :reasons)""" + onConflict), entries)
                .texts("orders", AnswersRecorded.Answer::orderId)
                .integers("sequences", AnswersRecorded.Answer::sequence)
                .integers("attempts", AnswersRecorded.Answer::attempt)
                .texts("kinds", entry -> entry.kind().label())
                .texts("values", AnswersRecorded.Answer::value)
                .texts("people", AnswersRecorded.Answer::by)
                .texts("times", entry -> OffsetDateTime.parse(entry.at()).toString())
                .texts("doubts", entry -> entry.doubt() == null ? null : Json.write(entry.doubt()))
                .texts("reasons", AnswersRecorded.Answer::reason)
                .statement()
                .bind("campaign", campaignId)
                .execute();
    }
}
