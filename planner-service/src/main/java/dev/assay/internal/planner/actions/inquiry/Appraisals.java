package dev.assay.internal.planner.actions.inquiry;

import dev.assay.internal.messaging.Unavailable;
import dev.assay.internal.planner.actions.campaign.LockedCampaign;
import dev.assay.internal.planner.actions.campaign.Standing;
import dev.assay.internal.planner.rules.Campaign;
import dev.assay.internal.planner.rules.CampaignEvent;
import dev.assay.internal.planner.store.PlannerStore;
import dev.assay.internal.reporting.BestNow;
import dev.assay.internal.reporting.NeedlessTests;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import org.jboss.logging.Logger;

/** Between two solves, works out what the answers that are in have brought: the sure value, and which open tests no longer help. */
@ApplicationScoped
public class Appraisals {
    private static final Logger LOG = Logger.getLogger(Appraisals.class);
    private static final int BATCH = 10;

    private final PlannerStore store;
    private final SideSolves solves;

    Appraisals(PlannerStore store, SideSolves solves) {
        this.store = store;
        this.solves = solves;
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void appraiseWhatIsDue() {
        for (Campaign campaign : store.query(tables -> tables.campaigns().claimAppraisals(BATCH))) {
            try {
                if (campaign.progress().openQueries() > 0
                        || campaign.progress().awaitingApproval()
                        || campaign.late().answers() > 0) {
                    appraise(solves.standing(campaign.id()));
                }
            } catch (RuntimeException e) {
                LOG.warnf("Campaign %s could not be appraised, after: %s", campaign.id(), Unavailable.describe(e));
                if (Unavailable.explains(e)) {
                    store.update(tables -> tables.campaigns().requestAppraisal(campaign.id(), 0));
                }
            }
        }
    }

    private void appraise(Standing standing) {
        Campaign campaign = standing.campaign();
        int[] needless = NeedlessTests.of(
                standing.ledger(),
                store.query(tables -> tables.queries(campaign.id()).lostLately()));
        BestNow.Sure plan =
                solves.run(standing, cancellation -> BestNow.sure(standing.ledger(), campaign.options(), cancellation));
        store.run(tables -> LockedCampaign.find(tables, campaign.id())
                .filter(locked -> locked.campaign().version() == campaign.version())
                .ifPresent(locked -> {
                    locked.queries().markNeedless(needless);
                    locked.apply(new CampaignEvent.Appraised(campaign.version(), plan));
                    if (plan.beats(locked.campaign().progress().figures().sure())) {
                        tables.campaigns().saveLatePlan(campaign.id(), plan);
                    }
                }));
    }
}
