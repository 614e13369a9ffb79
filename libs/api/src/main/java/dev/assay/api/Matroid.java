package dev.assay.api;

import dev.assay.internal.model.Group;
import dev.assay.internal.model.Names;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A matroid on some of a problem's candidates, named by their ids. */
public final class Matroid {
    final Function<CandidateIndex, dev.assay.internal.model.Matroid> resolver;

    private Matroid(Function<CandidateIndex, dev.assay.internal.model.Matroid> resolver) {
        this.resolver = resolver;
    }

    /** At most {@code rank} of these. Several on disjoint sets are as fast as one partition matroid. */
    public static Matroid uniform(Collection<String> ids, int rank) {
        List<String> sorted = List.copyOf(new TreeSet<>(ids));
        return new Matroid(index -> dev.assay.internal.model.Matroid.Laminar.of(
                List.of(new Group(index.indexes(sorted), CandidateIndex.limit(rank)))));
    }

    /** No cycle of these edges. Each id maps to its two ends. */
    public static Matroid graphic(Map<String, List<String>> edges) {
        Map<String, List<String>> sorted = new TreeMap<>(edges);
        Names vertices = new Names();
        int[][] ends = sorted.values().stream()
                .map(edge -> edge.stream().mapToInt(vertices::intern).toArray())
                .toArray(int[][]::new);
        if (Arrays.stream(ends).anyMatch(edge -> edge.length != 2)) {
            throw new IllegalArgumentException("each edge needs two ends.");
        }
        return new Matroid(index ->
                new dev.assay.internal.model.Matroid.Graphic(index.indexes(sorted.keySet()), vertices.list(), ends));
    }

    /**
     * Your own matroid. The test must be a matroid's: subsets of an independent set are independent, and a smaller independent
     * set can always take an element of a larger. Otherwise the bound may be wrong, which cannot be detected. The test may be
     * called from several threads at once.
     */
    public static Matroid of(Collection<String> ids, Predicate<Set<String>> independent) {
        List<String> sorted = List.copyOf(new TreeSet<>(ids));
        return new Matroid(index -> new dev.assay.internal.model.Matroid.Custom(
                index.indexes(sorted),
                elements -> independent.test(
                        Arrays.stream(elements).mapToObj(sorted::get).collect(Collectors.toUnmodifiableSet()))));
    }
}
