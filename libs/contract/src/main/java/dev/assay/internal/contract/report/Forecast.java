package dev.assay.internal.contract.report;

import dev.assay.internal.model.Spread;
import java.math.BigDecimal;

/**
 * An estimate from a model, which may be far too sure. Nothing is proven or decided by it.
 *
 * @param value where the plan will end, within the campaign's limits
 * @param bestPossible the omniscient optimum
 */
public record Forecast(Spread value, Spread bestPossible) {
    Forecast endedAt(double end) {
        return new Forecast(
                new Spread(end, end, end),
                new Spread(
                        Math.max(end, bestPossible.mean()),
                        Math.max(end, bestPossible.low()),
                        Math.max(end, bestPossible.high())));
    }

    public String sentence() {
        return "An estimate, and no guarantee: the plan "
                + (value.low() == value.high() ? "ends at " + plain(value.mean()) : "will end near " + about(value))
                + ", and the best possible is near " + about(bestPossible) + ".";
    }

    static String about(Spread spread) {
        return plain(spread.mean())
                + (spread.low() == spread.high()
                        ? ""
                        : " (" + plain(spread.low()) + " to " + plain(spread.high()) + ")");
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
