package dev.assay.internal.engine.families.stable;

import dev.assay.internal.audit.Witness;
import dev.assay.internal.engine.family.Ranking;
import dev.assay.internal.engine.lp.Formulation;
import dev.assay.internal.engine.lp.Row;
import dev.assay.internal.model.Conflicts;
import dev.assay.internal.model.Constraints;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/** The relaxation of any stable set problem: cliques that cover the edges, and further cliques and odd cycles as cuts. */
final class CliqueRows implements Formulation {
    private final Conflicts conflicts;
    private final ConflictGraph graph;
    private final List<Row> rows = new ArrayList<>();

    CliqueRows(Conflicts conflicts, ConflictGraph graph) {
        this.conflicts = conflicts;
        this.graph = graph;
        LongOpenHashSet covered = new LongOpenHashSet();
        for (int[] edge : graph.edges()) {
            if (!covered.contains(key(edge[0], edge[1]))) {
                int[] clique = graph.maximal(edge);
                rows.add(row(clique));
                for (int i = 0; i < clique.length; i++) {
                    for (int j = i + 1; j < clique.length; j++) {
                        covered.add(key(clique[i], clique[j]));
                    }
                }
            }
        }
    }

    static Row row(int[] clique) {
        return Row.atMost(1, clique, new Witness.Clique(clique));
    }

    private long key(int lower, int higher) {
        return (long) lower * graph.size() + higher;
    }

    @Override
    public Constraints constraints() {
        return conflicts;
    }

    @Override
    public List<Row> rows() {
        return rows;
    }

    @Override
    public List<Row> separate(double[] shares) {
        List<Row> cliques = new CliqueCuts(graph, shares).find();
        return cliques.isEmpty() ? new OddCycleCuts(graph, shares).find() : cliques;
    }

    @Override
    public IntPredicate newPlan() {
        return graph.newPlan();
    }

    /** On a perfect or t-perfect graph the vertex is whole already. */
    @Override
    public int[] round(Supplier<double[]> vertex, long[] weights) {
        double[] shares = vertex.get();
        int[] order = Ranking.heaviestFirst(weights);
        IntArrays.mergeSort(order, (a, b) -> Double.compare(shares[b], shares[a]));
        return fill(order);
    }
}
