package dev.assay.internal.system;

import static dev.assay.internal.system.RunningStack.soon;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import dev.assay.internal.contract.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Suspended answers and passes that age, as the planner sees them. The test speaks for the oracle where it raises a doubt. */
class DoubtIT {
    record Doubt(String reason, List<String> results, boolean aged) {}

    private static final Doubt DISAGREE =
            new Doubt("Two final results disagree.", List.of("T cells: negative", "T cells: <b>positive</b>"), false);
    private static final Doubt AGED = new Doubt("The pass is too old.", List.of("pass"), true);

    @TempDir
    static Path folder;

    private static RunningStack stack;
    private static Path pool;

    @BeforeAll
    static void start() throws IOException {
        pool = Files.writeString(
                folder.resolve("pool.csv"),
                "id,donor,paired_with,recipient,p\nx,Dora,Rita,Ravi,1\ny,Dan,Ravi,Rita,1\n");
        stack = new RunningStack(folder, Map.of());
    }

    @AfterAll
    static void stop() {
        stack.close();
    }

    private static String passed(Object... flags) throws IOException {
        String id = stack.submit(pool, "--oracle", "manual", List.of(flags));
        stack.answer(id, stack.awaitPending(id), item -> "pass").text();
        assertThat(selected(id, 1)).containsExactly("x", "y");
        return id;
    }

    private static List<String> selected(String id, int revision) {
        soon().until(() -> stack.status(id).get("revisions").asInt() >= revision);
        return texts(stack.result(id).get("selected"));
    }

    private static List<String> texts(JsonNode list) {
        return list.valueStream().map(JsonNode::asText).toList();
    }

    private static void retract(String id, String item, int sequence, @Nullable Doubt doubt) {
        String order = stack.queries(id, "").stream()
                .filter(query -> query.get("id").asText().equals(item))
                .findFirst()
                .orElseThrow()
                .get("orderId")
                .asText();
        Map<String, Object> entry = new HashMap<>(Map.of(
                "orderId",
                order,
                "attempt",
                1,
                "sequence",
                sequence,
                "kind",
                "retraction",
                "by",
                "lab",
                "at",
                Instant.now().toString()));
        if (doubt != null) {
            entry.put("doubt", doubt);
        }
        stack.broker()
                .send(
                        "assay.query-results",
                        id,
                        "dev.assay.answers.recorded",
                        Json.write(Map.of("campaignId", id, "answers", List.of(entry))));
    }

    private static void awaitSuspended(String id, int count) {
        soon().until(() -> stack.status(id).get("suspendedQueries").asInt() == count);
    }

    private static List<JsonNode> orders(String id) {
        return stack.broker().read("assay.query-requests").stream()
                .filter(record -> record.key().equals(id))
                .map(record -> Json.read(record.value(), JsonNode.class))
                .filter(event -> event.has("lab"))
                .toList();
    }

    private static void verify(String id, Object... flags) throws IOException {
        Path proof = folder.resolve("proof.json");
        stack.call("result", id, "--proof", proof).text();
        assertThat(Assay.call("verify", pool, "--proof", proof, List.of(flags)).text())
                .startsWith("Verified");
        assertThat(stack.verify(pool, id).text()).startsWith("Verified");
    }

    @Test
    void aDoubtShowsEverywhereUntilItIsSettled() throws IOException {
        String id = passed();
        retract(id, "x", 2, DISAGREE);

        assertThat(selected(id, 2)).isEmpty();
        assertThat(texts(stack.result(id).get("suspended"))).containsExactly("x");
        assertThat(stack.result(id).get("upperBound").asInt()).isEqualTo(2);
        assertThat(stack.call("status", id).text()).contains("1 answer is suspended");
        assertThat(stack.call("result", id).text()).contains("1 answer is suspended");
        assertThat(stack.call("queries", id, "--state", "suspended").text())
                .hasLineCount(2)
                .contains(DISAGREE.reason());
        verify(id);

        retract(id, "x", 3, null);
        awaitSuspended(id, 0);
        assertThat(stack.result(id).get("suspended")).isEmpty();
        assertThat(stack.status(id).get("warnings")).isEmpty();

        retract(id, "x", 4, DISAGREE);
        awaitSuspended(id, 1);
        stack.call("withdraw", id, "x").text();
        assertThat(stack.queries(id, "suspended")).isEmpty();
    }

    @Test
    void anOpenPlanLeadsToThePageThatSettlesIt() throws IOException {
        try (Browser browser = new Browser()) {
            String id = passed();
            Page page = browser.open(stack, stack.url() + "/campaigns/" + id + "/plan");
            retract(id, "x", 2, DISAGREE);
            Browser.shows(page, "1 answer is suspended");
            Browser.shows(page, "This plan is superseded");
            Browser.photograph(page, "doubt-plan");
            for (String tab : List.of("Overview", "Tests")) {
                Browser.follow(page, tab);
                Browser.shows(page, "1 answer is suspended");
                Browser.photograph(page, "doubt-" + tab);
            }
            Browser.follow(page, "Review and settle");
            Browser.shows(page, "T cells: <b>positive</b>");
            Browser.photograph(page, "doubt-settle");

            // The oracle learns of the doubt from the planner's log.
            stack.call("resume", id).text();
            page.getByLabel("Result for x").selectOption("pass");
            Browser.press(page, Browser.button(page, "Record"), "recorded");
            Browser.shows(page, "No answer is suspended");
            soon().until(() -> stack.result(id).get("selected").size() == 2);
            assertThat(browser.complaints).isEmpty();
        }
    }

    @Test
    void anAgedPassIsTestedAgainWithinTheBudget() throws IOException {
        String id = passed("--pass-valid-for", "30d", "--budget", 3);
        // As an earlier release has left them.
        stack.database().query("UPDATE planner.queries SET sides = NULL WHERE campaign_id = ?", id);
        retract(id, "x", 2, AGED);

        soon().until(() -> stack.pending(id).equals(List.of("x")));
        assertThat(stack.status(id).get("suspendedQueries").asInt()).isZero();
        assertThat(orders(id)).hasSizeGreaterThan(1).allSatisfy(event -> {
            assertThat(event.at("/lab/passValidMillis").asLong()).isEqualTo(2_592_000_000L);
            assertThat(event.get("orders").findValuesAsText("donor")).contains("Dora");
        });

        retract(id, "y", 2, AGED);
        awaitSuspended(id, 1);
        stack.call("abandon", id, "x").text();
        assertThat(selected(id, 2)).isEmpty();
        assertThat(stack.status(id).get("orderCount").asInt()).isEqualTo(3);
        verify(id);
    }

    @Test
    void aKnownPassCountsOnlyWhileItIsYoung() throws IOException {
        LocalDate recent = LocalDate.now(ZoneOffset.UTC).minusDays(2);
        Path known = Files.writeString(
                folder.resolve("known.csv"), "id,value,date\nx,pass,2020-01-01\ny,pass," + recent + "\n");
        Assay submission =
                stack.call("submit", pool, "--oracle", "manual", "--known", known, "--pass-valid-for", "30d");
        String id = submission.text().strip();

        assertThat(submission.err()).contains("1 known result is too old");
        assertThat(stack.awaitPending(id)).containsExactly("x");
        assertThat(stack.answer(id, List.of("x"), item -> "1").refusal()).contains("Write pass or fail");
        stack.answer(id, List.of("x"), item -> "pass").text();
        assertThat(selected(id, 1)).containsExactly("x", "y");
        assertThat(stack.call("history", id, "--answers").text())
                .contains("y,pass," + recent)
                .doesNotContain("2020-01-01");
        verify(id, "--known", known);

        stack.database()
                .query(
                        "UPDATE planner.known_passes SET holds_until = holds_until - interval '30 days' WHERE campaign_id = ?",
                        id);
        soon().until(() -> stack.pending(id).equals(List.of("y")));
        stack.answer(id, List.of("y"), item -> "fail").text();
        assertThat(selected(id, 2)).isEmpty();
        assertThat(texts(stack.result(id).get("expired"))).containsExactly("x", "y");
        verify(id, "--known", known);
    }

    @Test
    void aTimeOrADateThatCannotBeIsRefused() throws IOException {
        Path known = Files.writeString(folder.resolve("future.csv"), "id,value,date\nx,pass,2999-01-01\n");

        assertThat(stack.call("submit", pool, "--pass-valid-for", "0d").refusal())
                .contains("pass-valid-for (0d)");
        assertThat(stack.call("submit", pool, "--pass-valid-for", "9d", "--known", known)
                        .refusal())
                .contains("in the future");
        assertThat(stack.call(
                                "submit",
                                pool,
                                "--pass-valid-for",
                                "9d",
                                "--known",
                                Files.writeString(known, "id,value\nx,pass\n"))
                        .refusal())
                .contains("has no date");
    }
}
