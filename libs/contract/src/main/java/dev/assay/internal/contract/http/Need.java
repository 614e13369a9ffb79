package dev.assay.internal.contract.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.assay.internal.contract.report.Wording;
import org.jspecify.annotations.Nullable;

/**
 * Something in a campaign that waits for a person.
 *
 * @param kind locked, approval, suspended, overdue, lost, superseded, late, failed or no-lab
 * @param number of the round or the superseded revision; else how many tests it is about
 * @param alarm of a locked exchange in doubt: the warning in full, which names its people
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Need(
        String campaignId,
        String name,
        boolean simulated,
        String kind,
        int number,
        @Nullable String alarm) {
    public Need with(String fullAlarm) {
        return new Need(campaignId, name, simulated, kind, number, fullAlarm);
    }

    /** For those who may see the campaign. */
    public String inFull() {
        return alarm == null ? sentence() : alarm;
    }
    /** It names no campaign, item or person, so that a notification can have it. */
    public String sentence() {
        return switch (kind) {
            case "locked" ->
                "DO NOT GO AHEAD with a locked exchange: " + Wording.count(number, "transplant") + " in it no longer "
                        + (number == 1 ? "counts" : "count") + " as passed.";
            case "approval" -> "Round " + number + " needs approval.";
            case "suspended" -> Wording.suspended(number);
            case "overdue" -> Wording.count(number, "test") + (number == 1 ? " is" : " are") + " overdue.";
            case "lost" -> Wording.count(number, "sample") + (number == 1 ? " was" : " were") + " lost or refused.";
            case "no-lab" -> Wording.NO_LAB;
            case "superseded" -> "Revision " + number + " of the plan is superseded. Tell whoever has it.";
            case "late" -> Wording.count(number, "late answer") + " would improve the plan.";
            default -> "The campaign has failed.";
        };
    }

    /** The console's page for it. */
    public String page() {
        return "/campaigns/" + campaignId
                + switch (kind) {
                    case "suspended" -> "/suspended";
                    case "overdue" -> "/tests?state=overdue";
                    case "lost" -> "/tests?state=lost";
                    case "superseded" -> "/changes";
                    default -> "";
                };
    }
}
