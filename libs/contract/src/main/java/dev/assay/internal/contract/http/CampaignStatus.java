package dev.assay.internal.contract.http;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.assay.internal.contract.report.Forecast;
import dev.assay.internal.contract.report.GroupEffect;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.contract.report.Wording;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A campaign as the planner's API shows it.
 *
 * @param state planning, waiting, rounding, finished or failed
 * @param orderCount the queries, and each further attempt at one
 * @param suspendedQueries those whose answers are in doubt, and wait for a person
 * @param lockedInDoubt the arcs of locked exchanges that no longer count as passed
 * @param revisions how many plans it has finished with. All are superseded but the last, and that too unless it is finished
 * @param upperBound null until the first round is planned, and for a moment after a correction
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record CampaignStatus(
        String id,
        String name,
        String state,
        String family,
        String oracle,
        Map<String, String> options,
        String createdAt,
        int rounds,
        int queryCount,
        int orderCount,
        BigDecimal queryCost,
        int openQueries,
        int overdueQueries,
        int suspendedQueries,
        List<String> lockedInDoubt,
        boolean awaitingApproval,
        int revisions,
        BigDecimal value,
        @Nullable BigDecimal upperBound,
        @Nullable String stopReason,
        @Nullable String failure,
        List<String> warnings,
        @Nullable List<Report.Round> progress,
        @Nullable Forecast forecast,
        @Nullable List<GroupEffect> learned) {
    /** An earlier release sends none. */
    public CampaignStatus {
        lockedInDoubt = requireNonNullElse(lockedInDoubt, List.of());
    }

    public String lockAlarm() {
        return Wording.lockedInDoubt(lockedInDoubt);
    }

    public String suspension() {
        return Wording.suspended(suspendedQueries);
    }

    public boolean ended() {
        return state.equals("finished") || state.equals("failed");
    }

    /** What the campaign is doing, or waiting for, in a sentence. */
    public String activity() {
        if (awaitingApproval) {
            return "Round " + (rounds + 1) + " is waiting for a person's approval.";
        }
        return switch (state) {
            case "planning" -> "Choosing what to do next.";
            case "waiting" ->
                "Waiting for " + Wording.count(openQueries, "answer") + " from the lab '" + oracle + "'"
                        + (overdueQueries > 0 ? ", of which " + overdueQueries + " overdue." : ".");
            case "rounding" -> "Working out the final plan.";
            default -> requireNonNullElse(failure, "The plan is ready.");
        };
    }
}
