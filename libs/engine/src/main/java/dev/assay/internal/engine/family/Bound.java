package dev.assay.internal.engine.family;

import dev.assay.internal.audit.Proof;
import dev.assay.internal.model.Merits;
import java.util.function.Supplier;

/** A solver's claim that no plan exceeds these merits. Its proof is written out only on demand, and counts only once checked. */
public record Bound(Merits merits, Supplier<Proof> proof) {
    public Bound(long value, Supplier<Proof> proof) {
        this(Merits.of(value), proof);
    }

    /** On the first level. */
    public long value() {
        return merits.first();
    }

    /** The lower of the two; this one on a tie. */
    public Bound orTighter(Bound other) {
        return merits.beats(other.merits) ? other : this;
    }
}
