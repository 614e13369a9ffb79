package dev.assay.internal.engine.families.kidney;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.KidneyPool;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A pool with enough arcs for two threads, beside a list of all its cycles. */
class PricingTest {
    private static final int PAIRS = 330;

    private final Random random = new Random(1);
    private final int[] arcs = IntStream.range(0, PAIRS * PAIRS)
            .filter(arc -> arc / PAIRS != arc % PAIRS && random.nextBoolean())
            .toArray();
    private final long[] weights = Arrays.stream(arcs)
            .mapToLong(arc -> random.nextInt(1, 101) * Decimals.ONE)
            .toArray();
    private final ExchangeGraph graph = ExchangeGraph.of(new KidneyPool(
            IntStream.range(0, PAIRS).mapToObj(pair -> "D" + pair).toList(),
            IntStream.range(0, PAIRS).mapToObj(pair -> "R" + pair).toList(),
            IntStream.range(0, PAIRS).toArray(),
            Arrays.stream(arcs).map(arc -> arc / PAIRS).toArray(),
            Arrays.stream(arcs).map(arc -> arc % PAIRS).toArray(),
            3,
            0));
    private final double[] prices = random.doubles(PAIRS, 85, 125).toArray();

    private Supply.Pass price() {
        Gains gains =
                new Gains(graph, arc -> true, arc -> (double) weights[arc] / Decimals.ONE, new double[PAIRS], null);
        return new Pricing(graph, gains, prices, ExchangeSearch.MOST_STEPS, new Cancellation()).run(() -> false);
    }

    private double bestProfit(double[] at) {
        double[][] gains = new double[PAIRS][PAIRS];
        Arrays.stream(gains).forEach(row -> Arrays.fill(row, Double.NEGATIVE_INFINITY));
        for (int arc = 0; arc < arcs.length; arc++) {
            gains[arcs[arc] / PAIRS][arcs[arc] % PAIRS] = (double) weights[arc] / Decimals.ONE - at[arcs[arc] % PAIRS];
        }
        double best = Double.NEGATIVE_INFINITY;
        for (int a = 0; a < PAIRS; a++) {
            for (int b = a + 1; b < PAIRS; b++) {
                best = Math.max(best, gains[a][b] + gains[b][a]);
                for (int c = a + 1; c < PAIRS; c++) {
                    best = Math.max(best, gains[a][b] + gains[b][c] + gains[c][a]);
                }
            }
        }
        return best;
    }

    @Test
    void noCycleBeatsThePricesThatAPassProves() {
        double[] raises = price().raises();
        assertThat(bestProfit(prices)).isGreaterThan(10);
        assertThat(bestProfit(IntStream.range(0, PAIRS)
                        .mapToDouble(pair -> prices[pair] + raises[pair])
                        .toArray()))
                .isNotPositive();
    }

    @Test
    void aPassFindsTheSameOnAnyNumberOfCores() {
        List<Supply.Pass> passes = Stream.of(1, 4)
                .map(cores -> {
                    ForkJoinPool threads = new ForkJoinPool(cores);
                    try {
                        return threads.submit(this::price).join();
                    } finally {
                        threads.shutdown();
                    }
                })
                .toList();
        assertThat(passes.get(0).found())
                .isNotEmpty()
                .containsExactlyElementsOf(passes.get(1).found());
        assertThat(passes.get(0).raises()).isEqualTo(passes.get(1).raises());
        assertThat(passes.get(0).steps()).isEqualTo(passes.get(1).steps());
    }
}
