package dev.assay.internal.planner.store;

import dev.assay.internal.messaging.Batch;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;

/**
 * The campaigns whose orders, cancellations or deletion the oracle may not have got. A reminder falls due once its
 * campaign has been quiet for a while, and then ever more rarely, until it is settled. At rest there are none.
 */
public record Reminders(Handle sql) {
    /** Its stamp changes whenever the oracle is told more. */
    public record Reminder(String campaignId, String stamp) {}

    /** After this many waits, a campaign that is never quiet is looked at all the same. */
    private static final int MOST_PUT_OFF = 30;

    /** The oracle is only asked, so a try is cheap. */
    private static final int MOST_DOUBLINGS = 3;

    private static final int BATCH = 100;

    /** Call it in the transaction that tells the oracle. */
    public void note(String campaignId) {
        Batch.write(sql, """
                INSERT INTO reminders (campaign_id) VALUES (?)
                ON CONFLICT (campaign_id) DO UPDATE SET stamp = DEFAULT, waits_from = now(), tries = 0""", campaignId);
    }

    /** Takes some that are due, and doubles their wait. Those with nothing open or cancelled are settled by their answers. */
    public List<Reminder> claim(Duration wait) {
        sql.execute("""
                DELETE FROM reminders WHERE campaign_id = ANY (ARRAY(
                    SELECT campaign_id FROM reminders r JOIN campaigns ON id = campaign_id WHERE state = 'finished'
                        AND NOT EXISTS (SELECT FROM actions WHERE campaign_id = id AND event IN ('cancelled', 'abandoned'))
                    FOR UPDATE OF r SKIP LOCKED))""");
        return sql.createQuery("""
                UPDATE reminders SET waits_from = now(), noted_at = now(), tries = tries + 1 WHERE campaign_id = ANY (ARRAY(
                    SELECT campaign_id FROM reminders r LEFT JOIN campaigns ON id = campaign_id
                    WHERE (greatest(waits_from, changed_at) < now() - :wait * 2 ^ least(tries, :doublings) * interval '1 millisecond'
                           OR noted_at < now() - :longest * interval '1 millisecond')
                        AND NOT EXISTS (SELECT FROM outbox WHERE campaign_id = r.campaign_id)
                    ORDER BY waits_from LIMIT :batch FOR UPDATE OF r SKIP LOCKED))
                RETURNING campaign_id, stamp""")
                .bindMap(Map.of(
                        "doublings",
                        MOST_DOUBLINGS,
                        "wait",
                        wait.toMillis(),
                        "longest",
                        wait.toMillis() * MOST_PUT_OFF,
                        "batch",
                        BATCH))
                .map(ConstructorMapper.of(Reminder.class))
                .list();
    }

    /** It stays if the oracle has been told more since. */
    public void settle(Reminder reminder) {
        sql.execute(
                "DELETE FROM reminders WHERE campaign_id = ? AND stamp = ?", reminder.campaignId(), reminder.stamp());
    }
}
