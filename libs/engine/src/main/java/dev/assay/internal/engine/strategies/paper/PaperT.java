package dev.assay.internal.engine.strategies.paper;

import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.family.Family;
import dev.assay.internal.engine.family.Iterations;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.Otherwise;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Weights;

/**
 * The number of iterations T that the paper prescribes, with δ = ε, the smallest p, and Δc in steps of the values' grid.
 *
 * @param value {@link Options#UNLIMITED} at ε = 0, where there is no T
 * @param counted false if the paper hides a constant, so that the figure is an order of magnitude
 */
public record PaperT(long value, boolean counted) {
    public static PaperT of(Problem problem, Family family, double epsilon) {
        if (epsilon == 0) {
            return new PaperT(Options.UNLIMITED, true);
        }
        Iterations iterations = family.iterations(epsilon);
        long grid = problem.otherwise() == Otherwise.UNIFORM ? Decimals.ONE : 0;
        long widest = 0;
        double p = 1;
        for (int index = 0; index < problem.size(); index++) {
            Item item = problem.item(index);
            grid = Weights.gcd(Weights.gcd(item.high(), grid), item.low());
            if (problem.testable(index)) {
                widest = Math.max(widest, item.high() - item.low());
                p = Math.min(p, item.p());
            }
        }
        long steps = Math.max(1, widest / Math.max(1, grid));
        return new PaperT((long) Math.ceil(iterations.factor() * steps / p), iterations.counted());
    }
}
