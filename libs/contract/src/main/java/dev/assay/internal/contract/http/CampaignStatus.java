package dev.assay.internal.contract.http;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.assay.internal.contract.report.Forecast;
import dev.assay.internal.contract.report.Goal;
import dev.assay.internal.contract.report.GroupEffect;
import dev.assay.internal.contract.report.LevelResult;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.contract.report.Shortfall;
import dev.assay.internal.contract.report.Wording;
import dev.assay.internal.contract.report.Worth;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.Settings;
import dev.assay.internal.model.options.StopReason;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A campaign as the planner's API shows it.
 *
 * @param state planning, waiting, rounding, finished or failed
 * @param orderCount the queries, and each further attempt at one
 * @param suspendedQueries those whose answers are suspended, and wait for a person
 * @param needlessQueries those that are out, though every exchange that they were to complete has failed
 * @param lateAnswers those that came after the plan was finished, and are not in it
 * @param lateValue what a plan with those would be sure of, if that plan is better. {@code late} has all its figures
 * @param after the campaign whose answers it took over
 * @param programme the standing programme whose run it is
 * @param transplanted the arcs that have been done
 * @param stopped whether a person has stopped it, so that it orders nothing
 * @param lockedInDoubt the arcs of locked exchanges that no longer count as passed
 * @param exchangesInDoubt the exchanges of those arcs, each with its people
 * @param struckOut of a campaign that ended short of its target: the tests that were struck out, and could improve its plan
 * @param revisions how many plans it has finished with. All are superseded but the last, and that too unless it is finished
 * @param upperBound null until the first round is planned, for a moment after a correction, and where the {@code goal} allows none
 * @param transplants of a kidney pool's sure plan
 * @param levels of a ranked objective, in rank order. Value and bound are then the first one's
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record CampaignStatus(
        String id,
        String name,
        String state,
        String family,
        String oracle,
        boolean simulated,
        @Nullable String after,
        @Nullable String programme,
        Map<String, String> options,
        String createdAt,
        int rounds,
        int queryCount,
        int orderCount,
        BigDecimal queryCost,
        int openQueries,
        int overdueQueries,
        int suspendedQueries,
        int needlessQueries,
        int lateAnswers,
        @Nullable BigDecimal lateValue,
        @Nullable Worth late,
        List<String> lockedInDoubt,
        List<String> exchangesInDoubt,
        List<String> struckOut,
        List<String> transplanted,
        boolean awaitingApproval,
        boolean stopped,
        int revisions,
        BigDecimal value,
        @Nullable BigDecimal upperBound,
        @Nullable Goal goal,
        @Nullable Integer transplants,
        @Nullable List<LevelResult> levels,
        @Nullable String stopReason,
        @Nullable String failure,
        List<String> warnings,
        @Nullable List<Report.Round> progress,
        @Nullable Forecast forecast,
        @Nullable List<GroupEffect> learned) {

    public String lockAlarm() {
        return Wording.lockedInDoubt(lockedInDoubt, exchangesInDoubt);
    }

    public String struckOutNote() {
        return Wording.struckOut(struckOut);
    }

    public String suspension() {
        return Wording.suspended(suspendedQueries);
    }

    public boolean ended() {
        return state.equals("finished") || state.equals("failed");
    }

    /** Whether a plan is superseded, and the next may follow with no wait for a lab. */
    public boolean remaking() {
        return revisions > 0 && state.matches("planning|rounding");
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
            default -> requireNonNullElse(failure, shortfall().orElse("The plan is ready."));
        };
    }

    public Optional<String> shortfall() {
        return Optional.ofNullable(stopReason)
                .map(StopReason::parse)
                .filter(reason -> reason.fallsShort() && upperBound != null)
                .map(reason -> Shortfall.of(reason, share(), target()));
    }

    public Worth worth() {
        return new Worth(value, transplants, levels, goal);
    }

    /** The value over the bound on the weakest level, rounded down; 0 while there is no bound. */
    public BigDecimal share() {
        return upperBound == null ? BigDecimal.ZERO : worth().share(upperBound);
    }

    public BigDecimal target() {
        return Decimals.decimal(Decimals.ONE - new Settings(options).get(Catalogue.EPSILON));
    }

    public Optional<BigDecimal> budget() {
        return new Settings(options).given(Catalogue.BUDGET).map(Decimals::decimal);
    }

    /** Budget, spending, rounds and target, in a line. */
    public String limits() {
        return "Spent " + queryCost.toPlainString()
                + budget().map(total -> " of a budget of " + total.toPlainString())
                        .orElse(", with no budget set")
                + " · "
                + new Settings(options)
                        .given(Catalogue.ROUNDS)
                        .map(most -> rounds + " of " + Wording.count(most, "round"))
                        .orElse(Wording.count(rounds, "round"))
                + " · target " + target().movePointRight(2).stripTrailingZeros().toPlainString()
                + "% of the best possible";
    }

    /** Empty unless late answers would improve the plan. */
    public String lateNews() {
        return late == null
                ? ""
                : Wording.count(lateAnswers, "answer") + " came after the plan was finished, and would "
                        + (goal == null ? "raise " : "improve ") + (transplants == null ? "its value" : "it") + " from "
                        + worth().text() + " to " + late.text() + ".";
    }

    public String afterApproving(Proposal round) {
        BigDecimal spent = queryCost.add(round.cost());
        return "With this round, " + spent.toPlainString() + " is spent"
                + budget().map(total -> ", and " + total.subtract(spent).toPlainString() + " of the budget of "
                                + total.toPlainString() + " is left")
                        .orElse("")
                + ". The plan "
                + (transplants == null ? "" : "has " + Wording.count(transplants, "transplant") + ", and ")
                + "is proven to reach " + Wording.percent(share()) + (levels == null ? "" : " on its weakest level")
                + " so far, against a target of "
                + Wording.percent(target()) + ".";
    }

    /** Empty unless a later run of its programme has started. */
    public String sequel() {
        return warnings.contains(Wording.FOLLOWED) ? Wording.FOLLOWED : "";
    }

    public boolean hasDone(String arc) {
        return transplanted.contains(arc);
    }
}
