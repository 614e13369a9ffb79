package dev.assay.internal.contract.report;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is said of a campaign beside its proven figures.
 *
 * @param likelyBound under the stated distributions, once a campaign with a confidence has ended
 * @param learned null unless a model is fitted
 */
public record Estimates(
        @Nullable BigDecimal likelyBound,
        @Nullable Forecast forecast,
        @Nullable List<GroupEffect> learned) {
    public static final Estimates NONE = new Estimates(null, null, null);

    /** For the final plan, which may be better than the one that these were made with. */
    public Estimates endedAt(BigDecimal value) {
        return new Estimates(
                likelyBound == null ? null : likelyBound.max(value),
                forecast == null ? null : forecast.endedAt(value.doubleValue()),
                learned);
    }
}
