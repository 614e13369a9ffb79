package dev.assay.api;

public final class Candidate {
    private Candidate() {}
    public static Candidate of(String id, Number high) { throw null; }
    public Candidate low(Number low) { throw null; }
    public Candidate p(double p) { throw null; }
    public Candidate cost(Number cost) { throw null; }
}
