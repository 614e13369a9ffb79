package dev.assay.internal.contract.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Marks a report that is no revision: the best plan now, perhaps on suppositions. Nothing was changed to make it.
 *
 * @param suppositions in words; empty for the plan so far
 * @param changes what they would do to the plan so far
 */
public record Scenario(List<String> suppositions, @Nullable PlanChanges changes) {
    /** In place of a stop reason, unless the plan is certified already. */
    public static final String SO_FAR = "so-far";

    public String sentence() {
        return suppositions.isEmpty()
                ? "This is the best plan so far, and no final one. Nothing has been stopped."
                : "This plan is HYPOTHETICAL. It supposes that " + String.join(", and that ", suppositions)
                        + ". Nothing has been changed.";
    }
}
