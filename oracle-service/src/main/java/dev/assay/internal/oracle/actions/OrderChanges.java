package dev.assay.internal.oracle.actions;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.contract.events.AnswersRecorded;
import dev.assay.internal.contract.events.OrdersCancelled;
import dev.assay.internal.contract.events.OrdersPlaced;
import dev.assay.internal.contract.json.Wire;
import dev.assay.internal.oracle.rules.Order;
import dev.assay.internal.oracle.rules.OrderEffect;
import dev.assay.internal.oracle.rules.OrderEvent;
import dev.assay.internal.oracle.rules.OrderMachine;
import dev.assay.internal.oracle.rules.Ruling;
import dev.assay.internal.oracle.rules.SubjectRule;
import dev.assay.internal.oracle.rules.Testimony;
import dev.assay.internal.oracle.store.OracleTables;
import dev.assay.internal.oracle.store.Orders;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Stores what the {@link OrderMachine} decides, and carries out its effects. The orders' campaigns must be locked.
 * Entries wait until {@link #publish}, so that a pass and its suspension reach the planner together.
 */
public final class OrderChanges {
    private final OracleTables tables;
    private final Map<String, List<AnswersRecorded.Answer>> entries = new TreeMap<>();

    OrderChanges(OracleTables tables) {
        this.tables = tables;
    }

    /** An attempt that is already here is left as it is: this is what keeps a test from being done twice. Returns the new orders that are open. */
    List<Order> place(OrdersPlaced event, Duration delay, Duration claim) {
        Orders orders = tables.orders();
        List<Order> added = orders.insert(event, made(event), delay.plus(claim), null);
        List<String> ids =
                event.orders().stream().map(OrdersPlaced.Order::orderId).toList();
        tables.campaigns().name(event.campaignId(), event.lab().campaignName());
        if (added.size() < ids.size()) {
            Map<String, Order> before = orders.byIds(ids);
            List<OrdersPlaced.Order> further = event.orders().stream()
                    .filter(placed -> before.get(placed.orderId()) != null
                            && isFurther(placed, before.get(placed.orderId()), event))
                    .toList();
            orders.begin(further, delay);
            carryOut(
                    further.stream()
                            .map(placed -> OrderMachine.next(
                                    requireNonNull(before.get(placed.orderId())),
                                    new OrderEvent.Retried(placed.attempt())))
                            .toList(),
                    "");
        }
        Set<String> cancelled = applyCancellations(event.campaignId(), ids);
        return added.stream().filter(order -> !cancelled.contains(order.id())).toList();
    }

    private static boolean isFurther(OrdersPlaced.Order placed, Order before, OrdersPlaced event) {
        return before.campaignId().equals(event.campaignId()) && before.attempt() < placed.attempt();
    }

    List<Order> made(OrdersPlaced event) {
        Instant now = tables.now();
        return event.orders().stream()
                .map(placed -> Order.of(event, placed, now))
                .toList();
    }

    /** Stores untouched orders as their answers leave them, which spares writing each twice. Returns how many were new. */
    int placeAnswered(OrdersPlaced event, List<OrderMachine.Transition> answered, String by) {
        Set<String> added = tables
                .orders()
                .insert(
                        event,
                        answered.stream().map(OrderMachine.Transition::order).toList(),
                        Duration.ZERO,
                        by)
                .stream()
                .map(Order::id)
                .collect(Collectors.toCollection(HashSet::new));
        int count = added.size();
        tables.campaigns().name(event.campaignId(), event.lab().campaignName());
        carryOut(
                answered.stream()
                        .filter(transition -> added.remove(transition.order().id()))
                        .toList(),
                by);
        publish();
        return count;
    }

    /** A cancellation is kept, since it may have overtaken its order. */
    void cancel(OrdersCancelled event) {
        tables.orders().noteCancellations(event);
        applyCancellations(
                event.campaignId(),
                event.orders().stream().map(OrdersCancelled.Attempt::orderId).toList());
    }

    Set<String> applyCancellations(String campaignId, List<String> orderIds) {
        List<Order> cancelled = tables.orders().lockCancelled(campaignId, orderIds);
        store(
                cancelled.stream()
                        .map(order -> OrderMachine.next(order, new OrderEvent.Cancelled(order.attempt())))
                        .toList(),
                "");
        return cancelled.stream().map(Order::id).collect(Collectors.toSet());
    }

    /** {@code by} is who is named in the log. */
    void store(List<OrderMachine.Transition> transitions, String by) {
        Map<String, Order> changed = new HashMap<>();
        transitions.forEach(transition -> changed.put(transition.order().id(), transition.order()));
        carryOut(transitions, by);
        tables.orders().save(changed.values(), by);
    }

    /** Applies the rule to these orders, of which something has been heard, and to all others with their subjects. */
    void spread(Collection<String> orderIds, String by) {
        Set<String> all = new LinkedHashSet<>(orderIds);
        tables.subjects().others(orderIds, true).values().forEach(all::addAll);
        review(all, by);
    }

    /** Applies the rule to just these. */
    void review(Collection<String> orderIds, String by) {
        Testimonies heard = new Testimonies(tables, orderIds);
        long now = tables.now().toEpochMilli();
        List<OrderMachine.Transition> news = new ArrayList<>();
        for (Testimony own : heard.asked()) {
            Ruling ruling = SubjectRule.rule(own, heard.beside(own), now);
            if (!own.findings().isEmpty()) {
                tables.findings().hold(own.order(), ruling.held());
            }
            Optional.of(OrderMachine.next(own.order(), new OrderEvent.Ruled(ruling)))
                    .filter(transition -> !transition.order().equals(own.order()))
                    .ifPresent(news::add);
        }
        store(news, by);
    }

    private void carryOut(List<OrderMachine.Transition> transitions, String by) {
        String now = tables.now().toString();
        for (OrderMachine.Transition transition : transitions) {
            Order order = transition.order();
            for (OrderEffect effect : transition.effects()) {
                if (effect instanceof OrderEffect.Log log) {
                    entries.computeIfAbsent(order.campaignId(), unused -> new ArrayList<>())
                            .add(entry(order, log, by, now));
                } else if (effect instanceof OrderEffect.Recall recall) {
                    tables.followUps().recall(order.lab(), recall.attempt());
                } else {
                    tables.findings().hold(order, Map.of());
                }
            }
        }
    }

    private static AnswersRecorded.Answer entry(Order order, OrderEffect.Log log, String by, String now) {
        Order.Progress progress = order.progress();
        Optional<Ruling> elsewhere = Optional.ofNullable(log.ruling()).filter(ruling -> ruling.source() != null);
        return new AnswersRecorded.Answer(
                order.id(),
                order.itemId(),
                log.attempt(),
                progress.sequence(),
                log.kind(),
                log.kind().hasValue() ? progress.value() : null,
                by,
                elsewhere
                        .filter(ruling -> ruling.value().isPresent())
                        .map(ruling -> Instant.ofEpochMilli(ruling.testedAt()).toString())
                        .orElse(now),
                progress.suspension(),
                log.reason().isEmpty() ? null : log.reason(),
                elsewhere.map(Ruling::source).orElse(null));
    }

    /** Those that wait for a campaign. */
    List<AnswersRecorded.Answer> entries(String campaignId) {
        return entries.getOrDefault(campaignId, List.of());
    }

    /** Appends the entries to their campaigns' logs, and tells the planner. */
    void publish() {
        entries.forEach((campaignId, waiting) -> Wire.batches(waiting)
                .forEach(batch ->
                        tables.log().append(campaignId, batch, tables.now()).ifPresent(tables::emit)));
        entries.clear();
    }
}
