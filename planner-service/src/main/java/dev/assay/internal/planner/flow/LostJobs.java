package dev.assay.internal.planner.flow;

import dev.assay.internal.messaging.Envelope;
import dev.assay.internal.messaging.Jobs;
import dev.assay.internal.messaging.Outbox;
import dev.assay.internal.contract.events.Event;
import dev.assay.internal.contract.events.FinalStateReached;
import dev.assay.internal.contract.events.PlanningRequested;
import dev.assay.internal.contract.events.PreviewRequested;
import dev.assay.internal.planner.store.Campaign;
import dev.assay.internal.planner.store.Campaigns;
import dev.assay.internal.planner.store.Previews;
import java.time.Duration;
import org.jdbi.v3.core.Handle;

/** Asks again for planning, rounding and previews that have had no result after {@code patience}. */
record LostJobs(Outbox outbox, Duration patience) {
    void doubtAll() {
        outbox.run(transaction -> {
            new Jobs(transaction.sql()).hurryAll();
            new Previews(transaction.sql()).withoutJob().forEach(id -> transaction.emit(new PreviewRequested(id)));
        });
    }

    void repeatWhatIsDue() {
        outbox.run(transaction -> {
            Jobs jobs = new Jobs(transaction.sql());
            for (Envelope job : jobs.claim(patience)) {
                if (wanted(transaction.sql(), job.event())) {
                    transaction.repeat(job);
                } else {
                    jobs.drop(job.key());
                }
            }
        });
        // An earlier release kept no jobs, so its campaigns are planned afresh.
        for (Campaign campaign : outbox.call(transaction -> new Campaigns(transaction.sql()).withoutJob(patience))) {
            Transitions.ifStillAt(outbox, campaign.id(), campaign.state(), campaign.version(), Transitions::progressed);
        }
    }

    private static boolean wanted(Handle sql, Event job) {
        if (job instanceof PlanningRequested planning) {
            return isAt(sql, job, Campaign.State.PLANNING, planning.version());
        }
        if (job instanceof FinalStateReached rounding) {
            return isAt(sql, job, Campaign.State.ROUNDING, rounding.version());
        }
        return new Previews(sql).unfinished(job.campaignId()).isPresent();
    }

    private static boolean isAt(Handle sql, Event job, Campaign.State state, long version) {
        return new Campaigns(sql)
                .find(job.campaignId())
                .filter(campaign -> campaign.isAt(state, version))
                .isPresent();
    }
}
