package dev.assay.internal.oracle.actions;

import dev.assay.internal.contract.events.AnswersRecorded;
import dev.assay.internal.contract.events.OrdersCancelled;
import dev.assay.internal.contract.events.OrdersPlaced;
import dev.assay.internal.contract.json.Wire;
import dev.assay.internal.oracle.rules.Order;
import dev.assay.internal.oracle.rules.OrderEffect;
import dev.assay.internal.oracle.rules.OrderEvent;
import dev.assay.internal.oracle.rules.OrderMachine;
import dev.assay.internal.oracle.store.OracleTables;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Stores what the {@link OrderMachine} decides, and carries out its effects. The orders' campaigns must be locked. */
public record OrderChanges(OracleTables tables) {
    /** An order that is already here is left as it is: this is what keeps a test from being done twice. Returns the new ones that are open. */
    List<Order> place(OrdersPlaced event, Duration delay, Duration claim) {
        List<Order> added = tables.orders().insert(event, made(event), delay.plus(claim));
        tables.campaigns().name(event.campaignId(), event.lab().campaignName());
        for (OrdersPlaced.Order placed : event.orders()) {
            if (placed.attempt() > 1) {
                tables.orders()
                        .byId(placed.orderId())
                        .filter(old -> old.campaignId().equals(event.campaignId()))
                        .ifPresent(old -> store(
                                List.of(OrderMachine.next(old, new OrderEvent.Retried(placed.attempt(), delay))), ""));
                tables.orders().moveDeadline(placed);
            }
        }
        Set<String> cancelled = applyCancellations(
                event.campaignId(),
                event.orders().stream().map(OrdersPlaced.Order::orderId).toList());
        return added.stream().filter(order -> !cancelled.contains(order.id())).toList();
    }

    public List<Order> made(OrdersPlaced event) {
        Instant now = tables.now();
        return event.orders().stream()
                .map(placed -> Order.of(event, placed, now))
                .toList();
    }

    /** Whether these are first attempts that no cancellation has overtaken. */
    public boolean areUntouched(OrdersPlaced event) {
        return event.orders().stream().allMatch(order -> order.attempt() == 1)
                && !tables.orders().hasCancellations(event.campaignId());
    }

    /** Stores untouched orders as their answers leave them, which spares writing each twice. Returns how many were new. */
    public int placeAnswered(OrdersPlaced event, List<OrderMachine.Transition> answered, String by) {
        Set<String> added = tables
                .orders()
                .insert(
                        event,
                        answered.stream().map(OrderMachine.Transition::order).toList(),
                        Duration.ZERO)
                .stream()
                .map(Order::id)
                .collect(Collectors.toCollection(HashSet::new));
        int count = added.size();
        tables.campaigns().name(event.campaignId(), event.lab().campaignName());
        record(
                event.campaignId(),
                carryOut(
                        answered.stream()
                                .filter(transition ->
                                        added.remove(transition.order().id()))
                                .toList(),
                        by),
                List.of());
        return count;
    }

    public void place(OrdersPlaced event, Duration delay) {
        place(event, delay, Duration.ZERO);
    }

    /** A cancellation is kept, since it may have overtaken its order. */
    public void cancel(OrdersCancelled event) {
        tables.orders().noteCancellations(event);
        applyCancellations(
                event.campaignId(),
                event.orders().stream().map(order -> order.orderId()).toList());
    }

    private Set<String> applyCancellations(String campaignId, List<String> orderIds) {
        List<Order> cancelled = tables.orders().lockCancelled(campaignId, orderIds);
        store(
                cancelled.stream()
                        .map(order -> OrderMachine.next(order, new OrderEvent.Cancelled(order.attempt())))
                        .toList(),
                "");
        return cancelled.stream().map(Order::id).collect(Collectors.toSet());
    }

    /** {@code by} is who is named in the log. */
    public void store(List<OrderMachine.Transition> transitions, String by) {
        transitions.stream()
                .collect(Collectors.groupingBy(
                        transition -> transition.order().campaignId(), TreeMap::new, Collectors.toList()))
                .forEach((campaignId, ofCampaign) -> store(campaignId, ofCampaign, by));
    }

    private void store(String campaignId, List<OrderMachine.Transition> transitions, String by) {
        Map<String, Order> changed = new HashMap<>();
        transitions.forEach(transition -> changed.put(transition.order().id(), transition.order()));
        record(campaignId, carryOut(transitions, by), changed.values());
    }

    /** Returns the entries for the log. */
    private List<AnswersRecorded.Answer> carryOut(List<OrderMachine.Transition> transitions, String by) {
        String now = tables.now().toString();
        List<AnswersRecorded.Answer> entries = new ArrayList<>();
        for (OrderMachine.Transition transition : transitions) {
            Order order = transition.order();
            Order.Progress progress = order.progress();

            for (OrderEffect effect : transition.effects()) {
                if (effect instanceof OrderEffect.Log log) {
                    entries.add(new AnswersRecorded.Answer(
                            order.id(),
                            log.attempt(),
                            progress.sequence(),
                            log.kind(),
                            log.kind().hasValue() ? progress.value() : null,
                            by,
                            now,
                            progress.doubt(),
                            log.reason().isEmpty() ? null : log.reason()));
                } else if (effect instanceof OrderEffect.Recall recall) {
                    tables.followUps().recall(order.lab(), recall.attempt());
                } else if (effect instanceof OrderEffect.Begin begin) {
                    tables.orders().begin(order, begin.delay());
                } else {
                    tables.findings().hold(order, Map.of());
                }
            }
        }
        return entries;
    }

    private void record(String campaignId, List<AnswersRecorded.Answer> entries, Collection<Order> changed) {
        tables.orders().record(campaignId, entries, changed);
        Wire.batches(entries).forEach(batch -> tables.emit(new AnswersRecorded(campaignId, batch)));
        if (!entries.isEmpty()) {
            tables.reminders().note(campaignId);
        }
    }
}
