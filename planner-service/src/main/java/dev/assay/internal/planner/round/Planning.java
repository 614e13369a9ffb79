package dev.assay.internal.planner.round;

import dev.assay.internal.contract.events.PlanningRequested;
import dev.assay.internal.contract.events.RoundingInput;
import dev.assay.internal.contract.json.Wire;
import dev.assay.internal.contract.report.Estimates;
import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.estimate.Estimator;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.highs.Highs;
import dev.assay.internal.engine.strategy.Planner;
import dev.assay.internal.engine.strategy.Renewal;
import dev.assay.internal.formats.json.AssayWriter;
import dev.assay.internal.messaging.Inbox;
import dev.assay.internal.messaging.Lanes;
import dev.assay.internal.messaging.Logs;
import dev.assay.internal.messaging.Unavailable;
import dev.assay.internal.planner.PlannerStore;
import dev.assay.internal.planner.campaign.Campaign;
import dev.assay.internal.planner.campaign.CampaignEvent;
import dev.assay.internal.planner.campaign.CampaignProgress;
import dev.assay.internal.planner.campaign.CampaignState;
import dev.assay.internal.planner.order.QueryRow;
import dev.assay.internal.planner.report.Proofs;
import dev.assay.internal.service.solves.Solves;
import io.micrometer.core.instrument.Metrics;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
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

    /** Somebody is waiting for the plan, so after this long the searches give what they have. */
    private static final Duration STOP_PATIENCE = Duration.ofSeconds(1);

    /** What is stored with a decision: the proof of its bound, and the estimates beside it. */
    private record Grounds(Proofs.Stored proof, Estimates estimates) {}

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
        Ledger ledger;
        Decision decision;
        boolean waiting;
        boolean keepPlan;
        List<String> again;
        Grounds grounds;
        warm.cancellation.follow(cancellation);
        io.micrometer.core.instrument.Timer.Sample clock = io.micrometer.core.instrument.Timer.start();
        try {
            ledger = store.query(tables -> tables.queries(campaign.id()).ledger(warm.problem));
            recallProof(campaign, warm);
            Renewal.Step step = decide(campaign, warm, ledger, cancellation);
            decision = step.decision();
            again = step.again().stream()
                    .map(item -> warm.problem.item(item).id())
                    .toList();
            waiting = decision instanceof Decision.Wait;
            if (waiting) {
                // Only for its value and bound, which a correction may have moved.
                decision = warm.planner().stop(ledger);
            }
            Proofs.Stored proof = Proofs.Stored.of(
                    warm.problem,
                    decision instanceof Decision.Finish finish
                            ? finish.proof()
                            : warm.planner().proof(),
                    campaign.options());
            warm.proofDigest = proof.digest();
            keepPlan = decision instanceof Decision.Finish finish && keepsPlan(campaign, warm, ledger, finish);
            grounds = new Grounds(
                    proof,
                    warm.planner()
                            .estimates(
                                    ledger,
                                    decision instanceof Decision.Ask round
                                            ? Estimator.Standpoint.before(round)
                                            : Estimator.Standpoint.of((Decision.Finish) decision, !waiting)));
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
        if (decision instanceof Decision.Ask round) {
            commit(
                    campaign,
                    grounds,
                    new CampaignEvent.RoundChosen(
                            campaign.version(),
                            new CampaignEvent.ChosenRound(warm.problem, round),
                            campaign.setup().policy().approve()));
        } else if (waiting && decision instanceof Decision.Finish now) {
            commit(
                    campaign,
                    grounds,
                    new CampaignEvent.AnswersAwaited(campaign.version(), figures(now), again, ledger.countOut()));
        } else if (decision instanceof Decision.Finish finish) {
            byte[] state = Wire.write(new RoundingInput(
                    document(campaign, warm),
                    campaign.setup().options(),
                    ledger.pessimistic(),
                    finish.plan().items(),
                    finish.bound().value(),
                    keepPlan));
            commit(
                    campaign,
                    grounds,
                    new CampaignEvent.AskingEnded(
                            campaign.version(), figures(finish), finish.reason(), state, ledger.countOut()));
        }
    }

    /** After a stop, nobody is to wait while rounding reads a large problem. */
    private static boolean keepsPlan(Campaign campaign, WarmPlanner warm, Ledger ledger, Decision.Finish finish) {
        return warm.planner().needsNoRounding(ledger, finish)
                || (warm.cancellation.hurried() && Planner.isCostlyToRound(warm.problem, campaign.options()));
    }

    private byte[] document(Campaign campaign, WarmPlanner warm) {
        return warm.expired.isEmpty()
                ? store.query(tables -> tables.documents(campaign.id()).problem())
                : AssayWriter.zipped(warm.problem);
    }

    private Renewal.Step decide(Campaign campaign, WarmPlanner warm, Ledger ledger, Cancellation cancellation) {
        if (campaign.progress().stopRequested()) {
            if (store.query(tables -> tables.journal(campaign.id()).stopIsPending())) {
                warm.planner().recall(warm.surePlan());
                cancellation.hurryAfter(STOP_PATIENCE);
            }
            return new Renewal.Step(List.of(), warm.planner().stop(ledger));
        }
        List<QueryRow> doubted =
                store.query(tables -> tables.queries(campaign.id()).inDoubt());
        Renewal renewal = new Renewal(
                warm.planner(),
                campaign.options(),
                ledger,
                doubted.stream()
                        .filter(row -> row.progress().renewable())
                        .mapToInt(QueryRow::index)
                        .toArray(),
                doubted.stream()
                        .filter(row -> row.out() && row.progress().aged())
                        .mapToInt(QueryRow::index)
                        .toArray());
        return bulletins.during(campaign, warm, renewal::next);
    }

    private static CampaignProgress.Figures figures(Decision.Finish now) {
        return CampaignProgress.Figures.of(now.plan().value(), now.bound());
    }

    /** If the last bound was proven elsewhere, or before a restart. */
    private void recallProof(Campaign campaign, WarmPlanner warm) {
        if (!Objects.equals(campaign.proofDigest(), warm.proofDigest)) {
            store.query(tables -> tables.proofs(campaign.id()).find(campaign.proofDigest()))
                    .ifPresent(stored -> warm.planner().recall(stored.open(warm.problem)));
        }
    }

    private void commit(Campaign campaign, Grounds grounds, CampaignEvent decision) {
        store.run(tables -> tables.lock(campaign.id())
                .filter(locked -> locked.apply(decision))
                .ifPresent(locked -> {
                    tables.proofs(campaign.id()).save(grounds.proof());
                    if (!grounds.estimates().equals(campaign.estimates())) {
                        tables.campaigns().saveEstimates(campaign.id(), grounds.estimates());
                    }
                }));
    }
}
