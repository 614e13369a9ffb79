package dev.assay.internal.oracle.answers;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.messaging.Outbox;
import dev.assay.internal.messaging.Reminders;
import dev.assay.internal.contract.json.Wire;
import dev.assay.internal.contract.events.AnswersRecorded;
import dev.assay.internal.contract.events.AnswersRecorded.Answer;
import dev.assay.internal.contract.events.AnswersRestated;
import dev.assay.internal.contract.events.OrdersCancelled;
import dev.assay.internal.contract.events.OrdersPlaced;
import dev.assay.internal.contract.events.OrdersRestated;
import dev.assay.internal.oracle.store.Decision;
import dev.assay.internal.oracle.store.Order;
import dev.assay.internal.oracle.store.Orders;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;

/** Takes over what the planner knows of a locked campaign's orders, and tells it what it has missed. */
public record Reconciliation(Outbox.Transaction transaction, OrdersRestated event) {
    /** It is all one transaction, so no lab is sent an order that turns out to be answered or cancelled. */
    public void run(Duration delay) {
        Orders orders = new Orders(transaction.sql());
        String id = event.campaignId();
        List<String> ids =
                event.orders().stream().map(entry -> entry.order().orderId()).toList();
        Map<String, Order> before = orders.byIds(ids);
        orders.place(
                new OrdersPlaced(
                        id,
                        event.lab(),
                        event.orders().stream()
                                .map(OrdersRestated.Entry::order)
                                .filter(order -> !before.containsKey(order.orderId())
                                        || requireNonNull(before.get(order.orderId()))
                                                        .attempt()
                                                < order.attempt())
                                .toList()),
                delay);
        Map<String, List<Answer>> logs = mergeLogs(orders, ids);
        orders.cancel(new OrdersCancelled(
                id,
                event.orders().stream()
                        .filter(OrdersRestated.Entry::cancelled)
                        .map(entry -> new OrdersCancelled.Attempt(
                                entry.order().orderId(), entry.order().attempt()))
                        .toList()));
        Map<String, Order> after = orders.byIds(ids);
        if (!after.equals(before)) {
            new Reminders(transaction.sql()).note(id);
        }
        Wire.batches(event.orders().stream()
                        .flatMap(
                                entry -> news(
                                        entry,
                                        own(after, entry),
                                        logs.getOrDefault(entry.order().orderId(), List.of()))
                                        .stream())
                        .toList())
                .forEach(batch -> transaction.emit(new AnswersRestated(id, batch)));
    }

    /** Returns the logs as they then are. */
    private Map<String, List<Answer>> mergeLogs(Orders orders, List<String> ids) {
        Map<String, Order> current = orders.byIds(ids);
        Map<String, List<Answer>> logs = orders.log(event.campaignId(), ids).stream()
                .collect(Collectors.groupingBy(Answer::orderId, HashMap::new, Collectors.toCollection(ArrayList::new)));
        List<Answer> added = new ArrayList<>();
        List<Order> changed = new ArrayList<>();
        for (OrdersRestated.Entry entry : event.orders()) {
            Order order = own(current, entry);
            List<Answer> log = logs.computeIfAbsent(order.id(), unused -> new ArrayList<>());
            List<Answer> additions = LogMerge.additions(log, entry.answers(), Instant.now());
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

    private Order own(Map<String, Order> orders, OrdersRestated.Entry entry) {
        Order order = orders.get(entry.order().orderId());
        if (order == null
                || !order.campaignId().equals(event.campaignId())
                || entry.answers().stream().anyMatch(answer -> !answer.orderId().equals(order.id()))) {
            throw new IllegalArgumentException("A restated order or answer belongs elsewhere");
        }
        return order;
    }

    /** The findings behind these entries are lost, so they count as a person's word, which the lab can still put in doubt. */
    private Order adopted(Order order, List<Answer> log) {
        Order restored = order.with(progress(order, log));
        Answer last = LogMerge.standing(log);
        if (last.kind() == AnswersRecorded.Kind.FAILURE) {
            return restored;
        }
        long covers = new Findings(transaction.sql())
                .digests(order.campaignId(), Map.of(order.itemId(), order))
                .getOrDefault(order.itemId(), Findings.Digest.NOTHING)
                .last();
        Decision decision = new Decision(
                last.value() == null ? null : order.domain().parse(last.value()),
                last.attempt(),
                Instant.parse(last.at()).toEpochMilli(),
                covers);
        Order decided = restored.with(restored.basis().decided(decision));
        return decided.with(decided.basis()
                .reviewedAt(
                        last.value() == null || order.passValidMillis() == null
                                ? OptionalLong.empty()
                                : OptionalLong.of(decision.at() + order.passValidMillis())));
    }

    private static Order.Progress progress(Order order, List<Answer> log) {
        Answer last = LogMerge.standing(log);
        Optional<Answer> valued =
                log.stream().filter(entry -> entry.kind().hasValue()).max(Comparator.comparingInt(Answer::sequence));
        Order.State state = switch (last.kind()) {
            case RESULT, CORRECTION -> Order.State.ANSWERED;
            case RETRACTION -> last.attempt() < order.attempt() ? Order.State.OPEN : Order.State.RETRACTED;
            case FAILURE -> last.attempt() < order.attempt() ? Order.State.OPEN : Order.State.FAILED;
        };
        return new Order.Progress(
                state,
                valued.map(Answer::value)
                        .map(value -> order.domain().format(order.domain().parse(value)))
                        .orElse(null),
                valued.map(Answer::attempt).orElse(0),
                last.sequence(),
                last.doubt());
    }

    private static Optional<AnswersRestated.Entry> news(OrdersRestated.Entry theirs, Order order, List<Answer> log) {
        List<Answer> missed = LogMerge.missing(theirs.answers(), log);
        boolean cancelled = order.state() == Order.State.CANCELLED;
        return missed.isEmpty() && order.attempt() == theirs.order().attempt() && (!cancelled || theirs.cancelled())
                ? Optional.empty()
                : Optional.of(new AnswersRestated.Entry(order.id(), order.attempt(), cancelled, missed));
    }
}
