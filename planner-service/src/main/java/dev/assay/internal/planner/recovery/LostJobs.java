package dev.assay.internal.planner.recovery;

import dev.assay.internal.contract.events.Event;
import dev.assay.internal.contract.events.FinalStateReached;
import dev.assay.internal.contract.events.PlanningRequested;
import dev.assay.internal.contract.events.PreviewRequested;
import dev.assay.internal.messaging.Envelope;
import dev.assay.internal.messaging.Jobs;
import dev.assay.internal.planner.PlannerStore;
import dev.assay.internal.planner.PlannerTables;
import dev.assay.internal.planner.campaign.Campaign;
import dev.assay.internal.planner.campaign.CampaignState;
import java.time.Duration;

/** Asks again for planning, rounding and previews that have had no result after {@code patience}. */
record LostJobs(PlannerStore store, Duration patience) {
    void doubtAll() {
        store.run(tables -> {
            tables.jobs().hurryAll();
            tables.previews().withoutJob().forEach(id -> tables.emit(new PreviewRequested(id)));
        });
    }

    void repeatWhatIsDue() {
        store.run(tables -> {
            Jobs jobs = tables.jobs();
            for (Envelope job : jobs.claim(patience)) {
                if (wanted(tables, job.event())) {
                    tables.repeat(job);
                } else {
                    jobs.drop(job.key());
                }
            }
        });
        // An earlier release kept no jobs, so its campaigns are planned afresh.
        for (Campaign campaign : store.call(tables -> tables.campaigns().withoutJob(patience))) {
            store.run(tables -> tables.lock(campaign.id()).ifPresent(locked -> locked.redo(campaign.progress())));
        }
    }

    private static boolean wanted(PlannerTables tables, Event job) {
        if (job instanceof PlanningRequested planning) {
            return isAt(tables, job, CampaignState.PLANNING, planning.version());
        }
        if (job instanceof FinalStateReached rounding) {
            return isAt(tables, job, CampaignState.ROUNDING, rounding.version());
        }
        return tables.previews().unfinished(job.campaignId()).isPresent();
    }

    private static boolean isAt(PlannerTables tables, Event job, CampaignState state, long version) {
        return tables.campaigns()
                .find(job.campaignId())
                .filter(campaign -> campaign.progress().isAt(state, version))
                .isPresent();
    }
}
