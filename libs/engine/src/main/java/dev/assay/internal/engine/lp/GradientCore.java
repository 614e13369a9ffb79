package dev.assay.internal.engine.lp;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The part of a packing LP that may move in one advance of {@link Gradient}, laid out for its inner loop. */
final class GradientCore {
    /** Over the iterations. */
    final double[] shareSums;

    final double[] priceSums;
    private final double[] costs;
    private final double[] lower;
    private final double[] upper;
    private final double[] shares;
    private final double[] shareSteps;
    private final double[] limits;
    private final double[] prices;
    private final double[] priceSteps;
    private final int[] starts;
    private int[] columns;
    private double[] values;
    private int items;
    private int rows;
    private int entries;

    GradientCore(int itemCount, int rowCount) {
        shareSums = new double[itemCount];
        costs = new double[itemCount];
        lower = new double[itemCount];
        upper = new double[itemCount];
        shares = new double[itemCount];
        shareSteps = new double[itemCount];
        priceSums = new double[rowCount];
        limits = new double[rowCount];
        prices = new double[rowCount];
        priceSteps = new double[rowCount];
        starts = new int[rowCount + 1];
        columns = new int[4 * itemCount + 1];
        values = new double[columns.length];
    }

    void addItem(double cost, double least, double most, double share, double step) {
        costs[items] = cost;
        lower[items] = least;
        upper[items] = most;
        shares[items] = share;
        shareSteps[items++] = step;
    }

    void addEntry(int item, double value) {
        if (entries == columns.length) {
            columns = Arrays.copyOf(columns, 2 * entries);
            values = Arrays.copyOf(values, 2 * entries);
        }
        columns[entries] = item;
        values[entries++] = value;
    }

    /** A row without a price that its items cannot overrun would stay without one, and so loses its entries. */
    void endRow(double limit, double price, double step) {
        double most = 0;
        for (int i = starts[rows]; i < entries; i++) {
            most += values[i];
        }
        boolean idle = price == 0 && most <= limit;
        entries = idle ? starts[rows] : entries;
        limits[rows] = limit;
        prices[rows] = price;
        priceSteps[rows] = idle ? 0 : step;
        starts[++rows] = entries;
    }

    void iterate(int iterations) {
        int[] live = IntStream.range(0, rows).filter(row -> priceSteps[row] > 0).toArray();
        double[] reduced = costs.clone();
        double[] ahead = new double[items];
        for (int row : live) {
            charge(row, prices[row], reduced);
        }
        for (int iteration = 0; iteration < iterations; iteration++) {
            moveShares(reduced, ahead);
            movePrices(live, ahead, reduced);
        }
    }

    private void moveShares(double[] reduced, double[] ahead) {
        for (int item = 0; item < items; item++) {
            double next = Math.min(upper[item], Math.max(lower[item], shares[item] + reduced[item] * shareSteps[item]));
            ahead[item] = 2 * next - shares[item];
            shares[item] = next;
            shareSums[item] += next;
        }
    }

    private void movePrices(int[] live, double[] ahead, double[] reduced) {
        for (int row : live) {
            double next = Math.max(0, prices[row] + (activity(row, ahead) - limits[row]) * priceSteps[row]);
            if (next != prices[row]) {
                charge(row, next - prices[row], reduced);
            }
            prices[row] = next;
            priceSums[row] += next;
        }
    }

    /** In two sums, so that an addition need not wait for the one before. */
    private double activity(int row, double[] point) {
        double even = 0;
        double odd = 0;
        int end = starts[row + 1];
        int i = starts[row];
        for (; i + 1 < end; i += 2) {
            even += values[i] * point[columns[i]];
            odd += values[i + 1] * point[columns[i + 1]];
        }
        return even + odd + (i < end ? values[i] * point[columns[i]] : 0);
    }

    private void charge(int row, double price, double[] reduced) {
        for (int i = starts[row], end = starts[row + 1]; i < end; i++) {
            reduced[columns[i]] -= price * values[i];
        }
    }
}
