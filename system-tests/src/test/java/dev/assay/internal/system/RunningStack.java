package dev.assay.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.formats.table.Csv;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The packaged product under {@code assay up}, and the means to talk to it. */
final class RunningStack implements AutoCloseable {
    static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("assay.patience", 180));

    private final Path directory;
    private final Map<String, String> environment;
    private final List<String> flags;
    private final @Nullable Containers containers = Containers.WANTED ? new Containers() : null;
    private Process process;
    private JsonNode addresses;
    private @Nullable String token;

    RunningStack(Path directory, Map<String, String> environment, String... flags) throws IOException {
        this.flags = List.of(flags);
        this.directory = directory;
        this.environment = environment;
        start();
    }

    void start() throws IOException {
        Path log = directory.resolve("up.log");
        ProcessBuilder builder = new ProcessBuilder(Assay.flatten(
                        Workspace.DISTRIBUTION.resolve("assay"),
                        "up",
                        "--json",
                        "--port",
                        0,
                        "--data-dir",
                        directory,
                        containers == null || !flags.isEmpty() ? flags : containers.flags()))
                .redirectError(log.toFile());
        builder.environment().putAll(environment);
        process = builder.start();
        String line = process.inputReader(UTF_8).readLine();
        assertThat(line).as(Files.readString(log)).isNotNull();
        addresses = Json.read(line, JsonNode.class);
    }

    String url() {
        return addresses.get("url").asText();
    }

    String oracleUrl() {
        return addresses.get("oracleUrl").asText();
    }

    /** As the docs tell a script to get it. */
    String token() {
        if (token == null) {
            token = call("token").text().strip();
        }
        return token;
    }

    Api planner() {
        return new Api(url(), token());
    }

    Api oracle() {
        return new Api(oracleUrl(), token());
    }

    /** To an address of either service, with the token. */
    HttpResponse<String> send(String method, String address, String body, String... headers) {
        return new Api(address, token()).send(method, "", body, headers);
    }

    JsonNode get(String address) {
        return Web.json(send("GET", address, ""));
    }

    Broker broker() {
        return Broker.of(addresses.get("kafka").asText(), directory.resolve("kafka.properties"));
    }

    Database database() {
        return new Database(
                flags.contains("--database")
                        ? flags.get(flags.indexOf("--database") + 1)
                        : containers != null
                                ? containers.jdbcUrl()
                                : addresses.get("database").asText() + "?user=postgres&password="
                                        + Workspace.settings(directory.resolve("pg_service.conf"))
                                                .get("password"));
    }

    Assay call(Object... arguments) {
        return Assay.call(List.of(Assay.flatten(arguments)), "--url", url());
    }

    String submit(Object... arguments) {
        return call("submit", List.of(Assay.flatten(arguments))).text().strip();
    }

    JsonNode status(String id) {
        return call("status", id, "--json").json();
    }

    JsonNode awaitState(String id, String state) {
        return await().atMost(PATIENCE)
                .until(() -> status(id), status -> status.get("state").asText().equals(state));
    }

    /** A campaign may reopen between its status and its result, and is then waited for again. */
    JsonNode result(String id) {
        await().atMost(PATIENCE).until(() -> status(id).get("state").asText().matches("finished|failed"));
        return call("result", id, "--wait", "--json").json();
    }

    /** The result, once the oracle has nothing more to say, and the planner has followed all that it has said. */
    JsonNode settled(String id) {
        String unfinished = """
    SELECT 1 FROM oracle.orders o WHERE campaign_id = ? AND (due_at IS NOT NULL
        OR EXISTS (SELECT FROM oracle.errands WHERE starts_with(reference, o.order_id))
        OR sequence <> (SELECT sequence FROM planner.queries WHERE order_id = o.order_id))
    UNION ALL SELECT 1 FROM planner.campaigns WHERE id = ? AND (state <> 'finished'
        OR order_count <> (SELECT coalesce(sum(attempt), 0) FROM oracle.orders WHERE campaign_id = id))""";
        soon().until(() -> database().query(unfinished, id, id).isEmpty());
        return result(id);
    }

    List<String> pending(String id) {
        return call("pending", id, "--json").json().get("queries").findValuesAsText("id");
    }

    /** Empty once the campaign has finished. */
    List<String> awaitPending(String id) {
        return await().atMost(PATIENCE)
                .until(
                        () -> pending(id),
                        ids -> !ids.isEmpty()
                                || status(id).get("state").asText().equals("finished"));
    }

    /** Exports the history, and has {@code assay verify} check it. */
    Assay verify(Object problem, String id, Object... flags) throws IOException {
        return Assay.call(
                "verify",
                problem,
                Files.writeString(
                        Files.createTempFile(directory, "history", ""),
                        call("history", id, List.of(flags)).text()));
    }

    List<JsonNode> queries(String id, String state) {
        return call("queries", id, "--state", state, "--json")
                .json()
                .get("queries")
                .valueStream()
                .toList();
    }

    static org.awaitility.core.ConditionFactory soon() {
        return await().atMost(PATIENCE).pollDelay(Duration.ZERO);
    }

    Assay answer(String id, List<String> ids, UnaryOperator<String> value, Object... flags) throws IOException {
        Path sheet = Files.writeString(
                Files.createTempFile(directory, "answers", ".csv"),
                Csv.write(List.of("id", "value"), ids.stream().map(item -> List.of(item, value.apply(item)))));
        return call("answer", id, sheet, List.of(flags));
    }

    /** Every process of the stack, the detached database server included. */
    List<ProcessHandle> processes() {
        return Stream.concat(
                        Stream.concat(Stream.of(process.toHandle()), process.descendants()), databaseServer().stream())
                .toList();
    }

    private Optional<ProcessHandle> databaseServer() {
        try {
            return ProcessHandle.of(Long.parseLong(Files.readAllLines(directory.resolve("database/data/postmaster.pid"))
                    .get(0)));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    ProcessHandle service(String service) {
        return process.children()
                .filter(child -> child.info().commandLine().orElse("").contains("services/" + service + "/"))
                .findFirst()
                .orElseThrow();
    }

    /** {@code kill -9} of one service, which the stack then starts again. */
    void kill(String service) {
        ProcessHandle victim = service(service);
        victim.destroyForcibly();
        victim.onExit().join();
    }

    /** {@code kill -9} of everything, as in a power cut. */
    void killAll() {
        List<ProcessHandle> all = processes();
        all.forEach(ProcessHandle::destroyForcibly);
        awaitGone(all);
    }

    static void awaitGone(List<ProcessHandle> processes) {
        // A process that has ended, but that nobody has reaped, no longer has a command.
        await().atMost(PATIENCE)
                .until(() -> processes.stream()
                        .noneMatch(
                                each -> each.isAlive() && each.info().command().isPresent()));
    }

    /** Also checks that nothing is left behind. */
    @Override
    public void close() {
        List<ProcessHandle> all = processes();
        process.destroy();
        awaitGone(all);
        if (containers != null) {
            containers.close();
        }
    }

    /** Waits until every campaign has followed all that the oracle and other runs have to say, and has been planned. */
    void awaitRest() {
        soon().pollInterval(Duration.ofMillis(30))
                .until(() -> database().query("""
                SELECT id FROM planner.campaigns p LEFT JOIN oracle.campaigns o USING (id)
                WHERE unsettled OR state IN ('planning', 'rounding') OR place < head
                   OR order_count > (SELECT coalesce(sum(attempt), 0) FROM oracle.orders WHERE campaign_id = id) AND state = 'waiting'
                UNION ALL SELECT id FROM oracle.campaigns JOIN planner.submissions ON campaign_id = id
                WHERE NOT deleted AND id NOT IN (SELECT id FROM planner.campaigns)
                UNION ALL SELECT campaign_id FROM oracle.orders WHERE review_at <= now()""").isEmpty());
    }

    /** The items of the campaign's plan, once all has come to rest. */
    List<String> plan(String id) {
        awaitRest();
        return planner()
                .get("/campaigns/" + id + (planner().state(id).equals("finished") ? "/result" : "/so-far"))
                .get("selected")
                .valueStream()
                .map(JsonNode::asText)
                .toList();
    }
}
