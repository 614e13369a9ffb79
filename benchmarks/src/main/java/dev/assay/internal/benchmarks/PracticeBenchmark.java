package dev.assay.internal.benchmarks;

import dev.assay.internal.engine.generate.Generator;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.simulation.Trials;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.TruthSampler;
import java.util.Map;
import java.util.function.LongFunction;

/** Transplants beside today's practice. On each truth Assay gets the rounds that it had, and as many tests as it took. */
final class PracticeBenchmark {
    private static final int POOL = 200;

    private PracticeBenchmark() {}

    static void run() {
        Tables.header("Beside today's practice", "pool", "rounds", "its tests", "its transplants", "Assay's", "ratio");
        Problem uk = Instances.read("kep-json/uk_ndd_250_0.json", Map.of("p", "0.7"));
        for (int rounds = 1; rounds <= 3; rounds++) {
            row("generated, 200 pairs", PracticeBenchmark::generated, rounds);
        }
        for (int rounds = 1; rounds <= 3; rounds++) {
            row("uk_ndd_250_0", seed -> counted(uk), rounds);
        }
    }

    static Problem generated(long seed) {
        return Generator.generate("kidney", POOL, seed).withP(0.7);
    }

    /** With each transplant worth 1. */
    static Problem counted(Problem pool) {
        return pool.with(pool.items().stream()
                .map(item -> new Item(item.id(), 0, Decimals.ONE, item.p(), item.cost()))
                .toList());
    }

    static void row(String name, LongFunction<Problem> pools, int rounds) {
        String limits = "epsilon 0 rounds " + rounds;
        Runs practice = Runs.of(pools, limits + " " + Runs.PRACTICE);
        Runs frugal = Runs.ofSeeds(seed -> {
            Problem pool = pools.apply(seed);
            return Trials.trial(
                    pool,
                    Runs.options(limits + " budget " + practice.at(seed).queries(), seed),
                    TruthSampler.truth(pool, seed),
                    new Cancellation());
        });
        double theirs = practice.mean(Trials.Trial::value);

        Tables.row(
                name,
                rounds,
                Tables.fixed(practice.queries(), 0),
                Tables.fixed(theirs / Decimals.ONE, 1),
                Tables.fixed(frugal.mean(Trials.Trial::value) / Decimals.ONE, 1),
                frugal.ratioTo(practice));
    }
}
