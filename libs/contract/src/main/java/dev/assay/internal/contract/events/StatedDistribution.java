package dev.assay.internal.contract.events;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Distribution;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An item's distribution, as in a problem file: {@code mean} and {@code sd}, or {@code outcomes}. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record StatedDistribution(
        @Nullable Double mean,
        @Nullable Double sd,
        @Nullable List<Outcome> outcomes) {
    /** A value and its chance. */
    public record Outcome(BigDecimal value, double p) {}

    public static StatedDistribution of(Distribution distribution) {
        return distribution instanceof Distribution.Normal normal
                ? new StatedDistribution(normal.mean(), normal.sd(), null)
                : new StatedDistribution(
                        null,
                        null,
                        ((Distribution.Outcomes) distribution)
                                .outcomes().stream()
                                        .map(outcome -> new Outcome(Decimals.decimal(outcome.value()), outcome.p()))
                                        .toList());
    }

    public Distribution toModel() {
        return outcomes == null
                ? new Distribution.Normal(requireNonNull(mean), requireNonNull(sd))
                : new Distribution.Outcomes(outcomes.stream()
                        .map(outcome ->
                                new Distribution.Outcome(Decimals.scaled(outcome.value(), "an outcome"), outcome.p()))
                        .toList());
    }
}
