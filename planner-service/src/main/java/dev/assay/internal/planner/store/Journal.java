package dev.assay.internal.planner.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.internal.contract.events.AnswersRecorded;
import dev.assay.internal.contract.events.Payload;
import dev.assay.internal.contract.report.History;
import dev.assay.internal.messaging.AnswerLog;
import dev.assay.internal.planner.rules.QueryRow;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jdbi.v3.core.statement.StatementContext;

/** A campaign's append-only logs: the oracle's answers, and what people and policies did. */
public record Journal(Handle sql, String campaignId) {
    private static final String ENTRIES = """
            SELECT created_at AS at, 'ordered' AS event, item_id, '' AS value, round AS number, 1 AS attempt, '' AS done_by,
                position AS place, '' AS reason, '' AS earlier
            FROM queries JOIN rounds USING (campaign_id) WHERE campaign_id = :campaign AND round = number
            UNION ALL
            SELECT recorded_at, kind, item_id, coalesce(value, ''), a.sequence, a.attempt, recorded_by, position, coalesce(a.reason, ''),
                CASE WHEN a.sequence = 1 THEN '' ELSE coalesce((SELECT value FROM answers
                    WHERE campaign_id = :campaign AND order_id = a.order_id AND sequence = a.sequence - 1), '') END
            FROM answers a JOIN queries USING (campaign_id, order_id) WHERE campaign_id = :campaign
            UNION ALL
            SELECT done_at, event, item_id, value, number, attempt, done_by, serial, reason, earlier FROM actions WHERE campaign_id = :campaign
            """;

    private static final String LOCKED = """
   SELECT item_id FROM (SELECT DISTINCT ON (item_id) item_id, event FROM actions
       WHERE campaign_id = :campaign AND event IN ('locked', 'unlocked') ORDER BY item_id, serial DESC) last
   WHERE event = 'locked'
   """;

    public void log(List<AnswersRecorded.Answer> answers) {
        new AnswerLog(sql, campaignId).merge(answers);
    }

    /** Something done to the campaign as a whole. */
    public void note(History.Event event, int number, String by) {
        write(event, Map.of("", 0), number, by);
    }

    public void note(History.Event event, Collection<QueryRow> rows, String by) {
        write(
                event,
                rows.stream()
                        .collect(Collectors.toMap(
                                row -> row.item().id(),
                                row -> row.progress().attempt(),
                                Math::max,
                                LinkedHashMap::new)),
                0,
                by);
    }

    /** {@code with} is the person with whom they leave, or empty. */
    public void withdraw(Collection<String> itemIds, String with, String reason, String by) {
        noteInFull(History.Event.WITHDRAWN, itemIds, with, "", reason, by);
        sql.createUpdate("UPDATE queries SET withdrawn = true WHERE campaign_id = :campaign AND item_id = ANY (:items)")
                .bind("campaign", campaignId)
                .bindArray("items", String.class, itemIds)
                .execute();
    }

    public void noteInFull(
            History.Event event, Collection<String> ids, String value, String earlier, String reason, String by) {
        sql.createUpdate("""
                INSERT INTO actions (campaign_id, event, item_id, number, attempt, done_by, value, earlier, reason)
                SELECT :campaign, :event, unnest(:ids), 0, 0, :by, :value, :earlier, :reason""")
                .bindMap(Map.of(
                        "campaign",
                        campaignId,
                        "event",
                        event.label(),
                        "by",
                        by,
                        "value",
                        value,
                        "earlier",
                        earlier,
                        "reason",
                        reason))
                .bindArray("ids", String.class, ids)
                .execute();
    }

    public void noteItems(History.Event event, Collection<String> itemIds, String by) {
        noteInFull(event, itemIds, "", "", "", by);
    }

    private void write(History.Event event, Map<String, Integer> attempts, int number, String by) {
        try (PreparedBatch batch = sql.prepareBatch(
                "INSERT INTO actions (campaign_id, event, item_id, number, attempt, done_by) VALUES (?, ?, ?, ?, ?, ?)")) {
            attempts.forEach((id, attempt) -> batch.add(campaignId, event.label(), id, number, attempt, by));
            batch.execute();
        }
    }

    /** Whether a person has stopped the campaign, and has had no plan since. */
    public boolean stopIsPending() {
        return sql.select("""
                SELECT EXISTS (SELECT FROM actions a WHERE campaign_id = ? AND event = 'stopped'
                    AND NOT EXISTS (SELECT FROM reports r WHERE r.campaign_id = a.campaign_id AND created_at > done_at))""", campaignId).mapTo(boolean.class).one();
    }

    public Set<String> departed() {
        return idsOf(History.Event.DEPARTED);
    }

    /** The items that were struck out of a proposed round. */
    public Set<String> declined() {
        return idsOf(History.Event.DECLINED);
    }

    Set<String> idsOf(History.Event event) {
        return sql.select("SELECT item_id FROM actions WHERE campaign_id = ? AND event = ?", campaignId, event.label())
                .mapTo(String.class)
                .set();
    }

    /** The arcs that are locked now. */
    public List<String> locked() {
        return sql.createQuery(LOCKED + " ORDER BY item_id")
                .bind("campaign", campaignId)
                .mapTo(String.class)
                .list();
    }

    /** Those of them that do not count as passed. One that was never asked for was known to pass. */
    public List<String> lockedInDoubt() {
        return sql.createQuery(LOCKED + """
   AND (EXISTS (SELECT FROM queries WHERE campaign_id = :campaign AND item_id = last.item_id AND (state <> 'answered' OR answer < 0))
       OR EXISTS (SELECT FROM actions WHERE campaign_id = :campaign AND item_id = last.item_id AND (event = 'withdrawn'
           OR event = 'expired' AND NOT EXISTS (SELECT FROM queries WHERE campaign_id = :campaign AND item_id = last.item_id))))
   ORDER BY item_id""")
                .bind("campaign", campaignId)
                .mapTo(String.class)
                .list();
    }

    public Set<String> withdrawn() {
        return idsOf(History.Event.WITHDRAWN);
    }

    /** Says whether this is the key's first use. */
    public boolean claim(String idempotencyKey) {
        return sql.execute(
                        "INSERT INTO retry_keys VALUES (?, ?) ON CONFLICT DO NOTHING",
                        campaignId,
                        Payload.digest(idempotencyKey.getBytes(UTF_8)))
                > 0;
    }

    /** Orders, answers and actions, oldest first. */
    public List<History.Entry> entries() {
        return sql.createQuery(ENTRIES + " ORDER BY at, place")
                .bind("campaign", campaignId)
                .map(Journal::map)
                .list();
    }

    /** What kinds of change have voided the figures, by how many rounds had gone out before them. */
    public SortedMap<Integer, String> upsets() {
        SortedMap<Integer, String> upsets = new TreeMap<>();
        sql.createQuery("""
                SELECT (SELECT count(*) FROM rounds WHERE campaign_id = :campaign AND created_at < at), string_agg(DISTINCT kind, ', ') FROM (
                    SELECT recorded_at AS at, kind FROM answers WHERE campaign_id = :campaign AND kind IN ('correction', 'retraction')
                    UNION SELECT date_trunc('milliseconds', done_at), CASE event WHEN 'expired' THEN 'expiry' ELSE 'withdrawal' END
                    FROM actions WHERE campaign_id = :campaign AND event IN ('withdrawn', 'expired')) upsets GROUP BY 1""")
                .bind("campaign", campaignId)
                .map((row, context) -> Map.entry(row.getInt(1), row.getString(2)))
                .forEach(upset -> upsets.put(upset.getKey(), upset.getValue()));
        return upsets;
    }

    /** Those that can void a plan, oldest first. A person stands for the items that left with them, unless {@code withTheirItems}. */
    public List<History.Entry> revising(boolean withTheirItems) {
        return sql.createQuery("SELECT * FROM (" + ENTRIES + """
                ) entries WHERE event IN ('correction', 'retraction', 'expired', 'left', 'locked', 'unlocked', 'continued', 'option')
                    OR (event = 'withdrawn' AND (:all OR value = '')) ORDER BY at, place""")
                .bind("campaign", campaignId)
                .bind("all", withTheirItems)
                .map(Journal::map)
                .list();
    }

    /** Those that match a search of item and event, newest first. Without a search, a person stands for the items that left with them. */
    public List<History.Entry> latest(String search, long skipped, int limit) {
        return sql.createQuery("SELECT * FROM (" + ENTRIES + """
                ) entries WHERE CASE WHEN :search = '' THEN event <> 'departed' AND (event <> 'withdrawn' OR value = '')
                    ELSE strpos(lower(item_id), lower(:search)) > 0 OR event = lower(:search) END
                ORDER BY at DESC, place DESC OFFSET :skipped LIMIT :limit""")
                .bind("campaign", campaignId)
                .bind("search", search)
                .bind("skipped", skipped)
                .bind("limit", limit)
                .map(Journal::map)
                .list();
    }

    private static History.Entry map(ResultSet row, StatementContext context) throws SQLException {
        return new History.Entry(
                row.getTimestamp("at").toInstant().toString(),
                History.Event.parse(row.getString("event")),
                row.getString("item_id"),
                row.getString("value"),
                row.getInt("number"),
                row.getInt("attempt"),
                row.getString("done_by"),
                row.getString("reason"),
                row.getString("earlier"));
    }
}
