package dev.assay.internal.engine.strategy;

import dev.assay.internal.contract.report.StopReason;
import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.family.Effort;
import dev.assay.internal.engine.family.Plan;
import dev.assay.internal.model.Decimals;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The default strategy. Each round tests a plan that builds on what is confirmed ({@link PromisingPlans}): sparingly while more rounds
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
    public Decision decide(PlanAndBound planAndBound) {
        if (planAndBound.certified()) {
            return planAndBound.finishNow(StopReason.CERTIFIED);
        }
        if (planAndBound.roundsLeft() == 0) {
            return planAndBound.finish(StopReason.ROUNDS);
        }
        PromisingPlans promising = new PromisingPlans(planAndBound);
        boolean fewRounds = planAndBound.roundsLeft() <= HORIZON;
        long goal = planAndBound.target() + (long) (MARGIN * (planAndBound.bound() - planAndBound.target()));
        Plan plan = promising.find(
                fewRounds
                        ? CAUTION_FOR_VALUE
                        : alike(planAndBound) ? CAUTION_FOR_EQUAL_VALUES : CAUTION_FOR_SPREAD_VALUES,
                goal);
        if (!promising(planAndBound, plan)) {
            Plan hope = solveHarder(planAndBound);
            boolean worthwhile = hope.value() > planAndBound.sure().value()
                    && (planAndBound.solved() || promising(planAndBound, hope));
            if (planAndBound.certified() || !worthwhile) {
                return planAndBound.finishNow(StopReason.CONVERGED);
            }
            plan = plan.value() > planAndBound.sure().value() && planAndBound.budgetLeft() < costOf(planAndBound, hope)
                    ? plan
                    : hope;
        }
        if (planAndBound.certified()) {
            return planAndBound.finishNow(StopReason.CERTIFIED);
        }
        return fewRounds ? hedge(planAndBound, promising, plan) : probe(planAndBound, promising, plan);
    }

    private static boolean alike(PlanAndBound planAndBound) {
        return planAndBound.problem.items().stream()
                .allMatch(item -> item.high() == planAndBound.problem.item(0).high());
    }

    private static boolean promising(PlanAndBound planAndBound, Plan plan) {
        return plan.value() - planAndBound.sure().value()
                > Math.max(
                        0,
                        PROGRESS * (planAndBound.target() - planAndBound.sure().value()));
    }

    private static Plan solveHarder(PlanAndBound planAndBound) {
        Plan hope = planAndBound.tighten(Effort.ROUTINE);
        return planAndBound.certified() || promising(planAndBound, hope) ? hope : planAndBound.tighten(Effort.THOROUGH);
    }

    private static long costOf(PlanAndBound planAndBound, Plan plan) {
        return planAndBound.cost(
                Arrays.stream(plan.items()).filter(planAndBound.ledger::open).toArray());
    }

    private static Decision probe(PlanAndBound planAndBound, PromisingPlans promising, Plan hopeful) {
        boolean tight = costOf(planAndBound, hopeful) > planAndBound.budgetLeft() / TIGHT;
        Plan plan = tight ? cautious(planAndBound, promising, hopeful) : hopeful;
        RoundBuilder builder =
                new RoundBuilder(planAndBound, tight ? share(planAndBound, plan, TIGHT) : planAndBound.budgetLeft());
        new Probing(planAndBound, promising, builder).fill(plan, !tight && !planAndBound.options.stepwise());
        return conclude(planAndBound, builder, "");
    }

    private static Decision hedge(PlanAndBound planAndBound, PromisingPlans promising, Plan hopeful) {
        Plan plan = planAndBound.budgetLeft() / planAndBound.roundsLeft() < TIGHT * costOf(planAndBound, hopeful)
                ? cautious(planAndBound, promising, hopeful)
                : hopeful;
        List<UntestedPart> untestedParts =
                UntestedPart.of(planAndBound, plan.items(), new RoundBuilder(planAndBound, 0));
        boolean budgeted = planAndBound.options.budget() != Options.UNLIMITED;
        long sensible = sensibleCost(planAndBound, untestedParts);
        long allowance = budgeted && planAndBound.roundsLeft() == 1
                ? planAndBound.budgetLeft()
                : Math.min(sensible, share(planAndBound, plan, planAndBound.roundsLeft()));
        RoundBuilder builder = new RoundBuilder(planAndBound, allowance);
        new Hedging(planAndBound, promising, builder).fill(untestedParts);
        return conclude(
                planAndBound,
                builder,
                budgeted
                        ? ""
                        : "With no budget given, this round was allowed tests costing " + Decimals.text(allowance)
                                + ": one plan, and alternatives for its likely failures.");
    }

    /** The plan with about the best expected value, for when the target is beyond the means. */
    private static Plan cautious(PlanAndBound planAndBound, PromisingPlans promising, Plan fallback) {
        Plan plan = promising.find(CAUTION_FOR_VALUE, 0);
        return plan.value() > planAndBound.sure().value() ? plan : fallback;
    }

    /** One of so many parts of the budget that is left, but enough for the best bet that it can pay for. */
    private static long share(PlanAndBound planAndBound, Plan plan, long parts) {
        return Math.max(
                planAndBound.budgetLeft() / parts,
                UntestedPart.of(planAndBound, plan.items(), new RoundBuilder(planAndBound, 0)).stream()
                        .mapToLong(UntestedPart::cost)
                        .filter(cost -> cost <= planAndBound.budgetLeft())
                        .findFirst()
                        .orElse(0));
    }

    /** Enough plans in each remaining round that only a share ε of their parts fails every time, but at most half of all tests. */
    private static long sensibleCost(PlanAndBound planAndBound, List<UntestedPart> untestedParts) {
        long plan = untestedParts.stream().mapToLong(UntestedPart::cost).sum();
        double failure = 1
                - untestedParts.stream()
                        .mapToDouble(UntestedPart::chance)
                        .average()
                        .orElse(1);
        double plans = Math.min(
                MOST_PLANS_IN_A_ROUND,
                StrictMath.log(Math.max(0.01, planAndBound.options.epsilon()))
                        / StrictMath.log(Math.min(0.99, failure))
                        / planAndBound.roundsLeft());
        long all = planAndBound.cost(IntStream.range(0, planAndBound.problem.size())
                .filter(planAndBound.ledger::open)
                .toArray());
        return Math.max(plan, Math.min(all / 2, (long) (plan * plans) / Decimals.ONE * Decimals.ONE));
    }

    private static Decision conclude(PlanAndBound planAndBound, RoundBuilder builder, String note) {
        return builder.isEmpty()
                ? planAndBound.finish(
                        planAndBound.options.budget() == Options.UNLIMITED ? StopReason.CONVERGED : StopReason.BUDGET)
                : planAndBound.ask(builder.queries(), 0, note);
    }
}
