package dev.assay.internal.engine.campaign;

import dev.assay.internal.audit.CheckedBound;
import dev.assay.internal.audit.Proof;
import dev.assay.internal.engine.family.Plan;
import dev.assay.internal.model.Merits;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Standing;
import dev.assay.internal.model.options.StopReason;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** What to do next: ask these, wait, or finish. */
public sealed interface Decision {
    /**
     * A round of queries, most useful first.
     *
     * @param value what the best plan was sure to be worth before this round
     * @param upperBound the bound before this round
     * @param iterations the paper's iterations spent on choosing it
     * @param note what the user should know about the choice; often empty
     * @param standing of a kidney pool's sure plan before this round
     */
    record Ask(
            List<Query> queries,
            long value,
            long upperBound,
            long iterations,
            String note,
            @Nullable Standing standing) implements Decision {
        public Ask(List<Query> queries, long value, long upperBound, long iterations, String note) {
            this(queries, value, upperBound, iterations, note, null);
        }

        public Merits merits() {
            return Standing.merits(value, standing);
        }

        public Ask with(List<Query> others) {
            return new Ask(others, value, upperBound, iterations, note, standing);
        }

        public int[] tests() {
            return queries.stream().mapToInt(Query::item).toArray();
        }

        public Ask renumbered(IntUnaryOperator numbers) {
            return new Ask(
                    queries.stream()
                            .map(query -> new Query(numbers.applyAsInt(query.item()), query.reason()))
                            .toList(),
                    value,
                    upperBound,
                    iterations,
                    note,
                    standing);
        }
    }

    /** Queries are still out. */
    record Wait() implements Decision {}

    /**
     * The planner's own best plan under the answers so far, and its bound on the omniscient optimum.
     *
     * @param proof of the bound, by the problem's own numbers
     *
     */
    record Finish(Plan plan, CheckedBound bound, StopReason reason, Proof proof) implements Decision {
        public Finish(Plan plan, CheckedBound bound, StopReason reason) {
            this(plan, bound, reason, bound.proof());
        }

        public @Nullable Standing standing(Problem problem) {
            return Standing.of(problem, plan.items(), plan.merits(), bound.merits());
        }

        public boolean beats(Finish other) {
            return plan.beats(other.plan);
        }
    }
}
