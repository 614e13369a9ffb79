package dev.assay.internal.engine.campaign;

import dev.assay.internal.engine.family.Bound;
import dev.assay.internal.model.Matroids;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** A finished campaign. Its plan is checked again here, wherever it came from. */
public record Outcome(
        Ledger ledger, Options options, String family, Solution solution, Bound bound, StopReason stopReason) {
    public Outcome {
        if (ledger.problem().checkedValue(solution.items(), ledger.pessimistic()) != solution.value()) {
            throw new IllegalStateException("The plan is not worth what it claims");
        }
        if (solution.relaxed() != null) {
            ledger.problem()
                    .with(((Matroids) ledger.problem().constraints()).loosened())
                    .checkedValue(solution.relaxed(), ledger.pessimistic());
        }
        if (solution.value() > bound.value()) {
            throw new IllegalStateException("The plan is worth more than its bound, so the bound is wrong");
        }
        if (options.certifies(solution.value(), bound.value())) {
            stopReason = StopReason.CERTIFIED;
        } else if (stopReason == StopReason.CERTIFIED) {
            throw new IllegalStateException("The plan falls short of its certificate");
        }
    }

    /** Value over bound, rounded down to four places; 1 where both are 0. */
    public BigDecimal certifiedRatio() {
        return bound.value() == 0
                ? BigDecimal.ONE
                : BigDecimal.valueOf(solution.value())
                        .divide(BigDecimal.valueOf(bound.value()), 4, RoundingMode.DOWN)
                        .stripTrailingZeros();
    }
}
