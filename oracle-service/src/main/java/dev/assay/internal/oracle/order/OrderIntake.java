package dev.assay.internal.oracle.order;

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
import dev.assay.internal.messaging.Inbox;
import dev.assay.internal.messaging.Reminders;
import dev.assay.internal.messaging.Tally;
import dev.assay.internal.oracle.OracleStore;
import dev.assay.internal.oracle.OracleTables;
import dev.assay.internal.oracle.lab.Labs;
import dev.assay.internal.oracle.recovery.Reconciliation;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Stores the planner's orders, cancellations and deletions, and compares its tallies. A record is acknowledged as soon as it is stored. */
@ApplicationScoped
public class OrderIntake {
    private final Inbox inbox;
    private final OracleStore store;
    private final Labs labs;

    OrderIntake(Inbox inbox, OracleStore store, Labs labs) {
        this.inbox = inbox;
        this.store = store;
        this.labs = labs;
    }

    @Incoming("query-requests")
    @Blocking(value = "intake", ordered = false)
    void receive(ConsumerRecord<String, byte[]> record) {
        inbox.receive(record, event -> {
            store.run(tables -> take(tables, event));
            if (event instanceof OrdersPlaced placed) {
                labs.wake(placed.lab().name());
            }
        });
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
        if (event instanceof OrdersPlaced placed) {
            place(tables, placed);
        } else if (event instanceof OrdersCancelled cancelled) {
            tables.changes().cancel(cancelled);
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

    private void place(OracleTables tables, OrdersPlaced placed) {
        if (!admit(tables, placed.campaignId(), placed.lab())) {
            return;
        }
        Orders orders = tables.orders();
        tables.changes().place(placed, prepare(tables, placed.campaignId(), placed.lab()));
        // An answered order that comes again may mean that the planner never got its answer.
        Wire.batches(orders.log(
                        placed.campaignId(),
                        placed.orders().stream()
                                .map(OrdersPlaced.Order::orderId)
                                .toList()))
                .forEach(batch -> tables.emit(new AnswersRecorded(placed.campaignId(), batch)));
    }
}
