package dev.assay.internal.engine.strategy;

import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Problem;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * One part of a plan that tests could confirm: an item, or an exchange.
 *
 * @param untested its items that still need a test, the one to test first leading
 * @param chance that all of those come out at their best
 * @param gain what that would add to the part's sure value
 */
record UntestedPart(int[] part, int[] untested, double chance, long gain, long cost) {
    /** The parts of a plan that have something left to test, most useful first. */
    static List<UntestedPart> of(PlanAndBound now, int[] plan, RoundBuilder builder) {
        Problem problem = now.problem;
        List<UntestedPart> untestedParts = new ArrayList<>();
        for (int[] part : problem.constraints().parts(plan)) {
            int[] untested = builder.missing(now.solvers.family().testingOrder(part));
            if (untested.length > 0) {
                // Of tests that must all pass, the cheapest way to a failure comes first.
                IntArrays.mergeSort(untested, (a, b) -> Double.compare(costOfFailure(now, a), costOfFailure(now, b)));
                double chance = Arrays.stream(untested)
                        .mapToDouble(now.beliefs()::chance)
                        .reduce(1, (a, b) -> a * b);
                untestedParts.add(new UntestedPart(
                        part,
                        untested,
                        chance,
                        Arrays.stream(part)
                                .mapToLong(item ->
                                        now.hopeful[item] - problem.item(item).low())
                                .sum(),
                        now.cost(untested)));
            }
        }
        untestedParts.sort(Comparator.comparingDouble(part -> -part.usefulness()));
        return untestedParts;
    }

    private static double costOfFailure(PlanAndBound now, int item) {
        return now.problem.item(item).cost() / (1.001 - now.beliefs().chance(item));
    }

    /** Expected gain for the cost. */
    double usefulness() {
        return chance * gain / (cost + 1);
    }

    String describe(Problem problem) {
        return problem.constraints().describe(part, problem.items()) + " (up to " + Decimals.text(gain) + " more)";
    }
}
