package dev.assay.internal.formats.report;

import dev.assay.internal.engine.simulation.Trials;
import dev.assay.internal.model.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** What a campaign is likely to cost and to give, from trials on drawn truths. Each range runs from 10% to 90%. */
public record Preview(
        int trials,
        int certified,
        Trials.Spread queries,
        Trials.Spread queryCost,
        Trials.Spread rounds,
        Trials.Spread value,
        Trials.Spread shareOfOmniscient,
        List<Round> byRound) {
    /** Where campaigns stand at the end of a round. */
    public record Round(int round, Trials.Spread queries, Trials.Spread shareOfOmniscient) {}

    private static final int MOST_LINES = 25;

    public static Preview of(Trials trials) {
        List<Round> byRound = IntStream.rangeClosed(1, trials.mostRounds())
                .mapToObj(round -> new Round(
                        round,
                        trials.spread(trial -> trial.queriesAfter(round)),
                        trials.spread(trial -> trial.shareAfter(round))))
                .toList();
        return new Preview(
                trials.results().size(),
                (int) trials.results().stream().filter(Trials.Trial::certified).count(),
                trials.spread(Trials.Trial::queries),
                trials.spread(trial -> (double) trial.cost() / Decimals.ONE),
                trials.spread(Trials.Trial::rounds),
                trials.spread(trial -> (double) trial.value() / Decimals.ONE),
                trials.spread(Trials.Trial::share),
                byRound);
    }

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

    public static String range(Trials.Spread spread, double factor, String unit) {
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
