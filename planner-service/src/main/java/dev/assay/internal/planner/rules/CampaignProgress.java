package dev.assay.internal.planner.rules;

import dev.assay.internal.audit.CheckedBound;
import dev.assay.internal.contract.report.StopReason;
import org.jspecify.annotations.Nullable;

/**
 * All of a campaign that {@link CampaignMachine} decides.
 *
 * @param version rises with every change that voids work in progress
 * @param revisions how many plans it has finished with
 * @param stopReason why it last stopped asking
 */
public record CampaignProgress(
        CampaignState state,
        long version,
        boolean stopRequested,
        boolean awaitingApproval,
        int openQueries,
        int revisions,
        Spending spending,
        Figures figures,
        @Nullable StopReason stopReason,
        @Nullable String failure) {
    /** What has been ordered. An order is a query, or a further attempt at one; the cost is in millionths. */
    public record Spending(int rounds, int queries, int orders, long cost) {
        Spending withRound(int size, long price) {
            return new Spending(rounds + 1, queries + size, orders + size, cost + price);
        }

        Spending withMore(int size, long price) {
            return new Spending(rounds, queries + size, orders + size, cost + price);
        }

        Spending withRetries(int count, long price) {
            return new Spending(rounds, queries, orders + count, cost + price);
        }
    }

    /** The sure value and the bound, in millionths. The bound is null until it has been worked out. Only one that an earlier release stored rests on the solver. */
    public record Figures(long value, @Nullable Long upperBound, boolean restsOnSolver) {
        public static final Figures UNKNOWN = new Figures(0, null, false);

        public static Figures of(long value, CheckedBound bound) {
            return new Figures(value, bound.value(), false);
        }
    }

    /** Whether work that was started for this state and version still counts. */
    public boolean isAt(CampaignState expected, long expectedVersion) {
        return state == expected && version == expectedVersion;
    }

    public boolean mayOrder() {
        return !stopRequested && state != CampaignState.FAILED;
    }
}
