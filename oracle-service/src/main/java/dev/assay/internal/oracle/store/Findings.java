package dev.assay.internal.oracle.store;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.contract.events.Doubt;
import dev.assay.internal.contract.events.Payload;
import dev.assay.internal.contract.http.HeldResult;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.contract.json.Wire;
import dev.assay.internal.oracle.rules.Finding;
import dev.assay.internal.oracle.rules.Heard;
import dev.assay.internal.oracle.rules.Order;
import dev.assay.internal.oracle.rules.Reading;
import dev.assay.internal.oracle.rules.Reference;
import dev.assay.internal.oracle.rules.StoredFinding;
import dev.assay.internal.oracle.rules.Vocabulary;
import dev.assay.internal.service.Refusal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Every result that a lab has sent, with what was made of it. */
public record Findings(Handle sql) {

    /** After a restore, a result may come before its order is placed anew. Sent again, it must count. */
    public void forgetUnmatched(String lab, Finding finding) {
        sql.execute("DELETE FROM findings WHERE digest = ? AND campaign_id IS NULL", digest(lab, finding));
    }

    /** Without an order, it matched none. One that is here already is left as it is. */
    public void add(
            String lab,
            @Nullable Order order,
            String reference,
            Finding finding,
            Reading reading,
            @Nullable String held) {
        sql.execute(
                """
                INSERT INTO findings (digest, lab, reference, campaign_id, item_id, finding, reading, verdict, held)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING""",
                digest(lab, finding),
                lab,
                reference,
                order == null ? null : order.campaignId(),
                order == null ? null : order.itemId(),
                Json.write(finding),
                Json.write(reading),
                Json.write(Verdict.of(held)),
                held != null);
    }

    private static String digest(String lab, Finding finding) {
        return Payload.digest(Wire.write(List.of(lab, finding.content())));
    }

    /** Of all its attempts. Those of an earlier release are read now, once. */
    public List<StoredFinding> of(Order order, Vocabulary vocabulary) {
        List<StoredFinding> readNow = new ArrayList<>();
        List<StoredFinding> all = sql.select(
                        "SELECT * FROM findings WHERE campaign_id = ? AND item_id = ? ORDER BY number",
                        order.campaignId(),
                        order.itemId())
                .map((row, context) -> {
                    Finding finding = Json.read(row.getString("finding"), Finding.class);
                    String stored = row.getString("reading");
                    StoredFinding heard = new StoredFinding(
                            row.getLong("number"),
                            Reference.parse(row.getString("reference"))
                                    .orElseThrow()
                                    .attempt(),
                            finding,
                            stored != null
                                    ? Json.read(stored, Reading.class)
                                    : Json.read(row.getString("verdict"), Verdict.class)
                                            .earlier(finding, vocabulary.read(finding, order)),
                            row.getTimestamp("received_at").getTime());
                    if (stored == null) {
                        readNow.add(heard);
                    }
                    return heard;
                })
                .list();
        readNow.forEach(heard -> reread(heard, heard.reading()));
        return all;
    }

    public void reread(StoredFinding heard, Reading reading) {
        sql.execute("UPDATE findings SET reading = ? WHERE number = ?", Json.write(reading), heard.number());
    }

    /** By item. */
    public Map<String, Heard> digests(String campaignId, Map<String, Order> orders) {
        Map<String, Heard> digests = new HashMap<>();
        sql.createQuery(
                        "SELECT * FROM findings WHERE campaign_id = :campaign AND item_id = ANY (:items) ORDER BY number")
                .bind("campaign", campaignId)
                .bindArray("items", String.class, orders.keySet())
                .reduceResultSet(digests, (all, row, context) -> {
                    Order order = requireNonNull(orders.get(row.getString("item_id")));
                    Set<Long> values = new HashSet<>(
                            all.getOrDefault(order.itemId(), Heard.NOTHING).values());
                    if (row.getString("reading") != null
                            && row.getString("reference")
                                    .equals(order.reference().toString())) {
                        Optional.of(Json.read(row.getString("reading"), Reading.class))
                                .filter(reading -> reading.scope() != Reading.Scope.IGNORED)
                                .map(Reading::value)
                                .ifPresent(values::add);
                    }
                    all.put(order.itemId(), new Heard(row.getLong("number"), values));
                    return all;
                });
        return digests;
    }

    /** Holds just these of an order's results, for these reasons. Notes, and what a person has dismissed, stay as they are. */
    public void hold(Order order, Map<Long, String> reasons) {
        sql.execute(
                "UPDATE findings SET held = false WHERE campaign_id = ? AND item_id = ? AND held AND finding::json ->> 'messageId' <> ?",
                order.campaignId(),
                order.itemId(),
                Finding.NOTE);
        reasons.forEach((number, reason) -> sql.execute(
                "UPDATE findings SET held = dismissed_by IS NULL, verdict = ? WHERE number = ?",
                Json.write(Verdict.of(reason)),
                number));
    }

    /** Those that wait for a person, oldest first. */
    public List<HeldResult> held(Collection<String> labs, long after, int limit) {
        return sql.createQuery("""
                SELECT findings.*, orders.doubt, orders.sequence FROM findings LEFT JOIN orders USING (campaign_id, item_id)
                WHERE held AND findings.lab = ANY (:labs) AND number > :after ORDER BY number LIMIT :limit""")
                .bindArray("labs", String.class, labs)
                .bind("after", after)
                .bind("limit", limit)
                .map((row, context) -> {
                    Finding finding = Json.read(row.getString("finding"), Finding.class);
                    String doubt = row.getString("doubt");
                    return new HeldResult(
                            row.getLong("number"),
                            row.getString("lab"),
                            row.getString("reference"),
                            row.getString("campaign_id"),
                            row.getString("item_id"),
                            finding.code(),
                            finding.status().label(),
                            finding.reading(),
                            requireNonNull(Json.read(row.getString("verdict"), Verdict.class)
                                    .held()),
                            row.getTimestamp("received_at").toInstant().toString(),
                            doubt != null,
                            doubt == null
                                    ? List.of()
                                    : Json.read(doubt, Doubt.class).results(),
                            row.getInt("sequence"));
                })
                .list();
    }

    /** It stays on record, and an answer that it has suspended stays so. */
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
}
