package dev.assay.internal.engine.lp;

import dev.assay.internal.audit.Witness;
import dev.assay.internal.engine.highs.SparseVectors;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Weights;
import java.math.BigDecimal;
import java.util.Arrays;

/** One constraint: the coefficients of the selected items add up to at most {@code limit}. */
public record Row(int[] items, double[] coefficients, double limit, Witness witness, BigDecimal unit)
        implements Duals.Priced {
    private static final int LARGEST_EXPONENT = 12;

    /** At most {@code limit} of these items. */
    public static Row atMost(int limit, int[] items, Witness witness) {
        double[] ones = new double[items.length];
        Arrays.fill(ones, 1);
        return new Row(items, ones, limit, witness, BigDecimal.valueOf(Decimals.ONE));
    }

    /** A resource, scaled for the solver. Where a double cannot hold a number, the row is loosened, never tightened. */
    public static Row resource(int resource, int[] items, long[] amounts, long capacity) {
        long divisor = Math.max(1, Arrays.stream(amounts).reduce(capacity, Weights::gcd));
        long limit = capacity / divisor;
        double scale = Math.scalb(1.0, -Math.max(0, Math.getExponent((double) limit) - LARGEST_EXPONENT));
        boolean exact = limit < 1L << 53;
        double[] coefficients = Arrays.stream(amounts)
                .map(amount -> amount / divisor)
                .asDoubleStream()
                .map(amount -> (exact ? amount : Math.nextDown(amount)) * scale)
                .toArray();
        return new Row(
                items,
                coefficients,
                (exact ? (double) limit : Math.nextUp((double) limit)) * scale,
                new Witness.Capacity(resource),
                BigDecimal.valueOf(divisor).multiply(new BigDecimal(1 / scale)));
    }

    public double activity(double[] shares) {
        double total = 0;
        for (int i = 0; i < items.length; i++) {
            total += coefficients[i] * shares[items[i]];
        }
        return total;
    }

    /** Appends this row over a model's columns; {@code columnOf} is -1 for items that the model leaves out. */
    void appendTo(SparseVectors rows, int[] columnOf) {
        rows.begin(limit);
        for (int i = 0; i < items.length; i++) {
            if (columnOf[items[i]] >= 0) {
                rows.put(columnOf[items[i]], coefficients[i]);
            }
        }
    }
}
