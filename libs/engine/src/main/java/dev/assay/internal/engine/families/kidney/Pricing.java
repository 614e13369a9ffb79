package dev.assay.internal.engine.families.kidney;

import static dev.assay.internal.engine.families.kidney.Supply.NEGLIGIBLE;
import static dev.assay.internal.engine.families.kidney.Supply.WORTH_ADDING;

import dev.assay.internal.engine.highs.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * One pass over all anchors for the exchanges that would improve the master LP. In a large pool two threads search a block of
 * anchors at the prices before it. An anchor whose find has become dearer meanwhile is searched again, in turn, so the result does
 * not depend on the threads.
 */
final class Pricing {
    /** An anchor's best exchange, which is empty if none is worth adding, and a profit that none exceeds. */
    private record Find(int[] exchange, double profit, double ceiling) {}

    private static final int STEPS_AFTER_A_FIND = 20_000;

    private static final int BLOCK = 64;

    private final ExchangeGraph graph;
    private final double[] prices;
    private final List<int[]> found = new ArrayList<>();
    private final double[] raises;
    private final Gains gains;
    private final Cancellation cancellation;
    private final int mostSteps;
    private double surplus;
    private boolean gaveUp;

    Pricing(ExchangeGraph graph, Gains gains, double[] startingPrices, int mostSteps, Cancellation cancellation) {
        this.graph = graph;
        this.gains = gains;
        this.mostSteps = mostSteps;
        this.cancellation = cancellation;
        prices = startingPrices.clone();
        raises = new double[prices.length];
    }

    /** Once only. */
    Supply.Pass run(BooleanSupplier unwanted) {
        ExchangeSearch search = new ExchangeSearch(graph, gains, prices);
        long steps = graph.tails().length;
        if (!gains.hasManyArcs()) {
            for (int anchor = graph.vertices() - 1; anchor >= 0; anchor--) {
                cancellation.check();
                take(anchor, best(search, anchor));
            }
        } else {
            ExchangeSearch twin = new ExchangeSearch(graph, gains, prices, search);
            for (int last = graph.vertices() - 1; last >= 0; last -= BLOCK) {
                if (unwanted.getAsBoolean()) {
                    surplus = Double.POSITIVE_INFINITY;
                    break;
                }
                priceBlock(last, List.of(search, twin));
            }
            steps += twin.steps();
        }
        return new Supply.Pass(found, raises, surplus, steps + search.steps());
    }

    /** Whether its steps ran out at an anchor that might have had more. */
    boolean gaveUp() {
        return gaveUp;
    }

    private void priceBlock(int last, List<ExchangeSearch> searches) {
        Find[] finds = new Find[Math.min(BLOCK, last + 1)];
        IntStream.range(0, searches.size()).parallel().forEach(lane -> {
            for (int i = lane; i < finds.length; i += searches.size()) {
                cancellation.check();
                finds[i] = best(searches.get(lane), last - i);
            }
        });
        BitSet raised = new BitSet();
        for (int i = 0; i < finds.length; i++) {
            cancellation.check();
            boolean stale = Arrays.stream(verticesOf(finds[i])).anyMatch(raised::get);
            Find find = stale ? best(searches.get(0), last - i) : finds[i];
            take(last - i, find);
            Arrays.stream(verticesOf(find)).forEach(raised::set);
        }
    }

    private Find best(ExchangeSearch search, int anchor) {
        Find[] best = {new Find(new int[0], NEGLIGIBLE, NEGLIGIBLE)};
        double missed = search.search(anchor, NEGLIGIBLE, mostSteps, (exchange, profit) -> {
            best[0] = new Find(profit > WORTH_ADDING ? exchange : new int[0], profit, profit);
            if (profit > WORTH_ADDING) {
                search.limitSteps(STEPS_AFTER_A_FIND);
            }
            return profit + NEGLIGIBLE;
        });
        return new Find(best[0].exchange(), best[0].profit(), Math.max(best[0].profit(), missed) + NEGLIGIBLE);
    }

    private int[] verticesOf(Find find) {
        return find.exchange().length == 0 ? find.exchange() : graph.verticesOf(find.exchange());
    }

    private void take(int anchor, Find find) {
        raises[anchor] += find.ceiling();
        surplus += find.ceiling();
        gaveUp |= find.ceiling() > find.profit() + 2 * NEGLIGIBLE;
        if (find.exchange().length > 0) {
            found.add(find.exchange());
        }
        // Raising these prices steers later anchors elsewhere, so that a pass yields columns that fit together.
        int[] vertices = verticesOf(find);
        for (int vertex : vertices) {
            prices[vertex] += find.profit() / vertices.length;
            raises[vertex] += find.profit() / vertices.length;
        }
    }
}
