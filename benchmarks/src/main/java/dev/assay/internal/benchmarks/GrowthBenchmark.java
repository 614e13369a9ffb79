package dev.assay.internal.benchmarks;

import static java.util.stream.Collectors.joining;

import dev.assay.internal.cli.stack.Stack;
import dev.assay.internal.contract.http.CampaignStatus;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The services at ten times the usual size: in campaigns at once, in campaigns stored, and in one campaign's answers. */
record GrowthBenchmark(Stack stack, PipelineBenchmark pipeline) {
    private static final int STORED = 10_000;
    private static final int LOOKS = 15;
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    void run() throws SQLException {
        pipeline.warmUp();
        for (int campaigns : new int[] {100, 1000}) {
            long start = System.nanoTime();
            Map<String, Long> before = processorMillis();
            int answers = pipeline.manyAtOnce(campaigns);
            Tables.row(
                    campaigns + " campaigns at once",
                    Math.round(answers * 1e9 / (System.nanoTime() - start)) + " answers a second; " + memory() + "; "
                            + shares(before, (System.nanoTime() - start) / 1e6));
            if (campaigns == 100) {
                lists("before");
            }
        }
        fillUp();
        lists("with " + STORED + " campaigns stored");
        for (int edges : new int[] {30_000, 300_000}) {
            long start = System.nanoTime();
            CampaignStatus status =
                    pipeline.finish(pipeline.submit(Instances.ofItems("bipartite", edges, 1), Map.of()));
            String took = Tables.fixed((System.nanoTime() - start) / 1e9, 1) + " s; ";
            String page = "/campaigns/" + status.id();
            Tables.row(
                    "a campaign with " + status.queryCount() + " answers",
                    took
                            + times(
                                    List.of("/api/v1" + page, page, page + "/tests", page + "/history", page + "/plan"),
                                    stack.plannerUrl())
                            + "; " + memory());
        }
    }

    private void lists(String when) {
        Tables.row(
                "lists, " + when,
                times(List.of("/", "/api/v1/campaigns", "/api/v1/attention", "/q/metrics"), stack.plannerUrl()));
        Tables.row(
                "the lab's lists, " + when,
                times(List.of("/", "/labs/manual", "/labs/manual/recorded", "/held", "/q/metrics"), stack.oracleUrl()));
    }

    /** The median of each. */
    private String times(List<String> paths, String service) {
        return paths.stream()
                .map(path -> path.replaceAll("[0-9a-f-]{36}", "ID") + " "
                        + Math.round(1000
                                * IntStream.range(0, LOOKS)
                                        .mapToDouble(look -> Tables.seconds(() -> fetch(service + path)))
                                        .sorted()
                                        .toArray()[LOOKS / 2])
                        + " ms")
                .collect(joining(", "));
    }

    private void fetch(String url) {
        int status = HTTP.sendAsync(
                        HttpRequest.newBuilder(URI.create(url))
                                .header(
                                        "Authorization",
                                        "Bearer " + stack.token().orElseThrow())
                                .build(),
                        HttpResponse.BodyHandlers.discarding())
                .join()
                .statusCode();
        if (status != 200) {
            throw new IllegalStateException(url + " answered " + status);
        }
    }

    /** With copies of one finished campaign's row, queries and orders, since running them all would take long. */
    private void fillUp() throws SQLException {
        try (Connection connection = connect();
                Statement sql = connection.createStatement()) {
            sql.execute("""
                    CREATE TEMPORARY TABLE copies AS SELECT 'copy-' || n AS copy, (SELECT min(id) FROM planner.campaigns WHERE items < 1000) AS original
                        FROM generate_series((SELECT count(*) + 1 FROM planner.campaigns), %d) n;
                    INSERT INTO planner.campaigns (id, name, family, setup, state, revisions, value, upper_bound, stop_reason, programme, kept_options, unsettled)
                    SELECT copy, name, family, setup, state, revisions, value, upper_bound, stop_reason, copy, kept_options, false FROM planner.campaigns JOIN copies ON id = original;
                    INSERT INTO planner.queries (campaign_id, order_id, position, item, item_id, round, reason, low, high, pass_or_fail, p, cost,
                            due_at, enforced, answer, state)
                        SELECT copy, copy || order_id, position, item, item_id, round, reason, low, high, pass_or_fail, p, cost, due_at, enforced, answer, state
                        FROM planner.queries JOIN copies ON campaign_id = original;
                    INSERT INTO oracle.campaigns (id) SELECT copy FROM copies;
                    INSERT INTO oracle.orders (campaign_id, order_id, lab, attempt, item_id, round, position, low, high, p, pass_or_fail, reason,
                            identifiers, state, value, sequence, recorded_by, recorded_at)
                    SELECT copy, copy || order_id, 'manual', attempt, item_id, round, position, low, high, p, pass_or_fail, reason, identifiers, state, value, sequence, 'lab manual', clock_timestamp()
                    FROM oracle.orders JOIN copies ON campaign_id = original;
                    ANALYZE""".formatted(STORED));
        }
    }

    private static String memory() {
        return Stream.of("planner", "oracle")
                .flatMap(service -> ProcessHandle.current()
                        .children()
                        .filter(child -> child.info().commandLine().orElse("").contains("/" + service + "/quarkus-run"))
                        .map(child -> service + " " + SizeBenchmark.megabytes(child.pid(), "VmHWM")))
                .collect(joining(", "));
    }

    private Connection connect() throws SQLException {
        return DriverManager.getConnection(stack.jdbcUrl());
    }

    private String shares(Map<String, Long> before, double millis) throws SQLException {
        return "cores used: "
                + processorMillis().entrySet().stream()
                        .map(part -> part.getKey() + " "
                                + Tables.fixed((part.getValue() - before.getOrDefault(part.getKey(), 0L)) / millis, 2))
                        .collect(joining(", "));
    }

    private Map<String, Long> processorMillis() throws SQLException {
        Map<String, Long> millis = new TreeMap<>();
        ProcessHandle.current()
                .children()
                .forEach(child -> Stream.of("planner/", "oracle/", "rounding/", "Broker")
                        .filter(child.info().commandLine().orElse("")::contains)
                        .forEach(part -> millis.put(part.replace("/", "").toLowerCase(Locale.ROOT), millisOf(child))));
        try (Connection connection = connect();
                Statement sql = connection.createStatement();
                ResultSet rows = sql.executeQuery("SELECT pid FROM pg_stat_activity")) {
            while (rows.next()) {
                ProcessHandle.of(rows.getLong(1))
                        .ifPresent(backend -> millis.merge("database", millisOf(backend), Long::sum));
            }
        }
        return millis;
    }

    private static long millisOf(ProcessHandle process) {
        return process.info().totalCpuDuration().orElse(Duration.ZERO).toMillis();
    }
}
