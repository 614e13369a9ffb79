package dev.assay.internal.engine.campaign;

import dev.assay.internal.audit.CheckedBound;
import dev.assay.internal.audit.Proof;
import dev.assay.internal.contract.report.StopReason;
import dev.assay.internal.engine.family.Plan;
import java.util.Arrays;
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
    record Ask(List<Query> queries, long value, long upperBound, long iterations, String note) implements Decision {
        public Ask with(List<Query> others) {
            return new Ask(others, value, upperBound, iterations, note);
        }

        public Ask renumbered(int[] numbers) {
            return new Ask(
                    queries.stream()
                            .map(query -> new Query(numbers[query.item()], query.reason()))
                            .toList(),
                    value,
                    upperBound,
                    iterations,
                    note);
        }
    }

    /** Queries are still out. */
    record Wait() implements Decision {}

    /**
     * The planner's own best plan under the answers so far, and its bound on the omniscient optimum.
     *
     * @param proof of the bound, by the problem's own numbers
     * @param merits the plan's on each level of a ranked objective, or else just its value
     */
    record Finish(Plan plan, CheckedBound bound, StopReason reason, Proof proof, long[] merits) implements Decision {
        public Finish(Plan plan, CheckedBound bound, StopReason reason) {
            this(plan, bound, reason, bound.proof(), new long[] {plan.value()});
        }

        public boolean beats(Finish other) {
            return Arrays.compare(merits, other.merits) > 0;
        }
    }
}
