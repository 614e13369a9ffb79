package dev.assay.internal.planner.rules;

import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Outcome;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Standing;
import dev.assay.internal.model.options.StopReason;
import dev.assay.internal.reporting.BestNow;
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
    public record Figures(
            long value,
            @Nullable Long upperBound,
            boolean restsOnSolver,
            @Nullable Standing standing) {
        public static final Figures UNKNOWN = new Figures(0, null, false, null);

        public static Figures of(Decision.Finish now, Problem problem) {
            return new Figures(now.plan().merits().value(), now.bound().value(), false, now.standing(problem));
        }

        public static Figures of(Outcome outcome) {
            return new Figures(outcome.merits().value(), outcome.bound().value(), false, outcome.standing());
        }

        public BestNow.Sure sure() {
            return new BestNow.Sure(value, standing);
        }

        /** With a plan that is no worse. A level's bound holds only beside its own plan, so it is taken with it. */
        Figures raisedTo(BestNow.Sure plan) {
            Standing next = plan.standing();
            return sure().beats(plan)
                    ? this
                    : new Figures(
                            plan.value(),
                            next == null || next.levels().isEmpty()
                                    ? upperBound
                                    : Long.valueOf(Math.abs(next.levels().get(0).bound())),
                            restsOnSolver,
                            next);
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
