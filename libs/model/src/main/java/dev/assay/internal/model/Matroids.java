package dev.assay.internal.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A plan is independent in every matroid, and keeps every bound. Bounds are groups of items, and may cross. */
public final class Matroids implements Constraints {
    private final List<Matroid> matroids;
    private final List<Group> bounds;
    private final BitSet misfits = new BitSet();

    public Matroids(List<Matroid> matroids, List<Group> bounds) {
        this.matroids = List.copyOf(matroids);
        this.bounds = List.copyOf(bounds);
        matroids.forEach(matroid -> matroid.loops().forEach(element -> misfits.set(matroid.items()[element])));
        bounds.stream().filter(bound -> bound.limit() == 0).forEach(bound -> misfits.or(Sets.of(bound.members())));
    }

    public List<Matroid> matroids() {
        return matroids;
    }

    public List<Group> bounds() {
        return bounds;
    }

    /** Whether one is a user's own, known only by its test. */
    public boolean hasCustom() {
        return matroids.stream().anyMatch(Matroid.Custom.class::isInstance);
    }

    /** The most bounds that any one item is in: the paper's d. */
    public int degree() {
        Map<Integer, Integer> counts = new HashMap<>();
        bounds.forEach(bound -> Arrays.stream(bound.members()).forEach(item -> counts.merge(item, 1, Integer::sum)));
        return counts.values().stream().max(Integer::compare).orElse(0);
    }

    /** With every bound raised by d − 1, which is what a relaxed plan keeps to. */
    public Matroids loosened() {
        long slack = degree() - 1L;
        return new Matroids(
                matroids,
                bounds.stream()
                        .map(bound ->
                                new Group(bound.members(), (int) Math.min(Integer.MAX_VALUE, bound.limit() + slack)))
                        .toList());
    }

    @Override
    public Optional<String> violation(int[] selected) {
        BitSet chosen = Sets.of(selected);
        for (int index = 0; index < matroids.size(); index++) {
            int[] items = matroids.get(index).items();
            if (!matroids.get(index)
                    .independent(IntStream.range(0, items.length)
                            .filter(element -> chosen.get(items[element]))
                            .toArray())) {
                return Optional.of("the items are dependent in matroid " + (index + 1));
            }
        }
        return IntStream.range(0, bounds.size())
                .filter(index -> bounds.get(index).excess(chosen) > 0)
                .mapToObj(index -> "bound " + (index + 1) + " is exceeded")
                .findFirst();
    }

    @Override
    public boolean fits(int item) {
        return !misfits.get(item);
    }

    @Override
    public String summary() {
        return matroids.size()
                + (matroids.size() == 1 ? " matroid" : " matroids")
                + (bounds.isEmpty() ? "" : ", " + bounds.size() + " bounds");
    }
}
