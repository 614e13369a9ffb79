package dev.assay.internal.planner.rules;

import dev.assay.internal.contract.events.OrdersPlaced;
import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.report.Estimates;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.contract.report.Wording;
import dev.assay.internal.contract.report.Worth;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Units;
import dev.assay.internal.model.options.Settings;
import dev.assay.internal.model.options.StopReason;
import dev.assay.internal.reporting.BestNow;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A row of {@code campaigns}. */
public record Campaign(
        String id,
        long serial,
        String name,
        String family,
        int items,
        Setup setup,
        CampaignProgress progress,
        @Nullable String proofDigest,
        Estimates estimates,
        Late late,
        Ties ties,
        Instant createdAt) {
    /** The answers since the last report, and what a plan with them would be sure of, if that is better. */
    public record Late(int answers, BestNow.@Nullable Sure plan) {}

    /** Counts of its queries, the locked arcs that do not count as passed, and the struck tests that could help. */
    public record Troubles(
            int overdue,
            int needless,
            int suspended,
            int expired,
            int keptOut,
            List<String> lockedInDoubt,
            List<String> exchangesInDoubt,
            List<String> struckOut,
            List<String> transplanted) {}

    /** What is fixed at submission, but for new totals. {@code after} is the run before it. */
    public record Setup(
            Map<String, String> options,
            Policy policy,
            OrdersPlaced.Lab lab,
            List<String> warnings,
            String submittedBy,
            @Nullable String after) {

        public Setup with(Options changed) {
            return new Setup(changed.given(), policy, lab, warnings, submittedBy, after);
        }
    }

    public boolean simulated() {
        return setup.lab().name().equals(OrdersPlaced.Lab.SIMULATED);
    }

    /** As the oracle is told of it. */
    public OrdersPlaced.Lab lab() {
        return setup.lab().of(name);
    }

    public Units units() {
        return setup.lab().ownUnits();
    }

    public Options options() {
        return new Options(new Settings(setup.options()));
    }

    public CampaignState state() {
        return progress.state();
    }

    public boolean endedShort() {
        return state() == CampaignState.FINISHED
                && progress.stopReason() != null
                && progress.stopReason().fallsShort();
    }

    public long version() {
        return progress.version();
    }

    public Campaign with(CampaignProgress changed) {
        return new Campaign(
                id, serial, name, family, items, setup, changed, proofDigest, estimates, late, ties, createdAt);
    }

    public Campaign provenBy(String digest) {
        return new Campaign(id, serial, name, family, items, setup, progress, digest, estimates, late, ties, createdAt);
    }

    public Campaign with(Options changed) {
        return new Campaign(
                id,
                serial,
                name,
                family,
                items,
                setup.with(changed),
                progress,
                proofDigest,
                estimates,
                late,
                ties,
                createdAt);
    }

    private List<String> warnings(Troubles troubles) {
        List<String> warnings = new ArrayList<>(setup.warnings());
        if (!troubles.lockedInDoubt().isEmpty()) {
            warnings.add(0, Wording.lockedInDoubt(troubles.lockedInDoubt(), troubles.exchangesInDoubt()));
        }
        if (!troubles.struckOut().isEmpty()) {
            warnings.add(Wording.struckOut(troubles.struckOut()));
        }
        if (ties.run() != null && ties.run().followed()) {
            warnings.add(Wording.FOLLOWED);
        }
        if (ties.labMissing()) {
            warnings.add(Wording.NO_LAB);
        }
        if (troubles.keptOut() > 0) {
            warnings.add(
                    Wording.count(troubles.keptOut(), "item")
                            + " cannot be had, for a transplant, a decision in another run or a change in the register. The history says which.");
        }
        if (troubles.expired() > 0) {
            warnings.add(Wording.expired(troubles.expired()));
        }
        if (troubles.suspended() > 0) {
            warnings.add(Wording.suspended(troubles.suspended()));
        }
        return warnings;
    }

    public CampaignStatus status(Troubles troubles, @Nullable List<Report.Round> rounds) {
        boolean finished = state() == CampaignState.FINISHED;
        CampaignProgress.Spending spending = progress.spending();
        Long bound = progress.figures().upperBound();
        // Estimates are void with the bound, after a correction.
        Estimates current = bound == null
                ? Estimates.NONE
                : finished
                        ? estimates.endedAt(Decimals.decimal(progress.figures().value()))
                        : estimates;
        StopReason reason = finished ? progress.stopReason() : null;
        Worth sure = Worth.of(progress.figures().value(), progress.figures().standing(), units());
        Worth better = finished && late.plan() != null
                ? Worth.of(late.plan().value(), late.plan().standing(), units())
                : null;
        return new CampaignStatus(
                id,
                name,
                state().label(),
                family,
                setup.lab().name(),
                simulated(),
                setup.after(),
                ties.programmeName(),
                setup.options(),
                createdAt.toString(),
                spending.rounds(),
                spending.queries(),
                spending.orders(),
                Decimals.decimal(spending.cost()),
                progress.openQueries(),
                troubles.overdue(),
                troubles.suspended(),
                troubles.needless(),
                finished ? late.answers() : 0,
                better == null ? null : better.value(),
                better,
                troubles.lockedInDoubt(),
                troubles.exchangesInDoubt(),
                troubles.struckOut(),
                troubles.transplanted(),
                progress.awaitingApproval(),
                progress.stopRequested(),
                progress.revisions(),
                sure.value(),
                bound == null
                        ? null
                        : units().bound(bound, progress.figures().value()).orElse(null),
                sure.goal(),
                sure.transplants(),
                sure.levels(),
                reason == null ? null : reason.label(),
                progress.failure(),
                warnings(troubles),
                rounds,
                current.forecast(),
                current.learned());
    }
}
