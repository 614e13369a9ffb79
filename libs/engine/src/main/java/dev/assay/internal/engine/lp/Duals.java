package dev.assay.internal.engine.lp;

import dev.assay.internal.audit.Proof;
import dev.assay.internal.audit.Witness;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A solver's prices for rows, which become multipliers if a proof is wanted. Those have 18 digits: the error of that is less
 * than what {@link DualBound} allows for each product, so the checker finds no higher bound than it did.
 *
 * @param rows the rows that {@code prices} are for, and maybe later ones
 */
public record Duals(List<? extends Priced> rows, double[] prices, LpUnits units) {
    /** A row as a solver saw it. */
    public interface Priced {
        Witness witness();

        /** How many millionths of the witnessed row a coefficient of 1 stands for. */
        BigDecimal unit();

        /** Whether a case can make the row an equation, so that its price may be negative. */
        default boolean signed() {
            return false;
        }
    }

    private static final MathContext DIGITS = new MathContext(18);

    /** Lower prices move no bound, and their multipliers would have too many places. */
    private static final double NEGLIGIBLE = 1e-40;

    /** The proof with these prices as its one case. */
    public Proof proof() {
        ProofBuilder builder = new ProofBuilder(units.grid());
        builder.leaf(this);
        return builder.build();
    }

    int[] priced() {
        return IntStream.range(0, prices.length)
                .filter(row -> (rows.get(row).signed() ? Math.abs(prices[row]) : prices[row]) > NEGLIGIBLE
                        && Double.isFinite(prices[row]))
                .toArray();
    }

    BigDecimal multiplier(int row) {
        return new BigDecimal(prices[row] / units.scale())
                .multiply(BigDecimal.valueOf(units.grid()))
                .divide(rows.get(row).unit(), DIGITS)
                .stripTrailingZeros();
    }
}
