package dev.assay.internal.system;

import static dev.assay.internal.system.RunningStack.soon;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a cluster does to its services: deaths in a solve, a broker that is away or refuses, and a database that hangs. */
class OutagesIT {
    @TempDir
    static Path folder;

    private static RunningStack stack;
    private static Api planner;
    private static Api oracle;

    @BeforeAll
    static void start() throws IOException {
        // Each line is for one service's channel alone, and all three get them.
        Path settings = Files.writeString(folder.resolve("assay.properties"), """
                mp.messaging.incoming.planning.max.poll.records=10
                mp.messaging.incoming.lab-results.max.poll.records=10
                mp.messaging.incoming.final-states.max.poll.records=10
                assay.catch-up.after=1s
                assay.database.socket-seconds=4
                assay.database.lock-seconds=1
                """);
        stack = new RunningStack(
                folder,
                Map.of(
                        "QUARKUS_CONFIG_LOCATIONS",
                        settings.toString(),
                        "MP_MESSAGING_INCOMING_QUERY_REQUESTS_MAX_POLL_RECORDS",
                        "10"));
        planner = stack.planner();
        oracle = stack.oracle();
    }

    @AfterAll
    static void stop() {
        stack.close();
    }

    private static String manual() {
        return stack.submit(Workspace.example("assignment.json"), "--oracle", "manual");
    }

    private static String metrics(Api service) {
        return service.send("GET", "/q/metrics", "").body();
    }

    @Test
    void workThatHasKilledItsProcessThreeTimesFailsAndTheRestGoesOn() throws IOException {
        String large = Assay.call("generate", "packing", "--size", 20_000).text();
        String id = stack.submit(
                Files.writeString(folder.resolve("large.json"), large), "--epsilon", 0, "--oracle", "manual");
        String preview = Web.json(planner.send(
                        "POST",
                        "/api/v1/previews?trials=1000",
                        Files.readString(Path.of(Workspace.example("kidney-pool.json"))),
                        "Content-Type",
                        "text/plain"))
                .get("id")
                .asText();
        // Two deaths are written in, and the third is real.
        soon().until(() -> stack.database()
                        .query(
                                "UPDATE planner.solves SET attempts = 3 WHERE subject IN (?, ?) RETURNING 1",
                                id,
                                preview)
                        .size()
                == 2);
        stack.kill("planner");

        soon().ignoreExceptions()
                .until(() -> planner.state(id).equals("failed")
                        && planner.get("/previews/" + preview).has("failure"));
        assertThat(stack.status(id).get("failure").asText()).contains("died 3 times", "memory");
        assertThat(metrics(planner))
                .containsPattern("assay_campaigns_failed_lately [1-9]")
                .contains("assay_dead_letters_total");

        // An assignment needs no rounding.
        String small = stack.submit(Workspace.example("projects.json"), "--oracle", "manual");
        stack.awaitPending(small);
        stack.database().query("INSERT INTO planner.solves VALUES (?, 'rounding', 3, '', now())", small);
        stack.call("stop", small).text();
        assertThat(stack.awaitState(small, "failed").get("failure").asText())
                .startsWith("Rounding failed: its process died");
        stack.call("resume", small).text();
        stack.awaitState(small, "finished");
    }

    @Test
    void aRecordThatTheBrokerRejectsLeavesTheOutboxAndItsOrdersComeLater() throws Exception {
        stack.broker().limit("assay.query-requests", 1000);
        String id = manual();
        soon().until(() -> stack.call("dead-letters", "--json").text().contains("RecordTooLargeException"));
        soon().until(() ->
                stack.database().query("SELECT 1 FROM planner.outbox").isEmpty());
        assertThat(planner.status("/q/health/live")).isEqualTo(200);
        stack.broker().limit("assay.query-requests", 1_000_000);
        stack.call("resume", id).text();
        assertThat(oracle.awaitPending(id)).isNotEmpty();
    }

    @Test
    void theOracleStartsAndTakesResultsWithoutTheBroker() {
        String id = manual();
        List<String> items = stack.awaitPending(id);
        try (Frozen broker = Frozen.of(stack.processes().stream()
                .filter(process -> process.info().commandLine().orElse("").contains("BrokerMain"))
                .findFirst()
                .orElseThrow())) {
            stack.kill("oracle");
            soon().ignoreExceptions().until(() -> oracle.status("/q/health") == 200);
            oracle.answer(id, items, item -> "pass");
            assertThat(planner.status("/q/health/ready")).isEqualTo(200);
            assertThat(metrics(planner)).containsPattern("assay_broker_silent_seconds ([5-9]|\\d\\d)");
        }
        assertThat(stack.result(id).get("queryCount").asInt()).isEqualTo(items.size());
    }

    @Test
    void aHangingOrLockedDatabaseKeepsNoThreadAndLosesNoAnswer() throws Exception {
        String id = manual();
        List<String> items = stack.awaitPending(id);
        String session = Web.send("GET", stack.url() + "/sign-in?token=" + stack.token(), "")
                .headers()
                .allValues("Set-Cookie")
                .stream()
                .map(cookie -> cookie.replaceFirst(";.*", ""))
                .collect(Collectors.joining("; "));
        try (Frozen database = Frozen.database(folder)) {
            soon().until(() -> metrics(planner).contains("assay_queries_open NaN"));
            assertThat(Web.status(stack.url() + "/", session)).isEqualTo(503);
            assertThat(Web.status(stack.url() + "/assets/assay.css", session)).isEqualTo(200);
            assertThat(planner.status("/api/v1/campaigns")).isEqualTo(503);
        }
        soon().until(() -> Stream.of(planner.status("/api/v1/campaigns"), oracle.status("/api/v1/held-results"))
                .allMatch(status -> status == 200));
        try (java.sql.Connection holder =
                        java.sql.DriverManager.getConnection(stack.database().url());
                java.sql.Statement lock = holder.createStatement()) {
            lock.execute("BEGIN; SELECT FROM planner.campaigns WHERE id = '" + id + "' FOR UPDATE");
            oracle.answer(id, items, item -> "pass");
            assertThat(planner.send("POST", "/api/v1/campaigns/" + id + "/stop", "")
                            .statusCode())
                    .isEqualTo(503);
        }
        assertThat(stack.result(id).get("stopReason").asText()).isEqualTo("certified");
    }
}
