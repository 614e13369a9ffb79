package dev.assay.internal.oracle.actions;

import dev.assay.internal.contract.events.Event;
import dev.assay.internal.contract.events.OrdersCancelled;
import dev.assay.internal.contract.events.OrdersPlaced;
import dev.assay.internal.contract.events.OrdersRefused;
import dev.assay.internal.contract.record.Delivery;
import dev.assay.internal.oracle.rules.Order;
import dev.assay.internal.oracle.rules.OrderState;
import dev.assay.internal.oracle.store.OracleStore;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Stores the planner's orders, cancellations and deletions. Each may come any number of times. */
@ApplicationScoped
public class OrderIntake {
    /** The new orders that a lab has yet to do. */
    private record Stored(List<Order> open, boolean allNew) {}

    private final OracleStore store;
    private final Labs labs;

    OrderIntake(OracleStore store, Labs labs) {
        this.store = store;
        this.labs = labs;
    }

    public void take(Event event) {
        if (event instanceof OrdersPlaced placed) {
            place(placed)
                    .ifPresent(
                            reason -> store.run(tables -> tables.emit(new OrdersRefused(event.campaignId(), reason))));
            return;
        }
        store.run(tables -> {
            if (!tables.campaigns().register(event.campaignId())) {
                return;
            }
            if (event instanceof OrdersCancelled cancelled) {
                new OrderChanges(tables).cancel(cancelled);
            } else {
                tables.campaigns().erase(event.campaignId());
            }
        });
    }

    /** For the orders that the planner takes to be open, since their events may have been lost. */
    public Delivery deliver(OrdersPlaced placed) {
        Optional<String> refusal = place(placed);
        Map<String, Order> here = store.query(tables -> tables.orders()
                .byIds(placed.orders().stream().map(OrdersPlaced.Order::orderId).toList()));
        return new Delivery(
                here.values().stream()
                        .filter(order -> order.attempt() > 0 && order.state() != OrderState.OPEN)
                        .map(order -> new OrdersCancelled.Attempt(order.id(), order.attempt()))
                        .toList(),
                refusal.filter(reason -> here.values().stream()
                                        .filter(order -> order.attempt() > 0)
                                        .count()
                                < placed.orders().size())
                        .orElse(null));
    }

    /** Orders for a lab inside this process are claimed as they are stored, and handed over at once. Returns why they are refused, if so. */
    private Optional<String> place(OrdersPlaced placed) {
        OrdersPlaced.Lab lab = placed.lab();
        Optional<Bridge> bridge = labs.bridge(lab.name(), Bridge.class)
                .or(() -> Optional.<Bridge>of(new Labs.ManualBridge()).filter(unused -> lab.desk()));
        if (bridge.isEmpty()) {
            return Optional.of(
                    "The oracle has no lab '" + lab.name() + "'. It has: " + String.join(", ", labs.names()) + ".");
        }
        Duration delay = Duration.ofMillis(
                lab.simulation() == null ? 0 : lab.simulation().delayMillis());
        Duration claim = delay.isZero() ? labs.claimFor(lab.name()) : Duration.ZERO;
        Stored stored = store.call(tables -> {
            if (!tables.campaigns().register(placed.campaignId())) {
                return new Stored(List.of(), true);
            }
            Optional.ofNullable(lab.simulation())
                    .ifPresent(simulation -> tables.campaigns().simulate(placed.campaignId(), simulation));
            OptionalInt answered = bridge.get().answerAtOnce(tables, placed);
            List<Order> open = answered.isPresent() ? List.of() : new OrderChanges(tables).place(placed, delay, claim);
            return new Stored(
                    open, answered.orElse(open.size()) == placed.orders().size());
        });
        if (!claim.isZero()) {
            labs.handOver(lab.name(), stored.open());
        }
        if (claim.isZero() || !stored.allNew()) {
            labs.wake(lab.name());
        }
        return Optional.empty();
    }
}
