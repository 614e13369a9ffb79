package dev.assay.api;

import dev.assay.internal.contract.report.LevelResult;
import java.math.BigDecimal;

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
}
