package dev.assay.internal.planner.answer;

import dev.assay.internal.contract.report.History;
import dev.assay.internal.planner.campaign.Journal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Handle;

/** A campaign's known passes that hold only for a time. */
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
