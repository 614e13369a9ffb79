package dev.assay.internal.engine.families;

import dev.assay.internal.engine.families.bipartite.BipartiteMatching;
import dev.assay.internal.engine.families.hypergraph.HypergraphMatching;
import dev.assay.internal.engine.families.kidney.KidneyExchange;
import dev.assay.internal.engine.families.matching.GeneralMatching;
import dev.assay.internal.engine.families.matroid.MatroidFamilies;
import dev.assay.internal.engine.families.packing.ColumnSparsePacking;
import dev.assay.internal.engine.families.stable.StableSets;
import dev.assay.internal.engine.family.Family;
import dev.assay.internal.model.Problem;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Recognises a problem's family. A new family is one more entry here. */
public final class Families {
    /** Most specific first. */
    private static final List<Function<Problem, Optional<Family>>> RECOGNISERS = List.of(
            KidneyExchange::recognise,
            BipartiteMatching::recognise,
            GeneralMatching::recognise,
            HypergraphMatching::recognise,
            ColumnSparsePacking::recognise,
            MatroidFamilies::recognise,
            StableSets::recognise);

    private Families() {}

    public static Family of(Problem problem) {
        for (Function<Problem, Optional<Family>> recogniser : RECOGNISERS) {
            Optional<Family> family = recogniser.apply(problem);
            if (family.isPresent()) {
                return family.get();
            }
        }
        throw new IllegalArgumentException(
                "No family takes " + problem.constraints().getClass().getSimpleName());
    }
}
