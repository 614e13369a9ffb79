package dev.assay.internal.audit;

/** A value that no plan exceeds, as the {@link Checker} found it. Only the checker can make one. */
public final class CheckedBound {
    private final long value;

    private final Proof proof;
    private final long[] levels;

    CheckedBound(long value, Proof proof) {
        this(value, proof, new long[0]);
    }

    CheckedBound(long value, Proof proof, long[] levels) {
        this.levels = levels;
        this.value = value;

        this.proof = proof;
    }

    public long value() {
        return value;
    }

    public Proof proof() {
        return proof;
    }

    /** The bound on the merit of each level of a ranked objective. The value is then the first one's. */
    public long[] levels() {
        return levels.clone();
    }
}
