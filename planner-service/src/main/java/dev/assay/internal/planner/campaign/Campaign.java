package dev.assay.internal.planner.campaign;

import dev.assay.internal.contract.events.OrdersPlaced;
import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.report.Estimates;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.contract.report.StopReason;
import dev.assay.internal.contract.report.Wording;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.planner.order.Policy;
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
        Setup setup,
        CampaignProgress progress,
        @Nullable String proofDigest,
        Estimates estimates,
        Instant createdAt) {

    /** What is fixed at submission. */
    public record Setup(
            Map<String, String> options,
            Policy policy,
            OrdersPlaced.Lab lab,
            List<String> warnings,
            String submittedBy) {}

    public Options options() {
        return Options.of(setup.options());
    }

    public CampaignState state() {
        return progress.state();
    }

    public long version() {
        return progress.version();
    }

    Campaign with(CampaignProgress changed) {
        return new Campaign(id, serial, name, family, setup, changed, proofDigest, estimates, createdAt);
    }

    CampaignStatus status(
            int overdue, int suspended, int expired, List<String> lockedInDoubt, @Nullable List<Report.Round> rounds) {
        List<String> warnings = new ArrayList<>(setup.warnings());
        if (!lockedInDoubt.isEmpty()) {
            warnings.add(0, Wording.lockedInDoubt(lockedInDoubt));
        }
        if (expired > 0) {
            warnings.add(Wording.expired(expired));
        }
        if (suspended > 0) {
            warnings.add(Wording.suspended(suspended));
        }
        CampaignProgress.Spending spending = progress.spending();
        Long bound = progress.figures().upperBound();
        // Estimates are void with the bound, after a correction.
        Estimates current = bound == null
                ? Estimates.NONE
                : state() == CampaignState.FINISHED
                        ? estimates.endedAt(Decimals.decimal(progress.figures().value()))
                        : estimates;
        StopReason reason = state() == CampaignState.FINISHED ? progress.stopReason() : null;
        return new CampaignStatus(
                id,
                name,
                state().label(),
                family,
                setup.lab().name(),
                setup.options(),
                createdAt.toString(),
                spending.rounds(),
                spending.queries(),
                spending.orders(),
                Decimals.decimal(spending.cost()),
                progress.openQueries(),
                overdue,
                suspended,
                lockedInDoubt,
                progress.awaitingApproval(),
                progress.revisions(),
                Decimals.decimal(progress.figures().value()),
                bound == null ? null : Decimals.decimal(bound),
                reason == null ? null : reason.label(),
                progress.failure(),
                warnings,
                rounds,
                current.forecast(),
                current.learned());
    }
}
