package dev.assay.internal.oracle.store;

import dev.assay.internal.contract.events.AnswersRecorded;
import dev.assay.internal.contract.json.Wire;
import dev.assay.internal.contract.record.Forgetting;
import dev.assay.internal.messaging.Batch;
import dev.assay.internal.oracle.rules.OrderState;
import java.util.List;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Erases one person of a campaign. Their orders stay with no name, so that a replayed topic cannot place them again. */
public record Erasures(Handle sql) {
    public void forget(Forgetting person) {
        String id = person.campaignId();
        String[] before = person.items().keySet().toArray(String[]::new);
        String[] after = Stream.of(before).map(person.items()::get).toArray(String[]::new);
        new Orders(sql)
                .byItem(id, List.of(before)).values().stream()
                        .filter(order -> order.state() == OrderState.OPEN && order.tries() > 0)
                        .forEach(order -> new FollowUps(sql).recall(order.lab(), order.reference()));
        Batch.write(sql, "DELETE FROM findings WHERE campaign_id = ? AND item_id = ANY (?)", id, before);
        Batch.write(
                sql,
                "DELETE FROM truths WHERE item_id = ANY (?) AND truth_id = (SELECT simulation::json ->> 'truthId' FROM campaigns WHERE id = ?)",
                before,
                id);
        Batch.write(sql, "DELETE FROM people WHERE campaign_id = ? AND person = ?", id, person.person());
        Batch.write(
                sql,
                "UPDATE orders SET reason = '' WHERE campaign_id = ? AND reason <> '' AND EXISTS (SELECT FROM unnest(?) AS item WHERE strpos(reason, item) > 0)",
                id,
                before);
        Batch.write(sql, """
    UPDATE orders SET item_id = c.after, identifiers = '{}', sides = NULL, first_person = NULL, second_person = NULL, decision = NULL,
        suspension = NULL, review_at = NULL, due_at = NULL, state = CASE WHEN state IN ('open', 'suspended') THEN 'cancelled' ELSE state END
    FROM unnest(?, ?) AS c (before, after) WHERE campaign_id = ? AND item_id = c.before""", before, after, id);
        for (AnswersRecorded page : new Log(sql).after(id, 0, Integer.MAX_VALUE)) {
            List<AnswersRecorded.Answer> entries = page.answers().stream()
                    .map(entry -> without(entry, person.items().get(String.valueOf(entry.itemId()))))
                    .toList();
            if (!entries.equals(page.answers())) {
                Batch.write(
                        sql,
                        "UPDATE log SET page = ? WHERE campaign_id = ? AND place = ?",
                        Wire.write(new AnswersRecorded(id, page.after(), page.place(), entries)),
                        id,
                        page.place());
            }
        }
    }

    private static AnswersRecorded.Answer without(AnswersRecorded.Answer entry, @Nullable String item) {
        return item == null
                ? entry
                : new AnswersRecorded.Answer(
                        entry.orderId(),
                        item,
                        entry.attempt(),
                        entry.sequence(),
                        entry.kind(),
                        entry.value(),
                        entry.by(),
                        entry.at(),
                        null,
                        null,
                        entry.source());
    }
}
