package dev.assay.internal.planner.round;

import dev.assay.internal.contract.events.PlanningRequested;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.highs.Highs;
import dev.assay.internal.messaging.Inbox;
import dev.assay.internal.messaging.Lanes;
import dev.assay.internal.messaging.Logs;
import dev.assay.internal.messaging.Unavailable;
import dev.assay.internal.planner.PlannerStore;
import dev.assay.internal.planner.campaign.Campaign;
import dev.assay.internal.planner.campaign.CampaignEvent;
import dev.assay.internal.planner.campaign.CampaignState;
import dev.assay.internal.planner.round.PlanningStep.Conclusion;
import dev.assay.internal.service.solves.Solves;
import io.micrometer.core.instrument.Metrics;
import io.micrometer.core.instrument.Timer;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionStage;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jboss.logging.Logger;

/**
 * Does the work on the planning topic. A solve runs outside any transaction, and its decision is committed only if the
 * campaign has not moved on; if it does move on, on whichever replica, the solve is interrupted. A first answer does not move it on.
 */
@ApplicationScoped
public class Planning {
    private static final Logger LOG = Logger.getLogger(Planning.class);

    /** Most of them only wait for room, which {@link Solves} gives by size. */
    private final Lanes lanes = new Lanes("planning", 64);

    private final Inbox inbox;
    private final PlannerStore store;
    private final WarmPlanners planners;
    private final Solves solves;
    private final Bulletins bulletins;

    Planning(Inbox inbox, PlannerStore store, WarmPlanners planners, Solves solves, Bulletins bulletins) {
        this.bulletins = bulletins;
        this.inbox = inbox;
        this.store = store;
        this.planners = planners;
        this.solves = solves;
    }

    void loadSolver(@Observes @Priority(3) StartupEvent event) {
        Highs.load();
    }

    @Incoming("planning")
    CompletionStage<Void> receive(Message<byte[]> message) {
        return lanes.apart(message, this::handle);
    }

    private void handle(ConsumerRecord<String, byte[]> record) {
        inbox.receiveJob(
                record,
                (event, revoked) -> current((PlanningRequested) event).ifPresent(campaign -> {
                    Cancellation cancellation = new Cancellation();
                    solves.run(new Solves.Job(
                            campaign.items(),
                            StoredAttempts.of(store, campaign.id(), CampaignState.PLANNING, campaign.version()),
                            revoked,
                            cancellation::request,
                            () -> planOrFail(campaign, cancellation),
                            reason -> fail(campaign, reason)));
                }));
    }

    private Optional<Campaign> current(PlanningRequested request) {
        return store.query(tables -> tables.campaigns().find(request.campaignId()))
                .filter(campaign -> campaign.progress().isAt(CampaignState.PLANNING, request.version()));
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
        return store.call(tables -> tables.lock(campaign.id())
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
            conclusion = new PlanningStep(store, bulletins, campaign, warm, cancellation).conclude();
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
        store.run(tables -> tables.lock(campaign.id())
                .filter(locked -> locked.apply(conclusion.decision(), conclusion.proof()))
                .filter(locked -> !conclusion.estimates().equals(campaign.estimates()))
                .ifPresent(locked -> tables.campaigns().saveEstimates(campaign.id(), conclusion.estimates())));
    }
}
