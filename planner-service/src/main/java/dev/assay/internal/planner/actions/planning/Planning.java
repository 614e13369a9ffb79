package dev.assay.internal.planner.actions.planning;

import dev.assay.internal.contract.events.Event;
import dev.assay.internal.contract.events.PlanningRequested;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.highs.Highs;
import dev.assay.internal.messaging.Logs;
import dev.assay.internal.messaging.Unavailable;
import dev.assay.internal.planner.actions.campaign.LockedCampaign;
import dev.assay.internal.planner.actions.campaign.WarmPlanner;
import dev.assay.internal.planner.actions.campaign.WarmPlanners;
import dev.assay.internal.planner.actions.planning.PlanningStep.Conclusion;
import dev.assay.internal.planner.rules.Campaign;
import dev.assay.internal.planner.rules.CampaignEvent;
import dev.assay.internal.planner.rules.CampaignState;
import dev.assay.internal.planner.store.PlannerStore;
import dev.assay.internal.planner.store.StoredAttempts;
import dev.assay.internal.service.solves.Solves;
import io.micrometer.core.instrument.Metrics;
import io.micrometer.core.instrument.Timer;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jboss.logging.Logger;

/**
 * Does the work on the planning topic. A solve runs outside any transaction, and its decision is committed only if the
 * campaign has not moved on; if it does move on, on whichever replica, the solve is interrupted. A first answer does not move it on.
 */
@ApplicationScoped
public class Planning {
    private static final Logger LOG = Logger.getLogger(Planning.class);

    private final PlannerStore store;
    private final WarmPlanners planners;
    private final Solves solves;
    private final LiveFigures liveFigures;

    Planning(PlannerStore store, WarmPlanners planners, Solves solves, LiveFigures liveFigures) {
        this.liveFigures = liveFigures;

        this.store = store;
        this.planners = planners;
        this.solves = solves;
    }

    void loadSolver(@Observes @Priority(3) StartupEvent event) {
        Highs.load();
    }

    public void take(Event event, BooleanSupplier revoked) {
        current((PlanningRequested) event).ifPresent(campaign -> {
            Cancellation cancellation = new Cancellation();
            solves.run(new Solves.Job(
                    campaign.items(),
                    StoredAttempts.of(store, campaign.id(), CampaignState.PLANNING, campaign.version()),
                    revoked,
                    cancellation::request,
                    () -> planOrFail(campaign, cancellation),
                    reason -> fail(campaign, reason)));
        });
    }

    private Optional<Campaign> current(PlanningRequested request) {
        return store.query(tables -> tables.campaigns().find(request.campaignId()))
                .filter(campaign -> campaign.progress().isAt(CampaignState.PLANNING, request.version())
                        && !campaign.ties().unsettled());
    }

    private void planOrFail(Campaign campaign, Cancellation cancellation) {
        try {
            plan(campaign, cancellation);
        } catch (RuntimeException | Error e) {
            // Trying again finds out whether a cancelled solve is still wanted.
            if (cancellation.requested() || e instanceof CancellationException || Unavailable.explains(e)) {
                throw new Unavailable("Planning", e);
            }
            if (fail(campaign, e.toString())) {
                LOG.errorf(Logs.redacted(e), "Planning failed for campaign %s", campaign.id());
            }
        }
    }

    private boolean fail(Campaign campaign, String reason) {
        return store.call(tables -> LockedCampaign.find(tables, campaign.id())
                .filter(locked -> locked.apply(new CampaignEvent.SolveFailed(
                        CampaignState.PLANNING, campaign.version(), "Planning failed: " + reason)))
                .isPresent());
    }

    private void plan(Campaign campaign, Cancellation cancellation) {
        WarmPlanner warm = planners.take(campaign);
        Conclusion conclusion;
        warm.cancellation.follow(cancellation);
        Timer.Sample clock = Timer.start();
        try {
            conclusion = new PlanningStep(store, liveFigures, campaign, warm, cancellation).conclude();
        } catch (RuntimeException | Error e) {
            // The solvers are spoilt, but the problem need not be read again.
            planners.giveBack(campaign.id(), warm.replaced(warm.expired, campaign.options()));
            throw e;
        } finally {
            warm.cancellation.follow(null);
            clock.stop(Metrics.timer("assay.solve", "stage", "planning"));
        }
        // Given back before the commit, since the round's answers may follow it at once.
        planners.giveBack(campaign.id(), warm);
        store.run(tables -> LockedCampaign.find(tables, campaign.id())
                .filter(locked -> locked.apply(conclusion.decision(), conclusion.proof()))
                .filter(locked -> !conclusion.estimates().equals(campaign.estimates()))
                .ifPresent(locked -> tables.campaigns().saveEstimates(campaign.id(), conclusion.estimates())));
    }
}
