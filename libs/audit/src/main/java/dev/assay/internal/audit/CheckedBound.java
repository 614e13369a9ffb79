package dev.assay.internal.audit;

/** A value that no plan exceeds, as the {@link Checker} found it. Only the checker can make one. */
public final class CheckedBound {
    private final long value;
    private final long proven;
    private final Proof proof;
    private final long[] levels;

    CheckedBound(long value, long proven, Proof proof) {
        this(value, proven, proof, new long[0]);
    }

    CheckedBound(long value, long proven, Proof proof, long[] levels) {
        this.levels = levels;
        this.value = value;
        this.proven = proven;
        this.proof = proof;
    }

    public long value() {
        return value;
    }

    /** What holds without a solver's word. */
    public long proven() {
        return proven;
    }

    public boolean restsOnSolver() {
        return value < proven;
    }

    public Proof proof() {
        return proof;
    }

    /** The bound on the merit of each level of a ranked objective. The value is then the first one's. */
    public long[] levels() {
        return levels.clone();
    }
}
