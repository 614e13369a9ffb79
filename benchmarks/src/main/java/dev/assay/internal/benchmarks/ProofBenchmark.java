package dev.assay.internal.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.formats.json.AssayWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** What proofs achieve and cost, in whole commands. {@code ASSAY_BASELINE} is the {@code assay} of the release to compare with. */
final class ProofBenchmark {
    static final String OWN = Path.of(System.getProperty("assay.home"), "assay").toString();
    private static final int SMALL_SEEDS = 3;

    private ProofBenchmark() {}

    static void run() throws IOException {
        Path folder = Files.createTempDirectory("assay-proofs");
        try {
            optima(folder);
            String baseline = System.getenv("ASSAY_BASELINE");
            if (baseline == null) {
                System.err.println("Set ASSAY_BASELINE to compare times with another release.");
            } else {
                times(folder, baseline);
            }
        } finally {
            for (String name : List.of("out", "proof.json", "problem.json", "")) {
                Files.deleteIfExists(folder.resolve(name));
            }
        }
    }

    private static void optima(Path folder) throws IOException {
        List<String> lines = Files.readAllLines(Instances.DATA.resolve("expected.csv"));
        Path proof = folder.resolve("proof.json");
        int proven = 0;
        long largest = 0;
        double slowest = 0;
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",", -1);
            List<String> problem = Stream.concat(
                            Stream.of(
                                    Instances.DATA.resolve(cells[0]).toString(), "--proof", proof.toString(), "--json"),
                            words(cells[1]).stream())
                    .toList();
            call(folder, OWN, "simulate --p 1 --epsilon 0", problem);
            slowest = Math.max(slowest, call(folder, OWN, "verify", problem));
            JsonNode verdict = Json.MAPPER.readTree(folder.resolve("out").toFile());
            BigDecimal optimum = new BigDecimal(cells[2]);
            proven += Stream.of("value", "provenBound")
                            .allMatch(key -> verdict.path(key).decimalValue().compareTo(optimum) == 0)
                    ? 1
                    : 0;
            largest = Math.max(largest, Files.size(proof));
        }
        Tables.header("Known optima", "problems", "proven", "largest proof file", "slowest verify");
        Tables.row(lines.size() - 1, proven, largest / 1000 + " kB", Tables.fixed(slowest, 1) + " s");
    }

    private static void times(Path folder, String baseline) throws IOException {
        Tables.header("Time against the baseline's", "kind", "150 items", "2,000 items", "20,000 items");
        for (String kind : Instances.KINDS.keySet()) {
            Tables.row(
                    kind,
                    generated(folder, baseline, kind, 150, SMALL_SEEDS),
                    generated(folder, baseline, kind, 2_000, 1),
                    generated(folder, baseline, kind, 20_000, 1));
        }
        Tables.header("The same for large campaigns", "problem", "time against the baseline's");
        for (String pool : List.of("00000161", "00000242")) {
            List<String> problem = List.of(
                    Instances.DATA.resolve("preflib/00036-" + pool + ".wmd").toString(), "--p", "0.7");
            Tables.row(
                    "pool " + Integer.parseInt(pool),
                    ratio(
                            call(folder, OWN, "simulate --epsilon 0.05", problem),
                            call(folder, baseline, "simulate", problem)));
        }
        for (String kind : List.of("bipartite", "matching")) {
            Tables.row(kind + ", 1,000,000 edges", generated(folder, baseline, kind, 1_000_000, 1));
        }
    }

    private static String generated(Path folder, String baseline, String kind, int items, int seeds)
            throws IOException {
        Path file = folder.resolve("problem.json");
        double own = 0;
        double other = 0;
        for (int seed = 1; seed <= seeds; seed++) {
            Files.write(file, AssayWriter.zipped(Instances.ofItems(kind, items, seed)));
            own += call(folder, OWN, "simulate --epsilon 0.05", List.of(file.toString()));
            other += call(folder, baseline, "simulate", List.of(file.toString()));
        }
        return ratio(own / seeds, other / seeds);
    }

    private static String ratio(double own, double other) {
        return Tables.fixed(own / other, 2) + " (" + Tables.fixed(own, 1) + " s)";
    }

    private static List<String> words(String text) {
        return Arrays.stream(text.split(" ")).filter(word -> !word.isEmpty()).toList();
    }

    /** Returns its seconds, and leaves its output in the file {@code out}. */
    static double call(Path folder, String program, String command, List<String> arguments) throws IOException {
        List<String> all = Stream.of(List.of(program), words(command), arguments)
                .flatMap(List::stream)
                .toList();
        long start = System.nanoTime();
        Process process = new ProcessBuilder(all)
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException("This failed: " + String.join(" ", all));
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
