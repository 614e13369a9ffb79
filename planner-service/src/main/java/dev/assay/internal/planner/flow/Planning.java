package dev.assay.internal.planner.flow;

import dev.assay.internal.contract.events.RoundingInput;

import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.strategy.Renewal;
import dev.assay.internal.formats.json.AssayWriter;
import dev.assay.internal.messaging.Inbox;
import dev.assay.internal.messaging.Logs;
import dev.assay.internal.messaging.Outbox;
import dev.assay.internal.messaging.Unavailable;
import dev.assay.internal.contract.json.Wire;
import dev.assay.internal.contract.events.FinalStateReached;
import dev.assay.internal.contract.events.Payload;
import dev.assay.internal.contract.events.PlanningRequested;
import dev.assay.internal.model.Problem;
import dev.assay.internal.planner.store.Campaign;
import dev.assay.internal.planner.store.Campaigns;
import dev.assay.internal.planner.store.Documents;
import dev.assay.internal.planner.store.Proofs;
import dev.assay.internal.planner.store.Queries;
import dev.assay.internal.planner.store.QueryRow;
import io.micrometer.core.instrument.Metrics;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Jdbi;

/**
 * Does the work on the planning topic. A solve runs outside any transaction, and its decision is committed only if the
 * campaign has not moved on; if it does move on, on whichever replica, the solve is interrupted.
 */
@ApplicationScoped
public class Planning {
    private static final Logger LOG = Logger.getLogger(Planning.class);

    private final Inbox inbox;
    private final Outbox outbox;
    private final Jdbi jdbi;
    private final Workbenches workbenches;
    private final Map<Cancellation, PlanningRequested> running = new ConcurrentHashMap<>();
    private volatile boolean stopping;

    Planning(Inbox inbox, Outbox outbox, Jdbi jdbi, Workbenches workbenches) {
        this.inbox = inbox;
        this.outbox = outbox;
        this.jdbi = jdbi;
        this.workbenches = workbenches;
    }

    @Incoming("planning")
    @Blocking(value = "solves", ordered = false)
    void receive(ConsumerRecord<String, byte[]> record) {
        inbox.receive(
                record,
                event -> current((PlanningRequested) event)
                        .ifPresent(campaign -> planOrFail(campaign, (PlanningRequested) event)));
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void interruptStaleSolves() {
        running.forEach((cancellation, request) -> {
            if (current(request).isEmpty()) {
                cancellation.request();
            }
        });
    }

    void stop(@Observes @Priority(2) ShutdownEvent event) {
        stopping = true;
        running.keySet().forEach(Cancellation::request);
    }

    private Optional<Campaign> current(PlanningRequested request) {
        return jdbi.withHandle(sql -> new Campaigns(sql).find(request.campaignId()))
                .filter(campaign -> campaign.isAt(Campaign.State.PLANNING, request.version()));
    }

    private void planOrFail(Campaign campaign, PlanningRequested request) {
        try {
            plan(campaign, request);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError | LinkageError e) {
            // Trying again finds out whether a cancelled solve is still wanted.
            if (stopping || e instanceof CancellationException || Unavailable.explains(e)) {
                throw new Unavailable("Planning", e);
            }
            ifStillPlanning(campaign, (transaction, locked) -> {
                LOG.errorf(Logs.redacted(e), "Planning failed for campaign %s", campaign.id());
                Transitions.fail(transaction, locked, "Planning failed: " + e);
            });
        }
    }

    private void plan(Campaign campaign, PlanningRequested request) {
        Workbench workbench = workbenches.take(campaign);
        Ledger ledger;
        Decision decision;
        boolean waiting;
        List<String> again;
        Proofs.Stored proof;
        running.put(workbench.cancellation, request);
        io.micrometer.core.instrument.Timer.Sample clock = io.micrometer.core.instrument.Timer.start();
        try {
            ledger = jdbi.withHandle(sql -> new Queries(sql, campaign.id()).ledger(workbench.problem));
            recallProof(campaign, workbench);
            Renewal.Step step = decide(campaign, workbench, ledger);
            decision = step.decision();
            again = step.again().stream()
                    .map(item -> workbench.problem.item(item).id())
                    .toList();
            waiting = decision instanceof Decision.Wait;
            if (waiting) {
                // Only for its value and bound, which a correction may have moved.
                decision = workbench.planner.stop(ledger);
            }
            proof = Proofs.Stored.of(
                    workbench.problem,
                    decision instanceof Decision.Finish finish ? finish.bound().proof() : workbench.planner.proof(),
                    campaign.options());
            workbench.proofDigest = proof.digest();
        } catch (RuntimeException | Error e) {
            workbench.close();
            throw e;
        } finally {
            running.remove(workbench.cancellation);
            clock.stop(Metrics.timer("assay.solve", "stage", "planning"));
        }
        // Given back before the commit, since the round's answers may follow it at once.
        workbenches.giveBack(campaign.id(), workbench);
        if (decision instanceof Decision.Ask round) {
            commit(campaign, proof, (transaction, locked) -> ask(transaction, locked, workbench.problem, round));
        } else if (waiting && decision instanceof Decision.Finish now) {
            commit(campaign, proof, (transaction, locked) -> await(transaction, locked, now, again));
        } else if (decision instanceof Decision.Finish finish) {
            byte[] problem = workbench.expired.isEmpty()
                    ? jdbi.withHandle(sql -> new Documents(sql, campaign.id()).problem())
                    : AssayWriter.zipped(workbench.problem);
            byte[] state = Wire.write(new RoundingInput(
                    problem,
                    campaign.setup().options(),
                    ledger.pessimistic(),
                    finish.plan().items(),
                    finish.bound().value()));
            commit(campaign, proof, (transaction, locked) -> finish(transaction, locked, finish, state));
        }
    }

    private Renewal.Step decide(Campaign campaign, Workbench workbench, Ledger ledger) {
        if (campaign.stopRequested()) {
            return new Renewal.Step(List.of(), workbench.planner.stop(ledger));
        }
        List<QueryRow> doubted = jdbi.withHandle(sql -> new Queries(sql, campaign.id()).inDoubt());
        return new Renewal(
                        workbench.planner,
                        campaign.options(),
                        ledger,
                        doubted.stream()
                                .filter(row -> row.standing().renewable())
                                .mapToInt(QueryRow::index)
                                .toArray(),
                        doubted.stream()
                                .filter(row -> row.out() && row.standing().aged())
                                .mapToInt(QueryRow::index)
                                .toArray())
                .next();
    }

    private static void await(
            Outbox.Transaction transaction, Campaign campaign, Decision.Finish now, List<String> again) {
        if (!again.isEmpty()) {
            new Ordering(transaction, campaign).renew(again);
        }
        new Campaigns(transaction.sql())
                .waiting(campaign.id(), now.plan().value(), now.bound().value(), false);
    }

    /** If the last bound was proven elsewhere, or before a restart. */
    private void recallProof(Campaign campaign, Workbench workbench) {
        if (!Objects.equals(campaign.proofDigest(), workbench.proofDigest)) {
            jdbi.withHandle(sql -> new Proofs(sql, campaign.id()).find(campaign.proofDigest()))
                    .ifPresent(stored -> workbench.planner.recall(stored.open(workbench.problem)));
        }
    }

    /** A decision is stored with the proof of its bound. */
    private void commit(Campaign campaign, Proofs.Stored proof, BiConsumer<Outbox.Transaction, Campaign> decision) {
        ifStillPlanning(
                campaign,
                decision.andThen((transaction, locked) -> new Proofs(transaction.sql(), campaign.id()).save(proof)));
    }

    private void ifStillPlanning(Campaign campaign, BiConsumer<Outbox.Transaction, Campaign> work) {
        Transitions.ifStillAt(outbox, campaign.id(), Campaign.State.PLANNING, campaign.version(), work);
    }

    private static void ask(Outbox.Transaction transaction, Campaign campaign, Problem problem, Decision.Ask round) {
        if (campaign.setup().policy().approve()) {
            new Documents(transaction.sql(), campaign.id()).saveProposal(round);
            new Campaigns(transaction.sql()).waiting(campaign.id(), round.value(), round.upperBound(), true);
        } else {
            new Ordering(transaction, campaign).ask(problem, round);
        }
    }

    private static void finish(
            Outbox.Transaction transaction, Campaign campaign, Decision.Finish finish, byte[] state) {
        new Ordering(transaction, campaign).cancelAll("");
        new Campaigns(transaction.sql())
                .conclude(
                        campaign.id(), Campaign.State.ROUNDING, finish.plan().value(), finish.bound(), finish.reason());
        Payload payload =
                Payload.of(state, digest -> new Documents(transaction.sql(), campaign.id()).savePayload(digest, state));
        transaction.emit(new FinalStateReached(campaign.id(), campaign.version(), payload));
    }
}
