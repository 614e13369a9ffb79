package dev.assay.internal.planner.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.internal.contract.events.Payload;
import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.contract.report.Estimates;
import dev.assay.internal.contract.report.History;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.messaging.Batch;
import dev.assay.internal.messaging.Jobs;
import dev.assay.internal.model.options.Settings;
import dev.assay.internal.model.options.StopReason;
import dev.assay.internal.planner.rules.Campaign;
import dev.assay.internal.planner.rules.CampaignProgress;
import dev.assay.internal.planner.rules.CampaignState;
import dev.assay.internal.planner.rules.Ties;
import dev.assay.internal.reporting.BestNow;
import dev.assay.internal.service.Refusal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The table {@code campaigns}. */
public record Campaigns(Handle sql) {
    public void insert(
            String id, String name, String family, int items, Campaign.Setup setup, Ties ties, Settings kept) {
        Batch.write(
                sql,
                """
                INSERT INTO campaigns (id, name, family, items, setup, state, programme, related, unsettled, kept_options)
                VALUES (?, ?, ?, ?, ?, 'planning', ?, ?, ?, ?)""",
                id,
                name,
                family,
                items,
                Json.write(setup),
                ties.programme(),
                ties.related(),
                ties.unsettled(),
                Json.write(kept.texts()));
    }

    /** The options that the next run keeps. */
    public Settings keptOptions(String id) {
        return new Settings(get(id).setup().options())
                .over(new Settings(Json.texts(sql.select("SELECT kept_options FROM campaigns WHERE id = ?", id)
                        .mapTo(String.class)
                        .one())));
    }

    public Optional<Campaign> find(String id) {
        return Batch.read(sql, Campaigns::read, "SELECT * FROM campaigns WHERE id = ?", id).stream()
                .findFirst();
    }

    public Optional<Campaign> lock(String id) {
        return lockSoon(id).get();
    }

    public Supplier<Optional<Campaign>> lockSoon(String id) {
        Supplier<List<Campaign>> rows =
                Batch.readSoon(sql, Campaigns::read, "SELECT * FROM campaigns WHERE id = ? FOR UPDATE", id);
        return () -> rows.get().stream().findFirst();
    }

    public Campaign get(String id) {
        return find(id).orElseThrow(() -> missing(id));
    }

    public static Refusal missing(String id) {
        return Refusal.notFound("There is no campaign '" + id + "'. List the campaigns to see their ids.");
    }

    /** Newest first. The state may also be needs-approval, or busy for planning and rounding. An empty state or search matches all. With programmes, only their runs. */
    public List<Campaign> list(
            long beforeSerial, String state, String search, Optional<Set<String>> programmes, int limit) {
        return sql.createQuery("""
                SELECT * FROM campaigns
                WHERE serial < :before AND (:state = '' OR state = :state
                    OR (:state = 'needs-approval' AND awaiting_approval) OR (:state = 'busy' AND state IN ('planning', 'rounding')))
                  AND (strpos(lower(name), lower(:search)) > 0 OR id = :search)
                AND (:all OR programme_name = ANY (:programmes))
                        ORDER BY serial DESC LIMIT :limit""")
                .bind("before", beforeSerial)
                .bind("state", state)
                .bind("search", search)
                .bind("all", programmes.isEmpty())
                .bindArray("programmes", String.class, programmes.orElse(Set.of()))
                .bind("limit", limit)
                .map((row, context) -> read(row))
                .list();
    }

    /** The first one first. */
    public List<Campaign> ofProgramme(String name) {
        return Batch.read(
                sql, Campaigns::read, "SELECT * FROM campaigns WHERE programme_name = ? ORDER BY run_number", name);
    }

    public int countPlanning() {
        return Batch.read(sql, row -> row.getInt(1), "SELECT count(*) FROM campaigns WHERE state = 'planning'")
                .get(0);
    }

    public Set<String> unfinished(List<String> ids) {
        return sql.createQuery("SELECT id FROM campaigns WHERE id = ANY (:ids) AND state NOT IN ('finished', 'failed')")
                .bindArray("ids", String.class, ids)
                .mapTo(String.class)
                .set();
    }

    /** With its rounds. */
    public CampaignStatus status(String id) {
        Campaign campaign = get(id);
        return status(campaign, new Queries(sql, id).progress(campaign.units()));
    }

    public CampaignStatus brief(Campaign campaign) {
        return status(campaign, null);
    }

    private CampaignStatus status(Campaign campaign, @Nullable List<Report.Round> progress) {
        Journal journal = new Journal(sql, campaign.id());
        boolean tied = campaign.ties().reachBeyondOrders();
        List<String> inDoubt = campaign.progress().revisions() == 0 ? List.of() : journal.lockedInDoubt();
        boolean waiting = campaign.progress().openQueries() > 0;
        return campaign.status(
                new Campaign.Troubles(
                        waiting ? countOut(campaign, "due_at < now()") : 0,
                        waiting ? countOut(campaign, "needless") : 0,
                        new Queries(sql, campaign.id()).countSuspended(),
                        tied ? journal.countExpired() : 0,
                        tied ? journal.keptOut(History.Event.WITHDRAWN).size() : 0,
                        inDoubt,
                        new Documents(sql, campaign.id()).exchangesWith(inDoubt),
                        campaign.endedShort() ? struckOut(campaign.id()) : List.of(),
                        campaign.progress().revisions() == 0
                                ? List.of()
                                : List.copyOf(journal.now(History.Event.TRANSPLANTED))),
                progress);
    }

    private List<String> struckOut(String id) {
        return sql.select("SELECT unnest(struck_out) FROM campaigns WHERE id = ?", id)
                .mapTo(String.class)
                .list();
    }

    public void saveStruckOut(String id, List<String> tests) {
        Batch.write(sql, "UPDATE campaigns SET struck_out = ? WHERE id = ?", tests.toArray(String[]::new), id);
    }

    private int countOut(Campaign campaign, String condition) {
        return sql.select(
                        "SELECT count(*) FROM queries WHERE campaign_id = ? AND state = 'out' AND " + condition,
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

    public void save(Campaign campaign) {
        CampaignProgress progress = campaign.progress();
        CampaignProgress.Spending spending = progress.spending();
        Batch.write(
                sql,
                """
                UPDATE campaigns SET changed_at = CASE WHEN version = ? THEN changed_at ELSE now() END,
                    busy_since = CASE WHEN state IN ('planning', 'rounding') THEN busy_since ELSE now() END,
                    state = ?, version = ?, stop_requested = ?, awaiting_approval = ?, open_queries = ?, revisions = ?,
                    rounds = ?, query_count = ?, order_count = ?, spent = ?,
                    value = ?, upper_bound = ?::bigint, bound_rests_on_solver = ?, standing = ?, stop_reason = ?, failure = ?,
                    proof_digest = ?
                WHERE id = ?""",
                progress.version(),
                progress.state().label(),
                progress.version(),
                progress.stopRequested(),
                progress.awaitingApproval(),
                progress.openQueries(),
                progress.revisions(),
                spending.rounds(),
                spending.queries(),
                spending.orders(),
                spending.cost(),
                progress.figures().value(),
                progress.figures().upperBound(),
                progress.figures().restsOnSolver(),
                StandingColumn.write(progress.figures().standing()),
                progress.stopReason() == null ? null : progress.stopReason().label(),
                progress.failure(),
                campaign.proofDigest(),
                campaign.id());
    }

    public void saveSetup(Campaign campaign) {
        sql.execute("UPDATE campaigns SET setup = ? WHERE id = ?", Json.write(campaign.setup()), campaign.id());
    }

    /** Its late answers will be in the next revision. */
    public void noteSuperseded(String id, int revision) {
        sql.execute(
                "UPDATE campaigns SET superseded_unseen = ?, late_answers = 0, late_value = NULL, late_standing = NULL, struck_out = '{}' WHERE id = ?",
                revision,
                id);
    }

    /** Unless a later revision than the one seen is superseded by now. */
    public boolean acknowledge(String id, int revision) {
        return sql.execute(
                        "UPDATE campaigns SET superseded_unseen = NULL WHERE id = ? AND superseded_unseen <= ?",
                        id,
                        revision)
                > 0;
    }

    public void requestAppraisal(String id, int lateAnswers) {
        Batch.write(
                sql,
                "UPDATE campaigns SET appraisal_due = true, late_answers = late_answers + ? WHERE id = ? AND (NOT appraisal_due OR ? > 0)",
                lateAnswers,
                id,
                lateAnswers);
    }

    /** Takes them off the list at once, so that one whose solve ends the process is not tried for ever. It waits for a pause in the answers, since the next would void it. */
    public List<Campaign> claimAppraisals(int most) {
        return sql.select("""
                UPDATE campaigns SET appraisal_due = false WHERE id = ANY (ARRAY(
                    SELECT id FROM campaigns WHERE appraisal_due AND state IN ('waiting', 'finished', 'failed')
                        AND changed_at < now() - (500 + items / 200) * interval '1 millisecond'
                    ORDER BY changed_at LIMIT ? FOR UPDATE SKIP LOCKED))
                RETURNING *""", most).map((row, context) -> read(row)).list();
    }

    public void saveLatePlan(String id, BestNow.Sure plan) {
        Batch.write(
                sql,
                "UPDATE campaigns SET late_value = ?, late_standing = ? WHERE id = ? AND state = 'finished'",
                plan.value(),
                StandingColumn.write(plan.standing()),
                id);
    }

    public void saveEstimates(String id, Estimates estimates) {
        Batch.write(sql, "UPDATE campaigns SET estimates = ? WHERE id = ?", Json.write(estimates), id);
    }

    public void delete(String id) {
        new Deletions(sql).record(id);
        new Jobs(sql).drop(id);
        sql.execute("DELETE FROM solves WHERE subject = ?", id);
        sql.execute("DELETE FROM outbox WHERE campaign_id = ?", id);
        sql.execute("DELETE FROM campaigns WHERE id = ?", id);
        new Decisions(sql).eraseUnused();
    }

    private static Campaign read(ResultSet row) throws SQLException {

        String reason = row.getString("stop_reason");
        String estimates = row.getString("estimates");
        Long lateValue = row.getObject("late_value", Long.class);
        return new Campaign(
                row.getString("id"),
                row.getLong("serial"),
                row.getString("name"),
                row.getString("family"),
                row.getInt("items"),
                Json.read(row.getString("setup"), Campaign.Setup.class),
                new CampaignProgress(
                        CampaignState.valueOf(row.getString("state").toUpperCase(Locale.ROOT)),
                        row.getLong("version"),
                        row.getBoolean("stop_requested"),
                        row.getBoolean("awaiting_approval"),
                        row.getInt("open_queries"),
                        row.getInt("revisions"),
                        new CampaignProgress.Spending(
                                row.getInt("rounds"),
                                row.getInt("query_count"),
                                row.getInt("order_count"),
                                row.getLong("spent")),
                        new CampaignProgress.Figures(
                                row.getLong("value"),
                                row.getObject("upper_bound", Long.class),
                                row.getBoolean("bound_rests_on_solver"),
                                StandingColumn.read(row.getString("standing"))),
                        reason == null ? null : StopReason.parse(reason),
                        row.getString("failure")),
                row.getString("proof_digest"),
                estimates == null ? Estimates.NONE : Json.read(estimates, Estimates.class),
                new Campaign.Late(
                        row.getInt("late_answers"),
                        lateValue == null
                                ? null
                                : new BestNow.Sure(lateValue, StandingColumn.read(row.getString("late_standing")))),
                new Ties(
                        row.getString("programme"),
                        row.getBoolean("related"),
                        Ties.Enrolled.valueOf(row.getString("enrolled")),
                        row.getBoolean("unsettled"),
                        row.getLong("place"),
                        row.getLong("edition"),
                        row.getBoolean("lab_missing"),
                        row.getString("programme_name") == null
                                ? null
                                : new Ties.Run(
                                        row.getString("programme_name"),
                                        row.getInt("run_number"),
                                        row.getObject("run_day", LocalDate.class),
                                        row.getLong("edition"),
                                        row.getBoolean("followed"))),
                row.getTimestamp("created_at").toInstant());
    }

    /** Returns the campaign that the idempotency key belongs to, which is this one if the key is new. */
    public String claim(String key, String request, String id) {
        String digest = Payload.digest(key.getBytes(UTF_8));
        Batch.write(sql, "INSERT INTO submissions VALUES (?, ?, ?) ON CONFLICT DO NOTHING", digest, request, id);
        return Batch.read(
                        sql,
                        row -> row.getString(1),
                        "SELECT campaign_id FROM submissions WHERE key_digest = ? AND request_digest = ?",
                        digest,
                        request)
                .stream()
                .findFirst()
                .orElseThrow(() -> Refusal.conflict(
                        "This idempotency key was used with another file or other options. Use a new key."));
    }
}
