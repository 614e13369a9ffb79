package dev.assay.internal.engine.campaign;

import dev.assay.internal.audit.CheckedBound;
import dev.assay.internal.contract.report.StopReason;
import dev.assay.internal.engine.family.Plan;
import java.util.List;

/** What to do next: ask these, wait, or finish. */
public sealed interface Decision {
    /**
     * A round of queries, most useful first.
     *
     * @param value what the best plan was sure to be worth before this round
     * @param upperBound the bound before this round
     * @param iterations the paper's iterations spent on choosing it
     * @param note what the user should know about the choice; often empty
     */
    record Ask(List<Query> queries, long value, long upperBound, long iterations, String note) implements Decision {}

    /** Queries are still out. */
    record Wait() implements Decision {}

    /** The planner's own best plan under the answers so far, and its bound on the omniscient optimum. */
    record Finish(Plan plan, CheckedBound bound, StopReason reason) implements Decision {}
}
