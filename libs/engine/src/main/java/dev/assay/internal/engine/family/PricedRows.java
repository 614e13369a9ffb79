package dev.assay.internal.engine.family;

import dev.assay.internal.audit.Proof;
import dev.assay.internal.audit.Witness;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Weights;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Gathers a proof of one case from the dual variables of a combinatorial algorithm. */
public final class PricedRows {
    private final List<Witness> rows = new ArrayList<>();
    private final List<BigDecimal> multipliers = new ArrayList<>();

    /** For a row whose coefficients are 1, with its price in millionths. */
    public void add(Witness row, long price) {
        add(row, Decimals.decimal(price));
    }

    public void add(Witness row, BigDecimal multiplier) {
        if (multiplier.signum() > 0) {
            rows.add(row);
            multipliers.add(multiplier);
        }
    }

    public Proof proof(long[] weights) {
        return Proof.of(Weights.grid(weights), rows, multipliers);
    }
}
