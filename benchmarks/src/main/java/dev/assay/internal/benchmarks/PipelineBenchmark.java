package dev.assay.internal.benchmarks;

import dev.assay.internal.cli.client.Client;
import dev.assay.internal.cli.stack.Stack;
import dev.assay.internal.cli.support.Failure;
import dev.assay.internal.cli.support.Pause;
import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.engine.generate.Generator;
import dev.assay.internal.formats.json.AssayWriter;
import dev.assay.internal.model.Problem;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.sql.SQLException;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** The packaged services on the embedded broker and database, with the simulated oracle. */
final class PipelineBenchmark {
    private static final int CAMPAIGNS = 100;
    private static final int MOST_TRIES = 60;
    private static final int WAVES = 5;

    /** For the services to come to rest, so that they do not slow the bare loop. */
    private static final int SETTLING_MILLIS = 8000;

    private final Client client;

    /** By seed. They are made while warming up, since that is no work of the pipeline's. */
    private final Map<Integer, byte[]> smallFiles = new ConcurrentHashMap<>();

    private PipelineBenchmark(Client client) {
        this.client = client;
    }

    /** With these parts of throughput, large, stop and growth. */
    static void run(String... parts) throws SQLException {
        try (Stack stack = Stack.temporary(new Stack.External(null, null))) {
            PipelineBenchmark benchmark = new PipelineBenchmark(
                    new Client(stack.plannerUrl(), stack.token().orElseThrow()));
            Tables.header("The pipeline", "load", "result");
            for (String part : parts) {
                switch (part) {
                    case "throughput" -> benchmark.throughput(new BareLoop(stack.kafkaSettings(), stack.jdbcUrl()));
                    case "large" -> benchmark.beside("1,000,000 edges", Instances.ofItems("bipartite", 1_000_000, 1));
                    case "stop" -> benchmark.interruption();
                    default -> new GrowthBenchmark(stack, benchmark).run();
                }
            }
        }
    }

    String submit(Problem problem, Map<String, String> options) {
        return submit(AssayWriter.zipped(problem), options);
    }

    private String submit(byte[] file, Map<String, String> options) {
        String key = UUID.randomUUID().toString();
        for (int tries = 1; ; tries++) {
            try {
                return client.create(file, options, key).id();
            } catch (Failure e) {
                // As when too many are being planned.
                if (tries == MOST_TRIES) {
                    throw e;
                }
                Pause.millis(1000);
            }
        }
    }

    CampaignStatus finish(String id) {
        CampaignStatus status = client.status(id);
        for (; !status.ended(); status = client.status(id)) {
            Pause.millis(100);
        }
        if (status.failure() != null) {
            throw new IllegalStateException(status.failure());
        }
        return status;
    }

    int manyAtOnce(int campaigns) {
        return IntStream.range(0, campaigns)
                .parallel()
                .mapToObj(seed -> submit(smallFiles.computeIfAbsent(seed, PipelineBenchmark::smallFile), Map.of()))
                .toList()
                .stream()
                .mapToInt(id -> finish(id).queryCount())
                .sum();
    }

    private static byte[] smallFile(int seed) {
        return AssayWriter.zipped(Generator.generate("bipartite", 40, seed));
    }

    void warmUp() {
        IntStream.range(0, 3).forEach(wave -> manyAtOnce(CAMPAIGNS));
    }

    private void throughput(BareLoop bare) throws SQLException {
        warmUp();
        long start = System.nanoTime();
        int answers =
                IntStream.range(0, WAVES).map(wave -> manyAtOnce(CAMPAIGNS)).sum();
        double seconds = (System.nanoTime() - start) / 1e9;
        Tables.row(
                WAVES + " times " + CAMPAIGNS + " campaigns at once, " + answers + " answers",
                Math.round(answers / seconds) + " answers a second");
        Pause.millis(SETTLING_MILLIS);
        bare.seconds(answers, false);
        for (boolean commitEach : new boolean[] {true, false}) {
            double theirs = bare.seconds(answers, commitEach);
            Tables.row(
                    "the bare loop, with a commit for each " + (commitEach ? "record" : "poll"),
                    Math.round(answers / theirs) + " a second; the pipeline does " + Tables.fixed(theirs / seconds, 2)
                            + " of that");
        }
    }

    private void beside(String name, Problem large) {
        double alone = Tables.seconds(() -> Instances.campaign(large));
        byte[] file = AssayWriter.zipped(large);
        long start = System.nanoTime();
        String id = client.create(file, Map.of(), UUID.randomUUID().toString()).id();
        DoubleArrayList small = new DoubleArrayList();
        while (!client.status(id).ended()) {
            small.add(Tables.seconds(() -> finish(submit(Generator.generate("kidney", 40, small.size()), Map.of()))));
            Pause.millis(2000);
        }
        Tables.row(
                name + ", with small campaigns beside it",
                finish(id).stopReason() + " in " + Math.round((System.nanoTime() - start) / 1e9) + " s, and in "
                        + Tables.fixed(alone, 1) + " s in one process; the slowest of "
                        + small.size() + " small ones took "
                        + Tables.fixed(small.doubleStream().max().orElse(0), 1) + " s");
    }

    private void interruption() {
        stop("900 pairs of density 0.3, cycles of 4", Instances.densePool(), Map.of(), 70);
        stop("packing, 20,000 items, ε 0", Instances.ofItems("packing", 20_000, 1), Map.of("epsilon", "0"), 4);
        stop("degree-bounded, 20,000 items", Instances.ofItems("degree-bounded", 20_000, 1), Map.of(), 4);
        stop("k-matroids, 20,000 items, ε 0", Instances.ofItems("k-matroids", 20_000, 1), Map.of("epsilon", "0"), 4);
        stop("stable-set, 20,000 items, ε 0", Instances.ofItems("stable-set", 20_000, 1), Map.of("epsilon", "0"), 4);
        stop("500 pairs by the UK's rules", ProgrammeBenchmark.generatedPool(), Map.of(), 4);
    }

    private void stop(String name, Problem problem, Map<String, String> options, int patienceSeconds) {
        String id = submit(problem, options);
        double first = Tables.seconds(() -> {
            while (client.status(id).upperBound() == null) {
                Pause.millis(100);
            }
        });
        Pause.millis(patienceSeconds * 1000L);
        CampaignStatus before = client.status(id);
        double stopping = Tables.seconds(() -> finish(client.control().stop(id).id()));
        CampaignStatus after = client.status(id);
        Tables.row(
                name,
                "first figures after %s s; stopped while %s at %s of %s; the plan came %s s later, with %s of %s"
                        .formatted(
                                Tables.fixed(first, 1),
                                before.state(),
                                before.value(),
                                before.upperBound(),
                                Tables.fixed(stopping, 1),
                                after.value(),
                                after.upperBound()));
    }
}
