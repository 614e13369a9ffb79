package dev.assay.internal.planner.store;

import dev.assay.internal.contract.events.OrdersPlaced;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.formats.ProblemFile;
import dev.assay.internal.model.ItemSides;
import dev.assay.internal.planner.rules.QueryRow;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Handle;

/** Makes orders of a campaign's queries, with their sides. */
public record Orders(Handle sql, String campaignId) {
    public List<OrdersPlaced.Order> of(List<QueryRow> rows) {
        Map<String, String> sides = stored(rows);
        if (sides.size() < rows.size()) {
            fillIn();
            sides.putAll(stored(rows));
        }
        return rows.stream()
                .map(row -> row.asOrder(Json.texts(sides.get(row.orderId()))))
                .toList();
    }

    private Map<String, String> stored(List<QueryRow> rows) {
        Map<String, String> sides = new HashMap<>();
        sql.createQuery("SELECT order_id, sides FROM queries WHERE order_id = ANY (:orders) AND sides IS NOT NULL")
                .bindArray(
                        "orders",
                        String.class,
                        rows.stream().map(QueryRow::orderId).toList())
                .map((row, context) -> Map.entry(row.getString("order_id"), row.getString("sides")))
                .forEach(entry -> sides.put(entry.getKey(), entry.getValue()));
        return sides;
    }

    /** For the queries of an earlier release. All at once, so that the problem is read only once. */
    private void fillIn() {
        ItemSides sides = new ItemSides(
                ProblemFile.stored(new Documents(sql, campaignId).problem()).constraints());
        List<QueryRow> rows = new Queries(sql, campaignId).inState("");
        sql.createUpdate(
                        "UPDATE queries SET sides = c.sides FROM unnest(:orders, :sides) AS c (order_id, sides) WHERE queries.order_id = c.order_id")
                .bindArray(
                        "orders",
                        String.class,
                        rows.stream().map(QueryRow::orderId).toList())
                .bindArray(
                        "sides",
                        String.class,
                        rows.stream()
                                .map(row -> Json.write(sides.of(row.index())))
                                .toList())
                .execute();
    }
}
