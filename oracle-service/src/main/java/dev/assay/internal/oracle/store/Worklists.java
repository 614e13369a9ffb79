package dev.assay.internal.oracle.store;

import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.contract.events.OrdersPlaced;
import dev.assay.internal.contract.http.PendingQuery;
import dev.assay.internal.contract.http.RecordedResult;
import dev.assay.internal.oracle.rules.Workload;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;

/** Orders as people see them, with their campaigns' names and their deadlines. {@code withReasons} tells of the plan, which a lab is not shown. */
public record Worklists(Handle sql, boolean withReasons) {
    /** A test, and its place in its list. */
    public record Row(long place, PendingQuery test) {}

    private static final String ORDERS = "SELECT o.*, c.name FROM orders o JOIN campaigns c ON c.id = campaign_id ";
    private static final String MATCHES = """
            (:search = '' OR strpos(lower(concat_ws(' ', item_id, o.order_id || '-' || o.attempt, identifiers, sides, c.name, '#' || c.id)), lower(:search)) > 0)
            """;

    /** An order whose result will come from its twin is not for the lab to do again. */
    private static final String TO_DO = " state = 'open' AND (first_person IS NULL OR NOT waits_for_twin(o)) ";

    public Workload workload(String lab) {
        return sql.select(
                        "SELECT count(*), coalesce(sum(serial * attempt), 0) FROM orders o WHERE lab = ? AND" + TO_DO,
                        lab)
                .map((row, context) -> new Workload(row.getInt(1), row.getLong(2)))
                .one();
    }

    /** A lab's open orders, oldest first, that match a search of item, reference, identifiers and campaign. */
    public List<Row> open(String lab, String search, long afterSerial, int limit) {
        return sql.createQuery(ORDERS + "WHERE lab = :lab AND" + TO_DO + "AND serial > :after AND " + MATCHES
                        + "ORDER BY serial LIMIT :limit")
                .bindMap(Map.of("lab", lab, "after", afterSerial, "search", search, "limit", limit))
                .map((row, context) -> new Row(row.getLong("serial"), test(row, context)))
                .list();
    }

    /** A campaign's open orders to these labs, most useful first. */
    public List<Row> ofCampaign(String campaignId, List<String> labs, long afterPosition, int limit) {
        return sql.createQuery(
                        ORDERS
                                + "WHERE campaign_id = :campaign AND state = 'open' AND lab = ANY (:labs) AND position > :after ORDER BY position LIMIT :limit")
                .bindMap(Map.of("campaign", campaignId, "after", afterPosition, "limit", limit))
                .bindArray("labs", String.class, labs)
                .map((row, context) -> new Row(row.getLong("position"), test(row, context)))
                .list();
    }

    /** A lab's answered orders that match such a search, or those whose samples are lost. The last recorded come first. */
    public List<RecordedResult> recorded(String lab, boolean lost, String search, long skipped, int limit) {
        return sql.createQuery(ORDERS + "WHERE lab = :lab AND state = " + (lost ? "'failed'" : "'answered'")
                        + " AND attempt > 0 AND" + MATCHES
                        // It holds of every other lab, and lets the database use an index.
                        + (lab.equals(OrdersPlaced.Lab.SIMULATED) ? "" : "AND lab <> 'simulated' ")
                        + "ORDER BY recorded_at DESC, serial OFFSET :skipped LIMIT :limit")
                .bindMap(Map.of("lab", lab, "skipped", Math.max(0, skipped), "search", search, "limit", limit))
                .map((row, context) -> new RecordedResult(
                        test(row, context),
                        lost ? "" : row.getString("value"),
                        row.getInt("sequence"),
                        requireNonNullElse(row.getString("recorded_by"), ""),
                        requireNonNullElse(row.getTimestamp("recorded_at"), row.getTimestamp("placed_at"))
                                .toInstant()
                                .toString(),
                        Orders.map(row, context).canBeTakenBack()))
                .list();
    }

    /** By their orders' ids. */
    public Map<String, PendingQuery> tests(List<String> orderIds) {
        return sql.createQuery(ORDERS + "WHERE order_id = ANY (:ids)")
                .bindArray("ids", String.class, orderIds)
                .map(this::test)
                .collectToMap(PendingQuery::orderId, test -> test);
    }

    private PendingQuery test(ResultSet row, StatementContext context) throws SQLException {
        OffsetDateTime deadline = row.getObject("deadline", OffsetDateTime.class);
        return Orders.map(row, context)
                .pending(
                        withReasons,
                        row.getString("name"),
                        deadline == null ? null : deadline.toInstant(),
                        row.getString("check_name"));
    }
}
