package dev.assay.internal.model.graph;

import java.util.BitSet;
import java.util.Optional;

/** Two-colours a graph. */
public final class Sides {
    private Sides() {}

    /** The vertices of one side, such that every edge has just one end there; empty if there is an odd cycle. */
    public static Optional<BitSet> of(int vertices, int[][] edges) {
        // Element 2v says that v is on the left, and 2v + 1 that it is on the right.
        UnionFind equivalent = new UnionFind(2 * vertices);
        for (int[] edge : edges) {
            equivalent.union(2 * edge[0], 2 * edge[1] + 1);
            equivalent.union(2 * edge[0] + 1, 2 * edge[1]);
            if (equivalent.find(2 * edge[0]) == equivalent.find(2 * edge[0] + 1)) {
                return Optional.empty();
            }
        }
        BitSet left = new BitSet();
        for (int vertex = 0; vertex < vertices; vertex++) {
            left.set(vertex, equivalent.find(2 * vertex) < equivalent.find(2 * vertex + 1));
        }
        return Optional.of(left);
    }
}
