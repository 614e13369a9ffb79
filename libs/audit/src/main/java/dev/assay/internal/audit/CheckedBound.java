package dev.assay.internal.audit;

import dev.assay.internal.model.Merits;
import org.jspecify.annotations.Nullable;

/** What no plan exceeds, as the {@link Checker} found it. Only the checker can make one. */
public final class CheckedBound {
    private final Merits merits;
    private final Proof proof;
    private final @Nullable Merits beside;

    CheckedBound(Merits merits, Proof proof, @Nullable Merits beside) {
        this.merits = merits;
        this.proof = proof;
        this.beside = beside;
    }

    /** The first level's, as a report gives it. */
    public long value() {
        return merits.value();
    }

    public Proof proof() {
        return proof;
    }

    /** On each level, for the plans that are at least as good as one plan on every level above. */
    public Merits merits() {
        return merits;
    }

    /** Whether that may be a plan with these merits. */
    public boolean holdsBeside(Merits plan) {
        return beside == null || beside.equals(plan);
    }
}
