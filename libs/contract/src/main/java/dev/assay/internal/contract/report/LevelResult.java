package dev.assay.internal.contract.report;

import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Standing;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One level of a ranked objective. Its bound holds for the plans that are at least as good on every level above. It is a least where the aim is the fewest. */
public record LevelResult(String name, BigDecimal value, BigDecimal bound) {

    /** Null unless it is of a ranked objective. */
    public static @Nullable List<LevelResult> of(@Nullable Standing standing) {
        return standing == null || standing.levels().isEmpty()
                ? null
                : standing.levels().stream()
                        .map(rank -> new LevelResult(
                                rank.name(),
                                Decimals.decimal(Math.abs(rank.merit())),
                                Decimals.decimal(Math.abs(rank.bound()))))
                        .toList();
    }

    /** Of its bound, rounded down, whichever way the level aims. */
    BigDecimal share() {
        return value.compareTo(bound) == 0
                ? BigDecimal.ONE
                : value.min(bound).divide(value.max(bound), 4, RoundingMode.DOWN);
    }

    String against() {
        return name + " " + value.toPlainString() + (value.compareTo(bound) > 0 ? " of at least " : " of at most ")
                + bound.toPlainString();
    }

    public String sentence() {
        int order = value.compareTo(bound);
        return name + ": " + value.toPlainString()
                + (order == 0
                        ? ", which is the best possible"
                        : order < 0
                                ? ", of at most " + bound.toPlainString()
                                : ", and at least " + bound.toPlainString() + " are needed");
    }
}
