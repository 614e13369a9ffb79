package dev.assay.internal.contract.http;

import dev.assay.internal.contract.report.Wording;
import java.util.List;

/**
 * What a withdrawal would do.
 *
 * @param who each in words
 * @param items how many possible tests leave the problem
 * @param cancelled the tests that are out, and would be cancelled
 * @param broken the exchanges or items of the present plan that would go
 */
public record Impact(List<String> who, int items, List<String> cancelled, List<String> broken) {
    public String sentence() {
        return "Withdrawing " + String.join(", ", who) + " takes " + Wording.count(items, "item")
                + " out for good, and cancels "
                + Wording.count(cancelled.size(), "open test") + ". "
                + (broken.isEmpty() ? "Nothing in the present plan breaks." : "This breaks in the present plan:");
    }
}
