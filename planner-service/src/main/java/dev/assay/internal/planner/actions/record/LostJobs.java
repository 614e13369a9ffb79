package dev.assay.internal.planner.actions.record;

import dev.assay.internal.contract.events.Event;
import dev.assay.internal.contract.events.FinalStateReached;
import dev.assay.internal.contract.events.PlanningRequested;
import dev.assay.internal.contract.events.PreviewRequested;
import dev.assay.internal.messaging.Envelope;
import dev.assay.internal.messaging.Jobs;
import dev.assay.internal.planner.actions.campaign.LockedCampaign;
import dev.assay.internal.planner.rules.Campaign;
import dev.assay.internal.planner.rules.CampaignState;
import dev.assay.internal.planner.store.PlannerStore;
import dev.assay.internal.planner.store.PlannerTables;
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
            store.run(tables ->
                    LockedCampaign.find(tables, campaign.id()).ifPresent(locked -> locked.redo(campaign.progress())));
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
