package dev.assay.internal.oracle.store;

import static dev.assay.internal.messaging.Batch.column;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.contract.events.OrdersCancelled;
import dev.assay.internal.contract.events.OrdersPlaced;
import dev.assay.internal.contract.events.Suspension;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.messaging.Batch;
import dev.assay.internal.model.Domain;
import dev.assay.internal.model.Units;
import dev.assay.internal.oracle.rules.Order;
import dev.assay.internal.oracle.rules.OrderState;
import dev.assay.internal.oracle.rules.PersonsDecision;
import dev.assay.internal.oracle.rules.Reference;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;

/** The table {@code orders}. Whoever changes the state of one locks its campaign first. */
public record Orders(Handle sql) {
    /** Only those that are not here yet, which it returns. {@code made} has the event's orders in the states that they are to start in, and {@code by} has answered any that are. */
    public List<Order> insert(OrdersPlaced event, List<Order> made, Duration delay, @Nullable String by) {
        if (made.isEmpty()) {
            return made;
        }
        if (event.lab().desk()) {
            Batch.write(
                    sql,
                    "INSERT INTO desks VALUES (?) ON CONFLICT DO NOTHING",
                    event.lab().name());
        }
        List<OrdersPlaced.Order> placed = event.orders();
        Map<String, Order> byId =
                made.stream().collect(Collectors.toMap(Order::id, order -> order, (first, repeat) -> first));
        return Batch.read(
                sql,
                row -> requireNonNull(byId.get(row.getString(1))),
                """
                INSERT INTO orders (campaign_id, lab, check_name, units, pass_valid_millis, placed_at, recorded_at, recorded_by, due_at, state, value, value_attempt, sequence, decision, review_at,
                    order_id, attempt, item_id, round, position, low, high, p, pass_or_fail, reason, identifiers, sides, distribution, deadline)
                SELECT ?, ?, ?, ?, ?::bigint, ?, now(), ?, CASE WHEN state = 'open' THEN now() + ? * interval '1 millisecond' END, *
                FROM unnest(?, ?, ?, ?, ?, ?::timestamptz[], ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?::timestamptz[]) AS made (state)
                ON CONFLICT (order_id) DO NOTHING RETURNING order_id""",
                event.campaignId(),
                event.lab().name(),
                event.lab().check(),
                written(event.lab().units()),
                event.lab().passValidMillis(),
                made.get(0).placedAt().atOffset(ZoneOffset.UTC),
                by,
                delay.toMillis(),
                column(made, String.class, order -> order.state().label()),
                column(made, String.class, order -> order.progress().value()),
                column(made, Integer.class, order -> order.progress().valueAttempt()),
                column(made, Integer.class, order -> order.progress().sequence()),
                column(made, String.class, order -> written(order.basis().decision())),
                column(made, String.class, Orders::reviewAt),
                column(made, String.class, Order::id),
                column(made, Integer.class, Order::attempt),
                column(made, String.class, Order::itemId),
                column(made, Integer.class, Order::round),
                column(made, Integer.class, Order::position),
                column(made, Long.class, order -> order.domain().low()),
                column(made, Long.class, order -> order.domain().high()),
                column(made, Double.class, Order::p),
                column(made, Boolean.class, order -> order.domain().passOrFail()),
                column(made, String.class, Order::reason),
                column(made, String.class, order -> Json.ofTexts(order.identifiers())),
                column(placed, String.class, order -> written(order.sides())),
                column(placed, String.class, order -> written(order.distribution())),
                column(placed, String.class, OrdersPlaced.Order::dueAt));
    }

    private static @Nullable String reviewAt(Order order) {
        Long millis = order.basis().reviewAt();
        return millis == null ? null : Instant.ofEpochMilli(millis).toString();
    }

    /** Whether nothing can have been said of an order before it comes: no cancellation, and no result from elsewhere. */
    public boolean arriveUntouched(String campaignId) {
        return Batch.read(
                        sql,
                        row -> row.getBoolean(1),
                        "SELECT programme IS NULL AND NOT EXISTS (SELECT FROM cancellations WHERE campaign_id = id) FROM campaigns WHERE id = ?",
                        campaignId)
                .get(0);
    }

    /** Begins these further attempts, which go out after the delay unless an answer has crossed them. */
    public void begin(List<OrdersPlaced.Order> attempts, Duration delay) {
        Batch.write(
                sql,
                """
                UPDATE orders SET attempt = c.attempt, tries = 0, declined_tries = 0, placed_at = now(),
                    round = c.round, position = c.position, reason = c.reason, deadline = c.deadline, identifiers = c.identifiers,
                    state = CASE WHEN state = 'answered' THEN state ELSE 'open' END,
                    due_at = CASE WHEN state <> 'answered' THEN now() + ? * interval '1 millisecond' END
                FROM unnest(?, ?, ?, ?, ?, ?::timestamptz[], ?) AS c (order_id, attempt, round, position, reason, deadline, identifiers)
                WHERE orders.order_id = c.order_id""",
                delay.toMillis(),
                column(attempts, String.class, OrdersPlaced.Order::orderId),
                column(attempts, Integer.class, OrdersPlaced.Order::attempt),
                column(attempts, Integer.class, OrdersPlaced.Order::round),
                column(attempts, Integer.class, OrdersPlaced.Order::position),
                column(attempts, String.class, OrdersPlaced.Order::reason),
                column(attempts, String.class, OrdersPlaced.Order::dueAt),
                column(
                        attempts,
                        String.class,
                        order -> Json.ofTexts(requireNonNullElse(order.identifiers(), Map.of()))));
    }

    public void noteCancellations(OrdersCancelled event) {
        try (PreparedBatch batch =
                sql.prepareBatch("INSERT INTO cancellations VALUES (?, ?, ?) ON CONFLICT DO NOTHING")) {
            event.orders().forEach(order -> batch.add(event.campaignId(), order.orderId(), order.attempt()));
            batch.execute();
        }
    }

    /** Of these orders, the open ones whose attempts are cancelled. They are locked, so that none is sent before that is stored. */
    public List<Order> lockCancelled(String campaignId, List<String> orderIds) {
        return sql.createQuery("""
                SELECT * FROM orders
                WHERE order_id = ANY (ARRAY(SELECT order_id FROM cancellations WHERE campaign_id = :campaign AND order_id = ANY (:ids)))
                    AND state = 'open'
                    AND attempt <= (SELECT max(c.attempt) FROM cancellations c WHERE c.campaign_id = :campaign AND c.order_id = orders.order_id)
                FOR NO KEY UPDATE""")
                .bind("campaign", campaignId)
                .bindArray("ids", String.class, orderIds)
                .map(Orders::map)
                .list();
    }

    public List<Order> dueForReview(Instant now, int limit) {
        return sql.select(
                        "SELECT * FROM orders WHERE review_at <= ? ORDER BY review_at LIMIT ?",
                        now.atOffset(ZoneOffset.UTC),
                        limit)
                .map(Orders::map)
                .list();
    }

    public Optional<Order> byId(String orderId) {
        return sql.select("SELECT * FROM orders WHERE order_id = ?", orderId)
                .map(Orders::map)
                .findOne();
    }

    public Map<String, Order> byIds(Collection<String> orderIds) {
        return sql.createQuery("SELECT * FROM orders WHERE order_id = ANY (:ids)")
                .bindArray("ids", String.class, orderIds)
                .map(Orders::map)
                .collectToMap(Order::id, order -> order);
    }

    public List<String> labsOf(String campaignId) {
        // Only checks can bring a second lab, and to look at every order would take long.
        return sql.select("""
                (SELECT lab FROM orders JOIN campaigns ON id = campaign_id WHERE id = ? AND NOT deleted LIMIT 1)
                UNION SELECT lab FROM orders JOIN campaigns ON id = campaign_id WHERE id = ? AND NOT deleted AND check_name IS NOT NULL""", campaignId, campaignId).mapTo(String.class).list();
    }

    public void widen(String campaignId, long score) {
        sql.execute(
                "UPDATE orders SET low = least(low, ?), high = greatest(high, ?) WHERE campaign_id = ? AND NOT pass_or_fail",
                score,
                score,
                campaignId);
    }

    public List<String> desks() {
        return sql.select("SELECT name FROM desks").mapTo(String.class).list();
    }

    /** Of these items or pairs, those that have a check open which is not the crossmatch. */
    public Set<String> underReview(String campaignId, List<String> subjects) {
        return sql.createQuery("""
                SELECT subject FROM (SELECT left(item_id, -length(check_name) - 3) AS subject FROM orders
                    WHERE campaign_id = :campaign AND check_name <> 'crossmatch' AND state = 'open') reviewed WHERE subject = ANY (:subjects)""")
                .bind("campaign", campaignId)
                .bindArray("subjects", String.class, subjects)
                .mapTo(String.class)
                .set();
    }

    /** The campaigns that a lab has had orders of, with their names, the latest first. */
    public Map<String, String> campaignsOf(String lab, int limit) {
        return sql.select("""
                SELECT id, coalesce(name, '') FROM campaigns c WHERE NOT deleted AND simulation IS NULL
                AND EXISTS (SELECT FROM orders WHERE campaign_id = c.id AND lab = ? AND attempt > 0)
                ORDER BY (SELECT placed_at FROM orders WHERE campaign_id = c.id LIMIT 1) DESC LIMIT ?""", lab, limit).reduceRows(new LinkedHashMap<>(), (names, row) -> {
            names.put(row.getColumn(1, String.class), row.getColumn(2, String.class));
            return names;
        });
    }

    public Map<String, Order> byItem(String campaignId, List<String> itemIds) {
        return sql.createQuery("SELECT * FROM orders WHERE campaign_id = :campaign AND item_id = ANY (:items)")
                .bind("campaign", campaignId)
                .bindArray("items", String.class, itemIds)
                .map(Orders::map)
                .collectToMap(Order::itemId, order -> order);
    }

    /** A campaign's open orders, most useful first. */
    public List<Order> open(String campaignId, long afterPosition, int limit) {
        return sql.select(
                        "SELECT * FROM orders WHERE campaign_id = ? AND state = 'open' AND position > ? ORDER BY position LIMIT ?",
                        campaignId,
                        afterPosition,
                        limit)
                .map(Orders::map)
                .list();
    }

    public int countAttempts(String campaignId) {
        return sql.select("SELECT coalesce(sum(attempt), 0) FROM orders WHERE campaign_id = ?", campaignId)
                .mapTo(int.class)
                .one();
    }

    /** {@code by} goes with those whose log has grown. */
    public void save(Collection<Order> orders, String by) {
        if (orders.isEmpty()) {
            return;
        }
        Batch.write(
                sql,
                """
                UPDATE orders SET state = c.state, value = c.value, value_attempt = c.attempt, sequence = c.sequence,
                    suspension = c.suspension, decision = c.decision, lost_attempt = c.lost, review_at = c.review,
                    recorded_by = CASE WHEN c.sequence = orders.sequence THEN recorded_by ELSE ? END,
                    recorded_at = CASE WHEN c.sequence = orders.sequence THEN recorded_at ELSE now() END,
                    due_at = CASE WHEN c.state <> 'open' THEN NULL WHEN orders.state = 'open' THEN due_at ELSE now() END
                FROM unnest(?, ?, ?, ?, ?, ?, ?, ?, ?::timestamptz[]) AS c (order_id, state, value, attempt, sequence, suspension, decision, lost, review)
                WHERE orders.order_id = c.order_id""",
                by,
                column(orders, String.class, Order::id),
                column(orders, String.class, order -> order.state().label()),
                column(orders, String.class, order -> order.progress().value()),
                column(orders, Integer.class, order -> order.progress().valueAttempt()),
                column(orders, Integer.class, order -> order.progress().sequence()),
                column(orders, String.class, order -> written(order.progress().suspension())),
                column(orders, String.class, order -> written(order.basis().decision())),
                column(orders, Integer.class, order -> order.basis().lostAttempt()),
                column(orders, String.class, Orders::reviewAt));
    }

    private static @Nullable String written(@Nullable Object value) {
        return value == null ? null : Json.write(value);
    }

    private static <T> @Nullable T read(@Nullable String json, Class<T> type) {
        return json == null ? null : Json.read(json, type);
    }

    static Order map(ResultSet row, StatementContext context) throws SQLException {
        OffsetDateTime review = row.getObject("review_at", OffsetDateTime.class);
        return new Order(
                new Reference(row.getString("order_id"), row.getInt("attempt")),
                row.getLong("serial"),
                row.getString("campaign_id"),
                row.getString("lab"),
                row.getString("item_id"),
                row.getInt("round"),
                row.getInt("position"),
                new Domain(
                        row.getLong("low"),
                        row.getLong("high"),
                        row.getBoolean("pass_or_fail"),
                        requireNonNullElse(read(row.getString("units"), Units.class), Units.PLAIN)),
                row.getDouble("p"),
                row.getString("reason"),
                Json.texts(row.getString("identifiers")),
                Json.texts(row.getString("sides")),
                row.getTimestamp("placed_at").toInstant(),
                row.getInt("tries"),
                row.getInt("declined_tries"),
                row.getObject("pass_valid_millis", Long.class),
                new Order.Basis(
                        read(row.getString("decision"), PersonsDecision.class),
                        row.getInt("lost_attempt"),
                        review == null ? null : review.toInstant().toEpochMilli()),
                new Order.Progress(
                        OrderState.valueOf(row.getString("state").toUpperCase(Locale.ROOT)),
                        row.getString("value"),
                        row.getInt("value_attempt"),
                        row.getInt("sequence"),
                        read(row.getString("suspension"), Suspension.class)));
    }

    /** Those of these that may have heard something themselves. */
    public List<String> informative(List<String> orderIds) {
        return sql.createQuery(
                        "SELECT order_id FROM orders WHERE order_id = ANY (:ids) AND (attempt > 0 OR decision IS NOT NULL)")
                .bindArray("ids", String.class, orderIds)
                .mapTo(String.class)
                .list();
    }
}
