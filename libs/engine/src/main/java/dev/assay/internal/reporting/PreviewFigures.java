package dev.assay.internal.reporting;

import dev.assay.internal.contract.options.StrategyName;
import dev.assay.internal.contract.report.Preview;
import dev.assay.internal.contract.report.StopReason;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.simulation.Trials;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Problem;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs trials, with the same ones of today's practice beside them, and sums them up. */
public final class PreviewFigures {
    private PreviewFigures() {}

    /** Calls {@code finished} {@code count} times in all, from any thread. */
    public static Preview of(
            Problem problem, Options options, int count, Cancellation cancellation, Runnable finished) {
        if (options.strategy() == StrategyName.PLAN_AND_TEST) {
            return of(Trials.run(problem, options, count, cancellation, finished), null);
        }
        AtomicInteger done = new AtomicInteger();
        Runnable half = () -> {
            if (done.incrementAndGet() % 2 == 0) {
                finished.run();
            }
        };
        Trials own = Trials.run(problem, options, count, cancellation, half);
        Preview practice = of(Trials.run(problem, options.asTodaysPractice(), count, cancellation, half), null);
        return of(
                own,
                new Preview.Practice(
                        practice.queries(), practice.rounds(), practice.value(), practice.shareOfOmniscient()));
    }

    private static Preview of(Trials trials, Preview.@Nullable Practice practice) {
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
                practice);
    }
}
