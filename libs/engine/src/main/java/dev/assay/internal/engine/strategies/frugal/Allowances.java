package dev.assay.internal.engine.strategies.frugal;

import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.strategies.PlanAndBound;
import dev.assay.internal.model.Decimals;
import java.util.stream.IntStream;

/** How much a round may cost, where the tests are to raise the plan. */
final class Allowances {
    /** With no limit on rounds, a round after the first costs one part in so many of a whole plan's tests. */
    private static final int PARTS_OF_A_PLAN = 3;

    /** With no limit on rounds, a round costs at most one part in so many of the budget that is left, and at least one in so many of all of it. */
    private static final int FEWEST_ROUNDS = 3;

    private static final int MOST_ROUNDS = 20;

    /** With no budget, the rounds together test this many plans. */
    private static final int PLANS = 4;

    private Allowances() {}

    static long forValue(PlanAndBound now) {
        if (now.options.batch().isPresent()) {
            return Math.min(now.budgetLeft(), (long) Math.min(
                    Decimals.LARGEST_TOTAL,
                    (double) dearest(now) * now.options.batch().get()));
        }
        long plan = planCost(now);
        boolean budgeted = now.budgeted();
        long unhurried = now.ledger.rounds().isEmpty()
                ? plan
                : Math.max(plan / PARTS_OF_A_PLAN, now.ledger.spent() / MOST_ROUNDS);
        long allowance;
        if (now.options.rounds() == Options.UNLIMITED) {
            allowance = budgeted
                    ? Math.max(
                            Math.min(unhurried, now.budgetLeft() / FEWEST_ROUNDS),
                            Math.min(plan, now.options.budget() / MOST_ROUNDS))
                    : unhurried;
        } else {
            allowance = budgeted
                    ? now.budgetLeft() / now.roundsLeft()
                    : Math.max(unhurried, plan / now.options.rounds() * PLANS);
        }
        return Math.min(now.budgetLeft(), Math.max(allowance, dearest(now)));
    }

    static long dearest(PlanAndBound now) {
        return IntStream.range(0, now.problem.size())
                .filter(now.ledger::open)
                .mapToLong(now::cost)
                .filter(cost -> cost <= now.budgetLeft())
                .max()
                .orElse(0);
    }

    /** Of the best possible plan's tests, whether or not they have been done. */
    private static long planCost(PlanAndBound now) {
        return (long) now.hopefulLp().columns().stream()
                .mapToDouble(column -> column.share() * now.cost(column.items()))
                .sum();
    }
}
