package dev.assay.internal.engine.families.stable;

import dev.assay.internal.engine.family.Description;
import dev.assay.internal.engine.family.Family;
import dev.assay.internal.engine.family.Guarantee;
import dev.assay.internal.engine.family.Iterations;
import dev.assay.internal.engine.lp.LinearSolver;
import dev.assay.internal.model.Conflicts;
import dev.assay.internal.model.Problem;
import java.util.Optional;

/** Tells the stable set families (the paper's 4.3) apart. */
public final class StableSets {
    private StableSets() {}

    public static Optional<Family> recognise(Problem problem) {
        if (!(problem.constraints() instanceof Conflicts conflicts)) {
            return Optional.empty();
        }
        ConflictGraph graph = ConflictGraph.of(problem.size(), conflicts);
        return Optional.of(ChordalStableSet.recognise(graph)
                .or(() -> BipartiteStableSet.recognise(problem, graph))
                .orElseGet(() -> general(conflicts, graph)));
    }

    private static Family general(Conflicts conflicts, ConflictGraph graph) {
        CliqueRows formulation = new CliqueRows(conflicts, graph);
        Guarantee guarantee = new Guarantee(
                "rounding of the clique and odd-cycle LP",
                0,
                "exact on perfect and t-perfect graphs; the certificate shows what was reached");
        return new Description(
                "stable-set",
                guarantee,
                epsilon -> Iterations.roughly(
                        Iterations.log(graph.size(), 1) * Iterations.log(graph.size(), epsilon) / Math.pow(epsilon, 3)),
                cancellation -> new LinearSolver(graph.size(), formulation, cancellation));
    }
}
