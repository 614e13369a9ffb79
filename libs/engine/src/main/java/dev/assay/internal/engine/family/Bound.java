package dev.assay.internal.engine.family;

import dev.assay.internal.audit.Proof;
import java.util.function.Supplier;

/** A solver's claim that no plan exceeds a value. Its proof is written out only on demand, and counts only once checked. */
public record Bound(long value, Supplier<Proof> proof) {
    /** The lower of the two; this one on a tie. */
    public Bound orTighter(Bound other) {
        return other.value < value ? other : this;
    }
}
