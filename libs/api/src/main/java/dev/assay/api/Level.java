package dev.assay.api;

import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.contract.report.LevelResult;
import dev.assay.internal.model.Standing;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One level of a ranked objective. Immutable. */
public final class Level {
    private final LevelResult level;

    Level(LevelResult level) {
        this.level = level;
    }

    /** As in the option {@code objective}, or {@code required}. */
    public String name() {
        return level.name();
    }

    /** What the plan is sure of. */
    public BigDecimal value() {
        return level.value();
    }

    /** The best of any plan that is as good on the levels above. It is a least where the aim is the fewest. */
    public BigDecimal bound() {
        return level.bound();
    }

    @Override
    public String toString() {
        return level.sentence();
    }

    static List<Level> of(@Nullable Standing standing) {
        return requireNonNullElse(LevelResult.of(standing), List.<LevelResult>of()).stream()
                .map(Level::new)
                .toList();
    }
}
