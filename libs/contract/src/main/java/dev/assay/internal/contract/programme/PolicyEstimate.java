package dev.assay.internal.contract.programme;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.assay.internal.contract.report.Preview;
import dev.assay.internal.contract.report.Wording;
import dev.assay.internal.model.Spread;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What policies would give over a programme's years. It is an estimate, from trials in which all policies meet the same drawn results.
 *
 * @param policies the one that was asked for first. In a replay with other options, the programme's own follows
 * @param gain the first policy's transplants less the second's, trial by trial
 * @param recorded in a replay, what is on record
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record PolicyEstimate(
        boolean estimate,
        int trials,
        Spread transplants,
        List<Policy> policies,
        @Nullable Spread gain,
        @Nullable Recorded recorded,
        List<String> notes) {
    /** Each range runs from 10% to 90%.
     *
     * @param sensitised transplants to those with a cPRA of 85 or more
     * @param waitDays the mean wait of those who received
     */
    public record Policy(
            String name,
            Spread transplants,
            Spread sensitised,
            Spread waitDays,
            Spread stillWaiting,
            Spread tests,
            Spread cost) {
        /** By their titles. */
        public Map<String, String> figures() {
            Map<String, String> figures = new LinkedHashMap<>();
            figures.put("Transplants", Preview.range(transplants, 1, ""));
            figures.put("Of them, at a cPRA of 85 or more", Preview.range(sensitised, 1, ""));
            figures.put("Days to a transplant", Preview.range(waitDays, 1, ""));
            figures.put("Still waiting", Preview.range(stillWaiting, 1, ""));
            figures.put("Tests", Preview.range(tests, 1, ""));
            figures.put("Cost", Preview.range(cost, 1, ""));
            return figures;
        }
    }

    /** What really happened. */
    public record Recorded(int transplants, int tests) {}

    public String caution() {
        return "This is an estimate, from " + Wording.count(trials, "trial")
                + ". Each mean has its range from 10% to 90%.";
    }

    public List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        if (gain != null) {
            remarks.add("Transplants gained, on the same draws: " + Preview.range(gain, 1, "") + ".");
        }
        if (recorded != null) {
            remarks.add("On record: " + Wording.count(recorded.transplants, "transplant") + " and "
                    + Wording.count(recorded.tests, "test") + ".");
        }
        remarks.addAll(notes);
        return remarks;
    }

    public List<String> lines() {
        List<String> lines = new ArrayList<>(List.of(caution()));
        for (Policy policy : policies) {
            lines.add(policy.name + ":");
            policy.figures().forEach((title, figure) -> lines.add("  " + title + ": " + figure));
        }
        lines.addAll(remarks());
        return lines;
    }
}
