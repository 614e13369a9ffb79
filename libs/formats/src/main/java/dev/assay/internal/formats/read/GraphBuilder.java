package dev.assay.internal.formats.read;

import dev.assay.internal.model.Hypergraph;
import dev.assay.internal.model.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;

/** Gathers the edges of a matching problem. */
public final class GraphBuilder {
    private final Names vertices = new Names();
    private final List<int[]> edges = new ArrayList<>();

    /** Adds the edge of the next item. */
    public void edge(List<String> ends) {
        int[] edge = new int[ends.size()];
        Arrays.setAll(edge, end -> vertices.intern(ends.get(end)));
        edges.add(edge);
    }

    public Names vertices() {
        return vertices;
    }

    public Hypergraph build(ToIntFunction<String> capacityOf) {
        return new Hypergraph(
                vertices.list(), vertices.list().stream().mapToInt(capacityOf).toArray(), edges.toArray(int[][]::new));
    }
}
