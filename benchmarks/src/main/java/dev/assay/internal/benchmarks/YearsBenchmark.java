package dev.assay.internal.benchmarks;

import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.years.Years;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.Settings;
import dev.assay.internal.reporting.PolicyTrials;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Three generated years of quarterly runs, under today's policies and Assay's, on common draws. */
final class YearsBenchmark {
    private static final int TRIALS = Integer.getInteger("assay.seeds", 20);
    private static final int YEARS = 3;
    private static final int RUNS = 4 * YEARS;

    private YearsBenchmark() {}

    static void run() {
        Tables.header(
                "Three years of a programme",
                "policy",
                "transplants a year",
                "days to a transplant",
                "a year at cPRA 85 or more",
                "cost a year",
                "seconds a trial");
        long fallbacks = row("one optimisation, with fallbacks", "strategy match-run");
        long aware = row("the same, failure-aware", "strategy failure-aware");
        row("Assay, one round, the failure-aware run's tests", "rounds 1 budget " + aware);
        row("Assay, one round, the first policy's tests", "rounds 1 budget " + fallbacks);
        row("Assay, one round, twice those", "rounds 1 budget " + 2 * fallbacks);
        long replanned = row("`plan-and-test`, three rounds", "strategy plan-and-test rounds 3");
        row("Assay, three rounds, its tests", "rounds 3 budget " + replanned);
        row("Assay, with no limits", "");
        String review = " " + ChecksBenchmark.REVIEW;
        long reviewed = row("with reviews: one optimisation, with fallbacks", "strategy match-run" + review);
        row("with reviews: Assay, two rounds, its cost", "rounds 2 budget " + reviewed + review);
        row("with reviews: Assay, three rounds, its cost", "rounds 3 budget " + reviewed + review);
    }

    /** Returns the cost of a run, on average. */
    static long row(String name, String options) {
        Settings settings = new Settings(Runs.settings(options))
                .with(Catalogue.TRIALS, TRIALS)
                .with(Catalogue.MAX_CHAIN, 2);
        long start = System.nanoTime();
        List<Years.Tally> trials =
                PolicyTrials.run(List.of(PolicyTrials.generated(settings)), new Cancellation(), () -> {}).stream()
                        .map(trial -> trial.get(0))
                        .toList();
        Function<ToDoubleFunction<Years.Tally>, double[]> each =
                figure -> trials.stream().mapToDouble(figure).toArray();
        double[] costs = each.apply(trial -> (double) trial.cost() / Decimals.ONE / YEARS);
        Tables.row(
                name,
                Tables.interval(each.apply(trial -> (double) trial.transplants() / YEARS), 1),
                Tables.interval(each.apply(trial -> (double) trial.daysWaited() / trial.transplants()), 0),
                Tables.interval(each.apply(trial -> (double) trial.sensitised() / YEARS), 1),
                Tables.fixed(Tables.mean(costs), 0),
                Tables.fixed(
                        (System.nanoTime() - start)
                                / 1e9
                                / TRIALS
                                * Runtime.getRuntime().availableProcessors(),
                        1));
        return Math.round(Tables.mean(costs) * YEARS / RUNS);
    }
}
