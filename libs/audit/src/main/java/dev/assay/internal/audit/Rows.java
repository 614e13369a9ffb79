package dev.assay.internal.audit;

import dev.assay.internal.model.Conflicts;
import dev.assay.internal.model.Constraints;
import dev.assay.internal.model.Hypergraph;
import dev.assay.internal.model.Matroids;
import dev.assay.internal.model.Packing;
import dev.assay.internal.model.Problem;
import java.util.Arrays;
import java.util.function.Function;

/** Checks a witness against the problem, and gives the row that it stands for. */
final class Rows {
    private final Function<Witness, Inequality> rules;

    Rows(Problem problem) {
        Constraints constraints = problem.constraints();
        if (constraints instanceof Packing packing) {
            rules = new CapacityRows(packing)::of;
        } else if (constraints instanceof Hypergraph graph) {
            CapacityRows capacities = new CapacityRows(graph);
            rules = witness -> witness instanceof Witness.OddSets odd
                    ? new OddSetRow(graph, odd.sets()).sum()
                    : capacities.of(witness);
        } else if (constraints instanceof Conflicts conflicts) {
            rules = new ConflictRows(problem.size(), conflicts)::of;
        } else if (constraints instanceof Matroids matroids) {
            rules = new MatroidRows(matroids)::of;
        } else {
            rules = witness -> {
                throw unsuited();
            };
        }
    }

    Inequality of(Witness witness) {
        return rules.apply(witness);
    }

    static Rejection unsuited() {
        return new Rejection("this kind of row does not suit the problem");
    }

    static int[] distinct(int[] items) {
        int[] sorted = items.clone();
        Arrays.sort(sorted);
        for (int i = 1; i < sorted.length; i++) {
            Rejection.unless(sorted[i - 1] != sorted[i], "it names an item twice");
        }
        return items;
    }
}
