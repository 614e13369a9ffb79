package dev.assay.internal.oracle.store;

import dev.assay.internal.contract.events.StatedDistribution;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.model.Distribution;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;

/** What the simulated lab is to answer. No route reads a truth back. */
public record Truths(Handle sql) {
    public String save(Map<String, String> values) {
        String id = UUID.randomUUID().toString();
        try (PreparedBatch batch = sql.prepareBatch("INSERT INTO truths VALUES (?, ?, ?)")) {
            values.forEach((item, value) -> batch.add(id, item, value));
            batch.execute();
        }
        return id;
    }

    public Map<String, String> values(String truthId, List<String> itemIds) {
        return sql.createQuery("SELECT item_id, value FROM truths WHERE truth_id = :truth AND item_id = ANY (:items)")
                .bind("truth", truthId)
                .bindArray("items", String.class, itemIds)
                .map((row, context) -> Map.entry(row.getString(1), row.getString(2)))
                .collectToMap(Map.Entry::getKey, Map.Entry::getValue);
    }

    /** By order, for those that state one. */
    public Map<String, Distribution> distributions(List<String> orderIds) {
        return sql.createQuery(
                        "SELECT order_id, distribution FROM orders WHERE order_id = ANY (:ids) AND distribution IS NOT NULL")
                .bindArray("ids", String.class, orderIds)
                .map((row, context) -> Map.entry(
                        row.getString(1),
                        Json.read(row.getString(2), StatedDistribution.class).toModel()))
                .collectToMap(Map.Entry::getKey, Map.Entry::getValue);
    }
}
