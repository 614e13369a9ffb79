package dev.assay.internal.engine.lp;

import java.util.BitSet;
import java.util.List;

/**
 * The bound that any prices y ≥ 0 prove: y·b plus each item's surplus max(0, c − yA), which is the dual of x ≤ 1 and so
 * repairs whatever infeasibility the prices have. Every operation is rounded to the safe side. Linear in the matrix.
 *
 * @param value the bound, in the units of the costs
 * @param reducedCosts for each item, at least c − yA
 */
public record DualBound(double value, double[] reducedCosts) {
    static DualBound of(List<Row> rows, double[] prices, double[] costs) {
        return of(rows, prices, costs, new BitSet(), new BitSet());
    }

    /** For the plans that hold all the items {@code with}, and none of those {@code without}. */
    static DualBound of(List<Row> rows, double[] prices, double[] costs, BitSet with, BitSet without) {
        double[] reduced = costs.clone();
        double value = 0;
        for (int index = 0; index < rows.size(); index++) {
            double price = prices[index];
            if (price > 0 && Double.isFinite(price)) {
                Row row = rows.get(index);
                value = Math.nextUp(value + Math.nextUp(price * row.limit()));
                for (int i = 0; i < row.items().length; i++) {
                    int item = row.items()[i];
                    reduced[item] = Math.nextUp(reduced[item] - Math.nextDown(price * row.coefficients()[i]));
                }
            }
        }
        for (int item = 0; item < reduced.length; item++) {
            if (with.get(item) || (reduced[item] > 0 && !without.get(item))) {
                value = Math.nextUp(value + reduced[item]);
            }
        }
        return new DualBound(value, reduced);
    }
}
