package dev.assay.internal.planner.actions.record;

import dev.assay.internal.contract.events.CampaignDeleted;
import dev.assay.internal.contract.events.TallyTaken;
import dev.assay.internal.messaging.CatchUpLoop;
import dev.assay.internal.messaging.Reminders;
import dev.assay.internal.messaging.TopicSetup;
import dev.assay.internal.planner.rules.Campaign;
import dev.assay.internal.planner.rules.CampaignState;
import dev.assay.internal.planner.store.PlannerStore;
import dev.assay.internal.planner.store.PlannerTables;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Sends the oracle a tally of each campaign that is in doubt, or its deletion, until the oracle agrees. */
@ApplicationScoped
public class CatchingUp {
    /** Less than a service has to finish its requests when it is stopped. */
    private static final Duration PATIENCE = Duration.ofSeconds(8);

    private static final int MANY_QUERIES = 50_000;
    private static final int POLL_MILLIS = 50;
    private static final int POLLS_PER_TALLY = 20;

    private final PlannerStore store;
    private final Duration wait;
    private final LostJobs jobs;
    private final CatchUpLoop loop;

    CatchingUp(PlannerStore store, TopicSetup topics, @ConfigProperty(name = "assay.catch-up.after") Duration wait) {
        this.store = store;
        this.wait = wait;
        jobs = new LostJobs(store, wait.multipliedBy(3));
        loop = new CatchUpLoop(topics, wait, this::doubtEverything, this::doWhatIsDue);
    }

    void start(@Observes @Priority(5000) StartupEvent event) {
        loop.start();
    }

    void stop(@Observes @Priority(3) ShutdownEvent event) {
        loop.close();
    }

    /** Catches up at once, and waits a little for the oracle to agree. If it does not, this goes on in the background. */
    public void now(String id) {
        store.run(tables -> tables.campaigns().get(id));
        store.run(tables -> tables.reminders().note(id));
        Instant deadline = Instant.now().plus(PATIENCE);
        try {
            for (int poll = 0; inDoubt(id) && Instant.now().isBefore(deadline); poll++) {
                if (poll % POLLS_PER_TALLY == 0) {
                    store.run(tables -> tables.reminders().hurry(id));
                    loop.wake();
                }
                Thread.sleep(POLL_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        // Those tallies were not tries that failed, and must not lengthen the wait for the next.
        if (inDoubt(id)) {
            store.run(tables -> tables.reminders().note(id));
        }
    }

    private boolean inDoubt(String id) {
        return store.call(tables -> tables.reminders().find(id).isPresent());
    }

    private void doubtEverything() {
        store.run(tables ->
                tables.reminders().noteAll("SELECT id FROM campaigns ORDER BY state = 'finished', serial DESC"));
        store.run(tables -> tables.reminders().noteAll("SELECT campaign_id AS id FROM reminders WHERE tries > 0"));
        jobs.doubtAll();
    }

    private void doWhatIsDue() {
        jobs.repeatWhatIsDue();
        for (Reminders.Reminder reminder :
                store.call(tables -> tables.reminders().claim(wait))) {
            store.run(tables -> remind(tables, reminder));
        }
    }

    private static void remind(PlannerTables tables, Reminders.Reminder reminder) {
        String id = reminder.campaignId();
        Optional<Campaign> campaign = tables.campaigns().find(id);
        if (campaign.filter(CatchingUp::isLargeAndSolving).isPresent()) {
            return;
        }
        if (campaign.isPresent()) {
            tables.emit(
                    new TallyTaken(id, reminder.stamp(), tables.restatements(id).tally()));
        } else {
            tables.emit(new CampaignDeleted(id));
        }
    }

    /** It is quiet only because its solve is long, and a tally would slow that. The reminder comes again. */
    private static boolean isLargeAndSolving(Campaign campaign) {
        return campaign.progress().spending().queries() > MANY_QUERIES
                && (campaign.state() == CampaignState.PLANNING || campaign.state() == CampaignState.ROUNDING);
    }
}
