package dev.assay.internal.oracle.store;

import dev.assay.internal.oracle.rules.Order;
import dev.assay.internal.oracle.rules.Reference;
import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;

/** The orders that are on their way to a lab, as a queue by {@code due_at}. */
public record Dispatches(Handle sql) {
    /**
     * Takes orders that are due, for as long as the lease. If they are not marked as sent by then, they fall due again. Up to
     * {@code limit} of the oldest are taken and as many of the newest, so that a huge round holds up no small one.
     */
    public List<Order> claimDue(String lab, int limit, Duration lease) {
        return sql
                .createQuery("""
   UPDATE orders SET due_at = now() + :lease * interval '1 millisecond'
   WHERE order_id = ANY (
       ARRAY(SELECT order_id FROM orders WHERE lab = :lab AND due_at <= now()
             ORDER BY due_at LIMIT :limit FOR UPDATE SKIP LOCKED) ||
       ARRAY(SELECT order_id FROM orders WHERE lab = :lab AND due_at <= now()
             ORDER BY due_at DESC LIMIT :limit FOR UPDATE SKIP LOCKED))
   RETURNING *""")
                .bind("lease", lease.toMillis())
                .bind("lab", lab)
                .bind("limit", limit)
                .map(Orders::map)
                .list()
                .stream()
                .sorted(Comparator.comparingLong(Order::serial))
                .toList();
    }

    /** The same for a remote lab, one order at a time, and a new one only while the lab has room. Call it in a transaction. */
    public Optional<Order> claimNext(String lab, int mostOpen, Duration lease) {
        // Replicas count and claim in turn.
        sql.execute("SELECT pg_advisory_xact_lock(hashtext(?))", "lab " + lab);
        return sql.createQuery("""
   UPDATE orders SET due_at = now() + :lease * interval '1 millisecond', tries = tries + 1
   WHERE order_id = (SELECT order_id FROM orders WHERE lab = :lab AND due_at <= now() AND (tries > 0
                         OR (SELECT count(*) FROM orders WHERE lab = :lab AND state = 'open' AND tries > 0) < :most)
                        AND (first_person IS NULL OR NOT waits_for_twin(orders))
                     ORDER BY due_at, serial LIMIT 1 FOR UPDATE SKIP LOCKED)
   RETURNING *""")
                .bind("lease", lease.toMillis())
                .bind("lab", lab)
                .bind("most", mostOpen)
                .map(Orders::map)
                .findOne();
    }

    public void markSent(List<Order> orders) {
        sql.createUpdate("""
   UPDATE orders SET due_at = NULL FROM unnest(:orders, :attempts) AS sent (order_id, attempt)
   WHERE orders.order_id = sent.order_id AND orders.attempt = sent.attempt AND due_at IS NOT NULL""")
                .bindArray(
                        "orders", String.class, orders.stream().map(Order::id).toList())
                .bindArray(
                        "attempts",
                        Integer.class,
                        orders.stream().map(Order::attempt).toList())
                .execute();
    }

    /** A desk is only a worklist, so there is nothing to send to it. */
    public void markSentToDesks(Collection<String> setUp) {
        sql.createUpdate(
                        "UPDATE orders SET due_at = NULL WHERE order_id IN (SELECT order_id FROM desks JOIN orders ON lab = name WHERE due_at IS NOT NULL AND name <> ALL (:setUp) FOR UPDATE OF orders SKIP LOCKED)")
                .bindArray("setUp", String.class, setUp)
                .execute();
    }

    public void postpone(Order order, Duration delay, boolean declined) {
        sql.execute(
                "UPDATE orders SET due_at = now() + ? * interval '1 millisecond', declined_tries = declined_tries + ? WHERE order_id = ? AND attempt = ? AND due_at IS NOT NULL",
                delay.toMillis(),
                declined ? 1 : 0,
                order.id(),
                order.attempt());
    }

    /** Whether this attempt is the present one, and is no longer on its way to the lab. */
    public boolean wasSent(Reference attempt) {
        return sql.select(
                        "SELECT EXISTS (SELECT FROM orders WHERE order_id = ? AND attempt = ? AND due_at IS NULL)",
                        attempt.orderId(),
                        attempt.attempt())
                .mapTo(boolean.class)
                .one();
    }
}
