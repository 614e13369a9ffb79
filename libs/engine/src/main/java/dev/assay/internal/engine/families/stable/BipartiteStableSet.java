package dev.assay.internal.engine.families.stable;

import dev.assay.internal.audit.Witness;
import dev.assay.internal.engine.family.Description;
import dev.assay.internal.engine.family.ExactSolver;
import dev.assay.internal.engine.family.Family;
import dev.assay.internal.engine.family.Guarantee;
import dev.assay.internal.engine.family.Iterations;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.graph.Sides;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.Graphs;
import org.jgrapht.alg.flow.BoykovKolmogorovMFImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;

/** A heaviest stable set of a bipartite graph: what a lightest vertex cover, which is a minimum cut, leaves (Kőnig, Egerváry). */
final class BipartiteStableSet {
    private static final int SOURCE = -1;
    private static final int SINK = -2;

    /** JGraphT's flows are doubles, and exact only while every sum stays below 2^53. */
    private static final long LARGEST_TOTAL = 1L << 50;

    private BipartiteStableSet() {}

    static Optional<Family> recognise(Problem problem, ConflictGraph graph) {
        if (Arrays.stream(problem.bestCase()).sum() > LARGEST_TOTAL) {
            return Optional.empty();
        }
        int[][] edges = graph.edges();
        return Sides.of(graph.size(), edges)
                .map(left -> new Description(
                        "bipartite-stable-set",
                        Guarantee.exact("minimum cut"),
                        epsilon -> Iterations.counted(edges.length + graph.size(), epsilon),
                        cancellation -> new ExactSolver(weights -> solve(graph, left, weights))));
    }

    private static ExactSolver.Solved solve(ConflictGraph graph, BitSet left, long[] weights) {
        org.jgrapht.Graph<Integer, DefaultWeightedEdge> network =
                new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);
        int[] items = IntStream.range(0, weights.length)
                .filter(item -> weights[item] > 0)
                .toArray();
        Graphs.addAllVertices(network, List.of(SOURCE, SINK));
        for (int item : items) {
            if (left.get(item)) {
                Graphs.addEdgeWithVertices(network, SOURCE, item, (double) weights[item]);
                // More than can ever arrive, so that the cut never passes here.
                Arrays.stream(graph.neighbours()[item])
                        .filter(other -> weights[other] > 0)
                        .forEach(other -> Graphs.addEdgeWithVertices(network, item, other, weights[item] + 1.0));
            } else {
                Graphs.addEdgeWithVertices(network, item, SINK, (double) weights[item]);
            }
        }
        BoykovKolmogorovMFImpl<Integer, DefaultWeightedEdge> flow = new BoykovKolmogorovMFImpl<>(network);
        flow.calculateMinCut(SOURCE, SINK);
        Set<Integer> withSource = flow.getSourcePartition();
        return new ExactSolver.Solved(
                Arrays.stream(items)
                        .filter(item -> withSource.contains(item) == left.get(item))
                        .toArray(),
                rows -> network.edgeSet().forEach(edge -> {
                    int[] ends = {network.getEdgeSource(edge), network.getEdgeTarget(edge)};
                    if (ends[0] != SOURCE && ends[1] != SINK) {
                        rows.add(
                                new Witness.Clique(ends),
                                Math.round(flow.getFlowMap().getOrDefault(edge, 0.0)));
                    }
                }));
    }
}
