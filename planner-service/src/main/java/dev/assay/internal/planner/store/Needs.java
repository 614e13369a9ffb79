package dev.assay.internal.planner.store;

import dev.assay.internal.contract.http.Need;
import dev.assay.internal.contract.report.Wording;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;

/** What waits for a person, over all campaigns, and the outbox of notifications of it. Campaigns that need nobody cost nothing here. */
public record Needs(Handle sql) {
    /** One that is yet to be sent. Its id is the same on every try. */
    public record Notification(String id, Instant createdAt, Need need) {}

    /** The mark changes when there is something new of that kind. What a run leaves undone passes to the next of its programme. */
    private static final String ALL = """
            SELECT id AS campaign_id, name, serial, setup::json -> 'lab' ->> 'name' = 'simulated' AS simulated, programme_name, rank, kind, number, mark FROM (
                SELECT id, need.* FROM campaigns, LATERAL (VALUES
                    (1, 'superseded', superseded_unseen, superseded_unseen::text),
                    (3, 'failed', CASE WHEN state = 'failed' THEN 0 END, version::text),
                    (3, 'no-lab', CASE WHEN lab_missing AND state = 'waiting' THEN 0 END, rounds::text),
                    (4, 'approval', CASE WHEN awaiting_approval THEN rounds + 1 END, rounds::text),
                    (6, 'late', CASE WHEN late_value IS NOT NULL THEN late_answers END, revisions::text)) need (rank, kind, number, mark)
                WHERE (awaiting_approval OR state = 'failed' OR late_value IS NOT NULL OR superseded_unseen IS NOT NULL OR lab_missing) AND number IS NOT NULL
                UNION ALL
                SELECT locking.campaign_id, 0, 'locked', arcs, mark FROM (SELECT DISTINCT campaign_id FROM actions WHERE event = 'locked') locking,
                    LATERAL (SELECT count(*) AS arcs, max(serial) || ' ' || count(*) AS mark FROM %s) doubted WHERE arcs > 0
                UNION ALL
                SELECT campaign_id, 2, 'suspended', count(*), extract(epoch FROM max(heard_at))::text FROM queries
                WHERE suspension IS NOT NULL AND state = 'abandoned' AND NOT withdrawn GROUP BY campaign_id
                UNION ALL
                SELECT campaign_id, 5, 'lost', count(*), extract(epoch FROM max(heard_at))::text FROM queries
                WHERE loss_unseen AND NOT withdrawn GROUP BY campaign_id
                UNION ALL
                SELECT campaign_id, 5, 'overdue', count(*), extract(epoch FROM max(due_at))::text
                FROM queries WHERE state = 'out' AND due_at < now() AND NOT enforced GROUP BY campaign_id
            ) needs JOIN campaigns USING (id) WHERE NOT followed OR kind IN ('failed', 'no-lab', 'locked')
            """.formatted(Journal.inDoubt().replace(":campaign", "locking.campaign_id"));

    /** The gravest first. With programmes, only of their runs. */
    public List<Need> list(Optional<Set<String>> programmes, long skipped, int limit) {
        return sql
                .createQuery(
                        "SELECT *, NULL AS alarm FROM (" + ALL
                                + ") every WHERE :all OR programme_name = ANY (:programmes) ORDER BY simulated, rank, serial DESC OFFSET :skipped LIMIT :limit")
                .bind("all", programmes.isEmpty())
                .bindArray("programmes", String.class, programmes.orElse(Set.of()))
                .bind("skipped", skipped)
                .bind("limit", limit)
                .map(ConstructorMapper.of(Need.class))
                .list()
                .stream()
                .map(need -> need.kind().equals("locked") ? withPeople(need) : need)
                .toList();
    }

    private Need withPeople(Need need) {
        List<String> arcs = new Journal(sql, need.campaignId()).lockedInDoubt();
        return need.with(Wording.lockedInDoubt(arcs, new Documents(sql, need.campaignId()).exchangesWith(arcs)));
    }

    /** Queues a notification of each that has had none. An answer to the last test that fell overdue sets the mark back, and is no news. */
    public void announce(String channel) {
        sql.execute(
                "INSERT INTO notifications (campaign_id, kind, mark, channel, number, simulated) SELECT campaign_id, kind, mark, ?, number, simulated FROM ("
                        + ALL + """
                ) needs WHERE NOT EXISTS (
                    SELECT FROM notifications told WHERE told.campaign_id = needs.campaign_id AND told.channel = ?
                        AND told.kind = 'overdue' AND needs.kind = 'overdue' AND told.mark::numeric > needs.mark::numeric)
                ON CONFLICT DO NOTHING""",
                channel,
                channel);
    }

    /** Takes the one that is longest due. Unless it is then marked as sent, it falls due again, after twice the last wait and at most an hour. */
    public Optional<Notification> claim(String channel, Duration firstWait) {
        return sql.select("""
                UPDATE notifications SET tries = tries + 1, due_at = now() + least(? * 2 ^ least(tries, 20), 3600000) * interval '1 millisecond'
                WHERE id = (SELECT id FROM notifications WHERE channel = ? AND due_at <= now() ORDER BY due_at LIMIT 1 FOR UPDATE SKIP LOCKED)
                RETURNING *, '' AS name, NULL AS alarm""", firstWait.toMillis(), channel)
                .map((row, context) -> new Notification(
                        row.getString("id"),
                        row.getTimestamp("created_at").toInstant(),
                        ConstructorMapper.of(Need.class).map(row, context)))
                .findOne();
    }

    public void markSent(Notification notification) {
        sql.execute("UPDATE notifications SET due_at = NULL WHERE id = ?", notification.id());
    }
}
