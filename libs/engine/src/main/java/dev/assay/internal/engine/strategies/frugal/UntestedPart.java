package dev.assay.internal.engine.strategies.frugal;

import dev.assay.internal.engine.strategies.PlanAndBound;
import dev.assay.internal.engine.strategies.RoundBuilder;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Problem;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One part of a plan that tests could confirm: an item, or an exchange.
 *
 * @param untested its items that still need a test, the one to test first leading
 * @param own how many of those are in the part. The others only add to its worth, as a back-arc does
 * @param chance that all of those come out at their best
 * @param gain what that would add to the part's sure value
 */
record UntestedPart(int[] part, int[] untested, int own, double chance, long gain, long cost) {
    /** The parts of a plan that have something left to test, most useful first. */
    static List<UntestedPart> of(PlanAndBound now, int[] plan, RoundBuilder builder) {
        Problem problem = now.problem;
        List<UntestedPart> untestedParts = new ArrayList<>();
        for (int[] part : problem.constraints().parts(plan)) {
            int[] own = builder.missing(now.solvers.family().testingOrder(part));
            // Of tests that must all pass, the cheapest way to a failure comes first.
            IntArrays.mergeSort(own, (a, b) -> Double.compare(costOfFailure(now, a), costOfFailure(now, b)));
            int[] others = builder.missing(now.supports(part));
            int[] untested = others.length == 0
                    ? own
                    : IntStream.concat(Arrays.stream(own), Arrays.stream(others))
                            .toArray();
            if (untested.length > 0) {
                double chance = Arrays.stream(untested)
                        .mapToDouble(now.beliefs()::chance)
                        .reduce(1, (a, b) -> a * b);
                untestedParts.add(new UntestedPart(
                        part,
                        untested,
                        own.length,
                        chance,
                        Arrays.stream(part)
                                .mapToLong(item -> Math.max(
                                        0,
                                        now.gains()[item] - problem.item(item).low()))
                                .sum(),
                        builder.costOf(untested)));
            }
        }
        untestedParts.sort(Comparator.comparingDouble(part -> -part.usefulness()));
        return untestedParts;
    }

    private static double costOfFailure(PlanAndBound now, int item) {
        return now.cost(item) / (1.001 - now.beliefs().chance(item));
    }

    /** Expected gain for the cost. */
    double usefulness() {
        return chance * gain / (cost + 1);
    }

    String describe(Problem problem) {
        return problem.constraints().describe(part, problem.items())
                + (problem.ranked() || !problem.units().plain() ? "" : " (up to " + Decimals.text(gain) + " more)");
    }
}
