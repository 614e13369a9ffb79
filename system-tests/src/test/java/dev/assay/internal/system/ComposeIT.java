package dev.assay.internal.system;

import static dev.assay.internal.system.RunningStack.soon;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import dev.assay.internal.contract.json.Json;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged services under the Compose file's settings, on a database that an earlier release has left. */
class ComposeIT {
    private static final Path RELEASED = Workspace.RELEASED;
    private static final String ASSIGNMENT = Workspace.example("assignment.json");

    @TempDir
    static Path folder;

    private static Compose compose;
    private static Database database;
    private static Api planner;
    private static Api lab;

    @BeforeAll
    static void start() throws Exception {
        compose = new Compose(folder);
        compose.firstRun();
        database = compose.startBrokerAndDatabase();
        database.query(Files.readString(RELEASED.resolve("database-v1.sql")));
        database.query(Files.readString(RELEASED.resolveSibling("lost-events-v1.sql")));
        for (String service : Chart.SERVICES) {
            compose.start(service);
        }
        Chart.SERVICES.forEach(compose::awaitHealthy);
        planner = new Api(compose.url("planner"), compose.secret("coordinator-token"));
        lab = new Api(compose.url("oracle"), compose.secret("lab-token"));
        // Some tests break the database or stop a service, which must not meet the work that the upgrade has left.
        soon().until(() -> database.query(
                        "SELECT id FROM planner.campaigns WHERE unsettled OR state IN ('planning', 'rounding') OR (id = 'missed' AND revisions < 2)")
                .isEmpty());
    }

    @AfterAll
    static void stop() {
        if (compose != null) {
            compose.close();
        }
    }

    private static JsonNode finish(String id, Truth truth) {
        soon().until(() -> {
            List<String> items = lab.pending(id);
            if (!items.isEmpty()) {
                lab.answer(id, items, truth::of);
            }
            return planner.state(id).equals("finished");
        });
        JsonNode report = planner.result(id);
        truth.check(report);
        return report;
    }

    private static String campaignNamed(String name) {
        return planner.get("/campaigns?search=" + name).at("/items/0/id").asText();
    }

    @Test
    void releasedCampaignsOpenWholeAndGoOn() throws IOException {
        String problem = RELEASED.resolve("problem-v1.json").toString();
        String finished = campaignNamed("released-finished");
        JsonNode then = Json.read(Files.readString(RELEASED.resolve("report-v1.json")), JsonNode.class);
        JsonNode now = planner.result(finished);
        then.properties().forEach(field -> assertThat(now.get(field.getKey())).isEqualTo(field.getValue()));
        assertThat(Assay.call(
                                "verify",
                                problem,
                                Files.writeString(
                                        folder.resolve("history.json"),
                                        Json.write(planner.get("/campaigns/" + finished + "/history"))))
                        .text())
                .startsWith("Verified");

        String waiting = campaignNamed("released-waiting");
        assertThat(planner.get("/campaigns/" + waiting + "/history").findValuesAsText("event"))
                .contains("result", "correction", "retried");
        assertThat(finish(waiting, Truth.of(problem, 1)).get("stopReason").asText())
                .isEqualTo("certified");
    }

    @Test
    void whatTheReleaseLostIsMadeUpFor() {
        JsonNode report = planner.result("missed");
        String retracted = database.query(
                        "SELECT item_id FROM oracle.orders WHERE campaign_id = 'missed' AND state = 'retracted'")
                .get(0);
        assertThat(planner.get("/campaigns/missed/result?revision=1").get("selected"))
                .anyMatch(item -> item.asText().equals(retracted));
        assertThat(report.get("selected")).noneMatch(item -> item.asText().equals(retracted));

        assertThat(planner.result("stuck").get("stopReason").asText()).isEqualTo("certified");
        // That release left no trace of such a deletion, so it cannot be told from a campaign that a restore has lost.
        soon().until(() -> planner.send("DELETE", "/api/v1/campaigns/deleted-without-key", "")
                        .statusCode()
                == 204);
        soon().until(() ->
                database.tablesHolding("oracle", "deleted-without-key").equals(List.of("campaigns")));
    }

    @Test
    void theFirstRunKeepsItsSecretsAndDoesNotPrintThem() throws Exception {
        assertThat(compose.firstRun()).contains("sign in").doesNotContain(planner.token(), lab.token());
        assertThat(compose.secret("coordinator-token"))
                .isEqualTo(planner.token())
                .isNotEqualTo(lab.token())
                .hasSize(48);
    }

    @Test
    void theCommandLineTakesItsTokenFromTheEnvironment() throws Exception {
        for (String token : List.of("", planner.token())) {
            ProcessBuilder list = new ProcessBuilder(
                            Assay.flatten(Workspace.DISTRIBUTION.resolve("assay"), "list", "--url", planner.url()))
                    .redirectErrorStream(true);
            list.environment().put("ASSAY_TOKEN", token);
            assertThat(new String(list.start().getInputStream().readAllBytes(), UTF_8))
                    .contains(token.isEmpty() ? "ASSAY_TOKEN" : "released-finished");
        }
    }

    @Test
    void theConsoleTakesATokenAndShowsALabNoCampaign() {
        try (Browser browser = new Browser()) {
            Page page = browser.open(planner.url());
            page.locator("[name=token]").fill("a guess");
            Browser.button(page, "Sign in").click();
            Browser.shows(page, "not known here");
            Browser.photograph(page, "sign-in");
            page.locator("[name=token]").fill(planner.token());
            Browser.button(page, "Sign in").click();
            Browser.shows(page, "released-finished");
            String copy = Browser.cookies(page);
            String elsewhere = signIn(planner);
            List<String> both = List.of(planner.url() + "/api/v1/campaigns", lab.url() + "/api/v1/labs");
            assertThat(both).allMatch(url -> Web.status(url, copy) == 200);
            Browser.button(page, "Sign out").click();
            page.waitForURL("**/signed-out");
            assertThat(both).allMatch(url -> Web.status(url, copy) == 401 && Web.status(url, elsewhere) == 200);
            assertThat(Web.status(compose.url("rounding") + "/q/metrics", copy)).isEqualTo(401);

            page.navigate(planner.url());
            page.locator("[name=token]").fill(lab.token());
            Browser.button(page, "Sign in").click();
            Browser.shows(page, "Go to your worklist");
            assertThat(browser.complaints).isEmpty();
        }
    }

    /** Returns the session's cookie. */
    private static String signIn(Api console) {
        return submitForm(console.url() + "/sign-in", "token=" + planner.token(), "")
                .headers()
                .allValues("Set-Cookie")
                .stream()
                .filter(cookie -> cookie.startsWith("assay-session="))
                .findFirst()
                .orElseThrow()
                .replaceFirst(";.*", "");
    }

    private static HttpResponse<String> submitForm(String url, String form, String cookie) {
        return Web.send(
                "POST",
                url,
                form,
                "Content-Type",
                "application/x-www-form-urlencoded",
                "Cookie",
                "assay-csrf=same; " + cookie,
                "X-CSRF-Token",
                "same");
    }

    @Test
    void theBrokerWantsItsPassword() throws IOException {
        assertThat(Broker.admitsStrangers(compose.broker().address())).isFalse();
        assertThat(Broker.admitsStrangers(compose.controllerAddress()))
                .as("on the container's own loopback")
                .isTrue();
    }

    @Test
    void withoutSignInAServiceRefusesAnyAddressButLoopback() throws Exception {
        // An address for documentation, which no machine has: even a broken guard would open nothing.
        Process refused = compose.image.start(
                "open",
                Json.MAPPER.valueToTree(List.of("rounding")),
                Map.of(
                        "QUARKUS_HTTP_HOST",
                        "192.0.2.1",
                        "KAFKA_BOOTSTRAP_SERVERS",
                        compose.broker().address()));
        soon().until(() -> !refused.isAlive());
        assertThat(compose.image.log("open")).contains("listens on loopback only");
    }

    @Test
    void logsNameTheCampaignAndMetricsServeTheAlertsButNeitherNamesAPatient() throws IOException {
        String file = Files.writeString(
                        folder.resolve("people.csv"),
                        "left,right,patient\nZebedee,Quintus,MRN-77001\nZebedee,Xavier,MRN-77002\n")
                .toString();
        String id = planner.submit(file, "oracle=manual");
        List<String> items = lab.awaitPending(id);
        assertThatThrownBy(() -> lab.answer(id, items, item -> "Zebedee")).hasMessageContaining("Nothing was recorded");
        compose.broker().send("assay.query-results", id, "dev.assay.answers.recorded", "{\"Zebedee\": MRN-77001");
        finish(id, Truth.of(file, 1));
        soon().until(() -> compose.image.log("planner").contains("dead-letter"));

        String metrics = Chart.SERVICES.stream()
                .map(service -> new Api(compose.url(service), planner.token())
                        .send("GET", "/q/metrics", "")
                        .body())
                .collect(joining());
        Pattern.compile("assay_\\w+")
                .matcher(Files.readString(Chart.FOLDER.resolve("alerts.yaml"))
                        + Files.readString(Workspace.ROOT.resolve("docs/operations.md")))
                .results()
                .forEach(name -> assertThat(metrics).contains("\n" + name.group()));
        String logs = Chart.SERVICES.stream().map(compose.image::log).collect(joining());
        assertThat(logs.lines()
                        .map(line -> Json.read(line, JsonNode.class)
                                .at("/mdc/campaignId")
                                .asText()))
                .contains(id);
        assertThat(logs + metrics)
                .doesNotContain(
                        "Zebedee",
                        "MRN-77",
                        planner.token(),
                        lab.token(),
                        compose.secret("service-token"),
                        compose.secret("broker-password"),
                        compose.secret("database-password"));
    }

    @Test
    void aDeadLetterIsListedAndCanBeReplayedOnceItsCauseIsGone() throws IOException {
        database.query("ALTER TABLE oracle.orders ADD CONSTRAINT fault CHECK (false) NOT VALID");
        String id = planner.submit(ASSIGNMENT, "oracle=manual&name=dead-letter");
        JsonNode letter = soon().until(
                        () -> planner.get("/dead-letters").at("/items/0"),
                        latest -> latest.path("key").asText().equals(id));
        database.query("ALTER TABLE oracle.orders DROP CONSTRAINT fault");

        assertThat(letter.get("topic").asText()).isEqualTo("assay.query-requests");
        planner.post("/dead-letters/" + letter.get("id").asText() + "/replay", Map.of());
        assertThat(lab.awaitPending(id))
                .hasSize(planner.get("/campaigns/" + id).get("queryCount").asInt());
    }

    @Test
    void aCampaignWhoseEventsWereLostIsResumedWithNoTestOrderedTwice() throws Exception {
        Truth truth = Truth.of(ASSIGNMENT, 1);
        database.query("CREATE FUNCTION lose() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NULL; END'");
        String id = planner.submit(ASSIGNMENT, "oracle=manual&name=lost");
        List<String> items = lab.awaitPending(id);
        database.query("CREATE TRIGGER lose BEFORE INSERT ON oracle.outbox FOR EACH ROW EXECUTE FUNCTION lose()");
        lab.answer(id, items.subList(1, items.size()), truth::of);
        database.query("DROP TRIGGER lose ON oracle.outbox");
        database.query("DELETE FROM oracle.orders WHERE campaign_id = ? AND state = 'open'", id);
        database.query("UPDATE planner.campaigns SET state = 'failed', failure = 'out of memory' WHERE id = ?", id);

        assertThat(planner.post("/campaigns/" + id + "/resume", Map.of()).hasNonNull("failure"))
                .isFalse();
        assertThat(lab.awaitPending(id)).containsExactly(items.get(0));
        JsonNode report = finish(id, truth);
        assertThat(lab.get("/campaigns/" + id).get("orders")).isEqualTo(report.get("queryCount"));
    }

    @Test
    void aServiceThatIsToldToStopEndsInGoodOrderAndItsWorkAndSignOutsHoldAfterwards() throws Exception {
        String id = planner.submit(Workspace.example("kidney-pool.json"), "delay=300");
        String endedBefore = signIn(planner);
        String endedMeanwhile = signIn(planner);
        String kept = signIn(planner);
        submitForm(planner.url() + "/sign-out", "", endedBefore);
        compose.image.process("planner").toHandle().destroy();
        assertThat(compose.image.process("planner").waitFor(30, TimeUnit.SECONDS))
                .isTrue();
        assertThat(compose.image.log("planner")).contains("stopped in");
        assertThat(submitForm(lab.url() + "/sign-out", "", endedMeanwhile).statusCode())
                .isEqualTo(204);
        compose.start("planner");
        compose.awaitHealthy("planner");
        String campaigns = planner.url() + "/api/v1/campaigns";
        assertThat(Web.status(campaigns, endedBefore)).isEqualTo(401);
        soon().until(() -> Web.status(campaigns, endedMeanwhile) == 401);
        assertThat(Web.status(campaigns, kept)).isEqualTo(200);
        assertThat(planner.result(id).get("stopReason").asText()).isEqualTo("certified");
    }
}
