package dev.assay.internal.engine.strategies.practice;

import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.family.Effort;
import dev.assay.internal.engine.family.Plan;
import dev.assay.internal.engine.family.Prospects;
import dev.assay.internal.engine.strategies.PlanAndBound;
import dev.assay.internal.engine.strategies.RoundBuilder;
import dev.assay.internal.engine.strategies.Strategy;
import dev.assay.internal.model.options.StopReason;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Today's practice, at its best: test the best plan that could still be had, and plan again. Among equally good plans it takes
 * one with most items that have passed, and then with the shortest exchanges. It uses no odds.
 */
public final class PlanAndTest implements Strategy {
    /** A passed item counts this much more. It is made smaller if that would cost any value. */
    private static final double[] BONUSES = {1e-2, 1e-3, 1e-4};

    /** Each untested item takes this share of the bonus off its whole exchange, which so favours short ones. */
    private static final double LENGTH_PENALTY = 0.1;

    @Override
    public Decision decide(PlanAndBound now) {
        if (now.certified()) {
            return now.finishNow(StopReason.CERTIFIED);
        }
        if (now.roundsLeft() == 0) {
            return now.finish(StopReason.ROUNDS);
        }
        Optional<int[]> plan = bestPlan(now);
        if (plan.isEmpty()) {
            return now.finishNow(StopReason.CONVERGED);
        }
        RoundBuilder builder = new RoundBuilder(now, now.budgetLeft());
        now.problem.constraints().parts(plan.get()).stream()
                .sorted(Comparator.comparingDouble(
                        part -> -Plan.of(part, now.gains()).value() / (1.0 + now.cost(builder.missing(part)))))
                .toList()
                .forEach(part -> builder.add(
                        IntStream.concat(Arrays.stream(part), Arrays.stream(now.supports(part)))
                                .toArray(),
                        "the best possible plan has "
                                + now.problem.constraints().describe(part, now.problem.items())));
        return builder.isEmpty()
                ? now.finish(builder.refused() ? StopReason.BUDGET : StopReason.CONVERGED)
                : now.ask(builder.queries(), 0, "");
    }

    /** Empty if none is better than the sure plan, or that is good enough. */
    static Optional<int[]> bestPlan(PlanAndBound now) {
        // Among levels the ties are one more rank, so one search finds the best plan and breaks them.
        if (now.sure().merits().size() > 1) {
            Plan ranked = withTiesBroken(now, 0, LENGTH_PENALTY * BONUSES[0]);
            now.weigh(ranked, Effort.ROUTINE);
            if (ranked.beats(now.sure()) && !now.certified()) {
                return Optional.of(ranked.items());
            }
        }
        Plan found = now.tighten(Effort.ROUTINE);
        Plan best = found.beats(now.sure()) || now.certified() ? found : now.tighten(Effort.THOROUGH);
        if (now.certified() || !best.beats(now.sure())) {
            return Optional.empty();
        }
        return Optional.of(Arrays.stream(BONUSES)
                .mapToObj(bonus -> withTiesBroken(now, bonus, bonus * LENGTH_PENALTY))
                .filter(plan -> !best.beats(plan))
                .findFirst()
                .orElse(best)
                .items());
    }

    private static Plan withTiesBroken(PlanAndBound now, double bonus, double penalty) {
        long[] gains = now.hopeful.clone();
        double[] trust = new double[gains.length];
        for (int item = 0; item < gains.length; item++) {
            boolean open = now.ledger.open(item);
            gains[item] += open || gains[item] <= 0 ? 0 : (long) (gains[item] * bonus);
            trust[item] = open ? 1 - penalty : 1;
        }
        return now.ledger
                .rating(now.hopeful)
                .apply(now.solvers.get("ties").choose(new Prospects(gains, trust, Prospects.Aim.TIES, false)));
    }
}
