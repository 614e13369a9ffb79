package dev.assay.internal.messaging;

import dev.assay.internal.contract.json.Wire;
import java.time.Duration;
import java.util.List;
import org.jdbi.v3.core.Handle;

/**
 * Each campaign's latest request for a solve, kept so that it can be sent again. Nobody can tell a lost request from a
 * long solve, so it is the same record that goes again, and {@link Inbox} skips it while it is being worked on.
 */
public record Jobs(Handle sql) {
    private static final int MOST_DOUBLINGS = 12;

    private static final int BATCH = 20;

    void keep(String campaignId, byte[] envelope) {
        Batch.write(sql, """
                INSERT INTO jobs (campaign_id, envelope) VALUES (?, ?)
                ON CONFLICT (campaign_id) DO UPDATE SET envelope = excluded.envelope, waits_from = now(), tries = 0""", campaignId, envelope);
    }

    /** Locks some that are due, and doubles their wait. */
    public List<Envelope> claim(Duration wait) {
        return sql.select("""
                UPDATE jobs SET waits_from = now(), tries = least(tries + 1, ?)
                WHERE campaign_id = ANY (ARRAY(
                    SELECT campaign_id FROM jobs WHERE waits_from < now() - ? * 2 ^ tries * interval '1 millisecond'
                    ORDER BY waits_from LIMIT ? FOR UPDATE SKIP LOCKED))
                RETURNING envelope""", MOST_DOUBLINGS, wait.toMillis(), BATCH)
                .map((row, context) -> Wire.read(row.getBytes(1), Envelope.class))
                .list();
    }

    /** Takes every wait back to its shortest. */
    public void hurryAll() {
        sql.execute("""
                UPDATE jobs SET tries = 0
                WHERE campaign_id = ANY (ARRAY(SELECT campaign_id FROM jobs WHERE tries > 0 FOR UPDATE SKIP LOCKED))""");
    }

    public void drop(String campaignId) {
        Batch.write(sql, "DELETE FROM jobs WHERE campaign_id = ?", campaignId);
    }
}
