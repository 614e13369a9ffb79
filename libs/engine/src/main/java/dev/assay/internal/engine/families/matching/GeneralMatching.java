package dev.assay.internal.engine.families.matching;

import dev.assay.internal.engine.family.Description;
import dev.assay.internal.engine.family.ExactSolver;
import dev.assay.internal.engine.family.Family;
import dev.assay.internal.engine.family.Guarantee;
import dev.assay.internal.engine.family.Iterations;
import dev.assay.internal.engine.family.Lazy;
import dev.assay.internal.model.Hypergraph;
import dev.assay.internal.model.Problem;
import java.util.Optional;

/** Matching and b-matching in any graph (the paper's 4.1.2). The blossom inequalities are left to Edmonds's algorithm. */
public final class GeneralMatching {
    /** Past this, capacities are so large that the degree rows alone leave next to no gap, and the LP is the better tool. */
    private static final long LARGEST_EXPANSION = 20_000_000;

    private GeneralMatching() {}

    public static Optional<Family> recognise(Problem problem) {
        if (!(problem.constraints() instanceof Hypergraph graph)
                || graph.rank() != 2
                || Expansion.size(graph) > LARGEST_EXPANSION) {
            return Optional.empty();
        }

        Lazy<Expansion> expansion = new Lazy<>(() -> new Expansion(graph));
        return Optional.of(new Description(
                "general-matching",
                Guarantee.exact("Edmonds's blossom algorithm"),
                epsilon -> Iterations.logarithmic(graph.capacities().length, epsilon),
                cancellation -> new ExactSolver(weights -> expansion.get().solve(weights, cancellation))));
    }
}
