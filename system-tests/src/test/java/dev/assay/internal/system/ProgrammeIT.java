package dev.assay.internal.system;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A standing programme, on the guide's people. In January, R1 and R2 can swap, and N1 can start a chain through R3 to R4. R5 has no offer. */
class ProgrammeIT {
    @TempDir
    static Path folder;

    private static RunningStack stack;

    private String name;

    @BeforeAll
    static void start() throws IOException {
        stack = new RunningStack(folder, Map.of());
    }

    @AfterAll
    static void stop() {
        stack.close();
    }

    private Assay programme(String command, Object... arguments) {
        return stack.call("programme", command, name, List.of(arguments));
    }

    private static String lists(String month) {
        return Workspace.example("programme/" + month + ".csv");
    }

    private static Path januaryWith(String from, String to) throws IOException {
        return Files.writeString(
                Files.createTempFile(folder, "lists", ".csv"),
                Files.readString(Path.of(lists("january"))).replace(from, to));
    }

    private String begin(String programme, String options) {
        name = programme;
        programme("create", "--oracle", "manual", Assay.words(options)).text();
        programme("update", lists("january"), "--as-of", "2026-01-12").text();
        return programme("run", "--as-of", "2026-01-12").text().strip();
    }

    /** Passes every test but these, and gives the plan. */
    private static List<String> finish(String run, String... failing) throws IOException {
        stack.awaitRest();
        for (List<String> open = stack.awaitPending(run); !open.isEmpty(); open = stack.awaitPending(run)) {
            stack.answer(run, open, arc -> List.of(failing).contains(arc) ? "fail" : "pass")
                    .text();
            stack.awaitRest();
        }
        return stack.plan(run);
    }

    private String state(String person) {
        return programme("person", person, "--json").json().at("/person/state").asText();
    }

    private void verify(String run) throws IOException {
        Path problem = folder.resolve("problem.json");
        Path proof = folder.resolve("proof.json");
        stack.call("result", run, "--wait", "--problem", problem, "--proof", proof)
                .text();
        Assay.call("verify", problem, "--proof", proof).text();
        stack.verify(problem, run).text();
    }

    @ParameterizedTest
    @ValueSource(strings = {"score", "transplants,waiting-days"})
    void anOpenRunFollowsTheRegister(String objective) throws IOException {
        String run = begin("open" + objective.length(), "--objective " + objective);
        assertThat(stack.awaitPending(run)).contains("D1>R2", "D2>R1", "N1>R3", "D3>R4");
        stack.answer(run, List.of("D2>R1", "D3>R4"), arc -> "pass").text();
        Path more = januaryWith("R5,O", "R6,AB,A1 A2 A11 A24 A26,5,2026-02-09,South,D6,O,A26 B38 DR13\nR5,O");
        assertThat(programme("update", more, "--dry-run").text()).contains("Joined: 2", "Nothing has been stored");
        assertThat(programme("person", "R6").refusal()).contains("nobody named");
        programme("update", more).text();
        // The first antibody binds R4's one donor, and the second binds nobody, but outdates the pass.
        programme("edit", "R4", "unacceptable=A1 A11 B44 A26").text();
        assertThat(programme("edit", "R1", "unacceptable=A2 A11 A26", "--reason", "new serum")
                        .text())
                .contains("unacceptable from A2 A11 to A2 A11 A26");
        assertThat(programme("edit", "R1", "unacceptable=Q7").refusal()).contains("recipient R1, unacceptable");
        assertThat(finish(run)).containsExactlyInAnyOrder("D1>R2", "D2>R1", "N1>R3");
        assertThat(stack.queries(run, "answered"))
                .filteredOn(query -> query.get("id").asText().equals("D2>R1"))
                .singleElement()
                .matches(query -> query.get("attempt").asInt() == 2);
        assertThat(programme("history").text()).contains("reason: new serum");
        verify(run);
        // With the antibody gone again, the offer is back.
        programme("edit", "R4", "unacceptable=A1 A11").text();
        assertThat(finish(run)).contains("D3>R4", "D4>R6");
        verify(run);
    }

    @Test
    void newAntibodiesStopAnExchangeThatAnEarlierRunHasScheduled() throws IOException {
        String first = begin("scheduled", "");
        assertThat(programme("run").err()).contains("still open");
        finish(first);
        stack.call("lock", first, "R1").text();
        String second = programme("run").text().strip();
        assertThat(finish(second)).containsExactlyInAnyOrder("N1>R3", "D3>R4");
        assertThat(stack.status(second).get("orderCount").asInt()).isZero();
        programme("edit", "R1", "unacceptable=A2 A11 A26").text();
        stack.awaitRest();
        assertThat(stack.status(first).get("lockedInDoubt")).hasSize(1);
        // It had been done before the news came.
        stack.call("transplanted", first, "R2").text();
        assertThat(stack.plan(first)).contains("D1>R2", "D2>R1");
        assertThat(stack.status(first).get("lockedInDoubt")).isEmpty();
        verify(first);
        assertThat(stack.call("reinstate", second, "R1").err()).contains("has received or given");
        assertThat(stack.call("delete", first).err()).contains("goes only with it");
    }

    @Test
    void aBrokenExchangeLosesNobodyAndTheReportAddsUpAlsoAfterAnErasure() throws IOException {
        String first = begin("broken", "");
        finish(first);
        stack.call("transplanted", first, "R4", "--date", "2026-02-01").text();
        stack.call("transplanted", first, "R4", "--undo").text();
        stack.call("decline", first, "D3>R4", "--reason", "too old").text();
        stack.call("unlock", first, "R4", "--reason", "declined").text();
        stack.call("transplanted", first, "D1>R2", "--only", "--date", "2026-02-02")
                .text();
        stack.call("unlock", first, "R1", "--reason", "surgery stopped").text();
        assertThat(stack.call("transplanted", first, "R5").refusal()).contains("no exchange");
        assertThat(Stream.of("R1", "R2", "D1", "D2", "R3", "D3", "R4").map(this::state))
                .containsExactly("owed", "transplanted", "donated", "bridge", "transplanted", "bridge", "waiting");

        programme(
                        "update",
                        januaryWith("R1,A,A2 A11,20,2025-03-10,North,D1,B,A1 B8 DR17\n", ""),
                        "--as-of",
                        "2026-04-13")
                .text();
        String second = programme("run", "--as-of", "2026-04-13").text().strip();
        assertThat(finish(second)).containsExactly("D2>R1");
        assertThat(stack.result(second).at("/programme/required").toString()).isEqualTo("[\"R1\"]");
        stack.call("transplanted", second, "R1", "--date", "2026-05-01").text();
        stack.awaitRest();
        JsonNode report = programme("report", "--to", "2026-06-30", "--json").json();
        assertThat(report.get("received").findValuesAsText("name")).containsExactly("R3", "R2", "R1");
        assertThat(report.get("received").findValuesAsText("daysWaited")).containsExactly("440", "245", "417");
        assertThat(report.get("waiting").findValuesAsText("name")).containsExactly("R5", "R4");
        assertThat(report.get("failures").findValuesAsText("reason"))
                .containsExactlyInAnyOrder("too old", "declined", "surgery stopped");
        assertThat(report.get("tests").asInt())
                .isEqualTo(stack.status(first).get("orderCount").asInt()
                        + stack.status(second).get("orderCount").asInt());
        for (String groups : List.of("byCpra", "byBloodGroup", "byCentre", "byWait")) {
            assertThat(report.get(groups).findValues("transplants").stream()
                            .mapToInt(JsonNode::asInt)
                            .sum())
                    .isEqualTo(3);
            assertThat(report.get(groups).findValues("stillWaiting").stream()
                            .mapToInt(JsonNode::asInt)
                            .sum())
                    .isEqualTo(2);
        }
        assertThat(programme("report", "--from", "2026-02-02", "--to", "2026-04-30", "--json")
                        .json()
                        .get("transplants")
                        .asInt())
                .isEqualTo(1);

        programme("edit", "R3", "family_name=Quixote").text();
        programme("erase", "R3").text();
        programme("erase", "D1").text();
        stack.awaitRest();
        JsonNode after = programme("report", "--to", "2026-06-30", "--json").json();
        Stream.of("transplants", "tests", "byCpra", "byBloodGroup", "byCentre", "byWait", "waiting")
                .forEach(field -> assertThat(after.get(field)).isEqualTo(report.get(field)));
        assertThat(stored(first) + stored(second)).contains("R4").doesNotContainPattern("\\b(R3|D1|Quixote|DR17)\\b");
        assertThat(programme("update", lists("january")).text()).contains("recipient R3 has been erased");
        assertThat(programme("history").text()).doesNotContainPattern("\\b(R3|D1|Quixote)\\b");
        verify(second);
        programme("delete").text();
        assertThat(stack.call("status", first).refusal()).contains("no campaign");
    }

    /** All that the two databases hold of a run, and what the planner gives out of it. */
    private static String stored(String run) {
        return Stream.of(
                                "planner.queries",
                                "planner.actions",
                                "planner.decisions",
                                "planner.transplants",
                                "planner.successions",
                                "oracle.orders",
                                "oracle.people",
                                "oracle.findings")
                        .map(table -> stack.database()
                                .query("SELECT t::text FROM " + table + " t WHERE campaign_id = ?", run)
                                .toString())
                        .collect(joining())
                + stack.call("history", run).text()
                + stack.planner().get("/campaigns/" + run + "/problem")
                + stack.planner().get("/campaigns/" + run + "/result?revision=1");
    }

    @Test
    void aReplayUsesRealResultsAndPaysForThem() throws IOException {
        String run = begin("replayed", "--p 0.5");
        assertThat(finish(run, "D3>R4")).hasSize(3);
        stack.call("transplanted", run, "R1", "R3").text();
        programme("update", januaryWith("R1,A,A2 A11,20,2025-03-10,North,D1,B,A1 B8 DR17\n", ""))
                .text();
        JsonNode estimate = programme("replay", "--max-cycle", "0", "--trials", "3", "--json")
                .json();
        assertThat(estimate.findValues("transplants").stream()
                        .skip(1)
                        .limit(2)
                        .map(spread -> spread.get("mean").asDouble()))
                .containsExactly(1.0, 3.0);
        assertThat(estimate.at("/gain/high").asDouble()).isEqualTo(-2);
        assertThat(estimate.at("/policies/1/tests/low").asDouble()).isEqualTo(4);
        assertThat(programme("replay", "--budget", "0", "--trials", "1").text())
                .contains("This is an estimate", "Transplants: 0.0");
    }

    @Test
    @EnabledIfSystemProperty(named = "assay.thorough", matches = "true", disabledReason = "is too slow for every run")
    void theConsoleDoesTheSame() throws IOException {
        try (Browser browser = new Browser()) {
            Page page = browser.open(stack, stack.url() + "/programmes");
            page.getByLabel("Name").fill("console");
            page.getByLabel("Lab").selectOption("manual");
            Browser.press(page, Browser.button(page, "Make the programme"), "is made");
            page.locator("[name=file]").setInputFiles(Path.of(lists("january")));
            Browser.button(page, "Show what would change").click();
            Browser.shows(page, "Joined: 11");
            Browser.press(page, Browser.button(page, "Store these lists"), "The register has");
            Browser.press(page, Browser.button(page, "Start the next run"), "has started");
            finish(page.url().replaceAll(".*/campaigns/([\\w-]+).*", "$1"));
            page.navigate(stack.url() + "/programmes/console");
            page.locator("#exchanges summary").first().click();
            Browser.photograph(page, "programme");
            Browser.press(page, Browser.button(page, "Record as done"), "on record");
            Browser.follow(page, "People");
            Browser.follow(page, "recipient R5");
            Browser.shows(page, "nobody in the pool is compatible");
            page.locator("[name='cell:unacceptable']").fill("A1 A2 <b>");
            Browser.button(page, "Save the change").click();
            Browser.shows(page, "recipient R5, unacceptable");
            page.locator("[name='cell:unacceptable']").fill("A1 A2 A11 A26");
            Browser.press(page, Browser.button(page, "Save the change"), "The register has");
            Browser.shows(page, "unacceptable from A1 A2 A11 to A1 A2 A11 A26");
            Browser.photograph(page, "programme-person");
            Browser.follow(page, "Report");
            assertThat(page.locator("#figures dd").first().textContent()).isEqualTo("2");
            Browser.photograph(page, "programme-report");
            Browser.follow(page, "Rules");
            page.locator("[name=max-chain]").fill("1");
            Browser.press(page, Browser.button(page, "Save the rules"), "next run on");
            Browser.follow(page, "Other policies");
            page.locator("[name=max-chain]").fill("2");
            Browser.button(page, "Replay the real history").click();
            Browser.shows(page, "Transplants gained, on the same draws: 1.0");
            Browser.photograph(page, "programme-replay");
            page.locator(".tabs").getByText("History").click();
            Browser.shows(page, "max-chain from nothing to 1");
            assertThat(browser.complaints).isEmpty();
        }
    }
}
