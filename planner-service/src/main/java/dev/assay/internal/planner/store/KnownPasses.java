package dev.assay.internal.planner.store;

import dev.assay.internal.contract.report.History;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jdbi.v3.core.Handle;

/** A campaign's known results that may lapse: passes that hold only for a time, and answers carried over from another campaign. */
public record KnownPasses(Handle sql, String campaignId) {
    /** The campaigns that have one whose time is up. */
    public static List<String> due(Handle sql) {
        return sql.select("SELECT DISTINCT campaign_id FROM known_passes WHERE NOT expired AND holds_until <= now()")
                .mapTo(String.class)
                .list();
    }

    public void insert(Map<String, Instant> holdUntil) {
        sql.createUpdate(
                        "INSERT INTO known_passes SELECT :campaign, id, to_timestamp(until / 1000.0) FROM unnest(:ids, :times) AS c (id, until)")
                .bind("campaign", campaignId)
                .bindArray("ids", String.class, List.copyOf(holdUntil.keySet()))
                .bindArray(
                        "times",
                        Long.class,
                        holdUntil.values().stream().map(Instant::toEpochMilli).toList())
                .execute();
    }

    /** Call it after {@link #insert}. An answer that came from no order has no source. */
    public void carry(Map<String, String> answers, Map<String, String> sourceOrders) {
        List<String> ids = List.copyOf(answers.keySet());
        sql.createUpdate("""
                INSERT INTO known_passes (campaign_id, holds_until, item_id, carried, source_order)
                SELECT :campaign, 'infinity', * FROM unnest(:ids, :answers, :sources)
                ON CONFLICT (campaign_id, item_id) DO UPDATE SET carried = excluded.carried, source_order = excluded.source_order""")
                .bind("campaign", campaignId)
                .bindArray("ids", String.class, ids)
                .bindArray(
                        "answers", String.class, ids.stream().map(answers::get).toList())
                .bindArray(
                        "sources",
                        String.class,
                        ids.stream().map(sourceOrders::get).toList())
                .execute();
    }

    /** The answers, by item. */
    public Map<String, String> carried() {
        return column("carried");
    }

    /** By item. */
    public Map<String, String> sourceOrders() {
        return column("source_order");
    }

    private Map<String, String> column(String name) {
        Map<String, String> values = new TreeMap<>();
        sql.select(
                        "SELECT item_id, " + name + " FROM known_passes WHERE campaign_id = ? AND " + name
                                + " IS NOT NULL",
                        campaignId)
                .map((row, context) -> Map.entry(row.getString(1), row.getString(2)))
                .forEach(entry -> values.put(entry.getKey(), entry.getValue()));
        return values;
    }

    /** Makes due whatever other campaigns have taken over from these orders. */
    public void recall(List<String> orderIds) {
        sql.createUpdate(
                        "UPDATE known_passes SET holds_until = now() WHERE source_order = ANY (:orders) AND NOT expired")
                .bindArray("orders", String.class, orderIds)
                .execute();
    }

    /** The same for what this campaign has just taken over, if its source has changed since it was read. Those stay as they are until the commit. */
    public void recallWhatHasChanged() {
        sql.execute("""
                WITH sources AS (
                    SELECT order_id, answer, pass_or_fail FROM queries
                    WHERE order_id IN (SELECT source_order FROM known_passes WHERE campaign_id = ?) FOR SHARE)
                UPDATE known_passes SET holds_until = now() FROM sources
                WHERE campaign_id = ? AND source_order = order_id AND (answer IS NULL OR CASE
                    WHEN pass_or_fail THEN (answer < 0) <> (carried = 'fail') ELSE answer <> carried::numeric * 1000000 END)""", campaignId, campaignId);
    }

    /** Ends those whose time is up, and says whether there were any. */
    public boolean expire() {
        List<String> ids = sql.select(
                        "UPDATE known_passes SET expired = true WHERE campaign_id = ? AND NOT expired AND holds_until <= now() RETURNING item_id",
                        campaignId)
                .mapTo(String.class)
                .list();
        new Journal(sql, campaignId).noteItems(History.Event.EXPIRED, ids, "policy");
        return !ids.isEmpty();
    }

    public List<String> expired() {
        return sql.select(
                        "SELECT item_id FROM known_passes WHERE campaign_id = ? AND expired ORDER BY item_id",
                        campaignId)
                .mapTo(String.class)
                .list();
    }

    public int countExpired() {
        return sql.select("SELECT count(*) FROM known_passes WHERE campaign_id = ? AND expired", campaignId)
                .mapTo(int.class)
                .one();
    }
}
