package dev.assay.internal.reporting;

import dev.assay.internal.contract.options.StrategyName;
import dev.assay.internal.contract.report.Preview;
import dev.assay.internal.contract.report.Shortfall;
import dev.assay.internal.contract.report.StopReason;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.simulation.Trials;
import dev.assay.internal.model.Decimals;
import java.math.BigDecimal;
import java.util.Collections;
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
    public static Preview of(Ledger start, Options options, int count, Cancellation cancellation, Runnable finished) {
        if (options.strategy() == StrategyName.PLAN_AND_TEST || !start.rounds().isEmpty()) {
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
                        practice.queries(), practice.rounds(), practice.value(), practice.shareOfOmniscient()));
    }

    private static Preview of(Trials trials, Options options, Preview.@Nullable Practice practice) {
        List<Preview.Stage> byRound = IntStream.rangeClosed(1, trials.mostRounds())
                .mapToObj(round -> new Preview.Stage(
                        round,
                        trials.spread(trial -> trial.queriesAfter(round)),
                        trials.spread(trial -> trial.shareAfter(round))))
                .toList();
        return new Preview(
                trials.results().size(),
                (int) trials.results().stream().filter(Trials.Trial::certified).count(),
                (int) trials.results().stream()
                        .filter(trial -> trial.stopReason() == StopReason.LIKELY)
                        .count(),
                trials.spread(Trials.Trial::queries),
                trials.spread(trial -> (double) trial.cost() / Decimals.ONE),
                trials.spread(Trials.Trial::rounds),
                trials.spread(trial -> (double) trial.value() / Decimals.ONE),
                trials.spread(Trials.Trial::share),
                byRound,
                practice,
                shortfall(trials, options));
    }

    private static @Nullable String shortfall(Trials trials, Options options) {
        Map<StopReason, Long> endings = trials.results().stream()
                .collect(Collectors.groupingBy(Trials.Trial::stopReason, TreeMap::new, Collectors.counting()));
        double share = trials.spread(trial -> trial.upperBound() == 0 ? 1 : (double) trial.value() / trial.upperBound())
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
