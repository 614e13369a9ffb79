package dev.assay.internal.benchmarks;

import dev.assay.internal.cli.client.Client;
import dev.assay.internal.cli.stack.Stack;
import dev.assay.internal.cli.support.Pause;
import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.engine.generate.Generator;
import dev.assay.internal.formats.json.AssayWriter;
import dev.assay.internal.model.Problem;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.sql.SQLException;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;

/** The packaged services on the embedded broker and database, with the simulated oracle. */
final class PipelineBenchmark {
    private static final int CAMPAIGNS = 100;

    private final Client client;

    private PipelineBenchmark(Client client) {
        this.client = client;
    }

    static void run() throws SQLException {
        try (Stack stack = Stack.temporary(new Stack.External(null, null))) {
            PipelineBenchmark benchmark = new PipelineBenchmark(new Client(stack.plannerUrl()));
            Tables.header("The pipeline", "load", "result");
            benchmark.throughput(new BareLoop(stack.kafkaAddress(), stack.databaseUrl() + "?user=postgres"));
            benchmark.beside("PrefLib 242", Instances.pool(242, 0.7, 3));
            benchmark.beside("1,000,000 edges", Instances.ofItems("bipartite", 1_000_000, 1));
            benchmark.interruption();
        }
    }

    private String submit(Problem problem, Map<String, String> options) {
        return client.create(
                        AssayWriter.zipped(problem), options, UUID.randomUUID().toString())
                .id();
    }

    private CampaignStatus finish(String id) {
        CampaignStatus status = client.status(id);
        for (; !status.ended(); status = client.status(id)) {
            Pause.millis(100);
        }
        if (status.failure() != null) {
            throw new IllegalStateException(status.failure());
        }
        return status;
    }

    private int manyAtOnce() {
        return IntStream.range(0, CAMPAIGNS)
                .parallel()
                .mapToObj(seed -> submit(Generator.generate("bipartite", 40, seed), Map.of()))
                .toList()
                .stream()
                .mapToInt(id -> finish(id).queryCount())
                .sum();
    }

    private void throughput(BareLoop bare) throws SQLException {
        IntStream.range(0, 3).forEach(warmUp -> manyAtOnce());
        long start = System.nanoTime();
        int answers = manyAtOnce();
        double seconds = (System.nanoTime() - start) / 1e9;
        Tables.row(
                CAMPAIGNS + " campaigns at once, " + answers + " answers",
                Math.round(answers / seconds) + " answers a second");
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
        long start = System.nanoTime();
        String id = submit(large, Map.of());
        DoubleArrayList small = new DoubleArrayList();
        while (!client.status(id).ended()) {
            small.add(Tables.seconds(() -> finish(submit(Generator.generate("kidney", 40, small.size()), Map.of()))));
            Pause.millis(2000);
        }
        Tables.row(
                name + ", with small campaigns beside it",
                finish(id).stopReason() + " in " + Math.round((System.nanoTime() - start) / 1e9) + " s; the slowest of "
                        + small.size() + " small ones took "
                        + Tables.fixed(small.doubleStream().max().orElse(0), 1) + " s");
    }

    private void interruption() {
        String id = submit(Instances.pool(242, 0.7, 3), Map.of("rounds", "1", "budget", "20000"));
        Pause.millis(8000);
        Tables.row(
                "stop during a long solve on PrefLib 242, which is "
                        + client.status(id).state(),
                "finished "
                        + Tables.fixed(
                                Tables.seconds(() -> finish(
                                        client.control(id, "stop", Map.of()).id())),
                                1) + " s later");
    }
}
