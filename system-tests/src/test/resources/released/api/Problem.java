package dev.assay.api;

import java.util.List;
import java.util.Map;

public final class Problem {
    private Problem() {}
    public static Problem packing(List<Candidate> candidates, Map<String, ? extends Map<String, ? extends Number>> uses, Map<String, ? extends Number> capacities) { throw null; }
    public static Problem matching(List<Candidate> candidates, Map<String, List<String>> vertices, Map<String, Integer> capacities) { throw null; }
    public static Problem stableSet(List<Candidate> candidates, List<List<String>> conflicts) { throw null; }
    public static Problem matroids(List<Candidate> candidates, List<Matroid> matroids) { throw null; }
}
