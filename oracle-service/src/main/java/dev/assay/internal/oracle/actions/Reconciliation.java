package dev.assay.internal.oracle.actions;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.contract.events.AnswersRecorded.Answer;
import dev.assay.internal.contract.events.AnswersRestated;
import dev.assay.internal.contract.events.OrdersCancelled;
import dev.assay.internal.contract.events.OrdersPlaced;
import dev.assay.internal.contract.events.OrdersRestated;
import dev.assay.internal.contract.json.Wire;
import dev.assay.internal.oracle.rules.Heard;
import dev.assay.internal.oracle.rules.Order;
import dev.assay.internal.oracle.rules.OrderEvent;
import dev.assay.internal.oracle.rules.OrderMachine;
import dev.assay.internal.oracle.rules.OrderState;
import dev.assay.internal.oracle.store.OracleTables;
import dev.assay.internal.oracle.store.Orders;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Takes over what the planner knows of a locked campaign's orders, and tells it what it has missed. */
public record Reconciliation(OracleTables tables, OrdersRestated event) {
    /** It is all one transaction, so no lab is sent an order that turns out to be answered or cancelled. */
    public void run(Duration delay) {
        Orders orders = tables.orders();
        String id = event.campaignId();
        List<String> ids =
                event.orders().stream().map(entry -> entry.order().orderId()).toList();
        Map<String, Order> before = orders.byIds(ids);
        new OrderChanges(tables)
                .place(
                        new OrdersPlaced(
                                id,
                                event.lab(),
                                event.orders().stream()
                                        .map(OrdersRestated.RestatedOrder::order)
                                        .filter(order -> !before.containsKey(order.orderId())
                                                || requireNonNull(before.get(order.orderId()))
                                                                .attempt()
                                                        < order.attempt())
                                        .toList()),
                        delay);
        Map<String, List<Answer>> logs = mergeLogs(orders, ids);
        new OrderChanges(tables)
                .cancel(new OrdersCancelled(
                        id,
                        event.orders().stream()
                                .filter(OrdersRestated.RestatedOrder::cancelled)
                                .map(entry -> new OrdersCancelled.Attempt(
                                        entry.order().orderId(), entry.order().attempt()))
                                .toList()));
        Map<String, Order> after = orders.byIds(ids);
        if (!after.equals(before)) {
            tables.reminders().note(id);
        }
        Wire.batches(event.orders().stream()
                        .flatMap(
                                entry -> news(
                                        entry,
                                        own(after, entry),
                                        logs.getOrDefault(entry.order().orderId(), List.of()))
                                        .stream())
                        .toList())
                .forEach(batch -> tables.emit(new AnswersRestated(id, batch)));
    }

    /** Returns the logs as they then are. */
    private Map<String, List<Answer>> mergeLogs(Orders orders, List<String> ids) {
        Map<String, Order> current = orders.byIds(ids);
        Map<String, List<Answer>> logs = orders.log(event.campaignId(), ids).stream()
                .collect(Collectors.groupingBy(Answer::orderId, HashMap::new, Collectors.toCollection(ArrayList::new)));
        List<Answer> added = new ArrayList<>();
        List<Order> changed = new ArrayList<>();
        for (OrdersRestated.RestatedOrder entry : event.orders()) {
            Order order = own(current, entry);
            List<Answer> log = logs.computeIfAbsent(order.id(), unused -> new ArrayList<>());
            List<Answer> additions = LogMerge.additions(log, entry.answers(), tables.now());
            log.addAll(additions);
            added.addAll(additions);
            if (!additions.isEmpty()
                    && LogMerge.standing(log).sequence() > order.progress().sequence()) {
                changed.add(adopted(order, log));
            }
        }
        orders.record(event.campaignId(), added, changed);
        return logs;
    }

    private Order own(Map<String, Order> orders, OrdersRestated.RestatedOrder entry) {
        Order order = orders.get(entry.order().orderId());
        if (order == null
                || !order.campaignId().equals(event.campaignId())
                || entry.answers().stream().anyMatch(answer -> !answer.orderId().equals(order.id()))) {
            throw new IllegalArgumentException("A restated order or answer belongs elsewhere");
        }
        return order;
    }

    private Order adopted(Order order, List<Answer> log) {
        long lastFinding = tables.findings()
                .digests(order.campaignId(), Map.of(order.itemId(), order))
                .getOrDefault(order.itemId(), Heard.NOTHING)
                .last();
        return OrderMachine.next(order, new OrderEvent.Restored(log, lastFinding))
                .order();
    }

    private static Optional<AnswersRestated.MissedAnswers> news(
            OrdersRestated.RestatedOrder theirs, Order order, List<Answer> log) {
        List<Answer> missed = LogMerge.missing(theirs.answers(), log);
        boolean cancelled = order.state() == OrderState.CANCELLED;
        return missed.isEmpty() && order.attempt() == theirs.order().attempt() && (!cancelled || theirs.cancelled())
                ? Optional.empty()
                : Optional.of(new AnswersRestated.MissedAnswers(order.id(), order.attempt(), cancelled, missed));
    }
}
