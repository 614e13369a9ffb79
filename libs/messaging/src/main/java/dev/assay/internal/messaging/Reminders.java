package dev.assay.internal.messaging;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;

/**
 * The campaigns of which a service cannot be sure that the other side knows what it knows. A reminder falls due once its
 * campaign has been quiet for a while, and then ever more rarely, until it is settled. At rest there are none.
 */
public record Reminders(Handle sql) {
    /** Its stamp changes whenever its campaign does. */
    public record Reminder(String campaignId, String stamp) {}

    static final int MOST_DOUBLINGS = 12;
    /** After this many waits, a campaign that is never quiet is looked at all the same. */
    private static final int MOST_PUT_OFF = 30;

    private static final int BATCH = 100;

    /** Call it in the transaction that makes the change. */
    public void note(String campaignId) {
        Batch.write(sql, """
                INSERT INTO reminders (campaign_id, waits_from) VALUES (?, clock_timestamp()) ON CONFLICT (campaign_id) DO UPDATE
                SET stamp = DEFAULT, waits_from = excluded.waits_from, tries = 0,
                    noted_at = CASE WHEN reminders.tries = 0 THEN reminders.noted_at ELSE now() END""", campaignId);
    }

    /** Makes the campaign's reminder due at once. */
    public void hurry(String campaignId) {
        sql.execute("""
                INSERT INTO reminders (campaign_id, waits_from) VALUES (?, '-infinity')
                ON CONFLICT (campaign_id) DO UPDATE SET waits_from = excluded.waits_from""", campaignId);
    }

    /** Notes the campaigns that {@code ids} selects, twenty to a second, so that they hold up no fresh reminder. */
    public void noteAll(String ids) {
        // Locks are taken in the order of the ids, as they are when answers to several campaigns are recorded.
        sql.execute("""
                INSERT INTO reminders (campaign_id, waits_from, noted_at)
                SELECT id, turn, turn FROM (
                    SELECT id, now() + row_number() OVER () * interval '50 milliseconds' AS turn FROM (%s) ids) turns
                ORDER BY id COLLATE "C"
                ON CONFLICT (campaign_id) DO UPDATE SET stamp = DEFAULT, tries = 0""".formatted(ids));
    }

    /** Takes some that are due, and doubles their wait. */
    public List<Reminder> claim(Duration wait) {
        return sql.createQuery("""
                UPDATE reminders SET waits_from = now(), tries = least(tries + 1, :doublings)
                WHERE campaign_id = ANY (ARRAY(
                    SELECT campaign_id FROM reminders
                    WHERE waits_from < now() - :wait * 2 ^ tries * interval '1 millisecond'
                        OR (tries = 0 AND noted_at < now() - :longest * interval '1 millisecond')
                    ORDER BY waits_from LIMIT :batch FOR UPDATE SKIP LOCKED))
                RETURNING campaign_id, stamp""")
                .bind("doublings", MOST_DOUBLINGS)
                .bind("wait", wait.toMillis())
                .bind("longest", wait.toMillis() * MOST_PUT_OFF)
                .bind("batch", BATCH)
                .map((row, context) -> new Reminder(row.getString(1), row.getString(2)))
                .list();
    }

    public Optional<Reminder> find(String campaignId) {
        return sql.select("SELECT stamp FROM reminders WHERE campaign_id = ?", campaignId)
                .map((row, context) -> new Reminder(campaignId, row.getString(1)))
                .findOne();
    }

    /** It stays if the campaign has changed since. */
    public void settle(Reminder reminder) {
        Batch.write(
                sql,
                "DELETE FROM reminders WHERE campaign_id = ? AND stamp = ?",
                reminder.campaignId(),
                reminder.stamp());
    }

    public void drop(String campaignId) {
        sql.execute("DELETE FROM reminders WHERE campaign_id = ?", campaignId);
    }
}
