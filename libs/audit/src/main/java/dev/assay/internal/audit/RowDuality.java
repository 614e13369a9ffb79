package dev.assay.internal.audit;

import static dev.assay.internal.model.Weights.ABSENT;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Each row charges its items their coefficients times its multiplier, and no plan pays more than the multiplier times the
 * limit. So a plan is worth at most those payments, plus what its items are worth beyond their charges.
 */
final class RowDuality implements Duality {
    private final List<Inequality> rows;
    private final long step;
    private final long[] steps;

    RowDuality(Rows valid, Proof proof, long[] steps) {
        this.steps = steps;
        step = proof.step();
        rows = IntStream.range(0, proof.rows().size())
                .mapToObj(index -> Rejection.at(
                        () -> "row " + index, () -> valid.of(proof.rows().get(index))))
                .toList();
    }

    @Override
    public BigDecimal bound(Proof.Prices prices, Case plans) {
        BigDecimal total = BigDecimal.ZERO;
        Charges charges = new Charges(steps.length);
        for (int index = 0; index < prices.rows().length; index++) {
            Inequality row = rows.get(prices.rows()[index]);
            BigDecimal multiplier = prices.multipliers().get(index);
            total = total.add(multiplier.multiply(row.limit()));
            charges.add(row, multiplier);
        }
        for (int item = 0; item < steps.length; item++) {
            boolean held = plans.with().get(item);
            if (steps[item] != ABSENT
                    && !plans.without().get(item)
                    && (held || !charges.surelyCover(item, steps[item] * step))) {
                BigDecimal surplus = BigDecimal.valueOf(steps[item] * step).subtract(charges.of(item));
                total = surplus.signum() > 0 || held ? total.add(surplus) : total;
            }
        }
        return total;
    }
}
