package dev.assay.internal.system;

import static dev.assay.internal.system.RunningStack.soon;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import dev.assay.internal.cli.stack.Ports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rule from lab to plan, through a webhook. The rule's own tests have its many cases, and each bridge's its translation. */
class FailSafeIT {
    private static final String POOL = """
            {"format": "assay/1", "kind": "kidney", "donors": [{"id": "Dora"}], "items": [{"id": "arc", "donor": "Dora", "recipient": "Rafi",
             "identifiers": {"patient": "P1", "donor": "D1", "donor-birth-date": "1970-01-31"}}]}""";

    @TempDir
    static Path folder;

    private static RunningStack stack;
    private static WebhookLab lab;
    private static Hl7Lab hl7;
    private static Path pool;

    @BeforeAll
    static void start() throws Exception {
        pool = Files.writeString(folder.resolve("pool.json"), POOL);
        lab = new WebhookLab(
                "hook",
                Map.of(
                        "thresholds.B-XM.unit",
                        "MFI",
                        "thresholds.B-XM.pass",
                        "<500",
                        "thresholds.B-XM.fail",
                        ">=1000"));
        hl7 = new Hl7Lab("hl7", null);
        String gone = "assay.labs.gone.type=webhook\nassay.labs.gone.webhook.secrets=whsec_" + "A".repeat(32)
                + "\nassay.labs.gone.url=http://127.0.0.1:" + Ports.free();
        stack = new RunningStack(
                folder,
                Map.of(
                        "QUARKUS_CONFIG_LOCATIONS",
                        Files.writeString(folder.resolve("labs.properties"), lab.settings() + hl7.settings() + gone)
                                .toString()));
        lab.connect(stack);
        hl7.connect(stack);
    }

    @AfterAll
    static void stop() throws Exception {
        hl7.close();
        lab.close();
        stack.close();
    }

    /** All have the same two people, so each would know the results of those before. */
    @AfterEach
    void deleteTheCampaigns() {
        stack.planner()
                .get("/campaigns")
                .get("items")
                .forEach(campaign ->
                        stack.call("delete", campaign.get("id").asText()).text());
        stack.awaitRest();
    }

    /** The reference of the campaign's open order, once the lab has it. */
    private static String ordered(String id, int attempt) {
        String reference = soon().until(
                        () -> stack.call("pending", id, "--json")
                                .json()
                                .at("/queries/0/reference")
                                .asText(),
                        found -> found.endsWith("-" + attempt));
        soon().until(() -> lab.references().contains(reference));
        return reference;
    }

    private static int send(String reference, String members) throws Exception {
        String body = "{\"results\": [{\"reference\": \"" + reference + "\", " + members.replace('\'', '"') + "}]}";
        return lab.post(UUID.randomUUID().toString(), Instant.now(), body, body);
    }

    private static void pass(String reference) throws Exception {
        lab.report(reference, "final", Map.of(TestLab.T_CELL, TestLab.NEGATIVE, TestLab.B_CELL, TestLab.NEGATIVE));
    }

    private static void awaitFigures(String id, int value, int bound) {
        soon().untilAsserted(() -> assertThat(Stream.of("state", "value", "upperBound")
                        .map(stack.status(id)::path)
                        .map(JsonNode::asText))
                .containsExactly("finished", "" + value, "" + bound));
    }

    private static List<JsonNode> held(String id) {
        return stack.call("review", "--json")
                .json()
                .get("results")
                .valueStream()
                .filter(held -> held.path("campaignId").asText().equals(id))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'code': 'T-XM', 'status': 'final', 'value': '10828004'                                 | 204 | differs
            'code': 'T-XM', 'status': 'withdrawn'                                                  | 204 | withdrawn
            'code': 'T-XM', 'status': 'cancelled'                                                  | 400 | gives no value
            'code': 'T-XM', 'status': 'final', 'value': '260385009', 'patient': 'P2'               | 204 | another patient
            'code': 'B-XM', 'status': 'final', 'value': 700, 'unit': 'MFI', 'part': 'second serum' | 204 | grey zone
            """)
    void aDoubtSuspendsThePassUntilAPersonSettlesIt(String result, int status, String reason) throws Exception {
        String id = stack.submit(pool, "--oracle", lab.name);
        String reference = ordered(id, 1);
        pass(reference);
        awaitFigures(id, 1, 1);

        assertThat(send(reference, result)).isEqualTo(status);
        awaitFigures(id, 0, 1);
        assertThat(held(id)).singleElement().satisfies(held -> {
            assertThat(held.get("reason").asText()).contains(reason);
            assertThat(held.get("results")).hasSize(3);
        });
        assertThat(stack.answer(id, List.of("arc"), item -> "pass").refusal()).contains("suspended", "correction");

        stack.answer(id, List.of("arc"), item -> "pass", "--correct").text();
        send(reference, result);
        assertThat(held(id)).isEmpty();
        awaitFigures(id, 1, 1);
        assertThat(stack.verify(pool, id).text()).startsWith("Verified");
    }

    @Test
    void aDoubtShowsEverywhereAndLeadsToThePageThatSettlesIt() throws Exception {
        String id = stack.submit(pool, "--oracle", lab.name);
        String reference = ordered(id, 1);
        pass(reference);
        awaitFigures(id, 1, 1);
        try (Browser browser = new Browser()) {
            Page page = browser.open(stack, stack.url() + "/campaigns/" + id + "/plan");

            send(reference, "'code': 'T-XM', 'status': 'final', 'value': '<b>weak</b>'");

            Browser.shows(page, "This plan is superseded");
            awaitFigures(id, 0, 1);
            assertThat(stack.result(id).at("/suspended/0").asText()).isEqualTo("arc");
            assertThat(List.of("status", "result"))
                    .allMatch(command -> stack.call(command, id).text().contains("1 answer is suspended"));
            for (String tab : List.of("Plan", "Overview", "Tests")) {
                Browser.follow(page, tab);
                Browser.shows(page, "1 answer is suspended");
                Browser.photograph(page, "doubt-" + tab);
            }
            Browser.follow(page, "Review and settle");
            Browser.shows(page, "<b>weak</b>");
            Browser.photograph(page, "doubt-settle");
            page.getByLabel("Result for arc").selectOption("pass");
            Browser.press(page, Browser.button(page, "Record"), "recorded");
            Browser.shows(page, "No answer is suspended");
            awaitFigures(id, 1, 1);
            assertThat(browser.complaints).isEmpty();
        }
    }

    @Test
    void aNewTestInTheNextRunDoesNotUndoTheLabsFail() throws Exception {
        String first = stack.submit(pool, "--oracle", lab.name);
        String reference = ordered(first, 1);
        pass(reference);
        send(reference, "'code': 'T-XM', 'status': 'final', 'value': '10828004'");
        awaitFigures(first, 0, 1);

        String next = stack.submit(pool, "--after", first);
        awaitFigures(next, 0, 1);
        stack.call("retry", next, "arc").text();
        pass(ordered(next, 1));

        assertThat(stack.plan(next)).isEmpty();
        assertThat(stack.queries(next, "suspended"))
                .singleElement()
                .asString()
                .contains("A fail of the same two people");
        assertThat(stack.verify(pool, next).text()).startsWith("Verified");
    }

    @Test
    void aPassThatHasAgedIsOrderedAgainUntilTheBudgetEnds() throws Exception {
        String id = stack.submit(pool, "--oracle", lab.name, "--pass-valid-for", "2s", "--budget", 2);
        pass(ordered(id, 1));
        pass(ordered(id, 2));

        soon().until(() -> stack.status(id).get("suspendedQueries").asInt() == 1);
        awaitFigures(id, 0, 1);
        assertThat(stack.status(id).get("orderCount").asInt()).isEqualTo(2);
        assertThat(stack.verify(pool, id).text()).startsWith("Verified");
    }

    @Test
    void refusalsAreToldApartAndShown() throws Exception {
        lab.rebuffs.addAll(List.of(503, 422));
        String refused = stack.submit(pool, "--oracle", lab.name);
        awaitFigures(refused, 0, 1);
        soon().until(() -> held(refused).size() == 1);
        assertThat(held(refused).get(0).get("reason").asText()).isEqualTo("The lab refused the order.");

        String id = stack.submit(pool, "--oracle", lab.name);
        ordered(id, 1);
        lab.rebuffs.add(409);
        stack.call("abandon", id, "arc").text();
        soon().until(() -> held(id).toString().contains("refused the cancellation"));
    }

    @Test
    void aCheckSaysWhetherALabAnswersAndHowItsResultsWouldBeRead() throws IOException {
        Path sample = Files.writeString(folder.resolve("sample.json"), """
                {"results": [{"reference": "x-1", "code": "B-XM", "status": "final", "value": "<500", "unit": "MFI"},
                 {"reference": "x-1", "code": "T-XM", "status": "final", "value": 1}, {"reference": "x-1", "code": "CMV", "status": "final"}]}""");
        assertThat(stack.call("lab", "check", lab.name, sample).text())
                .contains("it is a pass", "no pass or fail", "do not name this test");
        assertThat(stack.call("review").text()).doesNotContain("x-1");
        assertThat(stack.call("lab", "check", "gone"))
                .satisfies(call -> assertThat(List.of(call.status(), call.out().contains("cannot be reached")))
                        .containsExactly(1, true));
        assertThat(stack.call("lab", "check", "nowhere").refusal()).contains("no lab");
        assertThat(stack.call("lab", "check", lab.name, pool).refusal()).contains("results");
    }

    @Test
    void aCorrectionThatHasOnlyTheLabsOwnNumberSuspendsThePass() throws Exception {
        String id = stack.submit(pool, "--oracle", "hl7");
        String reference = soon().until(hl7::references, found -> !found.isEmpty())
                .iterator()
                .next();
        hl7.report(reference, "final", Map.of(TestLab.T_CELL, TestLab.NEGATIVE, TestLab.B_CELL, TestLab.NEGATIVE));
        awaitFigures(id, 1, 1);
        hl7.reportByOwnNumber(reference, "corrected", Map.of(TestLab.B_CELL, TestLab.POSITIVE));
        soon().until(() -> stack.status(id).path("value").asInt(-1) == 0);
        assertThat(held(id).toString()).contains("the lab's own number");
        stack.call("delete", id).text();
        soon().until(() -> stack.database().tablesHolding("oracle", id).equals(List.of("campaigns")));
    }
}
