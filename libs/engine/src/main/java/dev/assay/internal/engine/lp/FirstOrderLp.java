package dev.assay.internal.engine.lp;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.engine.highs.Cancellation;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A packing LP too large for the simplex method, solved to within a small gap by {@link Gradient}. Its point is no vertex, but
 * its bound is as valid as any, since {@link DualBound} takes any prices.
 */
final class FirstOrderLp implements Lp {
    private static final double GAP = 1e-3;
    private static final int MOST_ADVANCES = 50;
    private static final int MOST_DIVE_STEPS = 50;
    private static final int DIVE_BOLDNESS = 8;
    private static final double NEARLY = 0.02;

    /** Matrix entries of an iteration that take as long as one unit of the simplex method's work. */
    private static final int ENTRIES_PER_UNIT = 12;

    private final List<Row> rows;
    private final int permanentRows;
    private final Cancellation cancellation;
    private final double[] shares;
    private double[] prices;
    private double costScale = 1;
    private @Nullable Gradient gradient;
    private long work;

    FirstOrderLp(int items, List<Row> permanent, Cancellation cancellation) {
        this.cancellation = cancellation;
        rows = new ArrayList<>(permanent);
        permanentRows = permanent.size();
        shares = new double[items];
        prices = new double[permanentRows];
    }

    @Override
    public List<Row> rows() {
        return rows;
    }

    @Override
    public void add(List<Row> added) {
        rows.addAll(added);
        prices = Arrays.copyOf(prices, rows.size());
    }

    @Override
    public void dropSlackCuts() {
        int[] kept = IntStream.range(0, rows.size())
                .filter(row -> row < permanentRows || prices[row] > 0)
                .toArray();
        List<Row> remaining = Arrays.stream(kept).mapToObj(rows::get).toList();
        prices = Arrays.stream(kept).mapToDouble(row -> prices[row]).toArray();
        rows.clear();
        rows.addAll(remaining);
    }

    @Override
    public long work() {
        return work;
    }

    @Override
    public LpPoint solve(long[] weights, long workLimit) {
        LpUnits units = LpUnits.of(weights);
        double[] costs = Arrays.stream(weights)
                .mapToDouble(weight -> weight > 0 ? units.cost(weight) : -1)
                .toArray();
        double scale = Arrays.stream(costs).filter(cost -> cost > 0).max().orElse(1);
        Arrays.setAll(prices, row -> prices[row] * scale / costScale);
        costScale = scale;
        Gradient method = new Gradient(rows, costs, shares, prices);
        gradient = method;
        for (int advances = 1; ; advances++) {
            advance(method);
            double[] feasible = method.feasibleShares();
            if (advances == MOST_ADVANCES
                    || work >= workLimit
                    || cancellation.hurried()
                    || method.worth(feasible) >= (1 - GAP) * method.roughBound()) {
                return new LpPoint(
                        feasible,
                        DualBound.of(rows, prices, costs),
                        new Duals(List.copyOf(rows), prices.clone(), units));
            }
        }
    }

    private void advance(Gradient method) {
        cancellation.check();
        method.advance();
        work += Gradient.ITERATIONS * method.size() / ENTRIES_PER_UNIT;
    }

    @Override
    public int[] dive(IntPredicate plan, long[] weights, long workLimit) {
        Gradient method = requireNonNull(gradient);
        double[] rootShares = shares.clone();
        double[] rootPrices = prices.clone();
        IntArrayList committed = new IntArrayList();
        for (int step = 0; step < MOST_DIVE_STEPS && work < workLimit && !cancellation.hurried(); step++) {
            int[] undecided = LpPoint.largestFirst(
                    shares, item -> shares[item] > NEARLY && method.lower[item] < method.upper[item]);
            if (undecided.length == 0) {
                break;
            }
            int nearlyWhole = (int) Arrays.stream(undecided)
                    .filter(item -> shares[item] > 1 - NEARLY)
                    .count();
            int count = Math.min(
                    undecided.length,
                    nearlyWhole
                            + 1
                            + (undecided.length - nearlyWhole)
                                    / (DIVE_BOLDNESS * (step < MOST_DIVE_STEPS / 2 ? 3 : 1)));
            for (int item : Arrays.copyOf(undecided, count)) {
                boolean taken = plan.test(item);
                method.lower[item] = taken ? 1 : 0;
                method.upper[item] = method.lower[item];
                if (taken) {
                    committed.add(item);
                }
            }
            advance(method);
        }
        int[] order = IntStream.concat(committed.intStream(), Arrays.stream(LpPoint.largestFirst(shares)))
                .distinct()
                .toArray();
        System.arraycopy(rootShares, 0, shares, 0, shares.length);
        prices = rootPrices;
        return order;
    }
}
