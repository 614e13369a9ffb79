package dev.assay.internal.contract.report;

import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.exchange.Level;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/** One level of a ranked objective. Its bound holds for the plans that are at least as good on every level above. It is a least where the aim is the fewest. */
public record LevelResult(String name, BigDecimal value, BigDecimal bound) {
    public static List<LevelResult> of(List<Level> levels, long[] merits, long[] bounds) {
        return IntStream.range(0, levels.size())
                .mapToObj(rank -> new LevelResult(
                        levels.get(rank).name(),
                        Decimals.decimal(Math.abs(merits[rank])),
                        Decimals.decimal(Math.abs(bounds[rank]))))
                .toList();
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
