package dev.assay.internal.engine.strategy;

import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.contract.report.StopReason;
import dev.assay.internal.engine.family.Effort;
import dev.assay.internal.engine.family.Plan;
import dev.assay.internal.model.Decimals;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The default strategy. Each round tests a plan that builds on what is confirmed ({@link Scout}): sparingly while more rounds
 * can follow ({@link Probing}), and with alternatives when few can ({@link Hedging}). It stops at the certificate. Its
 * guarantee is that certificate alone; the choice of tests is a heuristic, which docs/benchmarks.md measures.
 */
final class Frugal implements Strategy {
    /** With more rounds left than this, their limit is not yet planned for. */
    private static final int HORIZON = 5;

    /** A plan must promise the target and this share of the slack above it, or its first failure costs a round. */
    private static final double MARGIN = 0.3;

    /** For the best expected value. It is below 1 because a failed test leaves the sure plan to fall back on. */
    private static final double CAUTION_FOR_VALUE = 0.8;

    private static final double CAUTION_FOR_EQUAL_VALUES = 1.3;

    /** Where values differ, more caution than this gives away value that the certificate then asks back. */
    private static final double CAUTION_FOR_SPREAD_VALUES = 0.27;

    /** A plan that promises less than this share of what is missing calls for more solving before more tests. */
    private static final double PROGRESS = 0.1;

    /** A budget is tight once a plan's tests take more than one part in this many, which is then a round's share. */
    private static final int TIGHT = 3;

    private static final double MOST_PLANS_IN_A_ROUND = 6;

    @Override
    public Decision decide(Position position) {
        if (position.certified()) {
            return position.finishNow(StopReason.CERTIFIED);
        }
        if (position.roundsLeft() == 0) {
            return position.finish(StopReason.ROUNDS);
        }
        Scout scout = new Scout(position);
        boolean fewRounds = position.roundsLeft() <= HORIZON;
        long goal = position.target() + (long) (MARGIN * (position.bound() - position.target()));
        Plan plan = scout.find(
                fewRounds ? CAUTION_FOR_VALUE : alike(position) ? CAUTION_FOR_EQUAL_VALUES : CAUTION_FOR_SPREAD_VALUES,
                goal);
        if (!promising(position, plan)) {
            Plan hope = solveHarder(position);
            boolean worthwhile =
                    hope.value() > position.sure().value() && (position.solved() || promising(position, hope));
            if (position.certified() || !worthwhile) {
                return position.finishNow(StopReason.CONVERGED);
            }
            plan = plan.value() > position.sure().value() && position.budgetLeft() < costOf(position, hope)
                    ? plan
                    : hope;
        }
        if (position.certified()) {
            return position.finishNow(StopReason.CERTIFIED);
        }
        return fewRounds ? hedge(position, scout, plan) : probe(position, scout, plan);
    }

    private static boolean alike(Position position) {
        return position.problem.items().stream()
                .allMatch(item -> item.high() == position.problem.item(0).high());
    }

    private static boolean promising(Position position, Plan plan) {
        return plan.value() - position.sure().value()
                > Math.max(0, PROGRESS * (position.target() - position.sure().value()));
    }

    private static Plan solveHarder(Position position) {
        Plan hope = position.tighten(Effort.ROUTINE);
        return position.certified() || promising(position, hope) ? hope : position.tighten(Effort.THOROUGH);
    }

    private static long costOf(Position position, Plan plan) {
        return position.cost(
                Arrays.stream(plan.items()).filter(position.ledger::open).toArray());
    }

    private static Decision probe(Position position, Scout scout, Plan hopeful) {
        boolean tight = costOf(position, hopeful) > position.budgetLeft() / TIGHT;
        Plan plan = tight ? cautious(position, scout, hopeful) : hopeful;
        Basket basket = new Basket(position, tight ? share(position, plan, TIGHT) : position.budgetLeft());
        new Probing(position, scout, basket).fill(plan, !tight && !position.options.stepwise());
        return conclude(position, basket, "");
    }

    private static Decision hedge(Position position, Scout scout, Plan hopeful) {
        Plan plan = position.budgetLeft() / position.roundsLeft() < TIGHT * costOf(position, hopeful)
                ? cautious(position, scout, hopeful)
                : hopeful;
        List<Bet> bets = Bet.of(position, plan.items(), new Basket(position, 0));
        boolean budgeted = position.options.budget() != Options.UNLIMITED;
        long sensible = sensibleCost(position, bets);
        long allowance = budgeted && position.roundsLeft() == 1
                ? position.budgetLeft()
                : Math.min(sensible, share(position, plan, position.roundsLeft()));
        Basket basket = new Basket(position, allowance);
        new Hedging(position, scout, basket).fill(bets);
        return conclude(
                position,
                basket,
                budgeted
                        ? ""
                        : "With no budget given, this round was allowed tests costing " + Decimals.text(allowance)
                                + ": one plan, and alternatives for its likely failures.");
    }

    /** The plan with about the best expected value, for when the target is beyond the means. */
    private static Plan cautious(Position position, Scout scout, Plan fallback) {
        Plan plan = scout.find(CAUTION_FOR_VALUE, 0);
        return plan.value() > position.sure().value() ? plan : fallback;
    }

    /** One of so many parts of the budget that is left, but enough for the best bet that it can pay for. */
    private static long share(Position position, Plan plan, long parts) {
        return Math.max(
                position.budgetLeft() / parts,
                Bet.of(position, plan.items(), new Basket(position, 0)).stream()
                        .mapToLong(Bet::cost)
                        .filter(cost -> cost <= position.budgetLeft())
                        .findFirst()
                        .orElse(0));
    }

    /** Enough plans in each remaining round that only a share ε of their parts fails every time, but at most half of all tests. */
    private static long sensibleCost(Position position, List<Bet> bets) {
        long plan = bets.stream().mapToLong(Bet::cost).sum();
        double failure = 1 - bets.stream().mapToDouble(Bet::chance).average().orElse(1);
        double plans = Math.min(
                MOST_PLANS_IN_A_ROUND,
                StrictMath.log(Math.max(0.01, position.options.epsilon()))
                        / StrictMath.log(Math.min(0.99, failure))
                        / position.roundsLeft());
        long all = position.cost(IntStream.range(0, position.problem.size())
                .filter(position.ledger::open)
                .toArray());
        return Math.max(plan, Math.min(all / 2, (long) (plan * plans) / Decimals.ONE * Decimals.ONE));
    }

    private static Decision conclude(Position position, Basket basket, String note) {
        return basket.isEmpty()
                ? position.finish(
                        position.options.budget() == Options.UNLIMITED ? StopReason.CONVERGED : StopReason.BUDGET)
                : position.ask(basket.queries(), 0, note);
    }
}
