package dev.assay.internal.audit;

import dev.assay.internal.model.Hypergraph;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The sum of the inequalities of nested odd sets (Edmonds 1965), in O(log n) for each edge. For one set: add the rows of its
 * vertices and x ≤ 1 for its leaving edges, halve, and round down. Set 0 here is the whole graph, with the weight 0.
 */
final class OddSetRow {
    private final Hypergraph graph;
    private final List<Witness.OddSet> sets;
    private final int[] parents;
    private final int[] depths;

    /** An ancestor of each set, so spaced that any other is reached in few steps (Myers 1983). */
    private final int[] jumps;

    private final int[] innermost;

    /** For each set, its weight and those of all the sets around it. */
    private final long[] weightsUpward;

    /** For each set, its places and leaving edges, less those of the sets within. */
    private final long[] sizes;

    OddSetRow(Hypergraph graph, List<Witness.OddSet> sets) {
        this.graph = graph;
        this.sets = sets;
        parents = new int[sets.size() + 1];
        depths = new int[parents.length];
        jumps = new int[parents.length];
        weightsUpward = new long[parents.length];
        sizes = new long[parents.length];
        innermost = new int[graph.capacities().length];
        for (int set = 1; set < parents.length; set++) {
            Witness.OddSet given = sets.get(set - 1);
            int parent = given.within() + 1;
            Rejection.unless(parent < set, "a set lies within a later one");
            Rejection.unless(given.weight() >= 0, "a set has a negative weight");
            int far = jumps[parent];
            parents[set] = parent;
            depths[set] = depths[parent] + 1;
            jumps[set] = depths[parent] - depths[far] == depths[far] - depths[jumps[far]] ? jumps[far] : parent;
            weightsUpward[set] = Math.addExact(weightsUpward[parent], given.weight());
            for (int vertex : given.vertices()) {
                Rejection.unless(innermost[vertex] == 0, "it names a vertex twice");
                innermost[vertex] = set;
                sizes[set] += graph.capacities()[vertex];
            }
        }
    }

    Inequality sum() {
        long[] coefficients = new long[graph.edges().length];
        Arrays.setAll(coefficients, edge -> graph.edges()[edge].length == 2 ? weightsUpward[around(edge)] : 0);
        BitSet namedEnds = new BitSet();
        for (int set = 1; set < parents.length; set++) {
            for (int edge : sets.get(set - 1).edges()) {
                int end = 2 * edge + endInside(edge, set);
                Rejection.unless(!namedEnds.get(end), "it names a leaving edge twice");
                namedEnds.set(end);
                // The edge leaves this set and those around it, up to the first that holds both its ends.
                sizes[set]++;
                sizes[around(edge)]--;
                coefficients[edge] =
                        Math.addExact(coefficients[edge], weightsUpward[set] - weightsUpward[around(edge)]);
            }
        }
        BigDecimal limit = BigDecimal.ZERO;
        for (int set = sets.size(); set > 0; set--) {
            sizes[parents[set]] += sizes[set];
            limit = limit.add(
                    BigDecimal.valueOf(sets.get(set - 1).weight()).multiply(BigDecimal.valueOf(sizes[set] / 2)));
        }
        int[] items = IntStream.range(0, coefficients.length)
                .filter(edge -> coefficients[edge] != 0)
                .toArray();
        return new Inequality(
                items,
                Arrays.stream(items).mapToLong(edge -> coefficients[edge]).toArray(),
                limit);
    }

    private int endInside(int edge, int set) {
        int[] ends = graph.edges()[edge];
        Rejection.unless(
                ends.length == 2 && holds(set, ends[0]) != holds(set, ends[1]), "an edge does not leave its set");
        return holds(set, ends[0]) ? 0 : 1;
    }

    private boolean holds(int set, int vertex) {
        return smallestAround(set, innermost[vertex]) == set;
    }

    /** The smallest set that holds both ends. */
    private int around(int edge) {
        return smallestAround(innermost[graph.edges()[edge][0]], innermost[graph.edges()[edge][1]]);
    }

    private int smallestAround(int first, int second) {
        int a = ancestor(first, depths[second]);
        int b = ancestor(second, depths[first]);
        while (a != b) {
            int[] up = jumps[a] == jumps[b] ? parents : jumps;
            a = up[a];
            b = up[b];
        }
        return a;
    }

    private int ancestor(int set, int depth) {
        int current = set;
        while (depths[current] > depth) {
            current = depths[jumps[current]] >= depth ? jumps[current] : parents[current];
        }
        return current;
    }
}
