package dev.assay.api;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

public final class Matroid {
    private Matroid() {}
    public static Matroid uniform(Collection<String> ids, int rank) { throw null; }
    public static Matroid graphic(Map<String, List<String>> edges) { throw null; }
    public static Matroid of(Collection<String> ids, Predicate<Set<String>> independent) { throw null; }
}
