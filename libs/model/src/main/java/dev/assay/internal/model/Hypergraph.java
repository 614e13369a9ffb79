package dev.assay.internal.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Items are edges, and each vertex takes a limited number. An edge that names a vertex twice takes two of its places.
 *
 * @param sides what the user calls an edge's first and second end; empty if nothing
 */
public record Hypergraph(List<String> vertices, int[] capacities, int[][] edges, List<String> sides)
        implements Constraints {
    public Hypergraph(List<String> vertices, int[] capacities, int[][] edges) {
        this(vertices, capacities, edges, List.of());
    }

    public Hypergraph withSides(List<String> names) {
        return new Hypergraph(vertices, capacities, edges, names);
    }

    /** The first ends, if it is an assignment: all edges are pairs, and no vertex is both a first and a second end. */
    public Optional<BitSet> leftSide() {
        BitSet left = new BitSet();
        BitSet right = new BitSet();
        for (int[] edge : edges) {
            left.set(edge[0]);
            right.set(edge[edge.length - 1]);
        }
        return rank() != 2 || left.intersects(right) ? Optional.empty() : Optional.of(left);
    }

    @Override
    public Optional<String> violation(int[] selected) {
        int[] degrees = new int[capacities.length];
        for (int item : selected) {
            for (int vertex : edges[item]) {
                if (++degrees[vertex] > capacities[vertex]) {
                    return Optional.of("vertex '" + vertices.get(vertex) + "' is over its capacity");
                }
            }
        }
        return Optional.empty();
    }

    @Override
    public boolean fits(int item) {
        for (int vertex : edges[item]) {
            if (multiplicity(item, vertex) > capacities[vertex]) {
                return false;
            }
        }
        return true;
    }

    private int multiplicity(int item, int vertex) {
        int count = 0;
        for (int other : edges[item]) {
            count += other == vertex ? 1 : 0;
        }
        return count;
    }

    /** The most vertices in any one edge. */
    public int rank() {
        return Arrays.stream(edges).mapToInt(edge -> edge.length).max().orElse(2);
    }

    /** The same constraints, with each vertex as a resource. */
    public Packing asPacking() {
        int[][] uses = new int[edges.length][];
        long[][] amounts = new long[edges.length][];
        for (int item = 0; item < edges.length; item++) {
            int edge = item;
            uses[item] = Arrays.stream(edges[item]).distinct().toArray();
            amounts[item] = Arrays.stream(uses[item])
                    .mapToLong(vertex -> multiplicity(edge, vertex) * Decimals.ONE)
                    .toArray();
        }
        return new Packing(
                vertices,
                Arrays.stream(capacities)
                        .mapToLong(places -> places * Decimals.ONE)
                        .toArray(),
                uses,
                amounts);
    }

    @Override
    public String summary() {
        List<String> where = sides.isEmpty()
                ? List.of("on the left", "on the right")
                : sides.stream().map(side -> "under '" + side + "'").toList();
        return leftSide()
                .map(left -> left.cardinality() + " " + where.get(0) + " and " + (vertices.size() - left.cardinality())
                        + " " + where.get(1))
                .orElse(vertices.size() + " participants");
    }
}
