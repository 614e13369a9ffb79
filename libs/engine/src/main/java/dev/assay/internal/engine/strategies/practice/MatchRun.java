package dev.assay.internal.engine.strategies.practice;

import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.family.Prospects;
import dev.assay.internal.engine.strategies.PlanAndBound;
import dev.assay.internal.engine.strategies.RoundBuilder;
import dev.assay.internal.engine.strategies.Strategy;
import dev.assay.internal.model.options.StopReason;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One optimisation with fallbacks, as in the UK and Spain. It tests one plan and the other arcs among each exchange's people, and takes the
 * best that has passed. It does so once, unless it is given more rounds.
 *
 * <p>A failure-aware run tests the plan of the most expected value (Dickerson, Procaccia and Sandholm, <i>Failure-aware kidney exchange</i>,
 * 2013). The other tests a best possible plan, and breaks ties as {@link PlanAndTest} does.
 */
public record MatchRun(boolean failureAware) implements Strategy {
    @Override
    public Decision decide(PlanAndBound now) {
        if (now.certified()) {
            return now.finishNow(StopReason.CERTIFIED);
        }
        if (now.roundsLeft() == 0
                || (now.options.rounds() == Options.UNLIMITED
                        && !now.ledger.rounds().isEmpty())) {
            return now.finishNow(StopReason.ROUNDS);
        }
        List<int[]> parts = now.problem
                .constraints()
                .parts(
                        failureAware
                                ? bestOnAverage(now)
                                : PlanAndTest.bestPlan(now).orElse(new int[0]));
        RoundBuilder builder = new RoundBuilder(now, now.budgetLeft());
        parts.forEach(part ->
                builder.add(part, "the plan has " + now.problem.constraints().describe(part, now.problem.items())));
        parts.forEach(part -> builder.add(
                now.solvers.family().within(part),
                "a fallback within " + now.problem.constraints().describe(part, now.problem.items())));
        return builder.isEmpty()
                ? now.finishNow(builder.refused() ? StopReason.BUDGET : StopReason.CONVERGED)
                : now.ask(builder.queries(), 0, "");
    }

    private static int[] bestOnAverage(PlanAndBound now) {
        double[] chances = IntStream.range(0, now.problem.size())
                .mapToDouble(item -> now.ledger.open(item) ? now.beliefs().chance(item) : 1)
                .toArray();
        return now.solvers
                .get("expected")
                .choose(new Prospects(now.hopeful, chances, Prospects.Aim.EXPECTATION, false));
    }
}
