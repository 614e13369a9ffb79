package dev.assay.internal.engine.campaign;

import dev.assay.internal.engine.family.Effort;
import dev.assay.internal.engine.family.Family;
import dev.assay.internal.engine.family.Guarantee;
import dev.assay.internal.engine.family.Plan;
import dev.assay.internal.engine.family.Solver;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Solution;

/** The last step of a campaign: from the pessimistic weights to the best integral plan that can be found and checked. */
public final class Rounding {
    private static final String PLANNED = "the planner's search";

    private Rounding() {}

    /** The planner's own plan. Like any solution, it is checked when it becomes an {@link Outcome}. */
    public static Solution unchanged(Family family, int[] plannersPlan, long[] pessimistic) {
        Guarantee guarantee = family.guarantee();
        return solution(Plan.of(plannersPlan, pessimistic), guarantee.isExact() ? guarantee.method() : PLANNED);
    }

    /** Runs the family's guaranteed algorithm and then a MIP. The result is never worse than the planner's own plan, which alone knows of levels. */
    public static Solution run(
            Problem problem,
            Family family,
            Options options,
            long[] pessimistic,
            int[] plannersPlan,
            long upperBound,
            Cancellation cancellation) {
        ClaimChecker claims = new ClaimChecker(problem);
        Solution planned = solution(claims.plan(plannersPlan, pessimistic), PLANNED);
        if (problem.ranked()) {
            return planned;
        }
        try (Solver solver = family.open(cancellation)) {
            Solution best = solution(
                    claims.plan(solver.round(pessimistic).items(), pessimistic),
                    family.guarantee().method());
            // Among equal kidney plans, the planner has chosen that which holds still.
            best = problem.constraints().passOrFail() ? better(planned, best) : better(best, planned);
            if (best.value() < upperBound && !cancellation.hurried()) {
                Effort effort = options.certifies(best.value(), upperBound) ? Effort.ROUTINE : Effort.THOROUGH;
                int[] items = solver.solve(pessimistic, effort, 0).plan().items();
                best = better(best, solution(claims.plan(items, pessimistic), "integer programming"));
            }
            return options.allowViolation()
                    ? new Solution(
                            best.items(),
                            best.value(),
                            best.method(),
                            family.violatingAlgorithm().orElseThrow().apply(pessimistic, cancellation))
                    : best;
        }
    }

    private static Solution solution(Plan plan, String method) {
        return new Solution(plan.items(), plan.value(), method, null);
    }

    private static Solution better(Solution first, Solution second) {
        return second.value() > first.value() ? second : first;
    }
}
