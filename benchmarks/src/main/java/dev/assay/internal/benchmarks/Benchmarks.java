package dev.assay.internal.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the named sections, or all, and prints their tables as Markdown. */
public final class Benchmarks {
    private interface Section {
        void run() throws Exception;
    }

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        Map<String, Section> sections = new LinkedHashMap<>();
        sections.put("queries", QueryBenchmark::run);
        sections.put("practice", PracticeBenchmark::run);
        sections.put("checks", ChecksBenchmark::run);
        sections.put("beliefs", BeliefBenchmark::run);
        sections.put("programmes", ProgrammeBenchmark::run);
        sections.put("years", YearsBenchmark::run);
        sections.put("rules", RulesBenchmark::run);
        sections.put("peer", RulesBenchmark::againstThePeer);
        sections.put("families", SizeBenchmark::families);
        sections.put("speed", SpeedBenchmark::run);
        sections.put("memory", SizeBenchmark::memory);
        sections.put("proofs", ProofBenchmark::run);
        sections.put("commands", CommandBenchmark::alone);
        sections.put("lemon", CommandBenchmark::againstLemon);
        sections.put("pipeline", () -> PipelineBenchmark.run("throughput", "large"));
        sections.put("stopping", () -> PipelineBenchmark.run("stop"));
        sections.put("growth", () -> PipelineBenchmark.run("growth"));
        if (!sections.keySet().containsAll(List.of(arguments))) {
            System.err.println("The sections are: " + String.join(", ", sections.keySet()));
            System.exit(2);
        }
        for (String name : arguments.length == 0 ? sections.keySet() : List.of(arguments)) {
            requireNonNull(sections.get(name)).run();
        }
    }
}
