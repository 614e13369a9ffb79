package dev.assay.internal.oracle.actions;

import dev.assay.internal.contract.events.AnswersRecorded;
import dev.assay.internal.contract.events.CampaignDeleted;
import dev.assay.internal.contract.events.CampaignErased;
import dev.assay.internal.contract.events.Event;
import dev.assay.internal.contract.events.OrdersCancelled;
import dev.assay.internal.contract.events.OrdersPlaced;
import dev.assay.internal.contract.events.OrdersRefused;
import dev.assay.internal.contract.events.OrdersRestated;
import dev.assay.internal.contract.events.TallyCompared;
import dev.assay.internal.contract.events.TallyTaken;
import dev.assay.internal.contract.json.Wire;
import dev.assay.internal.messaging.Reminders;
import dev.assay.internal.messaging.Tally;
import dev.assay.internal.oracle.rules.Order;
import dev.assay.internal.oracle.store.KnownCampaigns;
import dev.assay.internal.oracle.store.OracleStore;
import dev.assay.internal.oracle.store.OracleTables;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Stores the planner's orders, cancellations and deletions, and compares its tallies. A record is acknowledged as soon as it is stored. */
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
            place(placed);
        } else {
            store.run(tables -> take(tables, event));
        }
    }

    private void take(OracleTables tables, Event event) {
        if (event instanceof TallyTaken tally) {
            compare(tables, tally);
            return;
        }
        KnownCampaigns campaigns = tables.campaigns();
        boolean live = campaigns.register(event.campaignId());
        if (event instanceof CampaignDeleted) {
            if (live) {
                campaigns.erase(event.campaignId());
            }
            tables.emit(new CampaignErased(event.campaignId()));
        } else if (live) {
            change(tables, event);
        }
    }

    private void change(OracleTables tables, Event event) {
        if (event instanceof OrdersRestated restated) {
            restate(tables, restated);
            return;
        }
        // After a restore, the topic may hold orders and cancellations that the planner no longer has.
        tables.reminders().note(event.campaignId());
        if (event instanceof OrdersCancelled cancelled) {
            new OrderChanges(tables).cancel(cancelled);
        }
    }

    /** It takes no lock, since the tally of a large campaign takes seconds. */
    private static void compare(OracleTables tables, TallyTaken tally) {
        String id = tally.campaignId();
        if (tables.campaigns().deleted(id)) {
            tables.emit(new CampaignErased(id));
            return;
        }
        Reminders reminders = tables.reminders();
        Optional<Reminders.Reminder> reminder = reminders.find(id);
        List<Integer> differing = Tally.differing(tables.orders().tally(id), tally.blocks());
        if (differing.isEmpty()) {
            reminder.ifPresent(reminders::settle);
        }
        tables.emit(new TallyCompared(id, tally.stamp(), differing));
    }

    /** Orders that no lab has to do are kept even if the lab is unknown, or the tallies would never agree. */
    private void restate(OracleTables tables, OrdersRestated event) {
        boolean work = event.orders().stream()
                .anyMatch(entry -> !entry.cancelled() && entry.answers().isEmpty());
        if (!work || admit(tables, event.campaignId(), event.lab())) {
            new Reconciliation(tables, event).run(prepare(tables, event.campaignId(), event.lab()));
        }
    }

    private boolean admit(OracleTables tables, String campaignId, OrdersPlaced.Lab lab) {
        boolean known = labs.names().contains(lab.name());
        if (!known) {
            tables.emit(new OrdersRefused(
                    campaignId,
                    "The oracle has no lab '" + lab.name() + "'. It has: " + String.join(", ", labs.names()) + "."));
        }
        return known;
    }

    /** Stores how a simulated lab is to answer, and returns how long orders wait before they go out. */
    private static Duration prepare(OracleTables tables, String campaignId, OrdersPlaced.Lab lab) {
        OrdersPlaced.Simulation simulation = lab.simulation();
        if (simulation == null) {
            return Duration.ZERO;
        }
        tables.campaigns().simulate(campaignId, simulation);
        return Duration.ofMillis(simulation.delayMillis());
    }

    /** Orders for a lab inside this process are claimed as they are stored, and handed over at once. */
    private void place(OrdersPlaced placed) {
        OrdersPlaced.Lab lab = placed.lab();
        Duration claim = lab.simulation() != null && lab.simulation().delayMillis() > 0
                ? Duration.ZERO
                : labs.claimFor(lab.name());
        Stored stored = store.call(tables -> store(tables, placed, claim));
        if (!claim.isZero()) {
            labs.handOver(lab.name(), stored.open());
        }
        if (claim.isZero() || !stored.allNew()) {
            labs.wake(lab.name());
        }
    }

    private Stored store(OracleTables tables, OrdersPlaced placed, Duration claim) {
        String id = placed.campaignId();
        if (!tables.campaigns().register(id)) {
            return new Stored(List.of(), true);
        }
        if (!admit(tables, id, placed.lab())) {
            tables.reminders().note(id);
            return new Stored(List.of(), true);
        }
        Duration delay = prepare(tables, id, placed.lab());
        OptionalInt answered =
                labs.bridge(placed.lab().name(), Bridge.class).orElseThrow().answerAtOnce(tables, placed);
        List<Order> open = answered.isPresent() ? List.of() : new OrderChanges(tables).place(placed, delay, claim);
        if (answered.orElse(0) == 0) {
            // Answers leave a reminder of their own.
            tables.reminders().note(id);
        }
        boolean allNew = answered.orElse(open.size()) == placed.orders().size();
        if (!allNew) {
            // An answered order that comes again may mean that the planner never got its answer.
            Wire.batches(tables.orders()
                            .log(
                                    id,
                                    placed.orders().stream()
                                            .map(OrdersPlaced.Order::orderId)
                                            .toList()))
                    .forEach(batch -> tables.emit(new AnswersRecorded(id, batch)));
        }
        return new Stored(open, allNew);
    }
}
