package dev.assay.internal.engine.families.hypergraph;

import dev.assay.internal.engine.graph.EventQueue;
import dev.assay.internal.engine.lp.LpPoint;
import dev.assay.internal.model.Hypergraph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The fractional local ratio method of Chan and Lau (2012, section 2). Among any edges of an LP vertex, one has neighbours
 * whose shares, with its own, add up to at most k − 1 + 1/k. Charging in that order gives 1/(k − 1 + 1/k) of the LP value.
 * O(log m) for each pair of intersecting edges in the support.
 */
final class LocalRatio {
    private static final double RESOLUTION = 1L << 40;

    private final Hypergraph graph;
    private final long[] shares;
    private final int[] support;
    private final List<IntArrayList> edgesAt;
    private final BitSet done = new BitSet();

    LocalRatio(Hypergraph graph, double[] vertex) {
        this.graph = graph;
        shares = Arrays.stream(vertex)
                .mapToLong(share -> Math.round(share * RESOLUTION))
                .toArray();
        support = LpPoint.support(vertex);
        edgesAt = Stream.generate(IntArrayList::new)
                .limit(graph.capacities().length)
                .toList();
        for (int edge : support) {
            Arrays.stream(graph.edges()[edge]).forEach(end -> edgesAt.get(end).add(edge));
        }
    }

    /** The edges in the order in which to take each that still fits. */
    int[] order(long[] weights) {
        long[] loads = new long[shares.length];
        EventQueue lightest = new EventQueue();
        for (int edge : support) {
            loads[edge] = neighbours(edge).mapToLong(other -> shares[other]).sum();
            lightest.add(loads[edge], edge);
        }
        long[] residual = weights.clone();
        IntArrayList charged = new IntArrayList();
        while (!lightest.isEmpty()) {
            int edge = lightest.remove();
            if (done.get(edge)) {
                continue;
            }
            done.set(edge);
            if (residual[edge] > 0) {
                charged.add(edge);
            }
            neighbours(edge).forEach(other -> {
                residual[other] = Math.max(0, residual[other] - Math.max(0, residual[edge]));
                loads[other] -= shares[edge];
                lightest.add(loads[other], other);
            });
        }
        return IntArrays.reverse(charged.toIntArray());
    }

    private IntStream neighbours(int edge) {
        return Arrays.stream(graph.edges()[edge])
                .flatMap(end -> edgesAt.get(end).intStream())
                .filter(other -> !done.get(other))
                .distinct();
    }
}
