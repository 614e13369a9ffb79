package dev.assay.internal.engine.strategy;

import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Item;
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
    static List<UntestedPart> of(PlanAndBound planAndBound, int[] plan, RoundBuilder builder) {
        Problem problem = planAndBound.problem;
        List<UntestedPart> untestedParts = new ArrayList<>();
        for (int[] part : problem.constraints().parts(plan)) {
            int[] untested = builder.missing(planAndBound.solvers.family().testingOrder(part));
            if (untested.length > 0) {
                // Of tests that must all pass, the cheapest way to a failure comes first.
                IntArrays.mergeSort(
                        untested,
                        (a, b) -> Double.compare(costOfFailure(problem.item(a)), costOfFailure(problem.item(b))));
                double chance = Arrays.stream(untested)
                        .mapToDouble(item -> problem.item(item).p())
                        .reduce(1, (a, b) -> a * b);
                untestedParts.add(new UntestedPart(
                        part,
                        untested,
                        chance,
                        Arrays.stream(part)
                                .mapToLong(item -> planAndBound.hopeful[item]
                                        - problem.item(item).low())
                                .sum(),
                        planAndBound.cost(untested)));
            }
        }
        untestedParts.sort(Comparator.comparingDouble(part -> -part.usefulness()));
        return untestedParts;
    }

    private static double costOfFailure(Item item) {
        return item.cost() / (1.001 - item.p());
    }

    /** Expected gain for the cost. */
    double usefulness() {
        return chance * gain / (cost + 1);
    }

    String describe(Problem problem) {
        return problem.constraints().describe(part, problem.items()) + " (up to " + Decimals.text(gain) + " more)";
    }
}
