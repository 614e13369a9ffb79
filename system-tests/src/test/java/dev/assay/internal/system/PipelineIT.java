package dev.assay.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.internal.model.options.StrategyName;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged services on a real broker and database. */
class PipelineIT {
    private static final String POOL = Workspace.example("kidney-pool.json");

    @TempDir
    static Path folder;

    private static RunningStack stack;

    @BeforeAll
    static void start() throws IOException {
        // Open to all, as a data directory used to be.
        Path old = Files.createFile(
                Files.createDirectory(folder.resolve("planner")).resolve("planner.log"));
        for (Path path : List.of(folder, old.getParent(), old)) {
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwxr-xr-x"));
        }
        stack = new RunningStack(folder, Map.of());
    }

    @AfterAll
    static void stop() {
        stack.close();
    }

    static Stream<Arguments> examples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(Workspace.example("")))) {
            return files.filter(file -> file.toString().endsWith(".json")).sorted().toList().stream()
                    .flatMap(file -> Arrays.stream(StrategyName.values())
                            .map(strategy -> Arguments.of(file.getFileName().toString(), strategy.label())));
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void theServicesGiveTheSameReportAsSimulate(String example, String strategy) {
        List<String> arguments = List.of(Workspace.example(example), "--strategy", strategy, "--seed", "4");
        assertThat(unnamed(stack.result(stack.submit(arguments))))
                .isEqualTo(Assay.call("simulate", arguments, "--json").json());
    }

    @ParameterizedTest
    @ValueSource(strings = {"--confidence 0.95", "--learn --budget 40 --rounds 3"})
    void distributionsAndEstimatesComeThroughTheServicesAsInSimulate(String options) {
        List<Object> arguments = List.of(Workspace.example("formulations.csv"), Assay.words(options));
        String id = stack.submit(arguments);
        JsonNode report = stack.result(id);

        assertThat(unnamed(report))
                .isEqualTo(Assay.call("simulate", arguments, "--json").json());
        assertThat(stack.status(id).get("forecast")).isNotNull().isEqualTo(report.get("forecast"));
        assertThat(report.has("likelyBound")).isNotEqualTo(report.has("learned"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--max-chain 2", "--objective uk"})
    void aPlanHoldsStillAndADoubtAboutALockedExchangeIsLoud(String rules) throws IOException {
        List<String> problem =
                Stream.concat(Stream.of(POOL), Assay.words(rules).stream()).toList();
        String id = stack.submit(problem);
        JsonNode first = stack.result(id);
        assertThat(unnamed(first))
                .isEqualTo(Assay.call("simulate", problem, "--json").json());
        assertThat(stack.status(id).get("value")).isEqualTo(first.get("value"));
        JsonNode cycle = first.at("/cycles/0");
        String altruist = first.at("/programme/chainEnds/0/altruist").asText();

        assertThat(stack.call("lock", id, "nobody").refusal()).contains("no exchange of the last plan");
        stack.call("lock", id, cycle.at("/0/recipient").asText()).text();
        assertThat(stack.result(id).get("selected")).isEqualTo(first.get("selected"));
        stack.call("withdraw", id, "--donor", altruist).text();
        stack.awaitState(id, "finished");
        Path proof = folder.resolve("locked.json");
        JsonNode second = stack.call("result", id, "--json", "--proof", proof).json();
        assertThat(second.get("cycles")).contains(cycle);
        assertThat(second.at("/programme/chainEnds").findValuesAsText("altruist"))
                .doesNotContain(altruist);
        assertThat(Assay.call("verify", problem, "--proof", proof).text()).startsWith("Verified");
        assertThat(Assay.call(
                                "verify",
                                problem,
                                Files.writeString(
                                        folder.resolve("locked.csv"),
                                        stack.call("history", id).text()))
                        .text())
                .startsWith("Verified");

        String arc = cycle.at("/0/id").asText();
        stack.answer(id, List.of(arc), item -> "fail", "--correct").text();
        RunningStack.soon()
                .until(() -> stack.status(id).at("/lockedInDoubt/0").asText().equals(arc));
        assertThat(stack.result(id).get("selected").toString())
                .doesNotContain(">" + cycle.at("/1/recipient").asText() + "\"");
        assertThat(stack.call("result", id).text()).contains("DO NOT GO AHEAD");
        stack.call("unlock", id, arc).text();
        assertThat(stack.result(id).at("/programme/locked")).isEmpty();
        assertThat(stack.status(id).get("lockedInDoubt")).isEmpty();
    }

    @Test
    void theTruthOfItemsNeverAskedChangesNothingAndNeverReachesThePlanner() throws IOException {
        String file = Workspace.example("assignment.json");
        Truth truth = Truth.of(file, 9);
        JsonNode first =
                stack.result(stack.submit(file, "--truth", truth.write(folder.resolve("first.csv"), truth::of)));
        List<String> asked = first.get("queries").findValuesAsText("id");
        String secret = "0.777013";
        JsonNode second = stack.result(stack.submit(
                file,
                "--delay",
                20,
                "--truth",
                truth.write(folder.resolve("second.csv"), id -> asked.contains(id) ? truth.of(id) : secret)));
        truth.check(first);
        assertThat(unnamed(second)).isEqualTo(unnamed(first));
        assertThat(stack.database().tablesHolding("oracle", secret)).containsExactly("truths");
        assertThat(stack.database().tablesHolding("planner", secret)).isEmpty();
        assertThat(stack.broker().read("assay.query-results"))
                .noneMatch(record -> record.value().contains(secret));
    }

    @Test
    void aManualCampaignSurvivesKillNineWithNoAnswerLostAndNoQueryRepeated() throws IOException {
        Truth truth = Truth.of(POOL, 2);
        String id = stack.submit(POOL, "--oracle", "manual");
        List<String> round = stack.awaitPending(id);
        List<String> answered = new ArrayList<>(round.subList(0, round.size() / 2));
        stack.answer(id, answered, truth::of).text();
        stack.killAll();
        stack.start();

        assertThat(stack.pending(id)).isEqualTo(round.subList(answered.size(), round.size()));
        for (round = stack.awaitPending(id); !round.isEmpty(); round = stack.awaitPending(id)) {
            stack.answer(id, round, truth::of).text();
            answered.addAll(round);
        }
        JsonNode report = stack.result(id);
        truth.check(report);
        assertThat(report.get("stopReason").asText()).isEqualTo("certified");
        assertThat(report.get("queries").findValuesAsText("id"))
                .doesNotHaveDuplicates()
                .isEqualTo(answered);
        assertThat(report.get("queries"))
                .allMatch(query -> query.get("outcome")
                        .asText()
                        .equals(truth.of(query.get("id").asText())));
    }

    /** Its first round would take minutes. */
    @Test
    @EnabledIfSystemProperty(named = "assay.thorough", matches = "true", disabledReason = "is too slow for every run")
    void aLongSolveShowsABoundAndKeepsItAtAStop() throws IOException {
        Random random = new Random(1);
        int pairs = 700;
        Path pool = Files.write(
                folder.resolve("dense.csv"),
                Stream.concat(
                                Stream.of("donor,recipient,paired_with,high"),
                                IntStream.range(0, pairs * pairs)
                                        .filter(arc -> arc / pairs != arc % pairs && random.nextDouble() < 0.3)
                                        .mapToObj(arc -> "D" + arc / pairs + ",R" + arc % pairs + ",R" + arc / pairs
                                                + "," + random.nextInt(1, 101)))
                        .toList());
        String id = stack.submit(pool, "--max-cycle", 4, "--p", 0.7, "--oracle", "manual");
        JsonNode first = RunningStack.soon().until(() -> stack.status(id), status -> status.hasNonNull("upperBound"));
        assertThat(first.get("rounds").asInt()).isZero();
        assertThat(first.get("upperBound").asInt()).isBetween(90 * pairs, 100 * pairs);
        stack.call("stop", id).text();
        JsonNode report = stack.result(id);
        assertThat(report.get("stopReason").asText()).isEqualTo("stopped");
        assertThat(report.get("upperBound").asInt())
                .isBetween(90 * pairs, first.get("upperBound").asInt());
    }

    @Test
    void answersAreTakenWholeOrNotAtAllAndAStoppedCampaignGivesItsPlanSoFar() throws IOException {
        String id = stack.submit(POOL, "--oracle", "manual");
        List<String> round = stack.awaitPending(id);
        assertThat(stack.call("pending", id).text()).startsWith("id,value,");
        assertThat(stack.answer(id, round, item -> item.equals(round.get(1)) ? "7" : "pass")
                        .refusal())
                .contains(round.get(1), "Write pass or fail");
        assertThat(stack.pending(id)).isEqualTo(round);

        List<String> some = round.subList(0, round.size() - 1);
        stack.answer(id, some, item -> "pass").text();
        assertThat(stack.answer(id, some, item -> "PASS").text()).contains("Stored 0 answers");
        assertThat(stack.answer(id, some, item -> "fail").refusal()).contains("already been answered");
        await().atMost(RunningStack.PATIENCE)
                .until(() -> stack.status(id).get("openQueries").asInt() == 1);
        stack.call("stop", id).text();
        JsonNode report = stack.result(id);
        assertThat(report.get("stopReason").asText()).isIn("stopped", "certified");
        assertThat(report.get("selected")).isNotEmpty().allMatch(item -> some.contains(item.asText()));
        assertThat(stack.pending(id)).isEmpty();
    }

    @Test
    void badRecordsBecomeDeadLettersAndBlockNothing() {
        List<String> topics = List.of(
                "assay.query-requests",
                "assay.query-results",
                "assay.planning",
                "assay.final-states",
                "assay.solutions");
        for (String topic : topics) {
            for (String key : List.of("a", "b", "c", "d")) {
                stack.broker().send(topic, "junk-" + key, "dev.assay.answers.recorded", "{not json");
            }
        }
        assertThat(stack.result(stack.submit(POOL)).get("stopReason").asText()).isEqualTo("certified");
        await().atMost(RunningStack.PATIENCE)
                .until(() -> stack.broker().read("assay.dead-letters").stream()
                                .filter(record -> record.key().startsWith("junk-"))
                                .count()
                        >= 4L * topics.size());
    }

    @Test
    void aDeletedCampaignIsErasedAndAReplayCannotOrderItsTestsAgain() {
        String id = stack.submit(POOL, "--oracle", "manual");
        stack.awaitPending(id);
        List<ConsumerRecord<String, String>> orders = stack.broker().read("assay.query-requests").stream()
                .filter(record -> record.key().equals(id))
                .toList();
        stack.call("delete", id).text();
        await().atMost(RunningStack.PATIENCE)
                .until(() -> stack.database().tablesHolding("oracle", id).equals(List.of("campaigns")));
        stack.broker().replay(orders);
        stack.broker().send("assay.query-requests", id, "marker", "after " + id);
        await().atMost(RunningStack.PATIENCE)
                .until(() -> stack.broker().read("assay.dead-letters").stream()
                        .anyMatch(record -> record.value().equals("after " + id)));
        // The oracle's confirmation may still be on its way.
        await().atMost(RunningStack.PATIENCE).untilAsserted(() -> {
            assertThat(stack.database().tablesHolding("oracle", id)).containsExactly("campaigns");
            assertThat(stack.database().tablesHolding("planner", id)).containsExactly("submissions");
        });
        assertThat(stack.call("status", id).refusal()).contains("no campaign");
    }

    @Test
    void theApiIsIdempotentPagedAndExplainsItsErrors() throws IOException {
        String campaigns = stack.url() + "/api/v1/campaigns";
        String problem = Files.readString(Path.of(POOL));
        HttpResponse<String> first = stack.send(
                "POST",
                campaigns + "?epsilon=0.1",
                problem,
                "Idempotency-Key",
                "k",
                "Content-Type",
                "application/x-www-form-urlencoded");
        HttpResponse<String> second = stack.send("POST", campaigns + "?epsilon=0.1", problem, "Idempotency-Key", "k");
        assertThat(List.of(first.statusCode(), second.statusCode())).containsExactly(201, 200);
        assertThat(Web.json(second).get("id")).isEqualTo(Web.json(first).get("id"));

        String failing = Web.json(stack.send("POST", campaigns + "?oracle=nowhere", problem))
                .get("id")
                .asText();
        assertThat(stack.awaitState(failing, "failed").get("failure").asText()).contains("no lab 'nowhere'");
        JsonNode page = stack.get(campaigns + "?limit=1");
        assertThat(page.at("/items/0/id").asText()).isEqualTo(failing);
        assertThat(stack.get(campaigns + "?limit=1&after=" + page.get("next")).at("/items/0/id"))
                .isEqualTo(Web.json(first).get("id"));

        List<HttpResponse<String>> errors = List.of(
                stack.send("POST", campaigns + "?epsilon=0.2", problem, "Idempotency-Key", "k"),
                stack.send("POST", campaigns + "?epsilom=0.2", problem),
                stack.send("POST", campaigns, "{}"),
                stack.send("GET", campaigns + "/none", ""),
                stack.send("GET", campaigns + "/" + failing + "/result", ""),
                stack.send("GET", stack.url() + "/api/v1/none", ""),
                stack.send("POST", stack.oracleUrl() + "/api/v1/truths", "[1", "Content-Type", "application/json"));
        assertThat(errors).extracting(HttpResponse::statusCode).containsExactly(409, 400, 400, 404, 409, 404, 400);
        assertThat(errors).allSatisfy(error -> {
            assertThat(error.headers().firstValue("Content-Type").orElseThrow()).startsWith("application/problem+json");
            assertThat(Web.json(error).get("detail").asText()).isNotBlank();
        });
        assertThat(stack.send("GET", stack.url() + "/api/v1/openapi", "").body())
                .contains("/api/v1/campaigns/{id}/result", "certifiedRatio");
    }

    @Test
    void aRelaxedPlanComesThroughThePipelineApartFromTheFeasibleOne() {
        List<String> arguments = List.of(Workspace.example("switches.json"), "--allow-violation");
        JsonNode report = stack.result(stack.submit(arguments));
        assertThat(unnamed(report))
                .isEqualTo(Assay.call("simulate", arguments, "--json").json());
        assertThat(report.at("/relaxedPlan/value").decimalValue())
                .isGreaterThanOrEqualTo(report.get("value").decimalValue());
        assertThat(report.at("/relaxedPlan/violations"))
                .allMatch(violation ->
                        violation.get("count").asInt() == violation.get("limit").asInt() + 1);
    }

    @Test
    void aPreviewInTheBackgroundIsTheSameAsSimulates() throws IOException {
        String url = stack.url()
                + stack.send(
                                "POST",
                                stack.url() + "/api/v1/previews?trials=6&rounds=2",
                                Files.readString(Path.of(POOL)))
                        .headers()
                        .firstValue("Location")
                        .orElseThrow();
        JsonNode done =
                await().atMost(RunningStack.PATIENCE).until(() -> stack.get(url), status -> status.has("result"));
        assertThat(done.get("result"))
                .isEqualTo(Assay.call("simulate", POOL, "--trials", 6, "--rounds", 2, "--json")
                        .json());
        assertThat(stack.send("DELETE", url, "").statusCode()).isEqualTo(204);
        assertThat(stack.send("GET", url, "").statusCode()).isEqualTo(404);
    }

    /** Only the knapsack is left for the rounding service to solve. */
    @ParameterizedTest
    @CsvSource({"bipartite, 9000, true", "knapsack, 45000, false"})
    @EnabledIfSystemProperty(named = "assay.thorough", matches = "true", disabledReason = "is too slow for every run")
    void aProblemTooLargeForARecordGoesByReferenceBesideSmallOnes(String kind, int size, boolean settled)
            throws IOException {
        Path large = Files.writeString(
                folder.resolve("large.json"),
                Assay.call("generate", kind, "--size", size).text());
        String id = stack.submit(large);
        assertThat(stack.result(stack.submit(POOL)).get("stopReason").asText()).isEqualTo("certified");
        assertThat(unnamed(stack.result(id)))
                .isEqualTo(Assay.call("simulate", large, "--json").json());
        assertThat(stack.broker().read("assay.final-states"))
                .filteredOn(record -> record.key().equals(id))
                .isNotEmpty()
                .noneMatch(record -> record.value().contains("inline"))
                .allMatch(record -> record.value().contains("settled") == settled);
    }

    @Test
    void filesThatBelongTogetherAreUploadedAsPartsAndAWorkbookComesBackAsItWent() throws IOException {
        String body = Stream.of(
                                "file\"; filename=\"p.input\"\r\n\r\n2 1\n0 1 5\n-1 -1 -1",
                                "file\"; filename=\"p.ndds\"\r\n\r\n1 1\n0 0 1\n-1 -1 -1",
                                "known\"; filename=\"k.csv\"\r\n\r\nid;result\nndd0>0;Compatible")
                        .map(part -> "--b\r\nContent-Disposition: form-data; name=\"" + part + "\r\n")
                        .collect(joining())
                + "--b--\r\n";
        String id = Web.json(stack.send(
                        "POST",
                        stack.url() + "/api/v1/campaigns?oracle=manual&pass-valid-for=forever",
                        body,
                        "Content-Type",
                        "multipart/form-data; boundary=b"))
                .get("id")
                .asText();
        assertThat(stack.awaitPending(id)).containsExactly("0>1");
        Path workbook = folder.resolve("pending.xlsx");
        stack.call("pending", id, "--output", workbook).text();
        assertThat(stack.call("answer", id, workbook).text()).contains("Stored 0");
        String sheet = stack.call("pending", id).text();
        assertThat(stack.call(
                                "answer",
                                id,
                                Files.writeString(folder.resolve("moved.csv"), sheet.replace("0>1,,", "1>0,pass,")))
                        .refusal())
                .contains("moved.csv, line 2", "does not go with its reference");
        stack.call("answer", id, Files.writeString(folder.resolve("filled.csv"), sheet.replace("0>1,,", "0>1,pass,")))
                .text();
        assertThat(stack.result(id).get("value").asInt()).isEqualTo(6);
        assertThat(stack.send("GET", stack.url() + "/api/v1/campaigns/" + id + "/plan.csv", "")
                        .body())
                .contains("0>1,5,chain 1,0,1");
    }

    @Test
    void theStackIsClosedToOtherUsers() throws IOException {
        assumeFalse(Containers.WANTED);
        Privacy privacy = new Privacy(stack, folder);
        privacy.checkFilesAndCommandLines();
        privacy.checkPorts();
    }

    @Test
    void otherSitesCannotUseAVisitorsBrowser() throws IOException {
        String problem = Files.readString(Path.of(POOL));
        assertThat(List.of(
                        stack.send(
                                "POST",
                                stack.url() + "/api/v1/campaigns",
                                problem,
                                "Origin",
                                "http://elsewhere.example"),
                        stack.send("POST", stack.url() + "/api/v1/campaigns", problem, "Sec-Fetch-Site", "same-site"),
                        stack.send("POST", stack.url() + "/campaigns/any/stop", ""),
                        stack.send(
                                "POST",
                                stack.oracleUrl() + "/held/1/dismiss",
                                "",
                                "Cookie",
                                "assay-csrf=a",
                                "X-CSRF-Token",
                                "b")))
                .extracting(HttpResponse::statusCode)
                .containsOnly(403);
        for (String url : List.of(stack.url(), stack.oracleUrl())) {
            assertThat(stack.send("GET", url, "")
                            .headers()
                            .firstValue("Content-Security-Policy")
                            .orElseThrow())
                    .contains("default-src 'none'")
                    .doesNotContain("unsafe");
            try (Socket socket = new Socket("127.0.0.1", URI.create(url).getPort())) {
                socket.getOutputStream().write("GET / HTTP/1.0\r\nHost: rebound.example\r\n\r\n".getBytes(UTF_8));
                assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                        .startsWith("HTTP/1.0 403");
            }
        }
    }

    /** Without which campaign it is of, and when it was made. */
    private static JsonNode unnamed(JsonNode report) {
        return report.<ObjectNode>deepCopy().without("campaign");
    }
}
