package dev.assay.internal.engine.families.kidney;

import dev.assay.internal.engine.highs.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One pass over all anchors for the exchanges that would improve the master LP. */
final class Pricing {
    /** Above the LP's own tolerance, so that a column in the pool is not found again. */
    private static final double WORTH_ADDING = 1e-6;

    private static final double NEGLIGIBLE = 1e-9;
    private static final int STEPS_AFTER_A_FIND = 20_000;

    private final ExchangeGraph graph;
    private final double[] prices;
    private final ExchangeSearch search;
    private final List<int[]> found = new ArrayList<>();
    private final double[] surpluses;
    private int[] best = new int[0];
    private double bestProfit;
    private double surplus;

    Pricing(ExchangeGraph graph, Objective objective, double[] startingPrices, Cancellation cancellation) {
        this.graph = graph;
        prices = startingPrices.clone();
        surpluses = new double[prices.length];
        search = new ExchangeSearch(graph, objective, prices);
        for (int anchor = graph.vertices() - 1; anchor >= 0; anchor--) {
            cancellation.check();
            price(anchor);
        }
    }

    private void price(int anchor) {
        bestProfit = NEGLIGIBLE;
        double missed = search.search(anchor, NEGLIGIBLE, (exchange, profit) -> {
            best = exchange;
            bestProfit = profit;
            if (profit > WORTH_ADDING) {
                search.limitSteps(STEPS_AFTER_A_FIND);
            }
            return profit + NEGLIGIBLE;
        });
        surpluses[anchor] = Math.max(bestProfit, missed) + NEGLIGIBLE;
        surplus += surpluses[anchor];
        if (bestProfit > WORTH_ADDING) {
            found.add(best);
            // Raising these prices steers later anchors elsewhere, so that a pass yields columns that fit together.
            int[] vertices = graph.verticesOf(best);
            for (int vertex : vertices) {
                prices[vertex] += bestProfit / vertices.length;
            }
        }
    }

    /** The sum of the anchors' best profits. */
    double surplus() {
        return surplus;
    }

    /** Prices that no exchange beats, which add up to the {@link #bound}: each anchor's is raised by its best profit. */
    double[] proving() {
        return IntStream.range(0, prices.length)
                .mapToDouble(vertex -> prices[vertex] + surpluses[vertex])
                .toArray();
    }

    /** The arcs that it looked at, roughly. */
    long steps() {
        return search.steps();
    }

    /** At most one for each anchor. */
    List<int[]> found() {
        return found;
    }

    /**
     * A plan has at most one exchange at each anchor, so none is worth more than all the prices plus each anchor's best
     * profit. That holds whether or not column generation has finished. The last factor covers the rounding error of
     * these sums, which is below 2^-53 of the total for each term of each.
     */
    double bound() {
        double total = surplus + Arrays.stream(prices).filter(Double::isFinite).sum();
        int terms = 2 * graph.vertices() + 4 * (graph.maxCycle() + graph.maxChain()) + 8;
        return total * (1 + terms * 0x1p-50);
    }
}
