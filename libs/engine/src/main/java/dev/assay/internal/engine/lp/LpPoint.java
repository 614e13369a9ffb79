package dev.assay.internal.engine.lp;

import dev.assay.internal.engine.family.Bound;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A solved LP: how much it takes of each item (a vertex, unless work ran out), and the bound that its duals prove. */
public record LpPoint(double[] shares, DualBound dual, Duals duals) {
    /** A share this close to 0 or 1 counts as that. */
    public static final double TOLERANCE = 1e-7;

    public LpUnits units() {
        return duals.units();
    }

    public Bound bound() {
        return new Bound(units().floor(dual.value()), duals::proof);
    }

    public double value(long[] weights) {
        double value = 0;
        for (int item = 0; item < shares.length; item++) {
            value += shares[item] * weights[item];
        }
        return value;
    }

    public static int[] support(double[] shares) {
        return IntStream.range(0, shares.length)
                .filter(item -> shares[item] > TOLERANCE)
                .toArray();
    }

    public static boolean whole(double share) {
        return share >= 1 - TOLERANCE;
    }

    public static boolean fractional(double share) {
        return share > TOLERANCE && !whole(share);
    }

    /** The support, by falling share. */
    public static int[] largestFirst(double[] shares) {
        return largestFirst(shares, item -> true);
    }

    static int[] largestFirst(double[] shares, IntPredicate wanted) {
        int[] items = IntStream.range(0, shares.length)
                .filter(item -> shares[item] > TOLERANCE && wanted.test(item))
                .toArray();
        IntArrays.mergeSort(items, (a, b) -> Double.compare(shares[b], shares[a]));
        return items;
    }
}
