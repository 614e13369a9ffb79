package dev.assay.internal.system;

import static dev.assay.internal.system.Browser.button;
import static dev.assay.internal.system.Browser.follow;
import static dev.assay.internal.system.Browser.photograph;
import static dev.assay.internal.system.Browser.press;
import static dev.assay.internal.system.Browser.shows;
import static dev.assay.internal.system.RunningStack.soon;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.FileChooser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The consoles off the happy path: mended files, slips, second thoughts and late news, in a browser against the real stack. */
class DetoursIT {
    private static final String SWAPS = """
            donor,paired_with,recipient,p
            D1,R1,R2,0.9
            D2,R2,R1,0.9
            D3,R3,R4,0.9
            D4,R4,R3,0.9
            """;
    private static final List<String> FIRST = List.of("D1>R2", "D2>R1");
    private static final List<String> SECOND = List.of("D3>R4", "D4>R3");

    @TempDir
    static Path folder;

    private static Browser browser;
    private static RunningStack stack;

    @BeforeAll
    static void start() throws IOException {
        browser = new Browser();
        stack = new RunningStack(folder, Map.of());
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

    private static void choose(Page page, String field, String name, String content) {
        page.waitForLoadState();
        page.locator("[name=" + field + "]").setInputFiles(new FilePayload(name, "text/csv", content.getBytes(UTF_8)));
    }

    private static String startFrom(Page page) {
        press(page, button(page, "Start the campaign"), "has started");
        return page.url().replaceAll(".*/campaigns/([\\w-]+).*", "$1");
    }

    private static String submit(Object... flags) throws IOException {
        return stack.submit(
                Files.writeString(folder.resolve("swaps.csv"), SWAPS), "--oracle", "manual", List.of(flags));
    }

    private static String download(Page page) throws IOException {
        return Files.readString(
                page.waitForDownload(() -> page.getByText("Download as CSV").click())
                        .path());
    }

    @Test
    void aDraftKeepsItsMappingAndWhatWasTypedThroughMendedFilesAndBack() {
        Page page = browser.open(stack, stack.url() + "/new");
        String header = "Applicant,<b>Job,\"Stars, final\",Rating\n";
        choose(page, "file", "own.csv", header + "ann,audit,7,1\nbob,audit,lots,2\n");
        shows(page, "Assay cannot read this yet");
        List<String> roles = List.of("left=Applicant", "right=<b>Job", "value=Stars final");
        for (int column = 0; column < roles.size(); column++) {
            page.locator("#table select").nth(column).selectOption(roles.get(column));
        }
        shows(page, "('Rating') holds numbers");
        assertThat(page.locator("main").innerText()).doesNotContain("--", "the option columns");
        photograph(page, "new-columns");
        button(page, "Leave all these out").click();
        shows(page, "(lots) is not a number");

        page.locator("[name=promise]").fill("150");
        choose(page, "file", "own.csv", header + "ann,audit,7,1\nbob,audit,5,2\n");
        shows(page, "with 2 items");
        choose(page, "file", "own-v2.csv", header + "ann,audit,7,1\nbob,audit,5,2\nbob,build,3,9\n");
        shows(page, "has taken the place of own.csv");
        shows(page, "with 3 items");
        assertThat(page.locator("[name=objective], [name=capacity]").count()).isZero();

        page.locator("[name=oracle]").selectOption("simulated");
        page.locator("[name=budget]").fill("2-3");
        button(page, "Start the campaign").click();
        shows(page, "The target must be above 0%");
        page.locator("[name=promise]").fill("90%");
        button(page, "Start the campaign").click();
        shows(page, "“Budget” (2-3)");
        follow(page, "Campaigns");
        page.goBack();
        shows(page, "with 3 items");
        assertThat(page.locator("[name=budget]").inputValue()).isEqualTo("2-3");
        page.locator("[name=budget]").fill("3");
        String id = startFrom(page);

        assertThat(stack.status(id).at("/options/budget").asText()).isEqualTo("3");
        assertThat(stack.planner().get("/campaigns/" + id + "/problem").findValuesAsText("high"))
                .containsExactly("7", "5", "3");
        assertThat(stack.database().query("SELECT 1 FROM planner.draft_files WHERE name LIKE 'own%'"))
                .isEmpty();
        page.goBack();
        shows(page, "That form has started");
    }

    @Test
    void listsComeOneAfterTheOtherAndGetOnlyAKidneyPoolsChoices() throws IOException {
        Page page = browser.open(stack, stack.url() + "/new");
        for (String list : List.of("donors", "recipients")) {
            choose(page, "file", list + ".csv", Files.readString(Path.of(Workspace.example("lists/" + list + ".csv"))));
            shows(page, list.equals("donors") ? "there is no list of recipients" : "kidney exchange problem");
            assertThat(page.locator("main").innerText()).doesNotContain("--");
        }
        assertThat(page.locator("#files li").count()).isEqualTo(2);
        assertThat(page.locator("[name=capacity], [name=sense], [name=left-capacity]")
                        .count())
                .isZero();
        assertThat(page.getByLabel("Aim 2").isVisible()).isFalse();
        page.getByLabel("Aim 1").selectOption("transplants");
        page.getByLabel("Aim 2").selectOption("three-ways");
        page.locator("[name=oracle]").selectOption("simulated");
        page.waitForCondition(() -> page.locator(".htmx-request").count() == 0);
        photograph(page, "new-ranks");

        page.context().setOffline(true);
        button(page, "Start the campaign").click();
        shows(page, "Assay cannot be reached. Try again");
        page.context().setOffline(false);
        assertThat(stack.result(startFrom(page)).get("levels").findValuesAsText("name"))
                .containsExactly("required", "transplants", "three-ways");
    }

    @Test
    void aPreviewIsOfTheFormAsItStandsAndCountsNoOldPass() {
        Page page = browser.open(stack, stack.url() + "/new");
        choose(page, "file", "swaps.csv", SWAPS.replace("0.9", "1"));
        shows(page, "with 4 items");
        LocalDate old = LocalDate.now(ZoneOffset.UTC).minusDays(200);
        String known = "id,value,date\nD1>R2,pass," + old + "\nD2>R1,pass," + old + "\n";
        page.locator("[name=max-chain]").fill("1");
        FileChooser dialog = page.waitForFileChooser(page.locator("#known")::click);
        shows(page, "chains up to 1");
        dialog.setFiles(new FilePayload("known.csv", "text/csv", known.getBytes(UTF_8)));
        shows(page, "of which 2 could be tested");

        List<Route> slow = new ArrayList<>();
        page.route("**/preview", slow::add);
        button(page, "Preview cost and quality").click();
        page.waitForCondition(() -> !slow.isEmpty());
        page.locator("[name=budget]").fill("9");
        slow.get(0).resume();
        page.waitForCondition(() -> button(page, "Preview cost and quality").isEnabled());
        assertThat(page.locator("#preview").innerHTML()).isEmpty();
        page.unroute("**/preview");

        button(page, "Preview cost and quality").click();
        shows(page, "From 20 trials");
        assertThat(page.locator("#preview dt:text-is('Tests') + dd").innerText())
                .startsWith("4");
    }

    @Test
    void testsThatWereStruckOutAreOfferedOnceTheyAreAllThatCouldHelp() throws IOException {
        String id = submit("--approve", "--objective", "transplants,score");
        stack.awaitState(id, "waiting");
        stack.call("approve", id, "--without", SECOND.get(0), "--without", SECOND.get(1))
                .text();
        stack.answer(id, stack.awaitPending(id), item -> "pass").text();

        Page page = browser.open(stack, stack.url() + "/campaigns/" + id);
        shows(page, "2 tests that you struck out could improve the plan: D3>R4, D4>R3.");
        assertThat(stack.call("status", id).text())
                .contains("struck out could improve")
                .doesNotContain("would help");
        photograph(page, "struck-out");
        press(page, button(page, "Order them after all"), "ordered");
        assertThat(stack.awaitPending(id)).containsExactlyInAnyOrderElementsOf(SECOND);
        stack.call("delete", id).text();
    }

    @Test
    void latePassesAreNamedAsTheReasonAndCountOnceTheCampaignGoesOn() throws IOException {
        String id = submit();
        stack.awaitPending(id);
        stack.call("stop", id).text();
        stack.result(id);
        Page page = browser.open(stack, stack.url() + "/campaigns/" + id + "/plan");
        assertThat(download(page)).contains("THE PLAN IS EMPTY");

        stack.answer(id, FIRST, item -> "pass").text();
        soon().until(() -> stack.status(id).get("lateAnswers").asInt() == 2);
        follow(page, "Unmatched");
        shows(page, "since the answers for D1>R2, D2>R1 came after it was made");
        follow(page, "Overview");
        press(page, button(page, "Continue the campaign"), "new totals");
        soon().until(() -> stack.status(id).get("value").asInt() == 2);
        assertThat(stack.awaitPending(id)).containsExactlyInAnyOrderElementsOf(SECOND);
        stack.call("delete", id).text();
    }

    @Test
    void aLockInDoubtLeadsEveryListOnceWithItsPeopleAndKeepsItsNumber() throws IOException {
        String id = submit("--name", "Spring");
        stack.answer(id, stack.awaitPending(id), item -> "pass").text();
        stack.result(id);
        stack.call("lock", id, "R1").text();
        stack.result(id);
        String next = submit("--after", id);
        assertThat(stack.call("why", next, "R1").text())
                .contains("is scheduled in another run")
                .doesNotContain("withdrawn");
        stack.call("delete", next).text();
        assertThat(stack.call("withdraw", id, "--recipient", "R2", "--dry-run").text())
                .contains("which is locked");
        stack.answer(id, FIRST.subList(0, 1), item -> "fail", "--correct").text();
        soon().until(() -> stack.status(id).get("revisions").asInt() == 3);

        String people = "Cycle 1 (D1 gives to R2, D2 gives to R1)";
        for (String command : List.of("attention", "list")) {
            assertThat(stack.call(command).text().lines().findFirst().orElseThrow())
                    .contains("DO NOT GO AHEAD", people);
        }
        Page page = browser.open(stack, stack.url());
        for (String path : List.of("/programmes", "/campaigns/" + id, "/campaigns/" + id + "/plan", "/")) {
            page.navigate(stack.url() + path);
            shows(page, people);
            assertThat(page.locator("main").innerText().toLowerCase(Locale.ROOT))
                    .as(path)
                    .containsOnlyOnce("do not go ahead");
        }
        assertThat(page.locator("tr:has-text('Spring')").innerText()).doesNotContain("Certified");
        photograph(page, "alarm");

        stack.answer(id, FIRST.subList(0, 1), item -> "pass", "--correct").text();
        soon().until(() -> stack.status(id).get("revisions").asInt() == 4);
        page.navigate(stack.url() + "/campaigns/" + id + "/plan");
        shows(page, "Cycle 1, locked");
        assertThat(download(page).lines().skip(1).map(row -> row.replaceAll(",.*(cycle \\d).*,", " $1 ")))
                .containsExactly("D1>R2 cycle 1 yes", "D2>R1 cycle 1 yes", "D3>R4 cycle 2 no", "D4>R3 cycle 2 no");
        stack.call("delete", id).text();
    }

    @Test
    void aLabTakesBackAWrongRowAndALostSampleAndNothingIsPaidTwice() throws IOException {
        String id = submit("--name", "Slips");
        stack.awaitPending(id);
        Page lab = browser.open(stack.oracleUrl() + "/labs/manual?search=Slips");
        lab.getByLabel("Your token").fill(stack.token());
        button(lab, "Sign in").click();
        shows(lab, "D1>R2");
        photograph(lab, "worklist-kidney");
        lab.getByLabel("Result for D1>R2").selectOption("fail");
        press(lab, lab.locator("tr:has-text('D1>R2') button:text-is('Record')"), "Recorded D1>R2");
        press(lab, lab.locator("tr:has-text('D3>R4') button:text-is('Sample lost')"), "is lost");
        soon().until(() -> stack.queries(id, "lost").size() == 1);

        follow(lab, "Lost samples");
        photograph(lab, "lost");
        press(lab, button(lab, "It is not lost"), "open again");
        lab.navigate(stack.oracleUrl() + "/labs/manual/recorded?search=Slips");
        press(lab, button(lab, "Wrong row: take it back"), "open again");
        soon().until(() -> stack.queries(id, "out").size() == 4);
        assertThat(stack.queries(id, "lost")).isEmpty();

        stack.answer(id, stack.pending(id), item -> "pass").text();
        JsonNode report = stack.result(id);
        assertThat(List.of(report.get("value").asInt(), report.get("queryCost").asInt()))
                .containsExactly(4, 4);
        assertThat(stack.verify(folder.resolve("swaps.csv"), id).text()).startsWith("Verified");
        stack.call("delete", id).text();
    }
}
