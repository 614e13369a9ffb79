package dev.assay.internal.system;

import static dev.assay.internal.system.RunningStack.soon;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.contract.report.Wording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One record of results and decisions, as every run with the same people sees it. Two pairs make one cycle. */
class RecordIT {
    private static final String ARC = "D1>R2";
    private static final List<String> CYCLE = List.of(ARC, "D2>R1");

    private static final List<Object> AT_ONCE = List.of("--rounds", 1);

    @TempDir
    static Path folder;

    private static RunningStack stack;

    private final Pairs pairs = new Pairs(folder, 2);

    @BeforeAll
    static void start() throws IOException {
        stack = new RunningStack(folder, Map.of());
    }

    @AfterAll
    static void stop() {
        stack.close();
    }

    private String submit(Object... flags) {
        return stack.submit(pairs.files(), "--oracle", "manual", List.of(flags));
    }

    private String passed(Object... flags) throws IOException {
        return passAll(submit(flags));
    }

    private static String passAll(String id) throws IOException {
        for (List<String> round = stack.awaitPending(id); !round.isEmpty(); round = stack.awaitPending(id)) {
            stack.answer(id, round, arc -> "pass").text();
        }
        assertThat(stack.plan(id)).isEqualTo(CYCLE);
        return id;
    }

    private String after(String id, Object... flags) {
        String next = stack.submit(pairs.files(), "--after", id, List.of(flags));
        stack.awaitRest();
        return next;
    }

    private static void correct(String id, String value) throws IOException {
        stack.answer(id, List.of(ARC), arc -> value, "--correct").text();
    }

    /** As if its result had been given that much earlier. */
    private static void age(String id, int days) {
        stack.database().query("""
                UPDATE oracle.orders SET decision = jsonb_set(decision::jsonb, '{at}', to_jsonb((decision::jsonb ->> 'at')::bigint - ? * 86400000::bigint))::text WHERE campaign_id = ? AND item_id = ?""", days, id, ARC);
        stack.database().query("UPDATE oracle.orders SET review_at = now() WHERE review_at IS NOT NULL");
        stack.awaitRest();
    }

    private void verify(String id, Object... flags) throws IOException {
        Path proof = folder.resolve("proof.json");
        stack.call("result", id, "--proof", proof).text();
        assertThat(Assay.call("verify", pairs.files(), "--proof", proof, List.of(flags))
                        .text())
                .startsWith("Verified");
        assertThat(stack.verify(List.of(pairs.files(), List.of(flags)), id).text())
                .startsWith("Verified");
    }

    static LongStream seeds() {
        return LongStream.range(0, Integer.getInteger("assay.sequences", 2));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noPlanHasAnArcThatAnythingKnownSpeaksAgainst(long seed) {
        assertThat(new RandomRuns(stack, folder, seed).go(40))
                .as("arcs in plans")
                .isPositive();
    }

    @Test
    void aFailReachesAnUnrelatedCampaignWithThosePeopleAndAPassDoesNot() throws IOException {
        String first = passed();
        String namesakes = passAll(stack.submit(new Pairs(folder, 2).files(), "--oracle", "manual"));
        String second = submit(AT_ONCE);
        assertThat(stack.awaitPending(second)).hasSameElementsAs(CYCLE);

        stack.answer(second, List.of(ARC), arc -> "fail").text();

        assertThat(stack.plan(first)).isEmpty();
        assertThat(stack.queries(first, "suspended"))
                .singleElement()
                .asString()
                .contains("A fail of the same two people", second);
        assertThat(stack.plan(namesakes)).isEqualTo(CYCLE);
        verify(first);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCarriedPassIsCorrectedWhetherTheEarlierRunIsDeletedBeforeOrAfter(boolean before) throws IOException {
        String first = passed();
        String next = after(first);
        assertThat(stack.plan(next)).isEqualTo(CYCLE);
        assertThat(stack.status(next).get("orderCount").asInt()).isZero();
        assertThat(stack.queries(next, "known"))
                .hasSize(2)
                .allMatch(row -> row.get("reason").asText().contains(first));
        verify(next);

        if (before) {
            stack.call("delete", first).text();
            assertThat(stack.plan(next)).isEqualTo(CYCLE);
            correct(next, "fail");
        } else {
            correct(first, "fail");
            stack.call("delete", first).text();
        }

        assertThat(stack.plan(next)).isEmpty();
        verify(next);
        stack.call("delete", next).text();
        soon().until(() -> stack.database().tablesHolding("oracle", first).equals(List.of("campaigns")));
    }

    @Test
    void aKnownResultIsShownAndCorrectedInTheConsole() throws IOException {
        Path known = Files.writeString(
                folder.resolve("known.csv"),
                "id,value,date\nD1>R2,pass,%1$s\nD2>R1,pass,%1$s\n".formatted(LocalDate.now(ZoneOffset.UTC)));
        String id = submit("--known", known);
        assertThat(stack.plan(id)).isEqualTo(CYCLE);

        try (Browser browser = new Browser()) {
            Page page = browser.open(stack, stack.url() + "/campaigns/" + id + "/tests");
            Browser.shows(page, "From the known results");
            page.locator("tr:has-text('" + ARC + "') summary").first().click();
            page.getByLabel("Result for " + ARC).selectOption("fail");
            Browser.photograph(page, "known-tests");
            Browser.press(
                    page,
                    page.locator("tr:has(td.item:text-is('" + ARC + "')) button:text-is('Save')"),
                    "change is recorded");
            assertThat(stack.plan(id)).isEmpty();
            Browser.follow(page, "History");
            Browser.shows(page, "fail (was pass)");
            Browser.photograph(page, "known-history");
            assertThat(browser.complaints).isEmpty();
        }
        verify(id, "--known", known);
    }

    @ParameterizedTest
    @ValueSource(strings = {"D1", "R2"})
    void aPassEndsWithANewTypingOrNewAntibodies(String person) throws IOException {
        String first = passed();
        pairs.change(person);

        String next = after(first);

        assertThat(stack.pending(next)).containsExactly(ARC);
        assertThat(stack.plan(first)).isEmpty();
        stack.answer(next, List.of(ARC), arc -> "pass").text();
        assertThat(stack.plan(next)).isEqualTo(CYCLE);
        verify(next);
    }

    @Test
    void aCarriedPassLapsesAfterNinetyDaysAndItsSuccessorCanBeLocked() throws IOException {
        String first = passed();
        String next = after(first);
        age(first, 89);
        assertThat(stack.plan(next)).isEqualTo(CYCLE);

        age(first, 2);

        assertThat(stack.plan(next)).isEmpty();
        assertThat(List.of(stack.pending(first), stack.pending(next))).containsExactly(List.of(), List.of(ARC));
        stack.answer(next, List.of(ARC), arc -> "pass").text();
        assertThat(stack.plan(next)).isEqualTo(CYCLE);
        stack.call("lock", next, ARC).text();
        assertThat(stack.plan(next)).isEqualTo(CYCLE);
        verify(next);
    }

    @Test
    void aKnownPassCountsOnlyWhileItIsYoungAndMustHaveADate() throws IOException {
        LocalDate recent = LocalDate.now(ZoneOffset.UTC).minusDays(2);
        Path known = folder.resolve("dated.csv");
        List<Object> submit = List.of("submit", pairs.files(), "--oracle", "manual", "--known", known);
        Files.writeString(known, "id,value,date\nD1>R2,pass,2999-01-01\n");
        assertThat(stack.call(submit).refusal()).contains("in the future");
        assertThat(stack.call(submit, "--pass-valid-for", "0d").refusal()).contains("pass-valid-for (0d)");
        Files.writeString(known, "id,value\nD1>R2,pass\n");
        assertThat(stack.call(submit).refusal()).contains("has no date", "forever");

        Files.writeString(known, "id,value,date\nD2>R1,pass,2023-01-01\nD1>R2,pass," + recent + "\n");
        Assay submission = stack.call(submit);
        String id = submission.text().strip();
        assertThat(submission.err()).contains("1 known result");
        assertThat(stack.awaitPending(id)).containsExactly("D2>R1");
        stack.answer(id, List.of("D2>R1"), arc -> "pass").text();
        assertThat(stack.plan(id)).isEqualTo(CYCLE);
        assertThat(stack.call("history", id, "--answers").text())
                .contains("D1>R2,pass," + recent)
                .doesNotContain("2023-01-01");
        verify(id, "--known", known);

        age(id, 90);
        assertThat(stack.pending(id)).containsExactly(ARC);
        stack.answer(id, List.of(ARC), arc -> "fail").text();
        assertThat(stack.plan(id)).isEmpty();
        verify(id, "--known", known);
    }

    @Test
    void aDeclinedOfferStaysOutUntilItIsReinstated() throws IOException {
        String first = passed();
        stack.call("withdraw", first, ARC, "--reason", "declined by the surgeon")
                .text();

        String next = after(first);
        stack.call("delete", first).text();

        assertThat(stack.plan(next)).isEmpty();
        assertThat(stack.call("history", next).text()).contains("declined by the surgeon");
        verify(next);
        stack.call("reinstate", next, ARC).text();
        assertThat(stack.plan(next)).isEqualTo(CYCLE);
        verify(next);
    }

    @Test
    void peopleOfALockedExchangeAreInNoOtherPlanUntilItIsUnlocked() throws IOException {
        String first = passed();
        String unrelated = passed();
        stack.call("lock", first, ARC).text();

        String next = after(first);

        assertThat(List.of(stack.plan(first), stack.plan(next), stack.plan(unrelated)))
                .containsExactly(CYCLE, List.of(), List.of());
        assertThat(stack.call("reinstate", next, "R1").err()).contains("Unlock it there");
        stack.call("unlock", first, ARC).text();
        assertThat(stack.plan(next)).isEqualTo(CYCLE);
    }

    @Test
    void theNextRunKeepsRulesOptionsAndLab() throws IOException {
        String first = passed("--objective", "uk", "--budget", 7, "--pass-valid-for", "10d");

        String next = after(first);

        JsonNode status = stack.status(next);
        assertThat(List.of(
                        status.get("oracle").asText(),
                        status.at("/options/budget").asText()))
                .containsExactly("manual", "7");
        assertThat(stack.result(next).at("/levels"))
                .isNotEmpty()
                .isEqualTo(stack.result(first).at("/levels"));
        verify(next, "--objective", "uk");
        assertThat(stack.call("submit", pairs.files(), "--after", first, "--oracle", "simulated")
                        .refusal())
                .contains("had a real lab");
        age(first, 11);
        assertThat(stack.plan(next)).isEmpty();
    }

    @Test
    void twoOpenRunsOfAProgrammeSendTheLabOneTest() throws IOException {
        String first = submit(AT_ONCE);
        stack.awaitPending(first);
        String next = after(first);

        assertThat(stack.oracle().get("/labs/manual/orders?limit=1000").findValuesAsText("campaignId"))
                .contains(first)
                .doesNotContain(next);
        stack.answer(first, CYCLE, arc -> "pass").text();

        assertThat(stack.plan(next)).isEqualTo(CYCLE);
        verify(next);
    }

    @Test
    void anActionOnAStateThatHasChangedIsRefused() throws IOException {
        String id = submit("--approve", AT_ONCE);
        soon().until(() -> stack.status(id).get("awaitingApproval").asBoolean());
        JsonNode version = stack.call("approve", id, "--show", "--json").json().get("version");
        stack.call("approve", id, "--proposal", version).text();
        assertThat(stack.planner()
                        .send(
                                "POST",
                                "/api/v1/campaigns/" + id + "/approve",
                                Json.write(Map.of("version", version, "without", List.of(ARC))),
                                "Content-Type",
                                "application/json")
                        .statusCode())
                .isEqualTo(409);
        stack.awaitPending(id);
        String sheet = stack.call("pending", id).text();

        stack.call("lost", id, ARC).text();
        soon().until(() -> stack.call("attention").text().contains("1 sample was lost or refused"));
        stack.call("retry", id, ARC, "--attempt", 1).text();
        assertThat(stack.call("retry", id, ARC, "--attempt", 1).err()).contains("since you looked");
        stack.awaitRest();

        assertThat(stack.status(id).get("orderCount").asInt()).isEqualTo(3);
        assertThat(stack.call("attention").text()).doesNotContain("lost or refused");
        assertThat(stack.call(
                                "answer",
                                id,
                                Files.writeString(folder.resolve("old.csv"), sheet.replace(ARC + ",,", ARC + ",pass,")))
                        .refusal())
                .contains("reported lost");
        stack.answer(id, CYCLE, arc -> "pass").text();
        assertThat(stack.call("lost", id, ARC).refusal()).contains("has been answered");
    }

    @Test
    void aCampaignWhoseLabIsNoLongerSetUpNeedsAPerson() {
        String id = submit();
        stack.awaitPending(id);

        stack.database()
                .query(
                        "UPDATE planner.campaigns SET setup = replace(setup, '\"manual\"', '\"closed\"') WHERE id = ?",
                        id);

        soon().until(() -> stack.call("attention").text().contains(Wording.NO_LAB));
        assertThat(stack.status(id).get("warnings").toString()).contains(Wording.NO_LAB);
        stack.call("delete", id).text();
    }
}
