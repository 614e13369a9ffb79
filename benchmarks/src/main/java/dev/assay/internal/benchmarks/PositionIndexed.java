package dev.assay.internal.benchmarks;

import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.highs.Highs;
import dev.assay.internal.engine.highs.SparseVectors;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.KidneyPool;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The position-indexed chain-edge formulation on HiGHS (Dickerson, Manlove, Plaut, Sandholm and Trimble, 2016). A chain has a column for
 * each arc at each position that it can have. Cycles of up to three are priced, and the integer program then has those that were found
 * (Arslan, Omer and Yan, 2024). For pools with one donor to a recipient.
 */
final class PositionIndexed {
    private static final int MOST_SECONDS = 120;

    private final KidneyPool pool;
    private final long[] weights;
    private final int recipients;
    private final int members;
    private final DoubleArrayList costs = new DoubleArrayList();

    /** Between recipients; minus infinity where there is no arc. */
    private final double[][] worth;

    PositionIndexed(KidneyPool pool, long[] weights) {
        this.pool = pool;
        this.weights = weights;
        recipients = pool.recipients().size();
        members = recipients + pool.donors().size();
        worth = new double[recipients][recipients];
        Arrays.stream(worth).forEach(row -> Arrays.fill(row, Double.NEGATIVE_INFINITY));
        IntStream.range(0, weights.length)
                .filter(arc -> !pool.fromAltruist(arc))
                .forEach(arc -> worth[pool.giver(arc)][pool.recipientOf()[arc]] = cost(arc));
    }

    private double cost(int arc) {
        return (double) weights[arc] / Decimals.ONE;
    }

    /** Empty if the time runs out. */
    OptionalDouble solve() {
        Cancellation deadline = new Cancellation();
        deadline.hurryAfter(Duration.ofSeconds(MOST_SECONDS));
        try (Highs highs = new Highs(deadline)) {
            highs.yieldToHurry();
            SparseVectors rows = new SparseVectors();
            IntStream.range(0, flowRow(0, pool.maxChain())).forEach(row -> rows.begin(row < members ? 1 : 0));
            highs.addRows(rows);
            for (SparseVectors columns = chainArcs();
                    columns.count() > 0;
                    columns = cycles(highs.solution().duals())) {
                highs.addColumns(columns, Double.POSITIVE_INFINITY);
                if (highs.run() != Highs.Status.OPTIMAL || deadline.hurried()) {
                    return OptionalDouble.empty();
                }
            }
            highs.requireIntegers(new double[highs.columns()]);
            if (highs.run() != Highs.Status.OPTIMAL) {
                return OptionalDouble.empty();
            }
            double[] shares = highs.solution().values();
            return OptionalDouble.of(IntStream.range(0, shares.length)
                    .mapToDouble(column -> shares[column] * costs.getDouble(column))
                    .sum());
        }
    }

    /** A recipient's donor gives at the next position no more than they receive at this one, counted from 1. */
    private int flowRow(int recipient, int position) {
        return members + (position - 1) * recipients + recipient;
    }

    private SparseVectors chainArcs() {
        SparseVectors columns = new SparseVectors();
        BitSet givers = new BitSet();
        givers.set(recipients, members);
        for (int position = 1; position <= pool.maxChain(); position++) {
            BitSet reached = new BitSet();
            for (int arc = 0; arc < weights.length; arc++) {
                if (givers.get(pool.giver(arc))) {
                    int head = pool.recipientOf()[arc];
                    reached.set(head);
                    begin(columns, cost(arc));
                    columns.put(head, 1);
                    columns.put(position == 1 ? pool.giver(arc) : flowRow(pool.giver(arc), position - 1), 1);
                    if (position < pool.maxChain()) {
                        columns.put(flowRow(head, position), -1);
                    }
                }
            }
            givers = reached;
        }
        return columns;
    }

    private void begin(SparseVectors columns, double cost) {
        columns.begin(cost);
        costs.add(cost);
    }

    /** For each recipient, the most profitable cycle in which they are the first. */
    private SparseVectors cycles(double[] prices) {
        SparseVectors columns = new SparseVectors();
        for (int first = 0; first < recipients; first++) {
            int[] best = bestCycle(first, prices);
            if (best.length > 0) {
                begin(
                        columns,
                        IntStream.range(0, best.length)
                                .mapToDouble(place -> worth[best[place]][best[(place + 1) % best.length]])
                                .sum());
                Arrays.stream(best).forEach(member -> columns.put(member, 1));
            }
        }
        return columns;
    }

    private int[] bestCycle(int first, double[] prices) {
        int[] best = {};
        double most = 1e-6;
        int[] closers = IntStream.range(first + 1, recipients)
                .filter(last -> Double.isFinite(worth[last][first]))
                .toArray();
        for (int second = first + 1; second < recipients; second++) {
            double start = worth[first][second] - prices[first] - prices[second];
            if (start + worth[second][first] > most) {
                most = start + worth[second][first];
                best = new int[] {first, second};
            }
            for (int i = 0; Double.isFinite(start) && i < closers.length; i++) {
                double profit = start + worth[second][closers[i]] + worth[closers[i]][first] - prices[closers[i]];
                if (profit > most) {
                    most = profit;
                    best = new int[] {first, second, closers[i]};
                }
            }
        }
        return best;
    }
}
