package dev.assay.internal.engine.testing;

import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Distribution;
import dev.assay.internal.model.Hypergraph;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.Otherwise;
import dev.assay.internal.model.Prior;
import dev.assay.internal.model.Problem;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Square assignments of measurements from 0 to 100. Item {@code side * row + column} joins that row and that column. */
public final class Screens {
    private Screens() {}

    public static Problem of(int side, IntFunction<Prior> prior) {
        return new Problem(
                IntStream.range(0, side * side)
                        .mapToObj(cell -> new Item(
                                        "r" + cell / side + "~c" + cell % side,
                                        0,
                                        100 * Decimals.ONE,
                                        Item.DEFAULT_P,
                                        Decimals.ONE)
                                .withPrior(prior.apply(cell)))
                        .toList(),
                new Hypergraph(
                        IntStream.range(0, 2 * side)
                                .mapToObj(vertex -> vertex < side ? "r" + vertex : "c" + (vertex - side))
                                .toList(),
                        IntStream.range(0, 2 * side).map(vertex -> 1).toArray(),
                        IntStream.range(0, side * side)
                                .mapToObj(cell -> new int[] {cell / side, side + cell % side})
                                .toArray(int[][]::new)),
                Otherwise.LOW);
    }

    public static Problem stated(int side, long seed) {
        Random random = new Random(seed);
        return of(side, cell -> Prior.CHANCE.with(new Distribution.Normal(55 + 12 * random.nextGaussian(), 12)));
    }

    public static long clipped(double value) {
        return Math.round(Math.max(0, Math.min(100, value)) * Decimals.ONE);
    }

    /** By trying every column for every row. */
    public static long optimum(int side, long[] values) {
        long[] best = new long[1 << side];
        for (int taken = 1; taken < best.length; taken++) {
            for (int column = 0; column < side; column++) {
                if ((taken >> column & 1) == 1) {
                    best[taken] = Math.max(
                            best[taken],
                            best[taken ^ 1 << column] + values[side * (Integer.bitCount(taken) - 1) + column]);
                }
            }
        }
        return best[best.length - 1];
    }
}
