package dev.assay.internal.oracle.actions;

import dev.assay.internal.contract.events.TallyRequested;
import dev.assay.internal.messaging.CatchUpLoop;
import dev.assay.internal.messaging.Reminders;
import dev.assay.internal.messaging.TopicSetup;
import dev.assay.internal.oracle.store.OracleStore;
import dev.assay.internal.oracle.store.OracleTables;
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
    private final OracleStore store;
    private final Labs labs;
    private final Duration wait;
    private final CatchUpLoop loop;

    CatchingUp(
            OracleStore store,
            Labs labs,
            TopicSetup topics,
            @ConfigProperty(name = "assay.catch-up.after") Duration wait) {
        this.store = store;
        this.labs = labs;
        // Longer than the planner's, whose tally then mostly comes unasked.
        this.wait = wait.multipliedBy(3).dividedBy(2);
        loop = new CatchUpLoop(topics, wait, this::doubtEverything, this::doWhatIsDue);
    }

    void start(@Observes @Priority(5000) StartupEvent event) {
        loop.start();
    }

    void stop(@Observes @Priority(3) ShutdownEvent event) {
        loop.close();
    }

    private void doubtEverything() {
        store.run(tables -> tables.reminders().noteAll("SELECT id FROM campaigns WHERE NOT deleted"));
    }

    private void doWhatIsDue() {
        labs.names().forEach(name -> labs.bridge(name, Bridge.class).ifPresent(Bridge::resendIfLost));
        for (Reminders.Reminder reminder :
                store.call(tables -> tables.reminders().claim(wait))) {
            store.run(tables -> ask(tables, reminder.campaignId()));
        }
    }

    private static void ask(OracleTables tables, String id) {
        if (tables.campaigns().deleted(id)) {
            tables.reminders().drop(id);
        } else {
            tables.emit(new TallyRequested(
                    id, tables.orders().firstPlacedAt(id).map(Instant::toString).orElse(null)));
        }
    }
}
