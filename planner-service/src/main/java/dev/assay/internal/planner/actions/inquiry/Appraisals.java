package dev.assay.internal.planner.actions.inquiry;

import dev.assay.internal.contract.report.History;
import dev.assay.internal.engine.campaign.QueryState;
import dev.assay.internal.messaging.Unavailable;
import dev.assay.internal.planner.actions.campaign.LockedCampaign;
import dev.assay.internal.planner.actions.campaign.Standing;
import dev.assay.internal.planner.rules.Campaign;
import dev.assay.internal.planner.rules.CampaignEvent;
import dev.assay.internal.planner.store.PlannerStore;
import dev.assay.internal.reporting.BestNow;
import dev.assay.internal.reporting.NeedlessTests;
import dev.assay.internal.reporting.StruckTests;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Set;
import org.jboss.logging.Logger;

/** Between two solves, works out what the answers that are in have brought: the sure value, which open tests no longer help, and which struck ones would. */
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
                if (campaign.endedShort()) {
                    findStruckOut(campaign.id());
                }
            } catch (RuntimeException e) {
                LOG.warnf("Campaign %s could not be appraised, after: %s", campaign.id(), Unavailable.describe(e));
                if (Unavailable.explains(e)) {
                    store.update(tables -> tables.campaigns().requestAppraisal(campaign.id(), 0));
                }
            }
        }
    }

    private void findStruckOut(String id) {
        Set<String> struck = store.query(tables -> tables.journal(id).ever(History.Event.DECLINED));
        if (struck.isEmpty()) {
            return;
        }
        Standing standing = solves.standing(id);
        store.query(tables -> tables.queries(id).byItem(List.copyOf(struck))).stream()
                .filter(row -> row.isOrdered() || row.state() != QueryState.UNASKED)
                .forEach(row -> struck.remove(row.item().id()));
        List<String> helpful = solves.run(
                standing,
                cancellation -> StruckTests.thatCouldHelp(
                        standing.ledger(), struck, standing.campaign().options(), cancellation));
        store.run(tables -> LockedCampaign.find(tables, id)
                .filter(locked ->
                        locked.campaign().version() == standing.campaign().version())
                .ifPresent(locked -> tables.campaigns().saveStruckOut(id, helpful)));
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
