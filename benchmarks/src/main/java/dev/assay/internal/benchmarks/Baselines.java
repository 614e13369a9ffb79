package dev.assay.internal.benchmarks;

import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.highs.Highs;
import dev.assay.internal.engine.highs.SparseVectors;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Hypergraph;
import dev.assay.internal.model.KidneyPool;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.Graphs;
import org.jgrapht.alg.matching.blossom.v5.KolmogorovWeightedMatching;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.jgrapht.util.SupplierUtil;

/** Plain ways to solve one round's optimistic problem from nothing. Each returns the optimum in millionths. */
final class Baselines {
    private Baselines() {}

    /** Lists every cycle of up to three arcs, and solves their LP cold. For pools with one donor to a recipient. */
    static double cycleLp(KidneyPool pool, long[] weights) {
        int size = pool.recipients().size();
        long[][] worth = new long[size][size];
        IntStream.range(0, weights.length)
                .filter(arc -> weights[arc] > 0 && !pool.fromAltruist(arc))
                .forEach(arc -> worth[pool.pairedWith()[pool.donorOf()[arc]]][pool.recipientOf()[arc]] = weights[arc]);
        List<int[]> cycles = new ArrayList<>();
        LongArrayList values = new LongArrayList();
        for (int a = 0; a < size; a++) {
            for (int b = a + 1; b < size; b++) {
                if (worth[a][b] > 0 && worth[b][a] > 0) {
                    cycles.add(new int[] {a, b});
                    values.add(worth[a][b] + worth[b][a]);
                }
                for (int c = a + 1; c < size && worth[a][b] > 0; c++) {
                    if (worth[b][c] > 0 && worth[c][a] > 0) {
                        cycles.add(new int[] {a, b, c});
                        values.add(worth[a][b] + worth[b][c] + worth[c][a]);
                    }
                }
            }
        }
        return coldLp(size, cycles, values.toLongArray());
    }

    /** Columns of ones, with each row at most 1. */
    static double coldLp(int rowCount, List<int[]> sets, long[] values) {
        SparseVectors rows = new SparseVectors();
        IntStream.range(0, rowCount).forEach(row -> rows.begin(1));
        SparseVectors columns = new SparseVectors();
        for (int index = 0; index < values.length; index++) {
            columns.begin((double) values[index] / Decimals.ONE);
            Arrays.stream(sets.get(index)).forEach(row -> columns.put(row, 1));
        }
        try (Highs highs = new Highs(new Cancellation())) {
            highs.addRows(rows);
            highs.addColumns(columns, Double.POSITIVE_INFINITY);
            if (highs.run() != Highs.Status.OPTIMAL) {
                throw new IllegalStateException("The baseline did not finish");
            }
            double[] shares = highs.solution().values();
            return IntStream.range(0, shares.length)
                    .mapToDouble(index -> shares[index] * values[index])
                    .sum();
        }
    }

    /** JGraphT's Blossom V. */
    static double jgrapht(Hypergraph problem, long[] weights) {
        org.jgrapht.Graph<Integer, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(
                SupplierUtil.createIntegerSupplier(problem.capacities().length), DefaultWeightedEdge::new);
        IntStream.range(0, weights.length)
                .filter(edge -> weights[edge] > 0)
                .forEach(edge -> Graphs.addEdgeWithVertices(
                        graph,
                        problem.edges()[edge][0],
                        problem.edges()[edge][1],
                        (double) weights[edge] / Decimals.ONE));
        return new KolmogorovWeightedMatching<>(graph).getMatching().getWeight() * Decimals.ONE;
    }
}
