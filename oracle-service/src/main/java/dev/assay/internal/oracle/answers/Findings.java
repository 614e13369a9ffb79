package dev.assay.internal.oracle.answers;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.formats.json.Json;
import dev.assay.internal.formats.report.HeldResult;
import dev.assay.internal.messaging.Wire;
import dev.assay.internal.messaging.events.Payload;
import dev.assay.internal.oracle.store.Order;
import dev.assay.internal.service.Refusal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Every result that a lab has sent, with what was made of it. */
public record Findings(Handle sql) {
    /** A finding and its verdict. */
    record Judged(Finding finding, Verdict verdict) {}

    boolean contains(String lab, Finding finding) {
        return sql.select("SELECT 1 FROM findings WHERE digest = ?", digest(lab, finding))
                .mapTo(int.class)
                .findOne()
                .isPresent();
    }

    /** After a restore, a result may come before its order is placed anew. Sent again, it must count. */
    void forgetUnmatched(String lab, Finding finding) {
        sql.execute("DELETE FROM findings WHERE digest = ? AND campaign_id IS NULL", digest(lab, finding));
    }

    /** Without an order, it matched none. */
    void add(String lab, @Nullable Order order, String reference, Judged judged) {
        sql.execute(
                """
    INSERT INTO findings (digest, lab, reference, campaign_id, item_id, finding, verdict, held)
    VALUES (?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING""",
                digest(lab, judged.finding()),
                lab,
                reference,
                order == null ? null : order.campaignId(),
                order == null ? null : order.itemId(),
                Json.write(judged.finding()),
                Json.write(judged.verdict()),
                judged.verdict().held() != null);
    }

    private static String digest(String lab, Finding finding) {
        return Payload.digest(Wire.write(List.of(lab, finding)));
    }

    List<Judged> of(Order order, String reference) {
        return sql.select(
                        "SELECT * FROM findings WHERE campaign_id = ? AND reference = ? ORDER BY number",
                        order.campaignId(),
                        reference)
                .map((row, context) -> judged(row))
                .list();
    }

    /** Nobody need look at a preliminary result once its order has been answered. */
    void releasePreliminary(Order order) {
        sql.execute(
                "UPDATE findings SET held = false WHERE campaign_id = ? AND item_id = ? AND held AND strpos(finding, '\"status\":\"preliminary\"') > 0",
                order.campaignId(),
                order.itemId());
    }

    /** Those that wait for a person, oldest first. */
    public List<HeldResult> held(Collection<String> labs, long after, int limit) {
        return sql.createQuery(
                        "SELECT * FROM findings WHERE held AND lab = ANY (:labs) AND number > :after ORDER BY number LIMIT :limit")
                .bindArray("labs", String.class, labs)
                .bind("after", after)
                .bind("limit", limit)
                .map((row, context) -> {
                    Judged judged = judged(row);
                    return new HeldResult(
                            row.getLong("number"),
                            row.getString("lab"),
                            row.getString("reference"),
                            row.getString("campaign_id"),
                            row.getString("item_id"),
                            judged.finding().code(),
                            judged.finding().status().label(),
                            judged.finding().reading(),
                            requireNonNull(judged.verdict().held()),
                            row.getTimestamp("received_at").toInstant().toString());
                })
                .list();
    }

    /** It stays on record. */
    public void dismiss(Collection<String> labs, long number, String by) {
        if (sql.createUpdate(
                                "UPDATE findings SET held = false, dismissed_by = coalesce(dismissed_by, :by) WHERE number = :number AND lab = ANY (:labs)")
                        .bind("by", by)
                        .bind("number", number)
                        .bindArray("labs", String.class, labs)
                        .execute()
                == 0) {
            throw Refusal.notFound("There is no result number " + number + ".");
        }
    }

    private static Judged judged(ResultSet row) throws SQLException {
        return new Judged(
                Json.read(row.getString("finding"), Finding.class), Json.read(row.getString("verdict"), Verdict.class));
    }
}
