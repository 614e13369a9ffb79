package dev.assay.internal.contract.report;

import dev.assay.internal.model.Units;
import dev.assay.internal.model.options.Sense;
import dev.assay.internal.model.options.ValueScale;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * How values are to be read, where that is not as sums of which more is better, with a known limit.
 *
 * @param sense min or max. With min, {@code upperBound} is what no plan could fall below
 * @param scale linear, or log for a geometric mean
 * @param limited whether every item has a known best. If not, there is no bound until those have been measured
 */
public record Goal(String sense, String scale, boolean limited) {
    /** Null for plain units. */
    public static @Nullable Goal of(Units units) {
        return units.plain()
                ? null
                : new Goal(
                        (units.least() ? Sense.MIN : Sense.MAX).label(),
                        (units.ratios() ? ValueScale.LOG : ValueScale.LINEAR).label(),
                        units.far() == 0);
    }

    public boolean least() {
        return sense.equals(Sense.MIN.label());
    }

    /** What is proven, to follow a comma. */
    public String proven(BigDecimal value, @Nullable BigDecimal bound) {
        if (bound == null) {
            return "and there is no bound and no certificate, since "
                    + (limited
                            ? "the plan is not full yet"
                            : "the values have no known " + (least() ? "lower" : "upper") + " limit");
        }
        return (least() && value.signum() > 0 && bound.signum() > 0
                        ? "at most "
                                + value.divide(bound, 3, RoundingMode.UP)
                                        .stripTrailingZeros()
                                        .toPlainString() + " times the best possible: "
                        : value.signum() > 0 && bound.signum() > 0
                                ? "at least " + Wording.percent(Units.share(value, bound)) + " of the best possible: "
                                : "and ")
                + "with every test done, no plan of as many items could " + (least() ? "fall below " : "exceed ")
                + bound.toPlainString();
    }
}
