package dev.assay.internal.planner.store;

import dev.assay.internal.contract.events.AnswersRecorded;
import dev.assay.internal.contract.events.OrdersPlaced;
import dev.assay.internal.contract.events.OrdersRestated;
import dev.assay.internal.messaging.Tally;
import dev.assay.internal.planner.rules.QueryRow;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Handle;

/** All that the planner knows of a campaign's orders and answers, in the forms in which the oracle compares it. */
public record Restatements(Handle sql, String campaignId) {
    private static final String LINES = """
            SELECT position, concat_ws(' ', order_id, q.attempt, CASE WHEN state = 'out' THEN 'open' END, a.sequence,
                CASE WHEN a.sequence = q.sequence THEN concat_ws(' ', a.attempt, a.kind, a.value) END) AS line
            FROM queries q LEFT JOIN answers a USING (campaign_id, order_id) WHERE campaign_id = ?""";

    public Map<Integer, String> tally() {
        return Tally.of(sql, LINES, campaignId);
    }

    /** Call it under the campaign's lock, so that orders and answers are of the same moment. */
    public List<OrdersRestated.RestatedOrder> block(int block) {
        List<QueryRow> rows = new Queries(sql, campaignId).list((long) block * Tally.BLOCK, "", "", Tally.BLOCK);
        Map<String, List<AnswersRecorded.Answer>> log = sql.createQuery(
                        "SELECT * FROM answers WHERE campaign_id = :campaign AND order_id = ANY (:orders)")
                .bind("campaign", campaignId)
                .bindArray(
                        "orders",
                        String.class,
                        rows.stream().map(QueryRow::orderId).toList())
                .map((row, context) -> new AnswersRecorded.Answer(
                        row.getString("order_id"),
                        row.getInt("attempt"),
                        row.getInt("sequence"),
                        AnswersRecorded.Kind.parse(row.getString("kind")),
                        row.getString("value"),
                        row.getString("recorded_by"),
                        row.getTimestamp("recorded_at").toInstant().toString(),
                        Doubts.read(row.getString("doubt")),
                        row.getString("reason")))
                .collect(Collectors.groupingBy(AnswersRecorded.Answer::orderId));
        List<OrdersPlaced.Order> orders = new Orders(sql, campaignId).of(rows);
        return IntStream.range(0, rows.size())
                .mapToObj(i -> new OrdersRestated.RestatedOrder(
                        orders.get(i),
                        rows.get(i).progress().givenUp(),
                        log.getOrDefault(rows.get(i).orderId(), List.of())))
                .toList();
    }
}
