package dev.assay.internal.planner.flow;

import dev.assay.internal.messaging.Outbox;
import dev.assay.internal.messaging.Patrol;
import dev.assay.internal.messaging.Reminders;
import dev.assay.internal.messaging.TopicSetup;
import dev.assay.internal.contract.events.CampaignDeleted;
import dev.assay.internal.contract.events.TallyTaken;
import dev.assay.internal.planner.store.Campaigns;
import dev.assay.internal.planner.store.Restatements;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.time.Instant;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Sends the oracle a tally of each campaign that is in doubt, or its deletion, until the oracle agrees. */
@ApplicationScoped
public class CatchingUp {
    /** Less than a service has to finish its requests when it is stopped. */
    private static final Duration PATIENCE = Duration.ofSeconds(8);

    private static final int POLL_MILLIS = 50;
    private static final int POLLS_PER_TALLY = 20;

    private final Outbox outbox;
    private final Duration wait;
    private final LostJobs jobs;
    private final Patrol patrol;

    CatchingUp(Outbox outbox, TopicSetup topics, @ConfigProperty(name = "assay.catch-up.after") Duration wait) {
        this.outbox = outbox;
        this.wait = wait;
        jobs = new LostJobs(outbox, wait.multipliedBy(3));
        patrol = new Patrol(topics, wait, this::doubtEverything, this::doWhatIsDue);
    }

    void start(@Observes @Priority(5000) StartupEvent event) {
        patrol.start();
    }

    void stop(@Observes @Priority(3) ShutdownEvent event) {
        patrol.close();
    }

    /** Catches up at once, and waits a little for the oracle to agree. If it does not, this goes on in the background. */
    void now(String id) {
        outbox.run(transaction -> new Campaigns(transaction.sql()).get(id));
        outbox.run(transaction -> new Reminders(transaction.sql()).note(id));
        Instant deadline = Instant.now().plus(PATIENCE);
        try {
            for (int poll = 0; inDoubt(id) && Instant.now().isBefore(deadline); poll++) {
                if (poll % POLLS_PER_TALLY == 0) {
                    outbox.run(transaction -> new Reminders(transaction.sql()).hurry(id));
                    patrol.wake();
                }
                Thread.sleep(POLL_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        // Those tallies were not tries that failed, and must not lengthen the wait for the next.
        if (inDoubt(id)) {
            outbox.run(transaction -> new Reminders(transaction.sql()).note(id));
        }
    }

    private boolean inDoubt(String id) {
        return outbox.call(
                transaction -> new Reminders(transaction.sql()).find(id).isPresent());
    }

    private void doubtEverything() {
        outbox.run(transaction -> new Reminders(transaction.sql())
                .noteAll("SELECT id FROM campaigns ORDER BY state = 'finished', serial DESC"));
        outbox.run(transaction ->
                new Reminders(transaction.sql()).noteAll("SELECT campaign_id AS id FROM reminders WHERE tries > 0"));
        jobs.doubtAll();
    }

    private void doWhatIsDue() {
        jobs.repeatWhatIsDue();
        for (Reminders.Reminder reminder : outbox.call(transaction -> new Reminders(transaction.sql()).claim(wait))) {
            outbox.run(transaction -> remind(transaction, reminder));
        }
    }

    private static void remind(Outbox.Transaction transaction, Reminders.Reminder reminder) {
        String id = reminder.campaignId();
        if (new Campaigns(transaction.sql()).find(id).isPresent()) {
            transaction.emit(new TallyTaken(id, reminder.stamp(), new Restatements(transaction.sql(), id).tally()));
        } else {
            transaction.emit(new CampaignDeleted(id));
        }
    }
}
