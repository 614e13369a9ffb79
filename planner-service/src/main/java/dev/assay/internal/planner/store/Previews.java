package dev.assay.internal.planner.store;

import dev.assay.internal.contract.http.PreviewStatus;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.contract.programme.PolicyEstimate;
import dev.assay.internal.contract.report.Preview;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.model.options.Settings;
import dev.assay.internal.service.Refusal;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Previews and their progress. */
public record Previews(Handle sql) {

    /** What a preview is to run: a problem, the rest of a campaign, or a programme's years, which are its real ones in a replay. */
    public record Job(
            byte[] document,
            @Nullable String campaignId,
            int items,
            Settings settings,
            int trials,
            @Nullable String programme,
            boolean replay) {
        public Job(byte[] document, @Nullable String campaignId, int items, Options options, int trials) {
            this(document, campaignId, items, new Settings(options.given()), trials, null, false);
        }

        public Options options() {
            return new Options(settings);
        }
    }

    private record Stored(Map<String, String> given) {}

    private static final String UNFINISHED = " result IS NULL AND failure IS NULL";

    public void insert(String id, Job job) {
        sql.execute(
                "INSERT INTO previews (id, document, campaign_id, items, options, trials, programme_name, replay) VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                id,
                job.document(),
                job.campaignId(),
                job.items(),
                Json.write(new Stored(job.settings().texts())),
                job.trials(),
                job.programme(),
                job.replay());
    }

    public Optional<Job> unfinished(String id) {
        return sql.select("SELECT * FROM previews WHERE id = ? AND" + UNFINISHED, id)
                .map((row, context) -> new Job(
                        row.getBytes("document"),
                        row.getString("campaign_id"),
                        row.getInt("items"),
                        new Settings(Json.read(row.getString("options"), Stored.class)
                                .given()),
                        row.getInt("trials"),
                        row.getString("programme_name"),
                        row.getBoolean("replay")))
                .findOne();
    }

    public int countUnfinished() {
        return sql.select("SELECT count(*) FROM previews WHERE" + UNFINISHED)
                .mapTo(int.class)
                .one();
    }

    public PreviewStatus get(String id) {
        return sql.select(
                        "SELECT trials, done, result, failure, programme_name IS NOT NULL AS years FROM previews WHERE id = ?",
                        id)
                .map((row, context) -> {
                    String result = row.getString("result");
                    String failure = row.getString("failure");
                    return new PreviewStatus(
                            id,
                            result != null ? "finished" : failure != null ? "failed" : "running",
                            row.getInt("trials"),
                            row.getInt("done"),
                            result == null || row.getBoolean("years") ? null : Json.read(result, Preview.class),
                            result == null || !row.getBoolean("years") ? null : Json.read(result, PolicyEstimate.class),
                            failure);
                })
                .findOne()
                .orElseThrow(() -> Refusal.notFound("There is no preview '" + id + "'. Previews are kept for a day."));
    }

    public void advance(String id, int done) {
        sql.execute("UPDATE previews SET done = greatest(done, ?) WHERE id = ? AND" + UNFINISHED, done, id);
    }

    /** With a preview, or a programme's estimate. */
    public void finish(String id, Record result) {
        sql.execute(
                "UPDATE previews SET result = ?, done = trials, document = '' WHERE id = ?", Json.write(result), id);
    }

    public void fail(String id, String reason) {
        sql.execute("UPDATE previews SET failure = ?, document = '' WHERE id = ?", reason, id);
    }

    public void delete(String id) {
        sql.execute("DELETE FROM previews WHERE id = ?", id);
    }

    public void expire() {
        sql.execute("DELETE FROM previews WHERE created_at < now() - interval '1 day'");
        sql.execute("DELETE FROM solves WHERE stage = 'preview' AND subject NOT IN (SELECT id FROM previews)");
    }
}
