package dev.assay.internal.formats.proof;

import dev.assay.internal.model.Hypergraph;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Packing;
import dev.assay.internal.model.Problem;
import java.util.List;

/** The names, beside items' ids, by which a proof refers to its problem. */
final class ProofNames {
    private ProofNames() {}

    /** Whatever has a capacity: resources, vertices or recipients. */
    static List<String> resources(Problem problem) {
        if (problem.constraints() instanceof Packing packing) {
            return packing.resources();
        }
        if (problem.constraints() instanceof Hypergraph graph) {
            return graph.vertices();
        }
        return problem.constraints() instanceof KidneyPool pool ? pool.recipients() : List.of();
    }

    static List<String> donors(Problem problem) {
        return problem.constraints() instanceof KidneyPool pool ? pool.donors() : List.of();
    }
}
