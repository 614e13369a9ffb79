package dev.assay.internal.engine.lp;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The primal-dual hybrid gradient method on one packing LP, with diagonal steps (Pock and Chambolle 2011), restarts to the
 * average and a balance that adapts (Applegate and others 2021). An iteration is at most two passes over the matrix.
 */
public final class Gradient {
    static final int ITERATIONS = 60;
    /** As a share of the usual cost. */
    private static final double MARGIN = 0.02;

    private static final double DRIFT = 2;

    final double[] lower;
    final double[] upper;
    final double[] shares;
    final double[] prices;

    private final double[] costs;
    private final double[] limits;
    private final int[] starts;
    private final int[] columns;
    private final double[] values;
    private final double[] columnWeights;
    private final double[] rowWeights;
    private final double usualCost;

    /** The reduced costs at the present prices, and before the last advance. */
    private double[] reduced;

    private double[] before = new double[0];
    private double balance;

    /** Works on {@code shares} and {@code prices} in place. Items without a positive cost stay at 0. */
    Gradient(List<Row> rows, double[] costs, double[] shares, double[] prices) {
        this(rows, costs, shares, prices, 1);
    }

    /** With shares of up to {@code most}. If the rows keep them below that, the prices alone make up the bound. */
    public Gradient(List<Row> rows, double[] costs, double[] shares, double[] prices, double most) {
        this.costs = costs;
        this.shares = shares;
        this.prices = prices;
        lower = new double[costs.length];
        upper = Arrays.stream(costs).map(cost -> cost > 0 ? most : 0).toArray();
        limits = rows.stream().mapToDouble(Row::limit).toArray();
        starts = new int[rows.size() + 1];
        columnWeights = new double[costs.length];
        Arrays.fill(columnWeights, 1e-3);
        rowWeights = new double[rows.size()];
        IntArrayList allColumns = new IntArrayList();
        DoubleArrayList allValues = new DoubleArrayList();
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            // Long rows count for less, so that they do not slow the steps of their items.
            double size = Math.max(1e-9, Arrays.stream(row.coefficients()).max().orElse(1))
                    * Math.max(1, Math.sqrt(row.items().length / 16.0));
            rowWeights[index] = 1e-9;
            for (int i = 0; i < row.items().length; i++) {
                if (costs[row.items()[i]] > 0) {
                    allColumns.add(row.items()[i]);
                    allValues.add(row.coefficients()[i]);
                    columnWeights[row.items()[i]] += row.coefficients()[i] / size;
                    rowWeights[index] += row.coefficients()[i] * size;
                }
            }
            starts[index + 1] = allColumns.size();
        }
        columns = allColumns.toIntArray();
        values = allValues.toDoubleArray();
        usualCost = Arrays.stream(costs).filter(cost -> cost > 0).average().orElse(1);
        balance = usualCost / 10;
        reduced = reducedCosts();
    }

    /** The size of one pass. */
    long size() {
        return (long) columns.length + costs.length + limits.length;
    }

    /** Runs {@link #ITERATIONS} iterations on the items that may move, and moves to their average. */
    public void advance() {
        int[] moving = moving();
        int[] placeOf = new int[costs.length];
        Arrays.fill(placeOf, -1);
        for (int place = 0; place < moving.length; place++) {
            placeOf[moving[place]] = place;
        }
        double[] resting = new double[costs.length];
        for (int item = 0; item < resting.length; item++) {
            resting[item] = lower[item] < upper[item] ? shares[item] : lower[item];
        }
        GradientCore core = new GradientCore(moving.length, limits.length);
        for (int item : moving) {
            core.addItem(costs[item], lower[item], upper[item], shares[item], 1 / (balance * columnWeights[item]));
        }
        for (int row = 0; row < limits.length; row++) {
            core.endRow(addEntries(row, core, placeOf, resting), prices[row], balance / rowWeights[row]);
        }
        core.iterate(ITERATIONS);
        double[] sumX = new double[costs.length];
        for (int item = 0; item < sumX.length; item++) {
            sumX[item] = placeOf[item] < 0 ? ITERATIONS * resting[item] : core.shareSums[placeOf[item]];
        }
        double primal = moveToAverage(shares, sumX, columnWeights);
        double dual = moveToAverage(prices, core.priceSums, rowWeights);
        if (primal > 1e-9 && dual > 1e-9) {
            balance = Math.sqrt(balance * dual / primal);
        }
        before = reduced;
        reduced = reducedCosts();
    }

    /** Returns the room that the resting items leave in the row. */
    private double addEntries(int row, GradientCore core, int[] placeOf, double[] resting) {
        double room = limits[row];
        for (int i = starts[row], end = starts[row + 1]; i < end; i++) {
            if (placeOf[columns[i]] >= 0) {
                core.addEntry(placeOf[columns[i]], values[i]);
            } else {
                room -= values[i] * resting[columns[i]];
            }
        }
        return room;
    }

    private double[] reducedCosts() {
        double[] rest = costs.clone();
        for (int row = 0; row < limits.length; row++) {
            double price = prices[row];
            for (int i = starts[row], end = price > 0 ? starts[row + 1] : 0; i < end; i++) {
                rest[columns[i]] -= price * values[i];
            }
        }
        return rest;
    }

    /** What {@link DualBound} would give, but for rounding. It proves nothing, and only tells when to stop. */
    double roughBound() {
        double total = 0;
        for (int row = 0; row < limits.length; row++) {
            total += prices[row] * limits[row];
        }
        for (double surplus : reduced) {
            total += Math.max(0, surplus);
        }
        return total;
    }

    double worth(double[] point) {
        double total = 0;
        for (int item = 0; item < costs.length; item++) {
            total += costs[item] * point[item];
        }
        return total;
    }

    /** An item rests while its reduced cost holds it at a bound by more than that cost is likely to change. A wrong guess costs only time. */
    private int[] moving() {
        IntArrayList moving = new IntArrayList(costs.length / 4);
        for (int item = 0; item < costs.length; item++) {
            double margin = before.length == 0
                    ? Double.POSITIVE_INFINITY
                    : MARGIN * usualCost + DRIFT * Math.abs(reduced[item] - before[item]);
            if (lower[item] < upper[item]
                    && (shares[item] > lower[item] || reduced[item] > -margin)
                    && (shares[item] < upper[item] || reduced[item] < margin)) {
                moving.add(item);
            }
        }
        return moving.toIntArray();
    }

    private static double moveToAverage(double[] point, double[] sums, double[] weights) {
        double squares = 0;
        for (int i = 0; i < point.length; i++) {
            double step = sums[i] / ITERATIONS - point[i];
            squares += weights[i] * step * step;
            point[i] = sums[i] / ITERATIONS;
        }
        return Math.sqrt(squares);
    }

    private double activity(int row, double[] point) {
        double total = 0;
        for (int i = starts[row]; i < starts[row + 1]; i++) {
            total += values[i] * point[columns[i]];
        }
        return total;
    }

    /** The shares, each scaled down as far as its most overrun row needs. */
    double[] feasibleShares() {
        double[] feasible = shares.clone();
        for (int row = 0; row < limits.length; row++) {
            double activity = activity(row, shares);
            for (int i = starts[row]; activity > limits[row] && i < starts[row + 1]; i++) {
                feasible[columns[i]] = Math.min(feasible[columns[i]], shares[columns[i]] * limits[row] / activity);
            }
        }
        return feasible;
    }
}
