package dev.assay.internal.oracle.store;

import dev.assay.internal.contract.events.AnswersRecorded;
import dev.assay.internal.contract.json.Wire;
import dev.assay.internal.contract.record.LogChanges;
import dev.assay.internal.messaging.Batch;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;

/** What each campaign has been told of its items, in pages. The planner follows it from its place. */
public record Log(Handle sql) {
    /** The key of the lock under which changes are numbered. */
    private static final int NUMBERING = 26_002;

    private record Turn(long after, long place) {}

    /** Returns the page. Empty for a deleted campaign, which is told nothing. */
    public Optional<AnswersRecorded> append(String campaignId, List<AnswersRecorded.Answer> entries, Instant now) {
        Optional<AnswersRecorded> page = Batch.read(
                        sql,
                        row -> new Turn(row.getLong(1), row.getLong(2)),
                        """
                UPDATE campaigns c SET head = greatest(old.head + 1, ?), mark = NULL
                FROM (SELECT id, head FROM campaigns WHERE id = ? AND NOT deleted FOR NO KEY UPDATE) old
                WHERE c.id = old.id RETURNING old.head, c.head""",
                        ChronoUnit.MICROS.between(Instant.EPOCH, now),
                        campaignId)
                .stream()
                .findFirst()
                .map(turn -> new AnswersRecorded(campaignId, turn.after(), turn.place(), entries));
        page.ifPresent(added ->
                Batch.write(sql, "INSERT INTO log VALUES (?, ?, ?)", campaignId, added.place(), Wire.write(added)));
        return page;
    }

    /** Oldest first. */
    public List<AnswersRecorded> after(String campaignId, long place, int most) {
        return sql.select(
                        "SELECT page FROM log WHERE campaign_id = ? AND place > ? ORDER BY place LIMIT ?",
                        campaignId,
                        place,
                        most)
                .mapTo(byte[].class)
                .map(page -> Wire.read(page, AnswersRecorded.class))
                .list();
    }

    /**
     * The campaigns that have changed since this mark, and have been quiet since that time. Call it in a transaction.
     * Changes get their marks only here, one caller at a time, so a later commit can never get an earlier mark.
     */
    public List<LogChanges.Change> changes(long mark, Instant quietSince, int most) {
        sql.execute("SELECT pg_advisory_xact_lock(?)", NUMBERING);
        sql.execute("""
                UPDATE campaigns SET mark = greatest(?, (SELECT max(mark) FROM campaigns)) + turn
                FROM (SELECT id AS changed, row_number() OVER () AS turn
                      FROM (SELECT id FROM campaigns WHERE mark IS NULL AND head < ? LIMIT ? FOR NO KEY UPDATE SKIP LOCKED) quiet) turns
                WHERE id = changed""", mark, ChronoUnit.MICROS.between(Instant.EPOCH, quietSince), most);
        return sql.select(
                        "SELECT id, head, deleted, mark FROM campaigns WHERE mark > ? ORDER BY mark LIMIT ?",
                        mark,
                        most)
                .map(ConstructorMapper.of(LogChanges.Change.class))
                .list();
    }
}
