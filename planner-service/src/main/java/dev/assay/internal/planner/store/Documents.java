package dev.assay.internal.planner.store;

import dev.assay.internal.contract.http.Succession;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.messaging.Batch;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.Handle;

/** The large things that belong to a campaign: its problem, its reports, and payloads on their way. */
public record Documents(Handle sql, String campaignId) {
    public void saveProblem(byte[] document) {
        Batch.write(sql, "INSERT INTO problems VALUES (?, ?)", campaignId, document);
    }

    public byte[] problem() {
        return Batch.read(
                        sql, row -> row.getBytes(1), "SELECT document FROM problems WHERE campaign_id = ?", campaignId)
                .stream()
                .findFirst()
                .orElseThrow(() -> Campaigns.missing(campaignId));
    }

    /** As it was when this revision was made. */
    public byte[] problem(int revision) {
        return sql.select(
                        "SELECT problem FROM reports WHERE campaign_id = ? AND revision = ? AND problem IS NOT NULL",
                        campaignId,
                        revision)
                .mapTo(byte[].class)
                .findOne()
                .orElseGet(this::problem);
    }

    public void saveReport(int revision, String report, String proofDigest) {
        Batch.write(
                sql,
                "INSERT INTO reports (campaign_id, revision, report, proof_digest) VALUES (?, ?, ?, ?)",
                campaignId,
                revision,
                report,
                proofDigest);
    }

    public Optional<String> report(int revision) {
        return sql.select("SELECT report FROM reports WHERE campaign_id = ? AND revision = ?", campaignId, revision)
                .mapTo(String.class)
                .findOne();
    }

    public Optional<Report> lastReport() {
        return sql.select("SELECT report FROM reports WHERE campaign_id = ? ORDER BY revision DESC LIMIT 1", campaignId)
                .mapTo(String.class)
                .findOne()
                .map(report -> Json.read(report, Report.class));
    }

    /** Every revision, the first one first, without its long lists of tests and rounds. */
    public List<Report> plans() {
        return sql.select(
                        "SELECT (report::jsonb - ARRAY['queries', 'progress', 'withdrawn'])::text FROM reports WHERE campaign_id = ? ORDER BY revision",
                        campaignId)
                .mapTo(String.class)
                .map(report -> Json.read(report, Report.class))
                .list();
    }

    /** The exchanges that have these arcs, each with its number and its people, as the last plan to have it names it. */
    public List<String> exchangesWith(List<String> arcs) {
        if (arcs.isEmpty()) {
            return List.of();
        }
        Map<String, String> names = new HashMap<>();
        plans().forEach(plan -> plan.parts().forEach((part, name) -> part.forEach(arc -> names.put(arc, name))));
        return arcs.stream().map(arc -> names.getOrDefault(arc, arc)).distinct().toList();
    }

    /** The items of the last revision, if there is one. */
    public List<String> lastPlan() {
        return lastReport().map(Report::selected).orElse(List.of());
    }

    public void saveSuccession(Succession succession) {
        sql.execute("INSERT INTO successions VALUES (?, ?)", campaignId, Json.write(succession));
    }

    public Optional<Succession> succession() {
        return sql.select("SELECT summary FROM successions WHERE campaign_id = ?", campaignId)
                .mapTo(String.class)
                .findOne()
                .map(json -> Json.read(json, Succession.class));
    }

    /** When each revision was finished, the first one first. */
    public List<Instant> reportTimes() {
        return sql.select("SELECT created_at FROM reports WHERE campaign_id = ? ORDER BY revision", campaignId)
                .mapTo(Instant.class)
                .list();
    }

    public void saveProposal(Decision.Ask round) {
        sql.execute(
                "INSERT INTO proposals VALUES (?, ?) ON CONFLICT (campaign_id) DO UPDATE SET round = excluded.round",
                campaignId,
                Json.write(round));
    }

    /** The last round that was proposed, which may have gone out or been dropped since. */
    public Optional<Decision.Ask> proposal() {
        return sql.select("SELECT round FROM proposals WHERE campaign_id = ?", campaignId)
                .mapTo(String.class)
                .findOne()
                .map(json -> Json.read(json, Decision.Ask.class));
    }

    public void savePayload(String digest, byte[] content) {
        sql.execute("INSERT INTO payloads VALUES (?, ?, ?) ON CONFLICT DO NOTHING", campaignId, digest, content);
    }

    public Optional<byte[]> payload(String digest) {
        return sql.select("SELECT content FROM payloads WHERE campaign_id = ? AND digest = ?", campaignId, digest)
                .mapTo(byte[].class)
                .findOne();
    }

    public void dropPayloads() {
        Batch.write(sql, "DELETE FROM payloads WHERE campaign_id = ?", campaignId);
    }

    /** The items whose known results release 0.2.0 copied from the run before, each with whether its order is still there. */
    public Map<String, Boolean> copiedAnswers() {
        return sql.select("SELECT item_id, has_source FROM copied_answers WHERE campaign_id = ?", campaignId)
                .map((row, context) -> Map.entry(row.getString(1), row.getBoolean(2)))
                .collectToMap(Map.Entry::getKey, Map.Entry::getValue);
    }
}
