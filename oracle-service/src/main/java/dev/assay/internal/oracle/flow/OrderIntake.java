package dev.assay.internal.oracle.flow;

import dev.assay.internal.messaging.Inbox;
import dev.assay.internal.messaging.Outbox;
import dev.assay.internal.messaging.Reminders;
import dev.assay.internal.messaging.Tally;
import dev.assay.internal.contract.json.Wire;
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
import dev.assay.internal.oracle.answers.Reconciliation;
import dev.assay.internal.oracle.labs.Labs;
import dev.assay.internal.oracle.store.KnownCampaigns;
import dev.assay.internal.oracle.store.Orders;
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
    private final Outbox outbox;
    private final Labs labs;

    OrderIntake(Inbox inbox, Outbox outbox, Labs labs) {
        this.inbox = inbox;
        this.outbox = outbox;
        this.labs = labs;
    }

    @Incoming("query-requests")
    @Blocking(value = "intake", ordered = false)
    void receive(ConsumerRecord<String, byte[]> record) {
        inbox.receive(record, event -> {
            outbox.run(transaction -> take(transaction, event));
            if (event instanceof OrdersPlaced placed) {
                labs.wake(placed.lab().name());
            }
        });
    }

    private void take(Outbox.Transaction transaction, Event event) {
        if (event instanceof TallyTaken tally) {
            compare(transaction, tally);
            return;
        }
        KnownCampaigns campaigns = new KnownCampaigns(transaction.sql());
        boolean live = campaigns.register(event.campaignId());
        if (event instanceof CampaignDeleted) {
            if (live) {
                campaigns.erase(event.campaignId());
            }
            transaction.emit(new CampaignErased(event.campaignId()));
        } else if (live) {
            change(transaction, event);
        }
    }

    private void change(Outbox.Transaction transaction, Event event) {
        if (event instanceof OrdersRestated restated) {
            restate(transaction, restated);
            return;
        }
        // After a restore, the topic may hold orders and cancellations that the planner no longer has.
        new Reminders(transaction.sql()).note(event.campaignId());
        if (event instanceof OrdersPlaced placed) {
            place(transaction, placed);
        } else if (event instanceof OrdersCancelled cancelled) {
            new Orders(transaction.sql()).cancel(cancelled);
        }
    }

    /** It takes no lock, since the tally of a large campaign takes seconds. */
    private static void compare(Outbox.Transaction transaction, TallyTaken tally) {
        String id = tally.campaignId();
        if (new KnownCampaigns(transaction.sql()).deleted(id)) {
            transaction.emit(new CampaignErased(id));
            return;
        }
        Reminders reminders = new Reminders(transaction.sql());
        Optional<Reminders.Reminder> reminder = reminders.find(id);
        List<Integer> differing = Tally.differing(new Orders(transaction.sql()).tally(id), tally.blocks());
        if (differing.isEmpty()) {
            reminder.ifPresent(reminders::settle);
        }
        transaction.emit(new TallyCompared(id, tally.stamp(), differing));
    }

    /** Orders that no lab has to do are kept even if the lab is unknown, or the tallies would never agree. */
    private void restate(Outbox.Transaction transaction, OrdersRestated event) {
        boolean work = event.orders().stream()
                .anyMatch(entry -> !entry.cancelled() && entry.answers().isEmpty());
        if (!work || admit(transaction, event.campaignId(), event.lab())) {
            new Reconciliation(transaction, event).run(prepare(transaction, event.campaignId(), event.lab()));
        }
    }

    private boolean admit(Outbox.Transaction transaction, String campaignId, OrdersPlaced.Lab lab) {
        boolean known = labs.names().contains(lab.name());
        if (!known) {
            transaction.emit(new OrdersRefused(
                    campaignId,
                    "The oracle has no lab '" + lab.name() + "'. It has: " + String.join(", ", labs.names()) + "."));
        }
        return known;
    }

    /** Stores how a simulated lab is to answer, and returns how long orders wait before they go out. */
    private static Duration prepare(Outbox.Transaction transaction, String campaignId, OrdersPlaced.Lab lab) {
        OrdersPlaced.Simulation simulation = lab.simulation();
        if (simulation == null) {
            return Duration.ZERO;
        }
        new KnownCampaigns(transaction.sql()).simulate(campaignId, simulation);
        return Duration.ofMillis(simulation.delayMillis());
    }

    private void place(Outbox.Transaction transaction, OrdersPlaced placed) {
        if (!admit(transaction, placed.campaignId(), placed.lab())) {
            return;
        }
        Orders orders = new Orders(transaction.sql());
        orders.place(placed, prepare(transaction, placed.campaignId(), placed.lab()));
        // An answered order that comes again may mean that the planner never got its answer.
        Wire.batches(orders.log(
                        placed.campaignId(),
                        placed.orders().stream()
                                .map(OrdersPlaced.Order::orderId)
                                .toList()))
                .forEach(batch -> transaction.emit(new AnswersRecorded(placed.campaignId(), batch)));
    }
}
