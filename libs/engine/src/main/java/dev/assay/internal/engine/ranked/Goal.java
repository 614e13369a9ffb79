package dev.assay.internal.engine.ranked;

import dev.assay.internal.model.Weights;
import dev.assay.internal.model.exchange.Exchanges;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/**
 * What each exchange adds to one rank of a search, in millionths. Only the exchanges that are still in the search have a value.
 *
 * @param grid divides every value
 * @param unit how many millionths the LP counts as 1, so that a step of the grid stays far above its tolerances
 */
record Goal(long[] values, long grid, double unit) {
    private static final double LARGEST_COST = 1e4;

    static Goal of(Exchanges all, int[] left, IntToLongFunction value) {
        long[] values = new long[all.size()];
        long grid = 0;
        long largest = 0;
        for (int exchange : left) {
            values[exchange] = value.applyAsLong(exchange);
            grid = Weights.gcd(Math.abs(values[exchange]), grid);
            largest = Math.max(largest, Math.abs(values[exchange]));
        }
        return new Goal(values, Math.max(1, grid), Math.max(Math.max(1, (double) grid), largest / LARGEST_COST));
    }

    double cost(int exchange) {
        return values[exchange] / unit;
    }

    long total(int[] exchanges) {
        return Arrays.stream(exchanges).mapToLong(exchange -> values[exchange]).sum();
    }

    /** The most that a plan can add if an LP has this bound, allowing for its error. */
    long floor(double bound) {
        return (long) Math.floor(bound * unit / grid + 0.01) * grid;
    }
}
