package dev.assay.internal.contract.report;

import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Group;
import dev.assay.internal.model.Matroids;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Sets;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A plan that is not feasible, and is therefore kept apart from the report's own: it may break each bound by d − 1. */
public record RelaxedPlan(BigDecimal value, List<String> selected, List<Violation> violations) {
    /** A broken bound, by its place in the file counting from 1, with how many of its items the plan holds. */
    public record Violation(int bound, int limit, int count) {}

    /**
     * Of these items, at these weights.
     *
     * @throws IllegalStateException if they break more than such a plan may
     */
    public static RelaxedPlan of(Problem problem, int[] items, long[] weights) {
        if (!(problem.constraints() instanceof Matroids matroids)) {
            throw new IllegalStateException("Only a matroid with bounds has a relaxed plan");
        }
        long value = problem.with(matroids.loosened()).checkedValue(items, weights);
        BitSet chosen = Sets.of(items);
        List<Violation> violations = new ArrayList<>();
        for (int index = 0; index < matroids.bounds().size(); index++) {
            Group bound = matroids.bounds().get(index);
            if (bound.excess(chosen) > 0) {
                violations.add(new Violation(index + 1, bound.limit(), bound.limit() + bound.excess(chosen)));
            }
        }
        return new RelaxedPlan(
                Decimals.decimal(value), problem.ids(chosen.stream().toArray()), violations);
    }

    String sentence() {
        return "A relaxed plan, which --json lists, is worth " + value.toPlainString() + " and breaks "
                + Wording.count(violations.size(), "bound") + ".";
    }
}
