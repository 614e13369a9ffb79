package dev.assay.internal.benchmarks;

import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.generate.Generator;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.simulation.Trials;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.TruthSampler;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Tests, rounds and quality of each strategy, on the same truths. Generated problems are drawn anew for each seed. */
final class QueryBenchmark {
    private static final int SEEDS = 40;
    private static final int FIRST_SEED = 1000;
    private static final String ADAPTIVE = "strategy paper-adaptive";
    private static final String NON_ADAPTIVE = "strategy paper-nonadaptive";

    private record Runs(List<Trials.Trial> trials) {
        double[] of(ToDoubleFunction<Trials.Trial> figure) {
            return trials.stream().mapToDouble(figure).toArray();
        }

        double queries() {
            return Tables.mean(of(Trials.Trial::queries));
        }

        String effort() {
            return Tables.interval(of(Trials.Trial::queries), 0) + " in "
                    + Tables.fixed(Tables.mean(of(Trials.Trial::rounds)), 1);
        }

        String share() {
            return Tables.interval(of(Trials.Trial::share), 3);
        }

        long certified() {
            return trials.stream().filter(Trials.Trial::certified).count();
        }
    }

    private QueryBenchmark() {}

    static void run() throws IOException {
        unlimited();
        limited();
        families();
        wrongChance();
        curve();
    }

    private static Runs runs(LongFunction<Problem> problems, String options) {
        return runs(problems, options, UnaryOperator.identity());
    }

    /** Options are names and values, between spaces. The planner is told the {@code stated} form of each problem. */
    private static Runs runs(LongFunction<Problem> problems, String options, UnaryOperator<Problem> stated) {
        String[] words = options.split(" ", -1);
        Map<String, String> given = IntStream.range(0, words.length / 2)
                .boxed()
                .collect(Collectors.toMap(i -> words[2 * i], i -> words[2 * i + 1]));
        return new Runs(LongStream.range(FIRST_SEED, FIRST_SEED + SEEDS)
                .parallel()
                .mapToObj(seed -> {
                    Problem problem = problems.apply(seed);
                    return Trials.trial(
                            stated.apply(problem),
                            Options.of(given).with("seed", seed),
                            TruthSampler.truth(problem, seed),
                            new Cancellation());
                })
                .toList());
    }

    private static LongFunction<Problem> pool(int number, double p, int maxChain) {
        Problem problem = Instances.pool(number, p, maxChain);
        return seed -> problem;
    }

    private static void unlimited() {
        Tables.header("Tests to the certificate", "problem", "paper: tests in rounds", "frugal", "ratio", "stepwise");
        Map<String, LongFunction<Problem>> problems = new LinkedHashMap<>();
        problems.put("PrefLib 111, p 0.7", pool(111, 0.7, 0));
        problems.put("PrefLib 111, p 0.5", pool(111, 0.5, 0));
        problems.put("bipartite, unit values", seed -> Instances.bipartite(1, seed));
        problems.put("bipartite, values 1 to 100", seed -> Instances.bipartite(100, seed));
        problems.put("PrefLib 100 with chains, p 0.5", pool(100, 0.5, 3));
        problems.put("PrefLib 127 with chains, p 0.7", pool(127, 0.7, 3));
        problems.put("generated pools of 100, p by cPRA", seed -> Generator.generate("kidney", 100, seed));
        problems.forEach((name, source) -> {
            Runs paper = runs(source, ADAPTIVE);
            Runs frugal = runs(source, "");
            Tables.row(
                    name,
                    paper.effort(),
                    frugal.effort(),
                    Tables.fixed(frugal.queries() / paper.queries(), 2),
                    runs(source, "stepwise true").effort());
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
                        runs(source, options + " " + NON_ADAPTIVE).share(),
                        runs(source, options).share());
            }
        }
    }

    private static void families() {
        Tables.header(
                "Every family, at 150 items",
                "kind",
                "paper: tests in rounds",
                "frugal",
                "certified, of " + SEEDS,
                "2 rounds, limited: paper",
                "frugal");
        for (String kind : Instances.KINDS.keySet()) {
            LongFunction<Problem> source = seed -> Instances.ofItems(kind, 150, seed);
            Runs paper = runs(source, ADAPTIVE);
            Runs frugal = runs(source, "");
            String limits = "rounds 2 budget " + Math.round(0.75 * paper.queries());
            Tables.row(
                    kind,
                    paper.effort(),
                    frugal.effort(),
                    paper.certified() + " and " + frugal.certified(),
                    runs(source, limits + " " + NON_ADAPTIVE).share(),
                    runs(source, limits).share());
        }
    }

    private static void wrongChance() {
        Tables.header(
                "A wrong p, on PrefLib 111 with a true p of 0.7",
                "stated p",
                "tests in rounds",
                "certified, of " + SEEDS,
                "least share of the omniscient optimum");
        for (double p : new double[] {0.5, 0.7, 0.9}) {
            Runs frugal = runs(pool(111, 0.7, 0), "", problem -> problem.withP(p));
            Tables.row(
                    p,
                    frugal.effort(),
                    frugal.certified(),
                    Tables.fixed(
                            Arrays.stream(frugal.of(Trials.Trial::share)).min().orElseThrow(), 3));
        }
    }

    private static void curve() throws IOException {
        LongFunction<Problem> source = pool(111, 0.7, 0);
        Chart chart = new Chart();
        chart.line("Assay", "#0b6e6e", "none", points(runs(source, "")));
        chart.line("The paper's Algorithm 1", "#a5541a", "7 4", points(runs(source, ADAPTIVE)));
        Files.writeString(Instances.ROOT.resolve("docs/quality.svg"), chart.svg());
    }

    private static List<double[]> points(Runs runs) {
        return IntStream.rangeClosed(1, new Trials(runs.trials()).mostRounds())
                .mapToObj(round -> new double[] {
                    Tables.mean(runs.of(trial -> trial.queriesAfter(round))),
                    Tables.mean(runs.of(trial -> trial.shareAfter(round)))
                })
                .toList();
    }
}
