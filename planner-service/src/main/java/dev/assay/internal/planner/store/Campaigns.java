package dev.assay.internal.planner.store;

import dev.assay.internal.audit.CheckedBound;
import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.contract.report.StopReason;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.messaging.Jobs;
import dev.assay.internal.service.Refusal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;

/** Campaigns and their states. Whoever changes a campaign, or anything of it, locks its row first. */
public record Campaigns(Handle sql) {
    public void insert(String id, String name, String family, Campaign.Setup setup) {
        sql.execute(
                "INSERT INTO campaigns (id, name, family, setup, state) VALUES (?, ?, ?, ?, 'planning')",
                id,
                name,
                family,
                Json.write(setup));
    }

    public Optional<Campaign> find(String id) {
        return sql.select("SELECT * FROM campaigns WHERE id = ?", id)
                .map(Campaigns::map)
                .findOne();
    }

    public Optional<Campaign> lock(String id) {
        return sql.select("SELECT * FROM campaigns WHERE id = ? FOR UPDATE", id)
                .map(Campaigns::map)
                .findOne();
    }

    public Campaign get(String id) {
        return find(id).orElseThrow(() -> missing(id));
    }

    public Campaign getLocked(String id) {
        return lock(id).orElseThrow(() -> missing(id));
    }

    static Refusal missing(String id) {
        return Refusal.notFound("There is no campaign '" + id + "'. List the campaigns to see their ids.");
    }

    /** Newest first. An empty state or search matches all. */
    public List<Campaign> list(long beforeSerial, String state, String search, int limit) {
        return sql.createQuery("""
                SELECT * FROM campaigns
                WHERE serial < :before AND (:state = '' OR state = :state)
                  AND (strpos(lower(name), lower(:search)) > 0 OR id = :search)
                ORDER BY serial DESC LIMIT :limit""")
                .bind("before", beforeSerial)
                .bind("state", state)
                .bind("search", search)
                .bind("limit", limit)
                .map(Campaigns::map)
                .list();
    }

    public int countPlanning() {
        return sql.select("SELECT count(*) FROM campaigns WHERE state = 'planning'")
                .mapTo(int.class)
                .one();
    }

    public Set<String> unfinished(List<String> ids) {
        return sql.createQuery("SELECT id FROM campaigns WHERE id = ANY (:ids) AND state NOT IN ('finished', 'failed')")
                .bindArray("ids", String.class, ids)
                .mapTo(String.class)
                .set();
    }

    /** With its rounds. */
    public CampaignStatus status(String id) {
        return status(get(id), new Queries(sql, id).progress());
    }

    public CampaignStatus brief(Campaign campaign) {
        return status(campaign, null);
    }

    private CampaignStatus status(Campaign campaign, @Nullable List<Report.Round> progress) {
        return campaign.status(
                overdue(campaign),
                new Queries(sql, campaign.id()).countSuspended(),
                campaign.setup().lab().passValidMillis() == null
                        ? 0
                        : new KnownPasses(sql, campaign.id()).countExpired(),
                progress);
    }

    private int overdue(Campaign campaign) {
        return campaign.openQueries() == 0
                ? 0
                : sql.select(
                                "SELECT count(*) FROM queries WHERE campaign_id = ? AND state = 'out' AND due_at < now()",
                                campaign.id())
                        .mapTo(int.class)
                        .one();
    }

    /** Those with a query whose deadline a policy must act on. */
    public List<String> pastDeadlines() {
        return sql.select(
                        "SELECT DISTINCT campaign_id FROM queries WHERE state = 'out' AND enforced AND due_at < now()")
                .mapTo(String.class)
                .list();
    }

    /** Those that have waited this long for a solve of which no request is kept. */
    public List<Campaign> withoutJob(Duration age) {
        return sql.select("""
                SELECT * FROM campaigns WHERE state IN ('planning', 'rounding')
                    AND changed_at < now() - ? * interval '1 millisecond'
                    AND NOT EXISTS (SELECT FROM jobs WHERE campaign_id = id)""", age.toMillis()).map(Campaigns::map).list();
    }

    /** Voids all work in progress, and returns the new version. */
    public long advance(String id, Campaign.State state, int openQueries) {
        return sql.select(
                        "UPDATE campaigns SET version = version + 1, changed_at = now(), state = ?, open_queries = ?,"
                                + " awaiting_approval = false WHERE id = ? RETURNING version",
                        state.label(),
                        openQueries,
                        id)
                .mapTo(long.class)
                .one();
    }

    public void requestStop(String id) {
        sql.execute("UPDATE campaigns SET stop_requested = true WHERE id = ?", id);
    }

    /** After a change that may have made value and bound untrue. */
    public void forgetFigures(String id) {
        sql.execute("UPDATE campaigns SET value = 0, upper_bound = NULL WHERE id = ?", id);
    }

    public void waiting(String id, long value, long upperBound, boolean forApproval) {
        sql.execute(
                "UPDATE campaigns SET state = 'waiting', value = ?, upper_bound = ?, awaiting_approval = ? WHERE id = ?",
                value,
                upperBound,
                forApproval,
                id);
    }

    public void asked(String id, Decision.Ask round, long cost) {
        sql.createUpdate("""
   UPDATE campaigns SET state = 'waiting', awaiting_approval = false, rounds = rounds + 1,
       query_count = query_count + :count, order_count = order_count + :count, spent = spent + :cost,
       open_queries = open_queries + :count, value = :value, upper_bound = :bound
   WHERE id = :id""")
                .bind("count", round.queries().size())
                .bind("cost", cost)
                .bind("value", round.value())
                .bind("bound", round.upperBound())
                .bind("id", id)
                .execute();
    }

    public void retried(String id, int count, long cost) {
        sql.execute(
                "UPDATE campaigns SET order_count = order_count + ?, spent = spent + ? WHERE id = ?", count, cost, id);
    }

    /** For the states rounding and finished. */
    public void conclude(String id, Campaign.State state, long value, CheckedBound bound, StopReason reason) {
        sql.execute(
                """
 UPDATE campaigns SET state = ?, revisions = revisions + ?, open_queries = 0, value = ?, upper_bound = ?,
     bound_rests_on_solver = ?, stop_reason = ?
 WHERE id = ?""",
                state.label(),
                state == Campaign.State.FINISHED ? 1 : 0,
                value,
                bound.value(),
                bound.restsOnSolver(),
                reason.label(),
                id);
    }

    public void fail(String id, String reason) {
        sql.execute(
                "UPDATE campaigns SET state = 'failed', failure = ?, version = version + 1, open_queries = 0, awaiting_approval = false WHERE id = ?",
                reason,
                id);
    }

    public void forgetFailure(String id) {
        sql.execute("UPDATE campaigns SET state = 'planning', failure = NULL WHERE id = ? AND state = 'failed'", id);
    }

    public void delete(String id) {
        new Deletions(sql).record(id);
        new Jobs(sql).drop(id);
        sql.execute("DELETE FROM outbox WHERE campaign_id = ?", id);
        sql.execute("DELETE FROM campaigns WHERE id = ?", id);
    }

    private static Campaign map(ResultSet row, StatementContext context) throws SQLException {

        return new Campaign(
                row.getString("id"),
                row.getLong("serial"),
                row.getString("name"),
                row.getString("family"),
                Json.read(row.getString("setup"), Campaign.Setup.class),
                Campaign.State.valueOf(row.getString("state").toUpperCase(Locale.ROOT)),
                row.getLong("version"),
                row.getBoolean("stop_requested"),
                row.getInt("rounds"),
                row.getInt("query_count"),
                row.getInt("order_count"),
                row.getLong("spent"),
                row.getInt("open_queries"),
                row.getBoolean("awaiting_approval"),
                row.getInt("revisions"),
                row.getLong("value"),
                row.getObject("upper_bound", Long.class),
                row.getString("proof_digest"),
                row.getString("stop_reason"),
                row.getString("failure"),
                row.getTimestamp("created_at").toInstant());
    }
}
