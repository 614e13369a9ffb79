package dev.assay.internal.engine.families.stable;

import dev.assay.internal.audit.Witness;
import dev.assay.internal.engine.family.Description;
import dev.assay.internal.engine.family.ExactSolver;
import dev.assay.internal.engine.family.Family;
import dev.assay.internal.engine.family.Guarantee;
import dev.assay.internal.engine.family.Iterations;
import dev.assay.internal.engine.family.PricedRows;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jgrapht.alg.cycle.ChordalityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.traverse.MaximumCardinalityIterator;

/** A heaviest stable set of a chordal graph, in linear time along a perfect elimination order (Frank 1976). */
final class ChordalStableSet {
    private ChordalStableSet() {}

    static Optional<Family> recognise(ConflictGraph graph) {
        org.jgrapht.Graph<Integer, DefaultEdge> view = new SimpleGraph<>(DefaultEdge.class);
        IntStream.range(0, graph.size()).forEach(view::addVertex);
        Arrays.stream(graph.edges()).forEach(edge -> view.addEdge(edge[0], edge[1]));
        List<Integer> visited = new ArrayList<>();
        new MaximumCardinalityIterator<>(view).forEachRemaining(visited::add);
        // Not isChordal, which goes on to look for a hole by a recursion as deep as the hole is long.
        if (!new ChordalityInspector<>(view).isPerfectEliminationOrder(visited)) {
            return Optional.empty();
        }
        // In JGraphT's order it is the earlier neighbours that form a clique.
        int[] order =
                IntArrays.reverse(visited.stream().mapToInt(Integer::intValue).toArray());
        // A chordal graph has at most one maximal clique for each vertex.
        return Optional.of(new Description(
                "chordal-stable-set",
                Guarantee.exact("Frank's algorithm"),
                epsilon -> Iterations.counted(graph.size(), epsilon),
                cancellation -> new ExactSolver(weights -> solve(graph, order, weights))));
    }

    private static ExactSolver.Solved solve(ConflictGraph graph, int[] order, long[] weights) {
        long[] residual = weights.clone();
        long[] charges = new long[weights.length];
        IntArrayList charged = new IntArrayList();
        for (int item : order) {
            if (residual[item] > 0) {
                charges[item] = residual[item];
                charged.add(item);
                for (int other : graph.neighbours()[item]) {
                    residual[other] -= charges[item];
                }
            }
        }
        return new ExactSolver.Solved(
                Arrays.stream(IntArrays.reverse(charged.toIntArray()))
                        .filter(graph.newPlan())
                        .toArray(),
                rows -> listCliques(graph, order, charges, rows));
    }

    /** An item's charge is the price of the clique that it forms with its later neighbours. */
    private static void listCliques(ConflictGraph graph, int[] order, long[] charges, PricedRows rows) {
        BitSet earlier = new BitSet();
        for (int item : order) {
            earlier.set(item);
            if (charges[item] > 0) {
                int[] clique = IntStream.concat(
                                IntStream.of(item),
                                Arrays.stream(graph.neighbours()[item]).filter(other -> !earlier.get(other)))
                        .toArray();
                rows.add(new Witness.Clique(clique), charges[item]);
            }
        }
    }
}
