package dev.assay.internal.system;

import static dev.assay.internal.system.Browser.button;
import static dev.assay.internal.system.Browser.follow;
import static dev.assay.internal.system.Browser.photograph;
import static dev.assay.internal.system.Browser.press;
import static dev.assay.internal.system.Browser.shows;
import static dev.assay.internal.system.RunningStack.soon;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.FileChooser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.assay.internal.formats.table.Csv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The coordinator's and the lab's journeys, in a browser against the real stack. */
class ConsoleIT {
    private static final String HOSTILE = "<img src=x onerror=alert(1)>'\"{#if}&amp;";

    @TempDir
    static Path folder;

    private static Browser browser;
    private static RunningStack stack;

    @BeforeAll
    static void start() throws IOException {
        browser = new Browser();
        stack = new RunningStack(folder, Map.of());
        Page page = browser.open(stack.url() + "/sign-in?token=" + stack.token());
        assertThat(page.url()).isEqualTo(stack.url() + "/");
        shows(page, "No campaigns yet");
        photograph(page, "empty");
    }

    @AfterAll
    static void stop() {
        if (stack != null) {
            stack.close();
            browser.close();
        }
    }

    @AfterEach
    void nothingRanOrLoadedThatShouldNot() {
        browser.closePages();
        assertThat(browser.complaints).isEmpty();
    }

    private static String idOf(Page page) {
        return page.url().replaceAll(".*/campaigns/([\\w-]+).*", "$1");
    }

    @Test
    void anExampleIsPreviewedRunAndReadByKeyboard() throws IOException {
        Page page = browser.open(stack, stack.url() + "/new");
        page.getByLabel("Or try an example").focus();
        page.keyboard().press("Tab");
        page.keyboard().press("Enter");
        shows(page, "kidney exchange problem");
        button(page, "Preview cost and quality").press("Enter");
        shows(page, "From 20 trials");
        photograph(page, "new");
        button(page, "Start the campaign").press("Enter");
        shows(page, "The plan is ready");
        photograph(page, "finished");
        page.locator("#read").press("Enter");
        JsonNode report = stack.result(idOf(page));
        shows(page, "Its value is " + report.get("value") + ", at least");
        assertThat(page.locator("figure").count())
                .isEqualTo(report.get("cycles").size() + report.get("chains").size());
        photograph(page, "plan-kidney");
        assertThat(Files.readAllLines(page.waitForDownload(
                                () -> page.getByText("Download as CSV").click())
                        .path()))
                .hasSize(report.get("selected").size() + 1);
        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(com.microsoft.playwright.options.Media.PRINT));
        assertThat(List.of(
                        page.locator("#guarantee").isVisible(),
                        page.locator(".tabs").isVisible()))
                .containsExactly(true, false);
    }

    @Test
    void listsBecomeAPoolWithRankedLevelsAndAnExchangeIsLocked() throws IOException {
        Page page = browser.open(stack, stack.url() + "/new");
        page.locator("[name=file]")
                .setInputFiles(Stream.of("donors", "recipients", "antigens")
                        .map(list -> Path.of(Workspace.example("lists/" + list + ".csv")))
                        .toArray(Path[]::new));
        page.getByLabel("Aim 1").selectOption("uk");
        page.locator("[name=require]").fill("R3\nR4");
        page.locator("[name=require]").blur();
        shows(page, "left out of plan and bound only because");
        photograph(page, "new-lists");
        page.locator("[name=oracle]").selectOption("simulated");
        press(page, button(page, "Start the campaign"), "has started");
        String id = idOf(page);
        page.locator("#read").click();
        shows(page, "effective-two-ways");
        shows(page, "has a compatible donor of their own");
        assertThat(page.waitForDownload(() -> page.locator("#doubtful a").click())
                        .suggestedFilename())
                .isEqualTo("doubtful-offers.xlsx");
        press(page, button(page, "Lock as scheduled Cycle 1"), "Locked.");
        shows(page, "Cycle 1, locked");
        assertThat(page.locator(".void").count()).isZero();
        String arc = stack.result(id).at("/cycles/0/0/id").asText();
        photograph(page, "plan-levels");

        stack.answer(id, List.of(arc), item -> "fail", "--correct").text();
        shows(page, "DO NOT GO AHEAD");
        photograph(page, "locked-in-doubt");
        press(page, button(page, "Unlock the exchange with " + arc), "Unlocked.");
        assertThat(stack.result(id).at("/programme/required").toString()).isEqualTo("[\"R3\",\"R4\",\"R8\"]");
    }

    @Test
    void aCoordinatorAndALabTakeAHostileFileToItsPlan() throws IOException {
        Page page = browser.open(stack, stack.url() + "/new");
        page.locator("[name=file]")
                .setInputFiles(
                        Files.writeString(folder.resolve("bad.csv"), "left,right,high\na,b,1\na,c,<b>lots</b>\n"));
        shows(page, "bad.csv, line 3: high (<b>lots</b>) is not a number");
        photograph(page, "new-fault");
        page.locator("[name=file]")
                .setInputFiles(Files.writeString(
                        folder.resolve("bids.csv"),
                        Csv.write(
                                List.of("left", "right", "high", "patient"),
                                IntStream.range(0, 18)
                                        .mapToObj(edge -> List.of(
                                                "=" + HOSTILE + edge / 3,
                                                "job" + (edge / 3 + edge % 3),
                                                Integer.toString(9 - edge % 3),
                                                "<b>P" + edge)))));
        shows(page, "with 18 items");
        page.getByLabel("Campaign name").fill(HOSTILE);
        page.locator("[name=oracle]").selectOption("manual");
        page.getByLabel("Let me approve").check();
        press(page, button(page, "Start the campaign"), "has started");
        String id = idOf(page);
        assertThat(folder.resolve("planner/tmp/uploads")).isDirectory();
        shows(page, "Needs approval");
        photograph(page, "approval");
        press(page, page.locator("#approve"), "approved");
        List<String> round = stack.awaitPending(id);

        Page lab = browser.open(stack, stack.oracleUrl());
        photograph(lab, "labs");
        follow(lab, "manual");
        shows(lab, round.get(0));
        assertThat(lab.content()).doesNotContain("would confirm");
        photograph(lab, "worklist");
        lab.getByLabel("Result for " + round.get(0)).fill("99");
        button(lab, "Record").click();
        shows(lab, "out of range");
        lab.getByLabel("Result for " + round.get(0)).fill("8,5");
        press(lab, button(lab, "Record"), "Recorded");
        com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat(page.locator("#back"))
                .hasText("1");

        steer(page, id, round);
        fillInTheSheet(lab, id);
        page.navigate(stack.url() + "/campaigns/" + id);
        shows(page, "Round 2 is waiting");
        page.getByLabel("Name or id").fill("job1");
        page.locator("[name=what]").selectOption("left");
        button(page, "Withdraw").click();
        shows(page, "no participant 'job1' on the left");
        page.locator("[name=what]").selectOption("right");
        button(page, "Withdraw").click();
        press(page, button(page, "Withdraw for good"), "Withdrawn");
        press(page, page.locator("#stop"), "No more tests");
        page.locator("#read").click();
        shows(page, "Who goes with whom");
        assertThat(page.locator(".pairs").innerText()).contains(HOSTILE).doesNotContain("job1");
        assertThat(stack.verify(folder.resolve("bids.csv"), id).text()).startsWith("Verified");
        photograph(page, "plan-matching");
        follow(page, "History");
        assertThat(page.locator("table").innerText())
                .contains("correction", "retried", "abandoned", "withdrawn", "stopped", "round 1 approved");
        photograph(page, "history");
        follow(page, "Overview");
        press(page, button(page, "Delete the campaign"), "deleted");
        page.navigate(stack.url() + "/campaigns/" + id);
        shows(page, "There is no campaign");
        photograph(page, "error");
    }

    private static void steer(Page page, String id, List<String> round) {
        stack.database()
                .query("UPDATE planner.queries SET due_at = now() WHERE campaign_id = ? AND position IN (2, 3)", id);
        page.locator("#overdue").waitFor();
        photograph(page, "waiting");
        page.locator("#overdue").click();
        shows(page, "Overdue");
        press(page, button(page, "Retry"), "ordered again");
        press(page, button(page, "Abandon"), "goes on without");
        shows(page, "No test matches");
        follow(page, "Tests");
        page.getByText("Correct", new Page.GetByTextOptions().setExact(true)).click();
        photograph(page, "tests");
        page.getByLabel("Result for " + round.get(0)).fill("7");
        press(page, button(page, "Save"), "change is recorded");
        soon().until(() -> stack.queries(id, "answered").get(0).get("value").asInt() == 7
                && stack.pending(id).size() == round.size() - 2);
    }

    private static void fillInTheSheet(Page lab, String id) throws IOException {
        follow(lab, "Show it as it is now");
        String sheet = Files.readString(
                lab.waitForDownload(() -> lab.getByText("Download as CSV").click())
                        .path());
        Locator chooser = lab.getByLabel("The filled-in sheet");
        chooser.setInputFiles(Files.writeString(folder.resolve("filled.csv"), sheet.replace(",,0 to", ",99,0 to")));
        shows(lab, "out of range");
        // A browser reports a change only if the field is empty when the mended file is chosen.
        FileChooser again = lab.waitForFileChooser(chooser::click);
        assertThat(chooser.inputValue()).isEmpty();
        again.setFiles(Files.writeString(folder.resolve("filled.csv"), sheet.replace(",,0 to", ",pass,0 to")));
        shows(lab, "Nothing is recorded yet");
        assertThat(lab.locator("#rehearsal tbody tr").count())
                .isEqualTo(stack.pending(id).size())
                .isPositive();
        assertThat(lab.locator("#rehearsal").innerText()).contains("#" + id.substring(0, 8), "right job");
        photograph(lab, "rehearsal");
        press(lab, button(lab, "Record these results"), "Recorded");
        shows(lab, "No test is waiting");
    }

    @Test
    void aPackingShowsItsResourcesAndAConflictingResultWaitsForAPerson() {
        String id = stack.submit(Workspace.example("projects.json"), "--mishaps", "conflicting", "--mishap-rate", 0.3);
        stack.settled(id);
        Page page = browser.open(stack, stack.url() + "/campaigns/" + id + "/plan");
        shows(page, " of 36");
        photograph(page, "plan-packing");
        page.navigate(stack.oracleUrl() + "/held");
        Locator rows = page.locator("tbody tr");
        int held = rows.count();
        page.getByText("Record a result").first().click();
        photograph(page, "held");
        press(page, button(page, "Dismiss"), "off the list");
        page.getByText("Record a result").first().click();
        page.locator("[name=value]").first().fill("fail");
        press(page, button(page, "Record"), "Recorded");
        assertThat(rows.count()).isEqualTo(held - 2);
        follow(page, "Dismissed");
        shows(page, "projects");
        press(page, button(page, "Put it back"), "on the list again");
        assertThat(rows.count()).isEqualTo(held - 1);
    }

    @Test
    void aFailedCampaignSaysWhyAndCanBeTriedAgain() {
        String id = stack.submit(Workspace.example("cables.json"), "--approve");
        stack.awaitState(id, "waiting");
        stack.database()
                .query(
                        "UPDATE planner.campaigns SET state = 'failed', awaiting_approval = false, failure = 'Planning failed: too little memory' WHERE id = ?",
                        id);
        Page page = browser.open(stack, stack.url() + "/campaigns/" + id);
        shows(page, "too little memory");
        photograph(page, "failed");
        press(page, button(page, "Try again"), "goes on");
        shows(page, "Needs approval");
    }

    @Test
    @EnabledIfSystemProperty(named = "assay.thorough", matches = "true", disabledReason = "is too slow for every run")
    void longListsArePagedAndSearchedOnTheServer() {
        String id = stack.submit(Workspace.example("assignment.json"), "--name", "the large one");
        stack.result(id);
        stack.database()
                .query(
                        "INSERT INTO planner.campaigns (id, name, family, setup, state, programme, kept_options, unsettled) SELECT 'filler' || n, 'filler ' || n, family, setup, 'failed', 'filler' || n, kept_options, false FROM planner.campaigns, generate_series(1, 10000) n WHERE id = ?",
                        id);
        stack.database().query("""
    INSERT INTO planner.queries (campaign_id, position, order_id, item, item_id, round, reason, low, high, pass_or_fail, p, cost, due_at, enforced, state, answer)
    SELECT ?, 1000 + n, 'filler' || n, 0, 'filler-' || n, 1, '', 0, 0, false, 1, 0, now(), false, 'answered', 0 FROM generate_series(1, 100000) n""", id);
        Page page = browser.open(stack, stack.url());
        follow(page, "Next page");
        shows(page, "filler 9950");
        assertThat(page.locator("tbody tr").count()).isEqualTo(50);
        page.getByLabel("Name", new Page.GetByLabelOptions().setExact(true)).fill("LARGE");
        button(page, "Search").click();
        shows(page, "the large one");
        photograph(page, "campaigns");
        for (String tab : List.of("tests", "history")) {
            page.navigate(stack.url() + "/campaigns/" + id + "/" + tab + "?search=filler-9999");
            assertThat(page.locator("tbody tr").count()).isEqualTo(11);
        }
        stack.database().query("DELETE FROM planner.campaigns WHERE id LIKE 'filler%'");
    }

    @Test
    void whatOnePersonLeftUnrecordedIsGoneFromEveryTabForTheNext() throws IOException {
        String id = stack.submit(Workspace.example("kidney-pool.json"), "--oracle", "manual", "--name", "Shift");
        String item = stack.awaitPending(id).get(0);
        String worklist = stack.oracleUrl() + "/labs/manual?search=" + item;
        String choice = "tr:has-text('Shift') select >> nth=0";
        Page lab = browser.open(stack, worklist);
        Page otherTab = lab.context().newPage();
        otherTab.navigate(worklist);
        otherTab.locator(choice).selectOption("pass");
        otherTab.navigate(stack.url());
        lab.locator(choice).selectOption("pass");

        button(lab, "Sign out").click();
        lab.waitForURL("**/signed-out");
        assertThat(lab.evaluate("JSON.stringify(sessionStorage)").toString()).doesNotContain("pass");
        otherTab.waitForURL("**/sign-in");
        lab.navigate(stack.oracleUrl() + "/sign-in?token=" + stack.token());
        lab.goBack();
        lab.goBack();
        assertThat(lab.locator(choice).inputValue()).isEmpty();
        otherTab.navigate(worklist);
        assertThat(otherTab.locator(choice).inputValue()).isEmpty();
        stack.call("delete", id).text();
        RunningStack.soon()
                .until(() -> stack.database().tablesHolding("oracle", id).equals(List.of("campaigns")));
    }

    @Test
    void withARequiredRecipientEveryFigureSpeaksOfAllLevels() throws IOException {
        Path pool = Files.writeString(folder.resolve("ranked.csv"), """
        donor,paired_with,recipient,score,p
        D1,R1,R2,2,0.9
        D2,R2,R1,2,0.9
        D3,R3,R4,1,0.9
        D4,R4,R3,1,0.9
        """);
        String id = stack.submit(pool, "--oracle", "manual", "--strategy", "plan-and-test", "--require", "R1");
        stack.awaitPending(id);
        stack.answer(id, List.of("D1>R2", "D2>R1"), item -> "pass").text();
        Page page = browser.open(stack, stack.url() + "/campaigns/" + id);
        soon().until(() -> stack.status(id).path("transplants").asInt() == 2);
        shows(page, "66.6%");
        assertThat(page.locator("#levels tbody tr").allInnerTexts()).containsExactly("required\t1\t1", "score\t4\t6");
        assertThat(stack.call("status", id).text())
                .contains("Sure of 2 transplants; required 1 of at most 1, score 4 of at most 6.");
        photograph(page, "levels");

        stack.call("stop", id).text();
        soon().until(() -> stack.status(id).get("revisions").asInt() == 1);
        assertThat(stack.result(id).get("certifiedRatio").asText()).isEqualTo("0.6666");
        stack.answer(id, List.of("D3>R4", "D4>R3"), item -> "pass").text();
        String two = "2 transplants (required 1, score 4)";
        String four = "4 transplants (required 1, score 6)";
        shows(page, "would raise it from " + two + " to " + four);
        assertThat(stack.call("attention").text()).contains(id);
        press(page, button(page, "Make a new plan with them"), "late answers");
        soon().until(() -> stack.status(id).get("revisions").asInt() == 2);
        assertThat(stack.result(id).get("stopReason").asText()).isEqualTo("certified");
        assertThat(stack.call("changes", id).text()).contains("from " + two + " to " + four);
        assertThat(stack.call("result", id, "--if-fails", "D4>R3").text()).contains("from " + four + " to " + two);
        Page list = browser.open(stack, stack.url() + "/");
        shows(list, four);
        photograph(list, "ranked-list");
    }
}
