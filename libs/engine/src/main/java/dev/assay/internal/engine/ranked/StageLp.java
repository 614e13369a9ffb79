package dev.assay.internal.engine.ranked;

import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.highs.Highs;
import dev.assay.internal.engine.highs.SparseVectors;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * A stage's LP, by sifting: HiGHS holds a working set, and all other exchanges are priced here. Floors, and recipients who must
 * receive, may be missed at a high price, so that it always has an optimum, whose duals then show a low bound.
 */
final class StageLp implements AutoCloseable {
    /** The exchanges with a share above 0, largest first, and those shares. */
    record Point(int[] exchanges, double[] shares, Prices prices) {
        boolean whole() {
            return Arrays.stream(shares).allMatch(share -> share > 1 - TINY);
        }
    }

    static final double TINY = 1e-6;
    private static final double PENALTY = 200;
    private static final double WORTH_ADDING = 2e-7;
    private static final int MOST_PASSES = 400;

    /** With more exchanges than this, a pass is too slow for a hurry. Any prices prove some bound. */
    private static final int MANY = 100_000;

    private final Stage stage;
    private final Cancellation cancellation;
    private final Highs highs;
    private final IntArrayList working = new IntArrayList();
    private final BitSet known = new BitSet();

    /** The columns by which rows are missed come first. */
    private final int slacks;

    private long work;

    StageLp(Stage stage, int[] seeds, Cancellation cancellation) {
        this.stage = stage;
        this.cancellation = cancellation;
        highs = stage.emptyModel(cancellation);
        highs.set("presolve", "off");
        double penalty = PENALTY
                * Math.max(
                        1,
                        Arrays.stream(stage.left())
                                .mapToDouble(exchange -> Math.abs(stage.goal().cost(exchange)))
                                .max()
                                .orElse(1));
        SparseVectors misses = new SparseVectors();
        for (int row = 0; row < highs.rows(); row++) {
            if (row < stage.all().at.pool.recipients().size() || row >= stage.firstFloorRow()) {
                misses.begin(-penalty);
                misses.put(row, row < stage.firstFloorRow() ? 1 : -1);
            }
        }
        highs.addColumns(misses, Double.POSITIVE_INFINITY);
        slacks = misses.count();
        add(Arrays.stream(seeds)
                .distinct()
                .filter(exchange -> Arrays.binarySearch(stage.left(), exchange) >= 0)
                .toArray());
    }

    private void add(int[] exchanges) {
        Arrays.stream(exchanges).forEach(known::set);
        working.addAll(IntArrayList.wrap(exchanges));
        highs.addColumns(stage.columns(exchanges), Double.POSITIVE_INFINITY);
    }

    Stage stage() {
        return stage;
    }

    /** To start the next stage's LP with. */
    int[] working() {
        return working.toIntArray();
    }

    /** Counted, so that runs repeat. */
    long work() {
        return work;
    }

    Point solve() {
        return solve(stage.left(), new BitSet());
    }

    /** With only these exchanges, in rising order, and with these recipients bound to receive. */
    Point solve(int[] allowed, BitSet receiving) {
        double[] upper = new double[highs.columns()];
        Arrays.setAll(
                upper,
                column -> column < slacks || Arrays.binarySearch(allowed, working.getInt(column - slacks)) >= 0
                        ? Double.POSITIVE_INFINITY
                        : 0);
        highs.setColumnBounds(new double[upper.length], upper);
        highs.setRowRanges(
                IntStream.range(0, highs.rows())
                        .mapToDouble(row -> receiving.get(row) ? 1 : Double.NEGATIVE_INFINITY)
                        .toArray(),
                stage.limits());
        for (int pass = 1; ; pass++) {
            boolean solved = highs.columns() > 0 && highs.run() == Highs.Status.OPTIMAL;
            work += allowed.length
                    + (solved ? (highs.simplexIterations() + 20L) * (highs.rows() + working.size() / 4) : 0);
            Highs.Solution solution = solved
                    ? highs.solution()
                    : new Highs.Solution(new double[highs.columns()], new double[highs.rows()]);
            Prices prices = new Prices(
                    stage,
                    IntStream.range(0, highs.rows())
                            .mapToDouble(row ->
                                    receiving.get(row) ? solution.duals()[row] : Math.max(0, solution.duals()[row]))
                            .toArray(),
                    allowed);
            boolean last = pass == MOST_PASSES || (allowed.length > MANY && cancellation.hurried());
            int[] fresh = last ? new int[0] : prices.profitable(WORTH_ADDING, known);
            if (fresh.length == 0) {
                return point(solution.values(), prices);
            }
            add(fresh);
        }
    }

    private Point point(double[] values, Prices prices) {
        int[] columns = IntStream.range(slacks, values.length)
                .filter(column -> values[column] > TINY)
                .toArray();
        IntArrays.mergeSort(columns, (a, b) -> Double.compare(values[b], values[a]));
        return new Point(
                Arrays.stream(columns)
                        .map(column -> working.getInt(column - slacks))
                        .toArray(),
                Arrays.stream(columns).mapToDouble(column -> values[column]).toArray(),
                prices);
    }

    @Override
    public void close() {
        highs.close();
    }
}
