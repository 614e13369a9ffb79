package dev.assay.internal.benchmarks;

import dev.assay.internal.contract.report.Wording;
import dev.assay.internal.engine.generate.UkPeople;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.simulation.Trials;
import dev.assay.internal.formats.read.RuleOptions;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.TruthSampler;
import dev.assay.internal.model.options.Settings;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Assay beside one match run, where offers fail by the recipient's cPRA, and with reviews and shared costs. */
final class ChecksBenchmark {
    static final String REVIEW = "check review:cost=0.05,p=0.7";
    private static final String DRAWS = "check crossmatch:cost=0.2 shared-cost donor=1";
    private static final String MATCH_RUN = "epsilon 0 strategy match-run";
    private static final String FAILURE_AWARE = "epsilon 0 strategy failure-aware";
    private static final int RECIPIENTS = 250;
    private static final int ALTRUISTS = 12;

    private ChecksBenchmark() {}

    static void run() {
        Problem read = Instances.read("kep-json/uk_ndd_250_0.json", Map.of("max-chain", "2", "unit", "true"));
        // The reader has given each arc its band's chance of a good crossmatch, and an offer fails a tenth more often.
        Problem uk = read.with(
                read.items().stream().map(arc -> arc.withP(arc.p() - 0.1)).toList());
        table("uk_ndd_250_0", seed -> uk);
        table("generated pools", ChecksBenchmark::generated);
    }

    private static Problem generated(long seed) {
        Random random = new Random(seed);
        Problem pool = UkPeople.pool(
                IntStream.range(0, RECIPIENTS)
                        .mapToObj(number -> UkPeople.recipient(number, random))
                        .toList(),
                IntStream.range(0, ALTRUISTS)
                        .mapToObj(number -> UkPeople.altruist("A" + number, random))
                        .toList(),
                Map.of(),
                seed);
        return PracticeBenchmark.counted(pool.with(((KidneyPool) pool.constraints()).withLimits(3, 2)));
    }

    private static void table(String name, LongFunction<Problem> pools) {
        Tables.header(
                "Beside one match run: " + name,
                "checks",
                "what is done",
                "cost",
                "transplants",
                "ratio to the baseline",
                "seconds a campaign");
        for (String baseline : List.of(MATCH_RUN, FAILURE_AWARE)) {
            Runs theirs = row(
                    "crossmatch",
                    baseline.equals(MATCH_RUN) ? "one match run" : "failure-aware run",
                    pools,
                    seed -> baseline,
                    null);
            row(
                    "crossmatch",
                    "Assay, one round, its tests",
                    pools,
                    seed -> "epsilon 0 rounds 1 budget " + theirs.at(seed).queries(),
                    theirs);
        }
        LongFunction<Problem> reviewed = with(pools, REVIEW);
        row("crossmatch", "Assay, no limits", pools, seed -> "epsilon 0", null);
        Runs theirs = row("and review", "one match run", reviewed, seed -> MATCH_RUN, null);
        for (int rounds = 1; rounds <= 3; rounds++) {
            String limits = "epsilon 0 budget 120 rounds " + rounds;
            row("and review", "Assay, " + Wording.count(rounds, "round"), reviewed, seed -> limits, theirs);
        }
        row("and review", "Assay, no limits", reviewed, seed -> "epsilon 0", null);
        LongFunction<Problem> drawn = with(pools, DRAWS);
        row(
                "draws",
                "Assay, one round",
                drawn,
                seed -> "epsilon 0 rounds 1 budget 135",
                row("draws", "one match run", drawn, seed -> MATCH_RUN, null));
    }

    private static LongFunction<Problem> with(LongFunction<Problem> pools, String options) {
        RuleOptions rules = new RuleOptions(new Settings(Runs.settings(options)));
        return seed -> rules.apply(pools.apply(seed), notice -> {});
    }

    private static Runs row(
            String checks,
            String name,
            LongFunction<Problem> pools,
            LongFunction<String> options,
            @Nullable Runs baseline) {
        long start = System.nanoTime();
        Runs runs = Runs.ofSeeds(seed -> {
            Problem pool = pools.apply(seed);
            return Trials.trial(
                    pool, Runs.options(options.apply(seed), seed), TruthSampler.truth(pool, seed), new Cancellation());
        });
        Tables.row(
                checks,
                name,
                Tables.fixed(runs.mean(Trials.Trial::cost) / Decimals.ONE, 0),
                Tables.interval(runs.each(trial -> (double) trial.value() / Decimals.ONE), 1),
                baseline == null ? "" : runs.ratioTo(baseline),
                Tables.fixed(
                        (System.nanoTime() - start)
                                / 1e9
                                / Runs.SEEDS
                                * Runtime.getRuntime().availableProcessors(),
                        2));
        return runs;
    }
}
