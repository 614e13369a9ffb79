package dev.assay.internal.engine.lp;

import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.highs.Highs;
import dev.assay.internal.engine.highs.SparseVectors;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A packing LP that HiGHS sees only part of: items enter when their reduced cost says so, and rows when they are added.
 * The working set and the basis are kept from one solve to the next.
 */
final class PackingLp implements Lp, AutoCloseable {
    private static final double WORTH_ENTERING = 1e-7;
    private static final int FEWEST_ENTERING = 500;
    private static final int MOST_DIVE_STEPS = 60;

    /** One in this many fractional items is committed to in a step. */
    private static final int DIVE_BOLDNESS = 5;

    private final Highs highs;
    private final double upper;
    private final List<Row> rows = new ArrayList<>();
    private final int permanentRows;
    private final int[] columnOf;
    private final IntArrayList itemOf = new IntArrayList();
    private double[] prices = new double[0];
    private double[] shares;
    private BitSet with = new BitSet();
    private BitSet without = new BitSet();
    private boolean solved;
    private long work;

    /** Each item ranges from 0 to {@code upper}. The bounds of a solve are those of the 0/1 problem either way. */
    PackingLp(int items, List<Row> permanent, double upper, Cancellation cancellation) {
        this.upper = upper;
        highs = new Highs(cancellation);
        highs.yieldToHurry();
        columnOf = new int[items];
        Arrays.fill(columnOf, -1);
        shares = new double[items];
        permanentRows = permanent.size();
        add(permanent);
    }

    @Override
    public List<Row> rows() {
        return rows;
    }

    /** Pivots so far, each weighted by the size of the model. */
    @Override
    public long work() {
        return work;
    }

    @Override
    public void add(List<Row> added) {
        SparseVectors vectors = new SparseVectors();
        added.forEach(row -> row.appendTo(vectors, columnOf));
        highs.addRows(vectors);
        rows.addAll(added);
        prices = Arrays.copyOf(prices, rows.size());
        solved &= added.isEmpty();
    }

    @Override
    public void dropSlackCuts() {
        if (!solved || rows.size() == permanentRows) {
            return;
        }
        Highs.Basis basis = highs.basis();
        BitSet slack = new BitSet();
        for (int row = permanentRows; row < rows.size(); row++) {
            slack.set(
                    row,
                    basis.hasSlack(row)
                            && rows.get(row).activity(shares) < rows.get(row).limit() - 1e-6);
        }
        highs.deleteRows(slack);
        int[] kept =
                IntStream.range(0, rows.size()).filter(row -> !slack.get(row)).toArray();
        List<Row> remaining = Arrays.stream(kept).mapToObj(rows::get).toList();
        prices = Arrays.stream(kept).mapToDouble(row -> prices[row]).toArray();
        rows.clear();
        rows.addAll(remaining);
        solved = false;
    }

    /** Restricts the solves that follow to plans with the first items and without the second. */
    void fix(BitSet taken, BitSet left) {
        with = taken;
        without = left;
        // Their costs are set by the next solve.
        enter(
                IntStream.concat(with.stream(), without.stream())
                        .filter(item -> columnOf[item] < 0)
                        .toArray(),
                new double[columnOf.length]);
        highs.setColumnBounds(
                itemOf.intStream().mapToDouble(item -> with.get(item) ? 1 : 0).toArray(),
                itemOf.intStream()
                        .mapToDouble(item -> without.get(item) ? 0 : upper)
                        .toArray());
    }

    @Override
    public LpPoint solve(long[] weights, long workLimit) {
        LpUnits units = LpUnits.of(weights);
        // A negative cost keeps a useless item out of every optimum without a change of bounds.
        double[] costs = Arrays.stream(weights)
                .mapToDouble(weight -> weight > 0 ? units.cost(weight) : -1)
                .toArray();
        highs.setCosts(itemOf.intStream().mapToDouble(item -> costs[item]).toArray());
        while (true) {
            run(weights, workLimit);
            DualBound dual = DualBound.of(rows, prices, costs, with, without);
            int[] entering = entering(dual.reducedCosts());
            if (entering.length == 0 || work >= workLimit || (highs.hurried() && !itemOf.isEmpty())) {
                // Where little is left to decide, no prices at all prove more than prices that are off by a tolerance.
                double[] none = new double[rows.size()];
                DualBound plain = DualBound.of(rows, none, costs, with, without);
                boolean priced = dual.value() <= plain.value() || (with.isEmpty() && without.isEmpty());
                return new LpPoint(
                        shares, priced ? dual : plain, new Duals(List.copyOf(rows), priced ? prices : none, units));
            }
            enter(entering, costs);
        }
    }

    @Override
    public int[] dive(IntPredicate plan, long[] weights, long workLimit) {
        double[] root = shares;
        double[] rootPrices = prices;
        Highs.Basis basis = solved ? highs.basis() : null;
        double[] lower = new double[itemOf.size()];
        double[] uppers = new double[itemOf.size()];
        Arrays.fill(uppers, upper);
        IntArrayList committed = new IntArrayList();
        for (int step = 0; step < MOST_DIVE_STEPS && solved && work < workLimit && !highs.hurried(); step++) {
            int[] fractional = LpPoint.largestFirst(shares, item -> !LpPoint.whole(shares[item]));
            if (fractional.length == 0) {
                break;
            }
            for (int i = 0; i <= fractional.length / DIVE_BOLDNESS; i++) {
                int item = fractional[i];
                boolean taken = plan.test(item);
                lower[columnOf[item]] = taken ? 1 : 0;
                uppers[columnOf[item]] = lower[columnOf[item]];
                if (taken) {
                    committed.add(item);
                }
            }
            highs.setColumnBounds(lower, uppers);
            run(weights, workLimit);
        }
        int[] order = IntStream.concat(committed.intStream(), Arrays.stream(LpPoint.largestFirst(shares)))
                .distinct()
                .toArray();
        Arrays.fill(uppers, upper);
        highs.setColumnBounds(new double[lower.length], uppers);
        if (basis != null) {
            highs.restore(basis);
        }
        shares = root;
        prices = rootPrices;
        solved = basis != null;
        return order;
    }

    private void run(long[] weights, long workLimit) {
        shares = new double[columnOf.length];
        if (itemOf.isEmpty()) {
            return;
        }
        long size = rows.size()
                + itemOf.size() / 4
                + rows.stream().mapToLong(row -> row.items().length).sum() / 50
                + 1;
        highs.set("simplex_iteration_limit", (int)
                Math.min(Integer.MAX_VALUE, Math.max(0, workLimit - work) / size + 100));
        Highs.Status status = highs.run();
        solved = status == Highs.Status.OPTIMAL;
        work += (Math.max(0, highs.simplexIterations()) + 20) * size;
        if (status == Highs.Status.FAILED || status == Highs.Status.INFEASIBLE) {
            // The last prices prove a bound still, and greedy makes a plan without a point.
            return;
        }
        Highs.Solution solution = highs.solution();
        prices = solution.duals();
        for (int column = 0; column < itemOf.size(); column++) {
            int item = itemOf.getInt(column);
            shares[item] = weights[item] > 0 ? Math.min(upper, Math.max(0, solution.values()[column])) : 0;
        }
    }

    private int[] entering(double[] reducedCosts) {
        int[] candidates = IntStream.range(0, columnOf.length)
                .filter(item -> columnOf[item] < 0 && reducedCosts[item] > WORTH_ENTERING)
                .toArray();
        int most = Math.max(FEWEST_ENTERING, Math.max(2 * permanentRows, itemOf.size() / 2));
        if (candidates.length <= most) {
            return candidates;
        }
        // Ties in file order would crowd into the same few rows.
        IntArrays.shuffle(candidates, new Random(itemOf.size()));
        IntArrays.mergeSort(candidates, (a, b) -> Double.compare(reducedCosts[b], reducedCosts[a]));
        return Arrays.copyOf(candidates, most);
    }

    private void enter(int[] entering, double[] costs) {
        if (entering.length == 0) {
            return;
        }
        int first = itemOf.size();
        IntArrayList[] rowsOf = new IntArrayList[entering.length];
        DoubleArrayList[] coefficientsOf = new DoubleArrayList[entering.length];
        for (int i = 0; i < entering.length; i++) {
            columnOf[entering[i]] = itemOf.size();
            itemOf.add(entering[i]);
            rowsOf[i] = new IntArrayList();
            coefficientsOf[i] = new DoubleArrayList();
        }
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            for (int i = 0; i < row.items().length; i++) {
                int position = columnOf[row.items()[i]] - first;
                if (position >= 0) {
                    rowsOf[position].add(index);
                    coefficientsOf[position].add(row.coefficients()[i]);
                }
            }
        }
        SparseVectors columns = new SparseVectors();
        for (int i = 0; i < entering.length; i++) {
            columns.begin(costs[entering[i]]);
            for (int entry = 0; entry < rowsOf[i].size(); entry++) {
                columns.put(rowsOf[i].getInt(entry), coefficientsOf[i].getDouble(entry));
            }
        }
        highs.addColumns(columns, upper);
    }

    @Override
    public void close() {
        highs.close();
    }
}
