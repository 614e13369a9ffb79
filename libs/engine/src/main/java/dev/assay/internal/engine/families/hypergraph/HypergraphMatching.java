package dev.assay.internal.engine.families.hypergraph;

import dev.assay.internal.engine.family.Description;
import dev.assay.internal.engine.family.Family;
import dev.assay.internal.engine.family.Guarantee;
import dev.assay.internal.engine.family.Iterations;
import dev.assay.internal.engine.lp.Formulation;
import dev.assay.internal.engine.lp.LinearSolver;
import dev.assay.internal.engine.lp.ResourceRows;
import dev.assay.internal.model.Hypergraph;
import dev.assay.internal.model.Problem;
import java.util.Arrays;
import java.util.Optional;

/** Disjoint edges of up to k vertices (the paper's 4.1.3). */
public final class HypergraphMatching {
    private HypergraphMatching() {}

    public static Optional<Family> recognise(Problem problem) {
        if (!(problem.constraints() instanceof Hypergraph graph)
                || Arrays.stream(graph.capacities()).anyMatch(capacity -> capacity > 1)) {
            return Optional.empty();
        }
        int k = graph.rank();
        Formulation formulation =
                new ResourceRows(graph.asPacking(), (shares, weights) -> new LocalRatio(graph, shares).order(weights));
        Guarantee guarantee = new Guarantee(
                "Chan and Lau's fractional local ratio",
                1 / (k - 1 + 1.0 / k),
                k + "/" + (k * k - k + 1) + " of the LP, for k = " + k);
        return Optional.of(new Description(
                "hypergraph-matching",
                guarantee,
                epsilon -> Iterations.columnSparse(k, graph.capacities().length, epsilon),
                cancellation -> new LinearSolver(problem.size(), formulation, cancellation)));
    }
}
