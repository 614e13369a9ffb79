package dev.assay.internal.contract.report;

import java.math.BigDecimal;
import java.util.List;

/** A plan that is not feasible, and is therefore kept apart from the report's own: it may break each bound by d − 1. */
public record RelaxedPlan(BigDecimal value, List<String> selected, List<Violation> violations) {
    /** A broken bound, by its place in the file counting from 1, with how many of its items the plan holds. */
    public record Violation(int bound, int limit, int count) {}

    String sentence() {
        return "A relaxed plan, which --json lists, is worth " + value.toPlainString() + " and breaks "
                + Wording.count(violations.size(), "bound") + ".";
    }
}
