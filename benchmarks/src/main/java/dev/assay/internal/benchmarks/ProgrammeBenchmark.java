package dev.assay.internal.benchmarks;

import static java.util.stream.Collectors.joining;

import dev.assay.internal.engine.campaign.Outcome;
import dev.assay.internal.engine.generate.Generator;
import dev.assay.internal.engine.simulation.Simulation;
import dev.assay.internal.formats.read.RuleOptions;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.TruthSampler;
import dev.assay.internal.model.options.Settings;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Whole campaigns by the UK's rules, one at a time. */
final class ProgrammeBenchmark {
    private static final Settings RULES = new Settings(Map.of("objective", "uk", "p", "0.75"));

    private ProgrammeBenchmark() {}

    static Problem generatedPool() {
        return new RuleOptions(RULES).apply(Generator.generate("kidney", 500, 1).withP(0.75), notice -> {});
    }

    static void run() {
        Tables.header("By the UK's rules, at p 0.75", "pool", "strategy", "tests (rounds)", "levels", "end", "seconds");

        Map<String, Problem> pools = new LinkedHashMap<>();
        pools.put("uk_ndd_250_0", Instances.read("kep-json/uk_ndd_250_0.json", RULES.texts()));
        pools.put("generated, 500 pairs", generatedPool());
        pools.forEach(
                (name, pool) -> List.of("frugal", "plan-and-test").forEach(strategy -> row(name, pool, strategy)));
    }

    private static void row(String name, Problem pool, String strategy) {
        long start = System.nanoTime();
        Outcome outcome = Simulation.run(pool, Runs.options("strategy " + strategy, 1), TruthSampler.truth(pool, 1));
        Tables.row(
                name,
                strategy,
                outcome.ledger().queryCount() + " (" + outcome.ledger().rounds().size() + ")",
                Arrays.stream(outcome.merits().toArray())
                        .mapToObj(merit -> Decimals.text(Math.abs(merit)))
                        .collect(joining(", ")),
                outcome.stopReason().label(),
                Tables.fixed((System.nanoTime() - start) / 1e9, 0));
    }
}
