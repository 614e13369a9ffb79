package dev.assay.internal.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.internal.engine.campaign.Outcome;
import dev.assay.internal.engine.generate.Generator;
import dev.assay.internal.model.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Time and peak memory of whole campaigns, each in a process of its own. Memory is read from Linux's /proc. */
public final class SizeBenchmark {
    private static final int CAMPAIGNS = 1000;

    private SizeBenchmark() {}

    static void families() throws IOException {
        Tables.header("A whole campaign of each family", "kind", "2,000 items", "20,000 items");
        for (String kind : Instances.KINDS.keySet()) {
            Tables.row(kind, fork("-Xmx1500m", kind, "2000"), fork("-Xmx1500m", kind, "20000"));
        }
    }

    static void memory() throws IOException {
        Tables.header("Large campaigns", "problem", "time, peak memory, end");
        Tables.row("PrefLib 242 with chains, p 0.7", fork("-Xmx1500m", "pool", "0.7"));
        for (String kind : List.of("bipartite", "matching")) {
            for (String edges : List.of("100000", "1000000")) {
                Tables.row(kind + ", " + edges + " edges", fork("-Xmx2g", kind, edges));
            }
        }
        Tables.row(
                "resident memory after each " + CAMPAIGNS + " small campaigns, on a fixed heap",
                fork("-Xmx64m", "leak", ""));
    }

    private static String fork(String heap, String kind, String size) throws IOException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:+UseSerialGC",
                        heap,
                        "-Dassay.root=" + Instances.ROOT,
                        "-cp",
                        System.getProperty("java.class.path"),
                        SizeBenchmark.class.getName(),
                        kind,
                        size)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        return new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    }

    /** One measurement. */
    public static void main(String[] arguments) throws IOException {
        if (arguments[0].equals("leak")) {
            for (int batch = 0; batch < 3; batch++) {
                IntStream.range(0, CAMPAIGNS)
                        .forEach(seed -> Instances.campaign(
                                Generator.generate(seed % 2 == 0 ? "kidney" : "knapsack", 20, seed)));
                System.out.print((batch > 0 ? ", " : "") + megabytes("VmRSS"));
            }
            return;
        }
        Problem problem = arguments[0].equals("pool")
                ? Instances.pool(242, Double.parseDouble(arguments[1]), 3)
                : Instances.ofItems(arguments[0], Integer.parseInt(arguments[1]), 1);
        long start = System.nanoTime();
        Outcome outcome = Instances.campaign(problem);
        System.out.println(Tables.fixed((System.nanoTime() - start) / 1e9, 1) + " s, " + megabytes("VmHWM") + ", "
                + outcome.stopReason().label());
    }

    private static String megabytes(String field) {
        return megabytes(ProcessHandle.current().pid(), field);
    }

    static String megabytes(long process, String field) {
        try (Stream<String> lines = Files.lines(Path.of("/proc/" + process + "/status"))) {
            return lines.filter(line -> line.startsWith(field))
                    .map(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024 + " MB")
                    .findFirst()
                    .orElseThrow();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
