package dev.assay.internal.oracle.flow;

import dev.assay.internal.messaging.Outbox;
import dev.assay.internal.messaging.Patrol;
import dev.assay.internal.messaging.Reminders;
import dev.assay.internal.messaging.TopicSetup;
import dev.assay.internal.contract.events.TallyRequested;
import dev.assay.internal.oracle.bridge.kafka.KafkaBridge;
import dev.assay.internal.oracle.labs.Labs;
import dev.assay.internal.oracle.store.KnownCampaigns;
import dev.assay.internal.oracle.store.Orders;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.time.Instant;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Asks the planner for a tally of each campaign that is in doubt, and sends again what a Kafka lab's topic has lost. */
@ApplicationScoped
public class CatchingUp {
    private final Outbox outbox;
    private final Labs labs;
    private final Duration wait;
    private final Patrol patrol;

    CatchingUp(
            Outbox outbox, Labs labs, TopicSetup topics, @ConfigProperty(name = "assay.catch-up.after") Duration wait) {
        this.outbox = outbox;
        this.labs = labs;
        // Longer than the planner's, whose tally then mostly comes unasked.
        this.wait = wait.multipliedBy(3).dividedBy(2);
        patrol = new Patrol(topics, wait, this::doubtEverything, this::doWhatIsDue);
    }

    void start(@Observes @Priority(5000) StartupEvent event) {
        patrol.start();
    }

    void stop(@Observes @Priority(3) ShutdownEvent event) {
        patrol.close();
    }

    private void doubtEverything() {
        outbox.run(
                transaction -> new Reminders(transaction.sql()).noteAll("SELECT id FROM campaigns WHERE NOT deleted"));
    }

    private void doWhatIsDue() {
        labs.names().forEach(name -> labs.bridge(name, KafkaBridge.class).ifPresent(KafkaBridge::resendIfLost));
        for (Reminders.Reminder reminder : outbox.call(transaction -> new Reminders(transaction.sql()).claim(wait))) {
            outbox.run(transaction -> ask(transaction, reminder.campaignId()));
        }
    }

    private static void ask(Outbox.Transaction transaction, String id) {
        if (new KnownCampaigns(transaction.sql()).deleted(id)) {
            new Reminders(transaction.sql()).drop(id);
        } else {
            transaction.emit(new TallyRequested(
                    id,
                    new Orders(transaction.sql())
                            .firstPlacedAt(id)
                            .map(Instant::toString)
                            .orElse(null)));
        }
    }
}
