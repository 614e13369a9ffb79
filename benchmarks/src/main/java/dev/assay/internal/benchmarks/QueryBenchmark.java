package dev.assay.internal.benchmarks;

import dev.assay.internal.engine.generate.Generator;
import dev.assay.internal.engine.simulation.Trials;
import dev.assay.internal.model.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.IntStream;

/** Tests, rounds and quality of each strategy, on the same truths. Generated problems are drawn anew for each seed. */
final class QueryBenchmark {

    private static final String ADAPTIVE = "strategy paper-adaptive";
    private static final String NON_ADAPTIVE = "strategy paper-nonadaptive";

    private QueryBenchmark() {}

    static void run() throws IOException {
        unlimited();
        limited();
        families();
        wrongChance();
        curve();
    }

    private static LongFunction<Problem> pool(int number, double p, int maxChain) {
        Problem problem = Instances.pool(number, p, maxChain);
        return seed -> problem;
    }

    private static void unlimited() {
        Tables.header(
                "Tests to the certificate",
                "problem",
                "paper: tests in rounds",
                "plan-and-test",
                "frugal",
                "ratio",
                "stepwise");
        Map<String, LongFunction<Problem>> problems = new LinkedHashMap<>();
        problems.put("PrefLib 111, p 0.7", pool(111, 0.7, 0));
        problems.put("PrefLib 111, p 0.5", pool(111, 0.5, 0));
        problems.put("bipartite, unit values", seed -> Instances.bipartite(1, seed));
        problems.put("bipartite, values 1 to 100", seed -> Instances.bipartite(100, seed));
        problems.put("PrefLib 100 with chains, p 0.5", pool(100, 0.5, 3));
        problems.put("PrefLib 127 with chains, p 0.7", pool(127, 0.7, 3));
        problems.put("generated pools of 100, p by cPRA", seed -> Generator.generate("kidney", 100, seed));
        problems.forEach((name, source) -> {
            Runs paper = Runs.of(source, ADAPTIVE);
            Runs frugal = Runs.of(source, "");
            Tables.row(
                    name,
                    paper.effort(),
                    Runs.of(source, Runs.PRACTICE).effort(),
                    frugal.effort(),
                    Tables.fixed(frugal.queries() / paper.queries(), 2),
                    Runs.of(source, "stepwise true").effort());
        });
    }

    private static void limited() {
        Tables.header("Share of the omniscient optimum within limits", "pool", "rounds, budget, p", "paper", "frugal");
        for (int number : new int[] {111, 127}) {
            for (double[] limits : new double[][] {{3, 0.7}, {3, 0.5}, {1, 0.7}}) {
                LongFunction<Problem> source = pool(number, limits[1], 3);
                String options = "budget 256 rounds " + (int) limits[0];
                Tables.row(
                        "PrefLib " + number,
                        (int) limits[0] + ", 256, " + limits[1],
                        Runs.of(source, options + " " + NON_ADAPTIVE).share(),
                        Runs.of(source, options).share());
            }
        }
    }

    private static void families() {
        Tables.header(
                "Every family, at 150 items",
                "kind",
                "paper: tests in rounds",
                "frugal",
                "certified, of " + Runs.SEEDS,
                "2 rounds, limited: paper",
                "frugal");
        for (String kind : Instances.KINDS.keySet()) {
            LongFunction<Problem> source = seed -> Instances.ofItems(kind, 150, seed);
            Runs paper = Runs.of(source, ADAPTIVE);
            Runs frugal = Runs.of(source, "");
            String limits = "rounds 2 budget " + Math.round(0.75 * paper.queries());
            Tables.row(
                    kind,
                    paper.effort(),
                    frugal.effort(),
                    paper.certified() + " and " + frugal.certified(),
                    Runs.of(source, limits + " " + NON_ADAPTIVE).share(),
                    Runs.of(source, limits).share());
        }
    }

    private static void wrongChance() {
        Tables.header(
                "A wrong p, on PrefLib 111 with a true p of 0.7",
                "stated p",
                "tests in rounds",
                "certified, of " + Runs.SEEDS,
                "least share of the omniscient optimum");
        for (double p : new double[] {0.5, 0.7, 0.9}) {
            Runs frugal = Runs.of(pool(111, 0.7, 0), "", problem -> problem.withP(p));
            Tables.row(
                    p,
                    frugal.effort(),
                    frugal.certified(),
                    Tables.fixed(
                            Arrays.stream(frugal.each(Trials.Trial::share))
                                    .min()
                                    .orElseThrow(),
                            3));
        }
    }

    private static void curve() throws IOException {
        LongFunction<Problem> source = pool(111, 0.7, 0);
        Chart chart = new Chart();
        chart.line("Assay", "#0b6e6e", "none", points(Runs.of(source, "")));
        chart.line("Today's practice", "#5b4a9e", "2 3", points(Runs.of(source, Runs.PRACTICE)));
        chart.line("The paper's Algorithm 1", "#a5541a", "7 4", points(Runs.of(source, ADAPTIVE)));
        Files.writeString(Instances.ROOT.resolve("docs/quality.svg"), chart.svg());
    }

    private static List<double[]> points(Runs runs) {
        return IntStream.rangeClosed(1, new Trials(runs.trials()).mostRounds())
                .mapToObj(round -> new double[] {
                    runs.mean(trial -> trial.queriesAfter(round)), runs.mean(trial -> trial.shareAfter(round))
                })
                .toList();
    }
}
