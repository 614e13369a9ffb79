package dev.assay.internal.engine.families.bipartite;

import dev.assay.internal.engine.family.ExactSolver;
import dev.assay.internal.engine.family.Family;
import dev.assay.internal.engine.family.Guarantee;
import dev.assay.internal.engine.family.Iterations;
import dev.assay.internal.engine.family.Solver;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.model.Hypergraph;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.graph.Sides;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/** Matching and b-matching in a bipartite graph. The degree rows are totally dual integral (the paper's 4.1.1). */
public final class BipartiteMatching implements Family {
    private final int[] capacities;
    private final int[] leftEnd;
    private final int[] rightEnd;

    private BipartiteMatching(Hypergraph graph, BitSet left) {
        capacities = graph.capacities();
        leftEnd = Arrays.stream(graph.edges())
                .mapToInt(edge -> left.get(edge[0]) ? edge[0] : edge[1])
                .toArray();
        rightEnd = Arrays.stream(graph.edges())
                .mapToInt(edge -> left.get(edge[0]) ? edge[1] : edge[0])
                .toArray();
    }

    public static Optional<Family> recognise(Problem problem) {
        if (!(problem.constraints() instanceof Hypergraph graph) || graph.rank() != 2) {
            return Optional.empty();
        }
        int[][] usable = IntStream.range(0, problem.size())
                .filter(graph::fits)
                .mapToObj(item -> graph.edges()[item])
                .toArray(int[][]::new);
        return Sides.of(graph.capacities().length, usable).map(left -> new BipartiteMatching(graph, left));
    }

    @Override
    public String name() {
        return "bipartite-matching";
    }

    @Override
    public Guarantee guarantee() {
        return Guarantee.exact("shortest augmenting paths");
    }

    @Override
    public Iterations iterations(double epsilon) {
        // With capacities above 1, x ≤ 1 no longer follows from the degree rows, and adds a row for each edge.
        boolean unit = Arrays.stream(capacities).allMatch(capacity -> capacity <= 1);
        return Iterations.counted(capacities.length + (unit ? 0 : leftEnd.length), epsilon);
    }

    @Override
    public Solver open(Cancellation cancellation) {
        return new ExactSolver(
                weights -> new AugmentingPaths(capacities, leftEnd, rightEnd, weights).solve(cancellation));
    }
}
