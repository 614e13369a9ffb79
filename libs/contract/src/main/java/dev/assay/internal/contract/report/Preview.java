package dev.assay.internal.contract.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What a campaign is likely to cost and to give, from trials on drawn truths. Each range runs from 10% to 90%. */
public record Preview(
        int trials,
        int certified,
        Spread queries,
        Spread queryCost,
        Spread rounds,
        Spread value,
        Spread shareOfOmniscient,
        List<Stage> byRound) {
    /** Where campaigns stand at the end of a round. */
    public record Stage(int round, Spread queries, Spread shareOfOmniscient) {}

    private static final int MOST_LINES = 25;

    public List<String> lines() {
        List<String> lines = new ArrayList<>(List.of(
                "Over " + Wording.count(trials, "drawn truth") + ", " + certified
                        + " ended certified. Means, with the range from 10% to 90%:",
                "  Tests:   " + range(queries, 1, ""),
                "  Cost:    " + range(queryCost, 1, ""),
                "  Rounds:  " + range(rounds, 1, ""),
                "  Value:   " + range(value, 1, ""),
                "  Quality: " + range(shareOfOmniscient, 100, "%") + " of the best plan with every test done",
                ""));
        lines.add(row("Round", "Tests so far", "Quality"));
        byRound.stream()
                .limit(MOST_LINES)
                .forEach(round -> lines.add(row(
                        Integer.toString(round.round()),
                        range(round.queries(), 1, ""),
                        range(round.shareOfOmniscient(), 100, "%"))));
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
