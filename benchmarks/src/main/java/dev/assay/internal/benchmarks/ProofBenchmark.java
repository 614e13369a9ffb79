package dev.assay.internal.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.internal.contract.json.Json;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** What proofs achieve and cost, in whole commands. */
final class ProofBenchmark {
    static final String OWN = Path.of(System.getProperty("assay.home"), "assay").toString();

    private ProofBenchmark() {}

    static void run() throws IOException {
        Path folder = Files.createTempDirectory("assay-proofs");
        try {
            optima(folder);
        } finally {
            for (String name : List.of("out", "proof.json", "")) {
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
