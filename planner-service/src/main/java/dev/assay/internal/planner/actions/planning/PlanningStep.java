package dev.assay.internal.planner.actions.planning;

import dev.assay.internal.audit.Proof;
import dev.assay.internal.contract.events.RoundingInput;
import dev.assay.internal.contract.json.Wire;
import dev.assay.internal.contract.report.Estimates;
import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.estimate.Standpoint;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.planning.Renewal;
import dev.assay.internal.formats.json.AssayWriter;
import dev.assay.internal.planner.actions.campaign.WarmPlanner;
import dev.assay.internal.planner.rules.Campaign;
import dev.assay.internal.planner.rules.CampaignEvent;
import dev.assay.internal.planner.rules.CampaignProgress;
import dev.assay.internal.planner.rules.FinalState;
import dev.assay.internal.planner.rules.QueryRow;
import dev.assay.internal.planner.store.PlannerStore;
import dev.assay.internal.planner.store.Proofs;
import dev.assay.internal.reporting.Estimator;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** One solve: from what is stored of a campaign to its next decision. It changes nothing that is stored, but for the live figures. */
record PlanningStep(
        PlannerStore store, LiveFigures liveFigures, Campaign campaign, WarmPlanner warm, Cancellation cancellation) {
    /** A decision, the proof of its bound, and the estimates beside it. */
    record Conclusion(CampaignEvent decision, Proofs.Stored proof, Estimates estimates) {}

    private record Known(Ledger ledger, List<QueryRow> suspended) {}

    /** Somebody is waiting for the plan, so after this long the searches give what they have. */
    private static final Duration STOP_PATIENCE = Duration.ofSeconds(1);

    Conclusion conclude() {
        Known known = store.query(tables -> {
            Supplier<List<QueryRow>> suspended = tables.queries(campaign.id()).withSuspensionSoon();
            return new Known(tables.queries(campaign.id()).ledger(warm.problem), suspended.get());
        });
        Ledger ledger = known.ledger();
        recallProof();
        Renewal.Step step = decide(known);
        if (step.decision() instanceof Decision.Ask round) {
            return conclusion(
                    ledger,
                    new CampaignEvent.RoundChosen(
                            campaign.version(),
                            new CampaignEvent.ChosenRound(warm.problem, round),
                            campaign.setup().policy().approve()),
                    warm.planner().proof(),
                    Standpoint.before(round));
        }
        if (step.decision() instanceof Decision.Finish finish) {
            return conclusion(
                    ledger,
                    new CampaignEvent.AskingEnded(
                            campaign.version(),
                            figures(finish),
                            finish.reason(),
                            finalState(ledger, finish),
                            ledger.countOut()),
                    finish.proof(),
                    Standpoint.of(finish, true));
        }
        // Only for its value and bound, which a correction may have moved.
        Decision.Finish now = warm.planner().stop(ledger);
        List<String> again =
                step.again().stream().map(item -> warm.problem.item(item).id()).toList();
        return conclusion(
                ledger,
                new CampaignEvent.AnswersAwaited(campaign.version(), figures(now), again, ledger.countOut()),
                now.proof(),
                Standpoint.of(now, false));
    }

    private Conclusion conclusion(Ledger ledger, CampaignEvent decision, Proof proof, Standpoint at) {
        Proofs.Stored stored = Proofs.Stored.of(warm.problem, proof, campaign.options());
        warm.proofDigest = stored.digest();
        return new Conclusion(
                decision,
                stored,
                Estimator.of(
                        ledger,
                        campaign.options(),
                        warm.planner().family(),
                        at,
                        warm.planner().cancellation()));
    }

    /** If the last bound was proven elsewhere, or before a restart. */
    private void recallProof() {
        if (!Objects.equals(campaign.proofDigest(), warm.proofDigest)) {
            store.query(tables -> tables.proofs(campaign.id()).find(campaign.proofDigest()))
                    .ifPresent(stored -> warm.planner().recall(stored.open(warm.problem)));
        }
    }

    private Renewal.Step decide(Known known) {
        if (campaign.progress().stopRequested()) {
            if (store.query(tables -> tables.journal(campaign.id()).stopIsPending())) {
                warm.planner().recall(warm.surePlan());
                cancellation.hurryAfter(STOP_PATIENCE);
            }
            return new Renewal.Step(List.of(), warm.planner().stop(known.ledger()));
        }
        Renewal renewal = new Renewal(
                warm.planner(),
                campaign.options(),
                known.ledger(),
                known.suspended().stream()
                        .filter(row -> row.progress().renewable())
                        .mapToInt(QueryRow::index)
                        .toArray(),
                known.suspended().stream()
                        .filter(row -> row.out() && row.progress().aged())
                        .mapToInt(QueryRow::index)
                        .toArray());
        return liveFigures.during(campaign, warm, renewal::next);
    }

    private FinalState finalState(Ledger ledger, Decision.Finish finish) {
        byte[] problem = warm.expired.isEmpty()
                ? store.query(tables -> tables.documents(campaign.id()).problem())
                : AssayWriter.zipped(warm.problem);
        return new FinalState(
                Wire.write(new RoundingInput(
                        problem,
                        campaign.setup().options(),
                        ledger.pessimistic(),
                        finish.plan().items(),
                        finish.bound().value())),
                warm.planner().settled(ledger, finish).map(Wire::write).orElse(null));
    }

    private CampaignProgress.Figures figures(Decision.Finish now) {
        return CampaignProgress.Figures.of(now, warm.problem);
    }
}
