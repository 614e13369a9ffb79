package dev.assay.internal.planner.store;

import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.contract.report.Wording;
import dev.assay.internal.contract.events.OrdersPlaced;
import dev.assay.internal.model.Decimals;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A row of {@code campaigns}. */
public record Campaign(
        String id,
        long serial,
        String name,
        String family,
        Setup setup,
        State state,
        long version,
        boolean stopRequested,
        int rounds,
        int queryCount,
        int orderCount,
        long spent,
        int openQueries,
        boolean awaitingApproval,
        int revisions,
        long value,
        @Nullable Long upperBound,
        @Nullable String proofDigest,
        @Nullable String stopReason,
        @Nullable String failure,
        Instant createdAt) {
    /** Where a campaign stands. */
    public enum State {
        PLANNING,
        WAITING,
        ROUNDING,
        FINISHED,
        FAILED;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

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

    /** Whether work that was started for this state and version still counts. */
    public boolean isAt(State expected, long expectedVersion) {
        return state == expected && version == expectedVersion;
    }

    CampaignStatus status(int overdue, int suspended, int expired, @Nullable List<Report.Round> progress) {
        List<String> warnings = new ArrayList<>(setup.warnings());
        if (expired > 0) {
            warnings.add(Wording.expired(expired));
        }
        if (suspended > 0) {
            warnings.add(Wording.suspended(suspended));
        }
        return new CampaignStatus(
                id,
                name,
                state.label(),
                family,
                setup.lab().name(),
                setup.options(),
                createdAt.toString(),
                rounds,
                queryCount,
                orderCount,
                Decimals.decimal(spent),
                openQueries,
                overdue,
                suspended,
                awaitingApproval,
                revisions,
                Decimals.decimal(value),
                upperBound == null ? null : Decimals.decimal(upperBound),
                state == State.FINISHED ? stopReason : null,
                failure,
                warnings,
                progress);
    }
}
