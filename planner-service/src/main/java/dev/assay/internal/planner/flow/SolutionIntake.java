package dev.assay.internal.planner.flow;

import dev.assay.internal.reporting.Reports;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.audit.Proof;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Outcome;
import dev.assay.internal.contract.events.Solution;
import dev.assay.internal.contract.report.StopReason;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.messaging.Inbox;
import dev.assay.internal.messaging.Logs;
import dev.assay.internal.messaging.Outbox;
import dev.assay.internal.messaging.Unavailable;
import dev.assay.internal.contract.json.Wire;
import dev.assay.internal.contract.events.Payload;
import dev.assay.internal.contract.events.RoundingFailed;
import dev.assay.internal.contract.events.SolutionFound;
import dev.assay.internal.model.Problem;
import dev.assay.internal.planner.store.Campaign;
import dev.assay.internal.planner.store.Campaigns;
import dev.assay.internal.planner.store.Documents;
import dev.assay.internal.planner.store.Proofs;
import dev.assay.internal.planner.store.Queries;
import io.micrometer.core.instrument.Metrics;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Jdbi;

/** Checks the rounding service's solution and the planner's proof, and makes the report of it. A stale solution is dropped. */
@ApplicationScoped
public class SolutionIntake {
    private static final Logger LOG = Logger.getLogger(SolutionIntake.class);

    private final Inbox inbox;
    private final Outbox outbox;
    private final Jdbi jdbi;
    private final Workbenches workbenches;

    SolutionIntake(Inbox inbox, Outbox outbox, Jdbi jdbi, Workbenches workbenches) {
        this.inbox = inbox;
        this.outbox = outbox;
        this.jdbi = jdbi;
        this.workbenches = workbenches;
    }

    @Incoming("solutions")
    @Blocking(value = "intake", ordered = false)
    void receive(ConsumerRecord<String, byte[]> record) {
        inbox.receive(record, event -> {
            if (event instanceof SolutionFound found) {
                jdbi.withHandle(sql -> new Campaigns(sql).find(found.campaignId()))
                        .filter(campaign -> campaign.isAt(Campaign.State.ROUNDING, found.version()))
                        .ifPresent(campaign -> finishOrFail(campaign, found.solution()));
            } else if (event instanceof RoundingFailed failed) {
                fail(failed.campaignId(), failed.version(), "Rounding failed: " + failed.reason());
            }
        });
    }

    private void finishOrFail(Campaign campaign, Payload payload) {
        try {
            finish(campaign, payload);
        } catch (RuntimeException e) {
            if (Unavailable.explains(e)) {
                throw e;
            }
            LOG.errorf(Logs.redacted(e), "The solution of campaign %s did not pass its check", campaign.id());
            fail(campaign.id(), campaign.version(), "The solution did not pass its check: " + e.getMessage());
        }
    }

    private void finish(Campaign campaign, Payload payload) {
        jdbi.withHandle(sql -> new Proofs(sql, campaign.id()).find(campaign.proofDigest()))
                .ifPresentOrElse(
                        proof -> finish(campaign, payload, proof),
                        // It was planned by a release that kept no proofs, so it is planned again.
                        () -> Transitions.ifStillAt(
                                outbox,
                                campaign.id(),
                                Campaign.State.ROUNDING,
                                campaign.version(),
                                Transitions::progressed));
    }

    private void finish(Campaign campaign, Payload payload, Proofs.Stored planned) {
        List<String> expired = workbenches.expired(campaign);
        Problem problem = workbenches.problem(campaign.id()).forgetting(expired);
        Solution solution = Wire.read(
                payload.open(digest -> jdbi.withHandle(sql -> new Documents(sql, campaign.id()).payload(digest))
                        .orElseThrow()),
                Solution.class);
        Ledger ledger = jdbi.withHandle(sql -> new Queries(sql, campaign.id()).ledger(problem));
        Proof proof = planned.open(problem);
        Outcome outcome = new Outcome(
                ledger,
                campaign.options(),
                campaign.family(),
                solution,
                proof,
                StopReason.parse(requireNonNull(campaign.stopReason())));
        Proofs.Stored accepted = outcome.bound().proof().equals(proof)
                ? planned
                : Proofs.Stored.of(problem, outcome.bound().proof(), campaign.options());
        String report = Json.write(Reports.of(outcome, campaign.revisions() + 1, expired));
        Transitions.ifStillAt(
                outbox, campaign.id(), Campaign.State.ROUNDING, campaign.version(), (transaction, locked) -> {
                    Documents documents = new Documents(transaction.sql(), campaign.id());
                    if (!accepted.digest().equals(planned.digest())) {
                        new Proofs(transaction.sql(), campaign.id()).save(accepted);
                    }
                    documents.saveReport(campaign.revisions() + 1, report, accepted.digest());
                    documents.dropPayloads();
                    new Campaigns(transaction.sql())
                            .conclude(
                                    campaign.id(),
                                    Campaign.State.FINISHED,
                                    solution.value(),
                                    outcome.bound(),
                                    outcome.stopReason());
                    Metrics.summary("assay.gap.final")
                            .record(1 - outcome.certifiedRatio().doubleValue());
                    LOG.infof(
                            "The campaign has finished: %s",
                            outcome.stopReason().label());
                });
        workbenches.forget(campaign.id());
    }

    private void fail(String id, long version, String reason) {
        Transitions.ifStillAt(
                outbox,
                id,
                Campaign.State.ROUNDING,
                version,
                (transaction, campaign) -> Transitions.fail(transaction, campaign, reason));
    }
}
