package dev.assay.internal.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.assay.internal.engine.belief.LearnedBeliefs;
import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.planning.Planner;
import dev.assay.internal.engine.simulation.Trials;
import dev.assay.internal.formats.AnswerSheet;
import dev.assay.internal.formats.ProblemFile;
import dev.assay.internal.formats.read.ReadOptions;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.Facet;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Seeds;
import dev.assay.internal.model.TruthSampler;
import dev.assay.internal.model.options.Settings;
import dev.assay.internal.reporting.NextBatch;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Learning on real screens, stopping at a confidence, and what a refit costs. */
final class BeliefBenchmark {
    private static final int SIDE = 40;

    private BeliefBenchmark() {}

    static void run() {
        Tables.header(
                "Real screens", "screen", "tests, rounds", "plan-and-test", "no-learn", "learning", "seconds a round");
        screen("arylation", Map.of(), 30, 6);
        screen("suzuki", Map.of("right-capacity", "1000"), 192, 4);
        screen("kinases", Map.of(), 1500, 4);
        screen("reactions", Map.of("right-capacity", "1000"), 1080, 4);
        screen("barley", Map.of("left-capacity", "3"), 240, 4);
        largeScreen();

        confidence();
        refit();
    }

    static void screen(String name, Map<String, String> capacities, int budget, int rounds) {

        String limits = "epsilon 0 rounds " + rounds + " budget " + budget;
        long start = System.nanoTime();
        Runs learning = shuffled(name, capacities, limits);
        double seconds = (System.nanoTime() - start) / 1e9 / Runs.SEEDS / rounds;
        Tables.row(
                name,
                budget + ", " + rounds,
                shuffled(name, capacities, limits + " " + Runs.PRACTICE).share(),
                shuffled(name, capacities, limits + " no-learn true").share(),
                learning.share(),
                Tables.fixed(seconds, 2));
    }

    /** With each table of descriptors that lies beside the screen's. */
    private static Problem described(ProblemFile file, Path folder, String name) {
        ProblemFile described = file;
        for (String kind : Facet.kinds(file.problem())) {
            Path table = folder.resolve(name + "." + kind + ".csv");
            described = Files.exists(table) ? described.describedBy(kind, Input.of(table)) : described;
        }
        return described.problem();
    }

    /** Each seed has the rows in an order of its own, so that the order tells nothing. */
    static Runs shuffled(String name, Map<String, String> capacities, String options) {
        Path folder = Instances.DATA.resolve("screens");
        List<String> lines = new String(Input.of(folder.resolve(name + ".csv")).bytes(), UTF_8)
                .lines()
                .toList();
        return Runs.ofSeeds(seed -> {
            List<String> rows = new ArrayList<>(lines);
            Collections.shuffle(rows.subList(1, rows.size()), new Random(seed));
            Problem problem = described(
                    ProblemFile.read(
                            Input.of(name + ".csv", String.join("\n", rows).getBytes(UTF_8)),
                            ReadOptions.from(new Settings(capacities))),
                    folder,
                    name);
            return Trials.trial(
                    problem,
                    Runs.options(options, seed),
                    AnswerSheet.truth(Input.of(folder.resolve(name + ".truth.csv")), problem),
                    new Cancellation());
        });
    }

    /** 250 by 400 pairs with 20 descriptors a side, of which every tenth is measured. */
    static void largeScreen() {
        Random random = new Random(1);
        double[][] traits = Stream.generate(() ->
                        DoubleStream.generate(random::nextGaussian).limit(20).toArray())
                .limit(650)
                .toArray(double[][]::new);
        Function<String, Input> table = text -> Input.of("table.csv", text.getBytes(UTF_8));
        ProblemFile file = ProblemFile.read(
                table.apply(IntStream.range(0, 100_000)
                        .mapToObj(cell -> "n" + cell % 250 + ",n" + (250 + cell / 250) + ",0,100,"
                                + (random.nextInt(10) > 0
                                        ? ""
                                        : Math.round(50
                                                + 40
                                                        * Math.tanh(traits[cell % 250][0] * traits[250 + cell / 250][1]
                                                                + random.nextGaussian() / 4))))
                        .collect(joining("\n", "left,right,low,high,known\n", ""))),
                ReadOptions.NONE);
        Input descriptors = table.apply(IntStream.range(0, 650)
                .mapToObj(name -> "n" + name
                        + Arrays.stream(traits[name])
                                .mapToObj(trait -> "," + (float) trait)
                                .collect(joining()))
                .collect(joining(
                        "\n",
                        IntStream.range(0, 20).mapToObj(trait -> ",t" + trait).collect(joining("", "name", "\n")),
                        "")));
        Problem problem = file.describedBy("left", descriptors)
                .describedBy("right", descriptors)
                .problem();
        Tables.header("A batch of 384 among 100,000 items, with 10,000 readings", "seconds");
        Tables.row(Tables.fixed(Tables.seconds(() -> new NextBatch(problem, Runs.options("batch 384", 1))), 1));
    }

    static void confidence() {
        Tables.header("A 40 × 40 assignment of measurements", "stop", "tests (rounds)", "within ε, of " + Runs.SEEDS);
        for (String options : List.of("confidence 0.95", "")) {
            Runs runs = Runs.of(BeliefBenchmark::measured, options);
            Tables.row(
                    options.isEmpty() ? "at the proof" : options,
                    runs.effort(),
                    runs.trials().stream()
                            .filter(trial -> trial.share() >= 0.95)
                            .count());
        }
    }

    private static Problem measured(long seed) {
        Random random = new Random(Seeds.derive(seed, "means"));
        StringBuilder table = new StringBuilder("left,right,low,high,mean,sd\n");
        for (int cell = 0; cell < SIDE * SIDE; cell++) {
            table.append(String.format(
                    Locale.ROOT,
                    "w%d,j%d,0,100,%.2f,12%n",
                    cell / SIDE,
                    cell % SIDE,
                    Math.max(0, Math.min(100, 55 + 12 * random.nextGaussian()))));
        }
        return ProblemFile.read(
                        Input.of("scores.csv", table.toString().getBytes(UTF_8)),
                        ReadOptions.from(new Settings(Map.of())))
                .problem();
    }

    static void refit() {
        Tables.header("The second round of 100,000 edges", "answers", "refit, s", "whole round, s", "share");
        Problem problem = Instances.ofItems("bipartite", 100_000, 1);
        Options options = Runs.options("learn true", 1);
        long[] truth = TruthSampler.truth(problem, 1);
        Ledger ledger = new Ledger(problem);
        try (Planner planner = new Planner(problem, options, new Cancellation())) {
            Decision.Ask first = (Decision.Ask) planner.next(ledger);
            ledger.ask(first);
            first.queries().forEach(query -> ledger.answer(query.item(), truth[query.item()]));
            LearnedBeliefs.fit(ledger, 0);
            double round = Tables.seconds(() -> planner.next(ledger));
            double refit = Tables.seconds(() -> LearnedBeliefs.fit(ledger, 1));
            Tables.row(
                    ledger.queryCount(),
                    Tables.fixed(refit, 2),
                    Tables.fixed(round, 2),
                    Tables.fixed(refit / round, 2));
        }
    }
}
