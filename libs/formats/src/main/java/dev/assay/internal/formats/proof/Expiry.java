package dev.assay.internal.formats.proof;

import dev.assay.internal.audit.Rejection;
import dev.assay.internal.model.Problem;
import java.util.List;

/** Takes a report's or a history's word that known passes count no longer. */
public final class Expiry {
    private Expiry() {}

    /** Nothing else can expire, or a file could put a pass in the place of a known fail. */
    public static Problem apply(Problem problem, List<String> expired) {
        for (String id : expired) {
            int item = problem.tests().find(id);
            Rejection.unless(item >= 0, "The problem has no item '" + id + "'");
            Rejection.unless(
                    problem.item(item).known().isEmpty() || problem.knownToPass(item),
                    "The known result of '" + id + "' is no pass, and cannot expire");
        }
        return problem.forgetting(expired);
    }
}
