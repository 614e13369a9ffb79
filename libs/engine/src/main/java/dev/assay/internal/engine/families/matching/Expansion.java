package dev.assay.internal.engine.families.matching;

import dev.assay.internal.engine.family.ExactSolver;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.model.Hypergraph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A b-matching as a plain matching (Tutte 1954). A vertex becomes a copy for each of its places. An edge that could then be
 * taken twice becomes a path of three, of which a matching takes the middle, or for twice the weight both outer parts.
 */
final class Expansion {
    final Hypergraph graph;

    /** The copies of the graph's vertices come first, each with its vertex here. All later ones stand for an edge. */
    private final IntArrayList origins = new IntArrayList();

    private final int copies;
    private final IntArrayList ends = new IntArrayList();
    private final IntArrayList itemOf = new IntArrayList();
    private final BitSet middles = new BitSet();
    private final BitSet split = new BitSet();
    private final int[] places;
    private final int[] firstCopy;

    Expansion(Hypergraph graph) {
        this.graph = graph;
        places = places(graph);
        firstCopy = new int[places.length];
        for (int vertex = 0; vertex < places.length; vertex++) {
            firstCopy[vertex] = origins.size();
            for (int copy = 0; copy < places[vertex]; copy++) {
                origins.add(vertex);
            }
        }
        copies = origins.size();
        IntStream.range(0, graph.edges().length)
                .filter(graph::fits)
                .forEach(item -> add(item, graph.edges()[item][0], graph.edges()[item][1]));
    }

    /** A vertex that has room for all its edges constrains nothing, and gets no copies. */
    private static int[] places(Hypergraph graph) {
        int[] degrees = new int[graph.capacities().length];
        for (int[] edge : graph.edges()) {
            degrees[edge[0]]++;
            degrees[edge[1]]++;
        }
        return IntStream.range(0, degrees.length)
                .map(vertex -> graph.capacities()[vertex] < degrees[vertex] ? graph.capacities()[vertex] : 0)
                .toArray();
    }

    /** About how many edges the expansion would have. */
    static long size(Hypergraph graph) {
        int[] places = places(graph);
        return Arrays.stream(graph.edges())
                .mapToLong(edge -> (long) places[edge[0]] + places[edge[1]])
                .sum();
    }

    private void add(int item, int first, int second) {
        if (places[first] <= 1) {
            join(item, places[first] == 1 ? firstCopy[first] : newVertex(item), second);
        } else if (places[second] <= 1) {
            add(item, second, first);
        } else {
            int middle = newVertex(item);
            newVertex(item);
            split.set(item);
            middles.set(itemOf.size());
            edge(item, middle, middle + 1);
            join(item, middle, first);
            join(item, middle + 1, second);
        }
    }

    private void join(int item, int from, int vertex) {
        if (places[vertex] == 0) {
            edge(item, from, newVertex(item));
        }
        for (int copy = 0; copy < places[vertex]; copy++) {
            edge(item, from, firstCopy[vertex] + copy);
        }
    }

    private void edge(int item, int from, int to) {
        ends.add(from);
        ends.add(to);
        itemOf.add(item);
    }

    private int newVertex(int item) {
        origins.add(item);
        return origins.size() - 1;
    }

    /** Of a vertex of the graph; -1 if it has none. */
    int firstCopy(int vertex) {
        return places[vertex] == 0 ? -1 : firstCopy[vertex];
    }

    /** Another copy of the same vertex, or -1. */
    int twin(int node) {
        if (node >= copies || places[origins.getInt(node)] == 1) {
            return -1;
        }
        int first = firstCopy[origins.getInt(node)];
        return node == first ? first + 1 : first;
    }

    /** The edge that a vertex stands for, or -1 for a copy. */
    int edgeAt(int node) {
        return node < copies ? -1 : origins.getInt(node);
    }

    ExactSolver.Solved solve(long[] weights, Cancellation cancellation) {
        BlossomSearch search = new BlossomSearch(
                origins.size(),
                ends.toIntArray(),
                itemOf.intStream().mapToLong(item -> weights[item]).toArray());
        int[] matched = search.solve(cancellation);
        BitSet contenders = new BitSet();
        IntStream.range(0, itemOf.size())
                .filter(search::mayBeTight)
                .forEach(edge -> contenders.set(itemOf.getInt(edge)));
        byte[] parts = new byte[weights.length];
        Arrays.stream(matched).filter(edge -> !middles.get(edge)).forEach(edge -> parts[itemOf.getInt(edge)]++);
        return new ExactSolver.Solved(
                IntStream.range(0, parts.length)
                        .filter(item -> parts[item] == (split.get(item) ? 2 : 1))
                        .toArray(),
                rows -> search.duals(this).list(rows),
                Optional.of(contenders::get));
    }
}
