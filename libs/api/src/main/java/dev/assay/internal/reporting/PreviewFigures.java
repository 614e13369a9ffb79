package dev.assay.internal.reporting;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.contract.report.Preview;
import dev.assay.internal.contract.report.Shortfall;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.simulation.Trials;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Spread;
import dev.assay.internal.model.Standing;
import dev.assay.internal.model.options.StopReason;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs trials, with the same ones of today's practice beside them, and sums them up. */
public final class PreviewFigures {
    private PreviewFigures() {}

    /** Calls {@code finished} {@code count} times in all, from any thread. */
    public static Preview of(
            Ledger start, Options options, int count, boolean curve, Cancellation cancellation, Runnable finished) {
        if (curve && !start.rounds().isEmpty()) {
            throw new InvalidInputException("curve is for a campaign that has not begun. Leave it out.");
        }
        Preview preview = of(start, options, count, cancellation, finished);
        return curve ? preview.with(new BudgetCurve(start, options, count, cancellation).purchases()) : preview;
    }

    /** The same, with no {@link BudgetCurve}. */
    public static Preview of(Ledger start, Options options, int count, Cancellation cancellation, Runnable finished) {
        if (options.strategy().isPractice() || !start.rounds().isEmpty()) {
            return of(Trials.run(start, options, count, cancellation, finished), options, null);
        }
        AtomicInteger done = new AtomicInteger();
        Runnable half = () -> {
            if (done.incrementAndGet() % 2 == 0) {
                finished.run();
            }
        };
        Trials own = Trials.run(start, options, count, cancellation, half);
        Preview practice = of(Trials.run(start, options.asTodaysPractice(), count, cancellation, half), options, null);
        return of(
                own,
                options,
                new Preview.Practice(
                        practice.queries(),
                        practice.rounds(),
                        practice.value(),
                        practice.transplants(),
                        practice.shareOfOmniscient()));
    }

    private static Preview of(Trials trials, Options options, Preview.@Nullable Practice practice) {
        List<Preview.Stage> byRound = IntStream.rangeClosed(1, trials.mostRounds())
                .mapToObj(round -> new Preview.Stage(
                        round,
                        trials.spread(trial -> trial.queriesAfter(round)),
                        trials.spread(trial -> trial.shareAfter(round))))
                .toList();
        Standing kind = trials.results().get(0).standing();
        return new Preview(
                trials.results().size(),
                (int) trials.results().stream().filter(Trials.Trial::certified).count(),
                (int) trials.results().stream()
                        .filter(trial -> trial.stopReason() == StopReason.LIKELY)
                        .count(),
                trials.spread(Trials.Trial::queries),
                trials.spread(trial -> (double) trial.cost() / Decimals.ONE),
                trials.spread(Trials.Trial::rounds),
                trials.spread(trial -> trial.units().total(trial.value()).doubleValue()),
                kind == null
                        ? null
                        : trials.spread(
                                trial -> requireNonNull(trial.standing()).transplants()),
                kind == null || kind.levels().isEmpty() ? null : levels(trials, kind),
                trials.spread(Trials.Trial::share),
                byRound,
                practice,
                shortfall(trials, options),
                null);
    }

    private static Map<String, Spread> levels(Trials trials, Standing kind) {
        Map<String, Spread> levels = new LinkedHashMap<>();
        IntStream.range(0, kind.levels().size())
                .forEach(rank -> levels.put(
                        kind.levels().get(rank).name(),
                        trials.spread(trial -> (double) Math.abs(trial.merits().get(rank)) / Decimals.ONE)));
        return levels;
    }

    private static @Nullable String shortfall(Trials trials, Options options) {
        Map<StopReason, Long> endings = trials.results().stream()
                .collect(Collectors.groupingBy(Trials.Trial::stopReason, TreeMap::new, Collectors.counting()));
        double share = trials.spread(trial ->
                        trial.units().share(trial.merits(), trial.bounds()).doubleValue())
                .mean();
        return endings.keySet().stream().allMatch(StopReason::fallsShort)
                ? Shortfall.ofTrials(
                        Collections.max(endings.entrySet(), Map.Entry.comparingByValue())
                                .getKey(),
                        BigDecimal.valueOf(share),
                        options.certifyingShare())
                : null;
    }
}
