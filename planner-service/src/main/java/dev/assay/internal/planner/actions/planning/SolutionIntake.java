package dev.assay.internal.planner.actions.planning;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.audit.Proof;
import dev.assay.internal.contract.events.Event;
import dev.assay.internal.contract.events.Payload;
import dev.assay.internal.contract.events.RoundingFailed;
import dev.assay.internal.contract.events.SolutionFound;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.contract.json.Wire;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Outcome;
import dev.assay.internal.messaging.Logs;
import dev.assay.internal.messaging.Unavailable;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Solution;
import dev.assay.internal.planner.actions.campaign.LockedCampaign;
import dev.assay.internal.planner.actions.campaign.WarmPlanners;
import dev.assay.internal.planner.actions.report.CampaignReports;
import dev.assay.internal.planner.rules.Campaign;
import dev.assay.internal.planner.rules.CampaignEvent;
import dev.assay.internal.planner.rules.CampaignProgress;
import dev.assay.internal.planner.rules.CampaignState;
import dev.assay.internal.planner.rules.SecondCore;
import dev.assay.internal.planner.store.Documents;
import dev.assay.internal.planner.store.PlannerStore;
import dev.assay.internal.planner.store.Proofs;
import dev.assay.internal.reporting.Reports;
import io.micrometer.core.instrument.Metrics;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/** Checks the rounding service's solution and the planner's proof, and makes the report of it. A stale solution is dropped. */
@ApplicationScoped
public class SolutionIntake {
    private static final Logger LOG = Logger.getLogger(SolutionIntake.class);

    private final PlannerStore store;
    private final WarmPlanners planners;

    SolutionIntake(PlannerStore store, WarmPlanners planners) {

        this.store = store;
        this.planners = planners;
    }

    public void take(Event event) {
        if (event instanceof SolutionFound found) {
            store.query(tables -> tables.campaigns().find(found.campaignId()))
                    .filter(campaign -> campaign.progress().isAt(CampaignState.ROUNDING, found.version()))
                    .ifPresent(campaign -> finishOrFail(campaign, found.solution()));
        } else if (event instanceof RoundingFailed failed) {
            fail(failed.campaignId(), failed.version(), "Rounding failed: " + failed.reason());
        }
    }

    private void finishOrFail(Campaign campaign, Payload payload) {
        try {
            // Without that proof, the campaign has moved on.
            store.query(tables -> tables.proofs(campaign.id()).find(campaign.proofDigest()))
                    .ifPresent(proof -> finish(campaign, payload, proof));
        } catch (RuntimeException | Error e) {
            if (Unavailable.explains(e)) {
                throw e;
            }
            LOG.errorf(Logs.redacted(e), "The solution of campaign %s did not pass its check", campaign.id());
            fail(
                    campaign.id(),
                    campaign.version(),
                    "The solution did not pass its check: " + (e instanceof Error ? e : e.getMessage()));
        }
    }

    private void finish(Campaign campaign, Payload payload, Proofs.Stored planned) {
        List<String> expired = planners.expired(campaign);
        Problem problem = planners.problem(campaign.id()).forgetting(expired);
        Solution solution = Wire.read(
                payload.open(digest -> store.query(
                                tables -> tables.documents(campaign.id()).payload(digest))
                        .orElseThrow()),
                Solution.class);
        Supplier<Proof> opened = SecondCore.start(problem.size(), () -> planned.open(problem));
        Ledger ledger = store.query(tables -> tables.queries(campaign.id()).ledger(problem));
        Proof proof = opened.get();
        Outcome outcome = new Outcome(
                ledger,
                campaign.options(),
                campaign.family(),
                solution,
                proof,
                requireNonNull(campaign.progress().stopReason()));
        Proofs.Stored accepted = outcome.bound().proof().equals(proof)
                ? planned
                : Proofs.Stored.of(problem, outcome.bound().proof(), campaign.options());
        String report = Json.write(Reports.of(
                outcome,
                campaign.estimates(),
                store.query(tables -> CampaignReports.edition(tables, campaign, ledger, expired, null))));
        CampaignEvent checked = new CampaignEvent.PlanChecked(
                campaign.version(), CampaignProgress.Figures.of(outcome), outcome.stopReason());
        store.run(tables -> LockedCampaign.find(tables, campaign.id())
                .filter(locked -> locked.apply(checked, accepted))
                .ifPresent(locked -> {
                    Documents documents = tables.documents(campaign.id());
                    documents.saveReport(campaign.progress().revisions() + 1, report, accepted.digest());
                    documents.dropPayloads();
                    if (outcome.stopReason().fallsShort()) {
                        tables.campaigns().requestAppraisal(campaign.id(), 0);
                    }
                    tables.jobs().drop(campaign.id());

                    Metrics.summary("assay.gap.final")
                            .record(1 - outcome.certifiedRatio().doubleValue());
                    LOG.infof(
                            "The campaign has finished: %s",
                            outcome.stopReason().label());
                }));
        planners.forget(campaign.id());
    }

    private void fail(String id, long version, String reason) {
        store.run(tables -> LockedCampaign.find(tables, id)
                .ifPresent(campaign ->
                        campaign.apply(new CampaignEvent.SolveFailed(CampaignState.ROUNDING, version, reason))));
    }
}
