package dev.assay.internal.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.formats.json.AssayWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;

/** Whole processes: by themselves, and against LEMON, which needs g++ and LEMON's headers. */
final class CommandBenchmark {
    /** The seconds of one turn each. */
    private record Match(double own, double ownReading, double theirs, double theirReading) {}

    private static final int STARTS = 7;
    private static final int RUNS = 3;
    private static final List<String> EXAMPLE =
            List.of(Instances.ROOT.resolve("examples/assignment.json").toString());
    private static final Path FOLDER = Instances.ROOT.resolve("benchmarks/target");

    private CommandBenchmark() {}

    static void alone() throws IOException {
        Tables.header("Whole commands", "problem", "time", "tests", "certified");
        startOnce();
        time("a small assignment", EXAMPLE, STARTS);
        time(
                "a small pool",
                List.of(Instances.ROOT.resolve("examples/kidney-pool.json").toString()),
                STARTS);
        time(
                "pool 242, p 0.7",
                List.of(Instances.DATA.resolve("preflib/00036-00000242.wmd").toString(), "--p", "0.7"),
                RUNS);
        for (String kind : List.of("degree-bounded", "packing", "hypergraph")) {
            int items = kind.equals("hypergraph") ? 2000 : 20_000;
            Path file =
                    Files.write(FOLDER.resolve("problem.json"), AssayWriter.zipped(Instances.ofItems(kind, items, 1)));
            time(kind + ", " + items + " items", List.of(file.toString()), RUNS);
        }
    }

    private static void time(String name, List<String> problem, int runs) throws IOException {
        double seconds = 0;
        double tests = 0;
        int certified = 0;
        for (int seed = 1; seed <= runs; seed++) {
            seconds += ProofBenchmark.call(
                    FOLDER, ProofBenchmark.OWN, "simulate --epsilon 0.05 --json --seed " + seed, problem);
            JsonNode report = Json.MAPPER.readTree(FOLDER.resolve("out").toFile());
            tests += report.path("queryCount").asInt();
            certified += report.path("stopReason").asText().equals("certified") ? 1 : 0;
        }
        Tables.row(name, Tables.fixed(seconds / runs, 2) + " s", Math.round(tests / runs), certified + " of " + runs);
    }

    /** The first start after a build writes the archive of classes. */
    private static void startOnce() throws IOException {
        ProofBenchmark.call(FOLDER, ProofBenchmark.OWN, "simulate", EXAMPLE);
    }

    static void againstLemon() throws IOException {
        startOnce();
        String lemon = FOLDER.resolve("lemon").toString();
        ProofBenchmark.call(
                FOLDER,
                "g++",
                "-O2 -o",
                List.of(lemon, Instances.ROOT.resolve("benchmarks/lemon.cpp").toString()));
        Tables.header(
                "A heaviest matching", "edges", "Assay", "of which reading", "LEMON", "of which reading", "ratio");
        for (int edges : new int[] {100_000, 1_000_000}) {
            String file =
                    Files.write(FOLDER.resolve("graph.edges"), graph(edges)).toString();
            List<Match> matches = new ArrayList<>();
            while (matches.size() < RUNS) {
                matches.add(match(lemon, file));
            }
            Tables.row(
                    edges,
                    Tables.fixed(mean(matches, Match::own), 2) + " s",
                    Tables.fixed(mean(matches, Match::ownReading), 2) + " s",
                    Tables.fixed(mean(matches, Match::theirs), 2) + " s",
                    Tables.fixed(mean(matches, Match::theirReading), 2) + " s",
                    Tables.fixed(mean(matches, Match::own) / mean(matches, Match::theirs), 1));
        }
    }

    private static Match match(String lemon, String file) throws IOException {
        double theirs = ProofBenchmark.call(FOLDER, lemon, "", List.of(file));
        String[] said = Files.readString(FOLDER.resolve("out")).strip().split(" ", -1);
        double reading = ProofBenchmark.call(FOLDER, ProofBenchmark.OWN, "check --as matching", List.of(file));
        double own = ProofBenchmark.call(
                FOLDER, ProofBenchmark.OWN, "simulate --as matching --p 1 --epsilon 0 --json", List.of(file));
        JsonNode report = Json.MAPPER.readTree(FOLDER.resolve("out").toFile());
        if (!report.path("value").asText().equals(said[0])) {
            throw new IllegalStateException("LEMON has another optimum");
        }
        return new Match(own, reading, theirs, Double.parseDouble(said[1]));
    }

    private static double mean(List<Match> matches, ToDoubleFunction<Match> seconds) {
        return matches.stream().mapToDouble(seconds).average().orElseThrow();
    }

    /** Of mean degree 10, with weights from 1 to 100. */
    private static List<String> graph(int edges) {
        int vertices = edges / 5;
        Random random = new Random(1);
        return random.longs(0, (long) vertices * vertices)
                .filter(pair -> pair / vertices < pair % vertices)
                .distinct()
                .limit(edges)
                .mapToObj(pair -> pair / vertices + " " + pair % vertices + " " + random.nextInt(1, 101))
                .toList();
    }
}
