package dev.assay.internal.system;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Reviews on the services. N1 can give to R1 and R2 of the North and to R3 of St Mary's, and D3 to R4. */
class ChecksIT {
    private static final List<String> CHECKS =
            Assay.words("--check review:cost=0.05,p=0.7,deadline=2d --shared-cost donor=1");

    @TempDir
    static Path folder;

    private static RunningStack stack;
    private static Path pool;

    @BeforeAll
    static void start() throws IOException {
        stack = new RunningStack(folder, Map.of());
        pool = Files.writeString(folder.resolve("pool.csv"), """
                recipient,recipient_blood_group,unacceptable,cpra,centre,donor,donor_blood_group,donor_hla,donor_age
                R1,O,A3,10,North,D1,AB,A1 B8 DR17,51
                R2,O,A3,10,North,D2,AB,A1 B7 DR15,38
                R3,O,A3,10,St Mary's,D3,A,A2 B44 DR4,44
                R4,A,A11,10,St Mary's,D4,AB,A3 B35 DR1,60
                ,,,,North,N1,O,A11 B57 DR7,47
                """);
    }

    @AfterAll
    static void stop() {
        stack.close();
    }

    private static List<String> open(String id) {
        stack.awaitRest();
        stack.awaitPending(id);
        return stack.call("pending", id, "--json")
                .json()
                .get("queries")
                .valueStream()
                .map(test -> test.get("id").asText() + "," + test.get("check").asText())
                .toList();
    }

    private static Assay answer(String id, String sheet) throws IOException {
        return stack.call("answer", id, Files.writeString(Files.createTempFile(folder, "answers", ".csv"), sheet));
    }

    private static List<String> passAll(String id) throws IOException {
        List<String> asked = new ArrayList<>();
        for (List<String> open = open(id); !open.isEmpty(); open = open(id)) {
            asked.addAll(open);
            answer(
                            id,
                            open.stream()
                                    .map(test -> test + (test.endsWith("review") ? ",accept\n" : ",pass\n"))
                                    .collect(joining("", "id,check,value\n", "")))
                    .text();
        }
        return asked;
    }

    @Test
    void aSurgeonDeclinesADonorForAllAndTheNextRunRemembers() throws IOException {
        String id = stack.submit(pool, CHECKS, "--oracle", "manual", "--rounds", 3, "--budget", 20);
        assertThat(open(id)).contains("N1>R1,review", "N1>R3,review").noneMatch(test -> test.endsWith("crossmatch"));
        assertThat(answer(id, "id,value\nN1>R3,pass\n").refusal()).contains("Say which this is");

        try (Browser browser = new Browser()) {
            Page page = browser.open(stack, stack.oracleUrl() + "/labs/review-north?search=%23" + id);
            assertThat(page.locator("main").innerText())
                    .contains("N1>R1", "donor-age 47", "donor-blood-group O", "B57")
                    .doesNotContain("R3", "R4");
            Browser.photograph(page, "surgeon");
            Browser.button(page, "Decline this donor for all my patients").click();
            Browser.shows(page, "give the reason");
            page.getByLabel("Why N1>R1 is declined").fill("kidney too small");

            Browser.press(page, Browser.button(page, "Decline this donor for all my patients"), "");
            assertThat(browser.complaints).isEmpty();
        }

        assertThat(passAll(id)).doesNotContain("N1>R1,review", "N1>R2,review", "N1>R1,crossmatch", "N1>R2,crossmatch");
        assertThat(stack.plan(id)).containsExactlyInAnyOrder("N1>R3", "D3>R4");
        assertThat(stack.result(id).at("/carried/N1>R2 [review]").asText()).isEqualTo("fail");
        assertThat(stack.call("history", id).text()).contains("kidney too small");
        stack.verify(
                        Files.writeString(
                                folder.resolve("checked.json"),
                                Assay.call("convert", pool, CHECKS).text()),
                        id)
                .text();

        String next = stack.submit(pool, "--after", id, "--objective", "uk");
        assertThat(passAll(next)).noneMatch(test -> test.matches("(N1>R[123]|D3>R4),.*"));
        assertThat(stack.plan(next)).containsExactlyInAnyOrder("N1>R3", "D3>R4");
    }

    @Test
    void aLockedExchangeIsInDoubtOnceItsPairIsNotAvailable() throws IOException {
        String id = stack.submit(pool, "--oracle", "manual", "--check", "available:cost=0.01,p=0.9,per=pair");
        passAll(id);
        stack.call("lock", id, "R4").text();
        stack.awaitRest();
        assertThat(stack.call("status", id).text()).doesNotContainIgnoringCase("go ahead");
        Function<String, String> broken = donor -> stack.planner()
                .post("/campaigns/" + id + "/withdrawal-impact", Map.of("donors", List.of(donor)))
                .get("broken")
                .toString();
        assertThat(broken.apply("D3")).contains("which is locked");
        assertThat(broken.apply("D4")).contains("D4 gives to the waiting list");

        assertThat(stack.call(
                                "answer",
                                id,
                                "--correct",
                                Files.writeString(
                                        folder.resolve("both.csv"),
                                        "id,check,value\nR4,available,no\nR4,available,yes\n"))
                        .refusal())
                .contains("line 3", "another value on line 2");
        stack.call(
                        "answer",
                        id,
                        "--correct",
                        Files.writeString(folder.resolve("gone.csv"), "id,check,value\nR4,available,no\n"))
                .text();
        stack.awaitRest();

        assertThat(stack.status(id).get("lockedInDoubt").valueStream().map(JsonNode::asText))
                .containsExactly("D3>R4");
        assertThat(stack.plan(id)).doesNotContain("D3>R4");
        stack.call("acknowledge", id).text();
        assertThat(stack.call("attention").text().lines().findFirst().orElseThrow())
                .contains(id, "DO NOT GO AHEAD");
        assertThat(stack.call("list").text()).contains("DO NOT GO AHEAD with a locked exchange that has D3>R4");
        assertThat(stack.send("GET", stack.url() + "/", "").body()).contains("DO NOT GO AHEAD", "D3 gives to R4");
        stack.call("unlock", id, "R4").text();
        assertThat(stack.call("attention").text()).doesNotContain("DO NOT GO AHEAD");
    }

    @Test
    void aResultThatWasNotOrderedCountsAndCostsNothing() throws IOException {
        String id = stack.submit(pool, "--oracle", "manual", "--budget", 1, "--rounds", 1);
        String ordered = stack.awaitPending(id).get(0);
        assertThat(answer(id, "id,value\nD9>R1,pass\n").refusal()).contains("Check its id");

        answer(
                        id,
                        Stream.of(ordered, "N1>R3", "D3>R4")
                                .distinct()
                                .map(arc -> arc + ",pass\n")
                                .collect(joining("", "id,value\n", "")))
                .text();
        stack.awaitRest();

        assertThat(stack.plan(id)).containsExactlyInAnyOrder("N1>R3", "D3>R4");
        assertThat(stack.result(id).get("queryCost").asInt()).isEqualTo(1);
        stack.verify(pool, id).text();
    }

    @Test
    void theServicesSimulateAndChargeAsOneProcessDoes() {
        List<Object> campaign = List.of(
                Workspace.example("kidney-pool.json"),
                CHECKS,
                "--check",
                "available:cost=0.01,p=0.9,per=pair",
                "--rounds",
                3,
                "--budget",
                25);
        JsonNode here = Assay.call("simulate", campaign, "--json").json();
        String id = stack.submit(campaign);
        JsonNode there = stack.result(id);

        assertThat(Stream.of("queries", "queryCost", "selected"))
                .allSatisfy(field -> assertThat(there.get(field)).isEqualTo(here.get(field)));
        assertThat(stack.status(id).get("queryCost")).isEqualTo(here.get("queryCost"));
    }

    @Test
    @EnabledIfSystemProperty(named = "assay.thorough", matches = "true", disabledReason = "is too slow for every run")
    void thePreviewShowsWhatABudgetBuys() {
        try (Browser browser = new Browser()) {
            Page page = browser.open(stack, stack.url() + "/new");
            Browser.button(page, "Open the example").click();
            Browser.button(page, "Also show what a budget buys").click();
            Browser.shows(page, "Assay, 3 rounds");
            Browser.shows(page, "Today: match-run");
            Browser.photograph(page, "curve");
            assertThat(browser.complaints).isEmpty();
        }
    }
}
