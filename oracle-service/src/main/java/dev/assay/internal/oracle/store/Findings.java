package dev.assay.internal.oracle.store;

import static dev.assay.internal.messaging.Batch.column;

import dev.assay.internal.contract.events.Payload;
import dev.assay.internal.contract.events.Suspension;
import dev.assay.internal.contract.http.HeldResult;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.contract.json.Wire;
import dev.assay.internal.messaging.Batch;
import dev.assay.internal.oracle.rules.Finding;
import dev.assay.internal.oracle.rules.Order;
import dev.assay.internal.oracle.rules.Reading;
import dev.assay.internal.oracle.rules.Reference;
import dev.assay.internal.oracle.rules.StoredFinding;
import dev.assay.internal.service.Refusal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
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
                INSERT INTO findings (digest, lab, reference, campaign_id, item_id, finding, reading, held_for, held)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING""",
                digest(lab, finding),
                lab,
                reference,
                order == null ? null : order.campaignId(),
                order == null ? null : order.itemId(),
                Json.write(finding),
                Json.write(reading),
                held,
                held != null);
    }

    private static String digest(String lab, Finding finding) {
        return Payload.digest(Wire.write(List.of(lab, finding.content())));
    }

    /** Of all its attempts. */
    public List<StoredFinding> of(Order order) {
        return of(List.of(order)).getOrDefault(order.id(), List.of());
    }

    /** By order, for those that have any. */
    public Map<String, List<StoredFinding>> of(Collection<Order> orders) {
        return Batch.read(
                        sql,
                        row -> Map.entry(
                                row.getString("order_id"),
                                new StoredFinding(
                                        row.getLong("number"),
                                        Reference.parse(row.getString("reference"))
                                                .orElseThrow()
                                                .attempt(),
                                        Json.read(row.getString("finding"), Finding.class),
                                        Json.read(row.getString("reading"), Reading.class),
                                        row.getTimestamp("received_at").getTime())),
                        "SELECT * FROM unnest(?, ?, ?) AS wanted (order_id, campaign_id, item_id) JOIN findings USING (campaign_id, item_id) ORDER BY number",
                        column(orders, String.class, Order::id),
                        column(orders, String.class, Order::campaignId),
                        column(orders, String.class, Order::itemId))
                .stream()
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
    }

    /** A finding that release 0.1.0 stored, with the value that it took it for, if any. */
    public record Unread(
            long number,
            String orderId,
            String finding,
            @Nullable Long earlierValue) {}

    public List<Unread> unread() {
        return sql.select("""
                SELECT number, order_id, finding, earlier_value FROM findings JOIN orders USING (campaign_id, item_id)
                WHERE reading IS NULL AND campaign_id IS NOT NULL""").map(ConstructorMapper.of(Unread.class)).list();
    }

    public void reread(long number, Reading reading) {
        sql.execute("UPDATE findings SET reading = ? WHERE number = ?", Json.write(reading), number);
    }

    /** Holds just these of an order's results, for these reasons. Notes, and what a person has dismissed, stay as they are. */
    public void hold(Order order, Map<Long, String> reasons) {
        sql.execute(
                "UPDATE findings SET held = false WHERE campaign_id = ? AND item_id = ? AND held AND finding::json ->> 'messageId' <> ?",
                order.campaignId(),
                order.itemId(),
                Finding.NOTE);
        reasons.forEach((number, reason) -> sql.execute(
                "UPDATE findings SET held = dismissed_by IS NULL, held_for = ? WHERE number = ?", reason, number));
    }

    /** Those that wait for a person, or that one has dismissed, oldest first. */
    public List<HeldResult> held(Collection<String> labs, boolean dismissed, long after, int limit) {
        return sql.createQuery("""
                SELECT findings.*, orders.suspension, orders.sequence FROM findings LEFT JOIN orders USING (campaign_id, item_id)
                WHERE %s AND findings.lab = ANY (:labs) AND number > :after ORDER BY number LIMIT :limit""".formatted(dismissed ? "dismissed_by IS NOT NULL AND held_for IS NOT NULL" : "held"))
                .bindArray("labs", String.class, labs)
                .bind("after", after)
                .bind("limit", limit)
                .map((row, context) -> {
                    Finding finding = Json.read(row.getString("finding"), Finding.class);
                    String suspension = row.getString("suspension");
                    return new HeldResult(
                            row.getLong("number"),
                            row.getString("lab"),
                            row.getString("reference"),
                            row.getString("campaign_id"),
                            row.getString("item_id"),
                            finding.code(),
                            finding.status().label(),
                            finding.reading(),
                            row.getString("held_for"),
                            row.getTimestamp("received_at").toInstant().toString(),
                            suspension != null,
                            suspension == null
                                    ? List.of()
                                    : Json.read(suspension, Suspension.class).results(),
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

    public void restore(Collection<String> labs, long number) {
        sql.createUpdate(
                        "UPDATE findings SET held = true, dismissed_by = NULL WHERE number = :number AND lab = ANY (:labs) AND dismissed_by IS NOT NULL AND held_for IS NOT NULL")
                .bind("number", number)
                .bindArray("labs", String.class, labs)
                .execute();
    }
}
