package dev.assay.internal.contract.report;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.assay.internal.model.Spread;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a campaign is likely to cost and to give, from trials on drawn truths. Each range runs from 10% to 90%. Of a ranked objective, the value is the first level's, and the share the weakest level's. */
public record Preview(
        int trials,
        int certified,
        int likely,
        Spread queries,
        Spread queryCost,
        Spread rounds,
        Spread value,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Spread transplants,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Map<String, Spread> levels,
        Spread shareOfOmniscient,
        List<Stage> byRound,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Practice planAndTest,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String shortfall,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<Purchase> curve) {
    /** What one way of working gives for its mean cost: transplants, or else value. The budget is absent for today's practice, which takes what it needs. */
    public record Purchase(
            String strategy,
            int rounds,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            BigDecimal budget,

            double cost,
            Spread gain) {
        public String name() {
            return (budget == null ? strategy : "Assay") + ", " + Wording.count(rounds, "round");
        }
    }

    public Preview with(List<Purchase> purchases) {
        return new Preview(
                trials,
                certified,
                likely,
                queries,
                queryCost,
                rounds,
                value,
                transplants,
                levels,
                shareOfOmniscient,
                byRound,
                planAndTest,
                shortfall,
                purchases);
    }

    /** What today's practice does on the same truths, within the same limits. */
    public record Practice(
            Spread queries,
            Spread rounds,
            Spread value,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Spread transplants,

            Spread shareOfOmniscient) {
        public String sentence() {
            return String.format(
                    Locale.ROOT,
                    "Today's practice, to test the best possible plan and plan again, takes %.1f tests in %.1f rounds, for "
                            + (transplants == null ? "a value of %.1f" : "%.1f transplants")
                            + " and a quality of %.1f%%.",
                    queries.mean(),
                    rounds.mean(),
                    requireNonNullElse(transplants, value).mean(),
                    100 * shareOfOmniscient.mean());
        }
    }

    /** Where campaigns stand at the end of a round. */
    public record Stage(int round, Spread queries, Spread shareOfOmniscient) {}

    private static final int MOST_LINES = 25;

    public List<String> lines() {
        List<String> lines = new ArrayList<>(List.of(
                "Over " + Wording.count(trials, "drawn truth") + ", " + certified + " ended certified"
                        + (likely > 0 ? ", and " + likely + " as likely" : "")
                        + ". Means, with the range from 10% to 90%:",
                "  Tests:   " + range(queries, 1, ""),
                "  Cost:    " + range(queryCost, 1, ""),
                "  Rounds:  " + range(rounds, 1, "")));
        if (transplants != null) {
            lines.add("  Transplants: " + range(transplants, 1, ""));
        }
        requireNonNullElse(levels, Map.of("Value", value))
                .forEach((name, spread) -> lines.add(String.format("  %-8s %s", name + ":", range(spread, 1, ""))));
        lines.add("  Quality: " + range(shareOfOmniscient, 100, "%") + " of the best plan with every test done"
                + (levels == null ? "" : ", on the weakest level"));
        lines.add("");
        if (shortfall != null) {
            lines.add(0, shortfall);
        }
        if (planAndTest != null) {
            lines.addAll(List.of(planAndTest.sentence(), ""));
        }
        lines.add(row("Round", "Tests so far", "Quality"));
        byRound.stream()
                .limit(MOST_LINES)
                .forEach(round -> lines.add(row(
                        Integer.toString(round.round()),
                        range(round.queries(), 1, ""),
                        range(round.shareOfOmniscient(), 100, "%"))));
        if (curve != null) {
            lines.addAll(List.of(
                    "",
                    String.format(
                            "%-26s  %8s  %s",
                            "What a budget buys", "Cost", transplants == null ? "Value" : "Transplants")));
            curve.forEach(each -> lines.add(String.format(
                    Locale.ROOT, "%-26s  %8.1f  %s", each.name(), each.cost(), range(each.gain(), 1, ""))));
        }
        return lines;
    }

    private static String row(String round, String tests, String quality) {
        return String.format("%5s  %-26s  %s", round, tests, quality);
    }

    public static String range(Spread spread, double factor, String unit) {
        return String.format(
                Locale.ROOT,
                "%.1f%s (%.0f%s to %.0f%s)",
                spread.mean() * factor,
                unit,
                spread.low() * factor,
                unit,
                spread.high() * factor,
                unit);
    }
}
