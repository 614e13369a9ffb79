package dev.assay.internal.planner.store;

import static dev.assay.internal.messaging.Batch.column;

import dev.assay.internal.contract.json.Json;
import dev.assay.internal.formats.json.AssayWriter;
import dev.assay.internal.messaging.Batch;
import dev.assay.internal.model.Check;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.Problem;
import dev.assay.internal.planner.rules.Lapses;
import dev.assay.internal.planner.rules.QueryRow;
import dev.assay.internal.planner.rules.Route;
import dev.assay.internal.planner.rules.Ties;
import org.jdbi.v3.core.Handle;

/** How a campaign's problem changes: with a standing programme's register, or when its ranges are widened. */
public record Editions(Handle sql, String campaignId) {
    /** Makes a new campaign the programme's latest run. */
    public void begin(Ties.Run run, long serial) {
        sql.execute("UPDATE campaigns SET followed = true WHERE programme_name = ? AND NOT followed", run.programme());
        sql.execute(
                "UPDATE campaigns SET programme_name = ?, run_number = ?, run_day = ?, edition = ?, register_serial = ? WHERE id = ?",
                run.programme(),
                run.number(),
                run.day(),
                run.edition(),
                serial,
                campaignId);
    }

    /** 0 for a problem that never changes, or is gone. */
    public long edition() {
        return sql.select("SELECT edition FROM campaigns WHERE id = ?", campaignId)
                .mapTo(long.class)
                .findOne()
                .orElse(0L);
    }

    public Lapses lapses() {
        return sql.select("SELECT lapses FROM campaigns WHERE id = ? AND lapses IS NOT NULL", campaignId)
                .mapTo(String.class)
                .findOne()
                .map(json -> Json.read(json, Lapses.class))
                .orElse(Lapses.NONE);
    }

    public void saveLapses(Lapses lapses) {
        sql.execute("UPDATE campaigns SET lapses = ? WHERE id = ?", Json.write(lapses), campaignId);
    }

    public void noteOpenTo(long serial) {
        sql.execute("UPDATE campaigns SET register_serial = ? WHERE id = ?", serial, campaignId);
    }

    /** Its plans so far keep the problem that they were made for. The oracle must hear of the new one before it is planned again. */
    public void amend(Problem problem, byte[] document, long now) {
        keepForPlans();
        replace(problem, document, now);
        sql.execute("UPDATE campaigns SET unsettled = true, enrolled = 'KNOWN_RESULTS' WHERE id = ?", campaignId);
    }

    /** For a problem whose ranges have been stretched to hold this score. */
    public void widen(Problem problem, long score, long now) {
        keepForPlans();
        store(problem, AssayWriter.zipped(problem), now);
        sql.execute(
                "UPDATE queries SET low = least(low, ?), high = greatest(high, ?) WHERE campaign_id = ?",
                score,
                score,
                campaignId);
    }

    private void keepForPlans() {
        sql.execute(
                "UPDATE reports SET problem = (SELECT document FROM problems WHERE campaign_id = ?) WHERE campaign_id = ? AND problem IS NULL",
                campaignId,
                campaignId);
    }

    private void store(Problem problem, byte[] document, long now) {
        sql.execute("UPDATE problems SET document = ? WHERE campaign_id = ?", document, campaignId);
        sql.execute(
                "UPDATE campaigns SET edition = greatest(edition + 1, ?), items = ?, proof_digest = NULL WHERE id = ?",
                now,
                problem.size(),
                campaignId);
    }

    /** The queries keep their places, and take their items' new ids, scores and identifiers. */
    void replace(Problem problem, byte[] document, long now) {
        store(problem, document, now);
        Batch.write(
                sql,
                """
    UPDATE queries SET item_id = c.id, high = c.high, answer = CASE WHEN answer >= 0 THEN c.high ELSE answer END, p = c.p, identifiers = c.identifiers
    FROM unnest(?, ?, ?, ?) WITH ORDINALITY AS c (id, high, p, identifiers, place) WHERE campaign_id = ? AND item = c.place - 1""",
                column(problem.items(), String.class, Item::id),
                column(problem.items(), Long.class, Item::high),
                column(problem.items(), Double.class, Item::p),
                column(problem.items(), String.class, item -> Json.ofTexts(item.identifiers())),
                campaignId);
        sql.select(
                        "SELECT item FROM queries WHERE campaign_id = ? AND route::json ->> 'check' <> ?",
                        campaignId,
                        Check.CROSSMATCH)
                .mapTo(int.class)
                .list()
                .forEach(test -> {
                    Item check = Route.ordered(problem, test);
                    Batch.write(
                            sql,
                            "UPDATE queries SET item_id = ?, identifiers = ? WHERE order_id = ?",
                            check.id(),
                            Json.ofTexts(check.identifiers()),
                            QueryRow.orderId(campaignId, test));
                });
    }
}
