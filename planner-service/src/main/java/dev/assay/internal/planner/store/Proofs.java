package dev.assay.internal.planner.store;

import dev.assay.internal.audit.Proof;
import dev.assay.internal.contract.events.Payload;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.formats.proof.ProofReader;
import dev.assay.internal.formats.proof.ProofWriter;
import dev.assay.internal.messaging.Batch;
import dev.assay.internal.model.Problem;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** A campaign's proofs, by their digests: that of its last bound, and that of each report. */
public record Proofs(Handle sql, String campaignId) {
    /** A proof as it is stored. */
    public record Stored(String digest, byte[] zipped) {
        public static Stored of(Problem problem, Proof proof, Options options) {
            byte[] zipped = ProofWriter.zipped(problem, proof, options.exactEpsilon());
            return new Stored(Payload.digest(zipped), zipped);
        }

        public Proof open(Problem problem) {
            return ProofReader.stored(problem, zipped);
        }
    }

    /** Drops the last one, unless a report needs it. */
    public void replace(Stored proof) {
        Batch.write(sql, """
                DELETE FROM proofs WHERE campaign_id = ? AND digest <> ?
                    AND NOT EXISTS (SELECT FROM reports WHERE campaign_id = proofs.campaign_id AND proof_digest = digest)""", campaignId, proof.digest());
        Batch.write(
                sql,
                "INSERT INTO proofs VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
                campaignId,
                proof.digest(),
                proof.zipped());
    }

    public Optional<Stored> find(@Nullable String digest) {
        return Batch.read(
                        sql,
                        row -> new Stored(row.getString(1), row.getBytes(2)),
                        "SELECT digest, content FROM proofs WHERE campaign_id = ? AND digest = ?",
                        campaignId,
                        digest)
                .stream()
                .findFirst();
    }

    public Optional<Stored> ofReport(int revision) {

        return sql.select(
                        "SELECT proof_digest FROM reports WHERE campaign_id = ? AND revision = ?", campaignId, revision)
                .mapTo(String.class)
                .findOne()
                .flatMap(this::find);
    }
}
