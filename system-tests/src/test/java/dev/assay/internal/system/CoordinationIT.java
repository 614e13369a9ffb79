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
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A coordinator's way through a whole run and into the next, in a browser and by command. Values are worked out by hand. */
class CoordinationIT {
    /** Cycles 1-2, worth 4, and 3-4, worth 2. Pair 5 can take pair 2's place, for 2. Nobody suits pair 6. */
    private static final String POOL = """
            donor,paired_with,recipient,score,p
            D1,R1,R2,2,0.9
            D2,R2,R1,2,0.9
            D3,R3,R4,1,0.9
            D4,R4,R3,1,0.9
            D1,R1,R5,1,0.9
            D5,R5,R1,1,0.9
            D6,R6,R1,1,0.9
            """;

    private static final List<String> FIRST = List.of("D1>R2", "D2>R1");
    private static final List<String> SECOND = List.of("D3>R4", "D4>R3");
    private static final List<String> SPARE = List.of("D1>R5", "D5>R1");

    @TempDir
    static Path folder;

    private static Browser browser;
    private static Recipients recipients;
    private static RunningStack stack;
    private static Path pool;

    @BeforeAll
    static void start() throws IOException {
        browser = new Browser();
        recipients = new Recipients();
        stack = new RunningStack(folder, recipients.settings());
        pool = Files.writeString(folder.resolve("pool.csv"), POOL);
    }

    @AfterAll
    static void stop() {
        if (stack != null) {
            stack.close();
            recipients.close();
            browser.close();
        }
    }

    @AfterEach
    void nothingRanOrLoadedThatShouldNot() {
        browser.closePages();
        assertThat(browser.complaints).isEmpty();
    }

    private static String submit(String name, Object... flags) {
        return submit(pool, name, flags);
    }

    private static String submit(Path problem, String name, Object... flags) {
        return stack.submit(
                problem,
                "--name",
                name,
                "--oracle",
                "manual",
                "--strategy",
                "plan-and-test",
                "--epsilon",
                0,
                List.of(flags));
    }

    private static void answer(String id, List<String> items, String value, Object... flags) throws IOException {
        soon().until(() -> flags.length > 0 || stack.pending(id).containsAll(items));
        stack.answer(id, items, item -> value, flags).text();
    }

    private static Page open(String id, String tab) {
        return browser.open(stack, stack.url() + "/campaigns/" + id + tab);
    }

    private static JsonNode revision(String id, int number) {
        soon().until(() -> stack.status(id).get("revisions").asInt() == number);
        return stack.result(id);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCorrectionVoidsTheOpenPlanAndIsExplained(boolean ranked) throws IOException {
        Path problem = ranked
                ? Files.writeString(
                        folder.resolve("ranked.json"),
                        Assay.call("convert", pool, "--objective", "score,transplants")
                                .text())
                : pool;
        String id = submit(problem, "Spring <b>run");
        answer(id, FIRST, "pass");
        Page overview = open(id, "");
        PlaywrightAssertions.assertThat(
                        overview.locator(ranked ? "#levels td.number" : "#sure").first())
                .hasText("4");
        assertThat(stack.call("result", id, "--so-far", "--proof", folder.resolve("so-far.json"), "--json")
                        .json()
                        .get("value")
                        .asInt())
                .isEqualTo(4);
        assertThat(Assay.call("verify", problem, "--proof", folder.resolve("so-far.json"))
                        .toString())
                .contains("status=0", "no final one");
        answer(id, SECOND, "pass");
        assertThat(revision(id, 1).get("value").asInt()).isEqualTo(6);

        Page plan = open(id, "/plan");
        assertThat(button(plan, "Print").isVisible()).isTrue();
        Page tests = open(id, "/tests");
        for (String item : List.of("D3>R4", "D1>R2")) {
            tests.locator("tr:has-text('" + item + "') summary").first().click();
            tests.getByLabel("Result for " + item).selectOption("fail");
        }
        tests.getByLabel("Reason for D1>R2").fill("<b>tubes swapped");
        press(tests, tests.locator("tr:has(td.item:text-is('D1>R2')) button:text-is('Save')"), "change is recorded");
        follow(tests, "Tests");
        PlaywrightAssertions.assertThat(tests.getByLabel("Result for D3>R4")).hasValue("fail");
        shows(plan, "This plan is superseded");
        assertThat(plan.locator("[data-print], .plan .standing").all())
                .isNotEmpty()
                .noneMatch(Locator::isVisible);
        photograph(plan, "superseded");

        answer(id, SPARE, "pass");
        JsonNode second = revision(id, 2);
        assertThat(second.get("value").asInt()).isEqualTo(4);
        follow(plan, "what has changed");
        assertThat(plan.locator("main").innerText())
                .contains(
                        ranked
                                ? "from 4 transplants (score 6, transplants 4) to 4 transplants (score 4, transplants 4)"
                                : "from 4 transplants (worth 6) to 4 transplants",
                        "1 dropped, 1 added, 1 kept",
                        "D1>R2 was corrected to fail (was pass)",
                        "Reason: <b>tubes swapped",
                        "Cycle 3");
        photograph(plan, "changes");
        assertThat(stack.call("changes", id).text()).contains("Dropped: Cycle 1", "Added: Cycle 3");
        follow(plan, "Read revision 2");
        Download download =
                plan.waitForDownload(() -> plan.getByText("Download as CSV").click());
        assertThat(download.suggestedFilename())
                .matches("plan-Spring-b-run-" + id.substring(0, 8) + "-revision-2-\\d{4}-\\d\\d-\\d\\d.csv");
        assertThat(download.path())
                .content(UTF_8)
                .contains(
                        "D3>R4,1,cycle 2,D3,R4,Spring <b>run (" + id + "),2,",
                        "cycle 3",
                        ranked ? "score: 4, which is the best possible" : "no plan could exceed 4",
                        "clinician")
                .doesNotContain("cycle 1");
        plan.emulateMedia(new Page.EmulateMediaOptions().setMedia(com.microsoft.playwright.options.Media.PRINT));
        assertThat(plan.locator("h1, #edition, #guarantee, #review").all())
                .hasSize(4)
                .allMatch(Locator::isVisible);
        photograph(plan, "print");
        PlaywrightAssertions.assertThat(overview.locator("svg")).containsText("correction");
        photograph(overview, "corrected");
        seesToTheSupersededPlan(id);
        asksWhyAndWhatIf(id);
        assertThat(stack.verify(problem, id).text()).startsWith("Verified");
    }

    private static void seesToTheSupersededPlan(String id) {
        Page home = browser.open(stack, stack.url());
        shows(home, "Revision 1 of the plan is superseded");
        photograph(home, "home");
        soon().until(() ->
                recipients.calls.values().stream().anyMatch(call -> call.contains(id) && call.contains("superseded"))
                        && recipients.mails.stream().anyMatch(mail -> mail.contains(id))
                        && recipients.calls.keySet().containsAll(recipients.refused));
        assertThat(recipients.calls + " " + recipients.mails)
                .contains("desk@example.org")
                .doesNotContain("Spring", "D1>", "tubes");
        assertThat(recipients.calls.values().stream().filter(call -> call.contains(id)))
                .hasSize(1);
        press(home, button(home, "Seen to Spring <b>run"), "off the list");
        assertThat(stack.call("attention").text()).doesNotContain(id);
    }

    private static void asksWhyAndWhatIf(String id) throws IOException {
        Page page = open(id, "/why");
        assertThat(page.locator("tbody tr").allInnerTexts())
                .satisfiesExactly(
                        row -> assertThat(row).contains("R2", "failed test"),
                        row -> assertThat(row).contains("R6", "no exchange at all"));
        photograph(page, "unmatched");
        follow(page, "recipient R2");
        shows(page, "Failed: D1>R2");
        assertThat(stack.call("why", id, "R5", "--json")
                        .json()
                        .at("/subjects/0/verdict")
                        .asText())
                .isEqualTo("in-plan");
        follow(page, "What if");
        page.getByLabel("This test failed").fill("D4>R3");
        page.getByLabel("This test failed").press("Enter");
        shows(page, "to 2 transplants");
        photograph(page, "what-if");
        assertThat(stack.call("result", id, "--if-leaves", "R1", "--if-fails", "D3>R4", "--json")
                        .json()
                        .get("value")
                        .asInt())
                .isZero();
        assertThat(stack.status(id).get("revisions").asInt()).isEqualTo(2);

        Page overview = open(id, "");
        overview.getByLabel("Name or id").fill("R9");
        button(overview, "Withdraw").click();
        shows(overview, "no participant 'R9'");
        overview.getByLabel("Name or id").fill("R3");
        button(overview, "Withdraw").click();
        shows(overview, "Cycle 2 (D3 gives to R4, D4 gives to R3)");
        overview.getByLabel("Reason").fill("transplanted elsewhere");
        photograph(overview, "withdrawal");
        press(overview, button(overview, "Withdraw for good"), "Withdrawn");
        shows(page, "the campaign has changed since");
        assertThat(revision(id, 3).get("value").asInt()).isEqualTo(2);
        follow(overview, "History");
        assertThat(overview.locator("tbody").innerText())
                .contains("participant withdrawn\tR3\t\ttransplanted elsewhere", "fail (was pass)\t<b>tubes swapped")
                .doesNotContain("withdrawn\tD3>R4");
    }

    @Test
    @EnabledIfSystemProperty(named = "assay.thorough", matches = "true", disabledReason = "is too slow for every run")
    void aCampaignOutOfBudgetSaysSoAndContinues() throws IOException {
        String id = submit("short", "--budget", 2, "--approve");
        Page page = open(id, "");
        shows(page, "With this round, 2 is spent, and 0 of the budget of 2 is left");
        assertThat(stack.call("list", "--json").text()).contains(id);
        assertThat(browser.open(stack, stack.url() + "/?state=needs-approval")
                        .locator("tbody")
                        .innerText())
                .contains("short");
        press(page, page.locator("#approve"), "approved");
        answer(id, FIRST, "pass");
        shows(
                page,
                "the budget allows no further useful test. The plan is proven to reach 66.6% of the best possible, against a target of 100%");
        assertThat(page.locator("main").innerText()).doesNotContain("The plan is ready");
        assertThat(stack.call("continue", id, "--budget", 1).status()).isEqualTo(2);
        assertThat(stack.call("continue", id, "--budget", 3, "--trials", 4).text())
                .contains("No trial reached the target");
        page.getByLabel("Budget in all").fill("6");
        button(page, "Preview what that would buy").click();
        shows(page, "From 20 trials");
        photograph(page, "continue");
        press(page, button(page, "Continue the campaign"), "new totals");

        shows(page, "Round 2: 2 tests");
        page.getByLabel("Item to test").fill("D5>R1");
        press(page, button(page, "Order the test"), "joined the round");
        page.locator("#proposed").click();
        page.getByLabel("D4>R3").check();
        photograph(page, "strike-out");
        press(page, page.locator("#approve"), "struck out");
        assertThat(stack.awaitPending(id)).containsExactlyInAnyOrder("D5>R1", "D3>R4");
        stack.call("order", id, "D4>R3").text();
        assertThat(stack.call("order", id, "D4>R3").status()).isEqualTo(1);
        answer(id, List.of("D5>R1", "D3>R4", "D4>R3"), "pass");
        JsonNode report = revision(id, 2);
        assertThat(List.of(report.get("value").asInt(), report.get("queryCount").asInt()))
                .containsExactly(6, 5);
        assertThat(report.get("stopReason").asText()).isEqualTo("certified");
        assertThat(stack.verify(pool, id).text()).startsWith("Verified");
    }

    @Test
    void aNeedlessTestIsCancelledAndALatePassIsTakenIn() throws IOException {
        String id = submit("late");
        answer(id, List.of("D1>R2"), "fail");
        Page page = open(id, "");
        follow(page, "See and cancel them");
        assertThat(page.locator("tbody tr").allInnerTexts())
                .singleElement()
                .asString()
                .contains("D2>R1", "No longer helps");
        photograph(page, "needless");
        press(page, button(page, "Cancel"), "goes on without");
        answer(id, List.of("D3>R4"), "pass");
        stack.call("stop", id).text();
        assertThat(revision(id, 1).get("value").asInt()).isZero();
        follow(page, "Tests");
        assertThat(page.locator("tbody").innerText())
                .contains("No retry: stopped")
                .doesNotContain("Retry");
        stack.answer(id, List.of("D4>R3"), item -> "pass").text();
        shows(page, "would raise it from 0 transplants to 2 transplants");
        press(page, button(page, "Make a new plan with them"), "late answers");
        assertThat(revision(id, 2).get("value").asInt()).isEqualTo(2);
        assertThat(stack.call("why", id, "R5").text())
                .contains("needs a test that has no answer", "Untested: D1>R5, D5>R1");
        stack.call("continue", id).text();
        assertThat(stack.awaitPending(id)).hasSameElementsAs(SPARE);
        stack.call("stop", id).text();
        revision(id, 3);
        stack.call("continue", id).text();
        answer(id, SPARE, "pass");
        assertThat(revision(id, 4).get("value").asInt()).isEqualTo(4);
    }

    @Test
    void theNextRunTakesOverWhatStillHoldsAndFollowsALaterCorrection() throws IOException {
        Path known = Files.writeString(
                folder.resolve("known.csv"), "id,value,date\nD1>R5,pass,2020-01-01\nD6>R1,fail,2020-01-01\n");
        String first = submit("March", "--known", known, "--pass-valid-for", "forever");
        answer(first, FIRST, "pass");
        answer(first, SECOND, "fail");
        revision(first, 1);
        Path next = Files.writeString(folder.resolve("next.csv"), POOL.replace("D6,R6", "D7,R7"));
        assertThat(stack.call("submit", next, "--after", first, "--pass-valid-for", "30d", "--dry-run")
                        .text())
                .contains(
                        "Joined: 2 (recipient R7, donor D7)",
                        "Left: 2 (recipient R6, donor D6)",
                        "carry over: 4",
                        "have aged: 1 (D1>R5)");

        Page page = open(first, "");
        follow(page, "Start the next run");
        page.locator("[name=file]").setInputFiles(next);
        shows(page, "Answers that carry over: 5");
        page.locator("[name=budget]").fill("9");

        page.locator("[name=max-chain]").fill("1");
        page.locator("[name=max-chain]").blur();
        shows(page, "chains up to 1");
        photograph(page, "next-run");
        press(page, button(page, "Start the campaign"), "has started");
        String id = page.url().replaceAll(".*/campaigns/([\\w-]+).*", "$1");
        shows(page, "of a budget of 9");
        assertThat(stack.status(id).get("oracle").asText()).isEqualTo("manual");
        JsonNode report = revision(id, 1);
        assertThat(List.of(report.get("value").asInt(), report.get("queryCount").asInt()))
                .containsExactly(4, 0);

        answer(first, SECOND, "pass", "--correct");
        assertThat(revision(id, 2).get("value").asInt()).isEqualTo(6);
        stack.call("result", id, "--proof", folder.resolve("next.json")).text();
        assertThat(Assay.call("verify", next, "--max-chain", 1, "--proof", folder.resolve("next.json"))
                        .text())
                .startsWith("Verified");
        assertThat(Assay.call(
                                "verify",
                                next,
                                Files.writeString(
                                        folder.resolve("history.csv"),
                                        stack.call("history", id).text()),
                                "--max-chain",
                                1)
                        .text())
                .startsWith("Verified");
    }

    @Test
    void aSimulationIsMarkedEverywhereAndNeverFeedsARealLab() throws IOException {
        Path table = Files.writeString(
                folder.resolve("own.csv"), "=Applicant,Job,Stars\nann,audit,7\nbob,audit,5\nbob,tax,1\ncy,tax,3\n");
        List<Object> reading = List.of(table, "--columns", "left==Applicant,right=Job,value=Stars", "--p", 1);
        String id = stack.submit(reading);
        assertThat(stack.result(id).get("simulated").asBoolean()).isTrue();
        Page page = open(id, "");
        for (String tab : List.of("Tests", "Unmatched", "What if", "History", "Plan")) {
            follow(page, tab);
            assertThat(page.locator("#simulated, #limits").all()).hasSize(2).allMatch(Locator::isVisible);
        }
        assertThat(page.locator("main").innerText())
                .contains("assignment", "=Applicant — Job")
                .doesNotContain("vert", "bipartite");
        Download download =
                page.waitForDownload(() -> page.getByText("Download as CSV").click());
        assertThat(download.suggestedFilename()).startsWith("SIMULATED-plan");
        assertThat(download.path())
                .content(UTF_8)
                .contains("id,value,'=Applicant,Job,", "ann~audit,7,ann,audit,", "SIMULATED");
        assertThat(stack.call("submit", reading, "--after", id, "--json").json().at("/succession/carried"))
                .hasSize(stack.result(id).get("queryCount").asInt());
        assertThat(stack.call("submit", reading, "--after", id, "--oracle", "manual")
                        .status())
                .isEqualTo(2);
        page.navigate(stack.url() + "/new");
        page.getByText("Templates to fill in").click();
        Path template = folder.resolve("template.xlsx");
        page.waitForDownload(() -> page.getByText("packing.xlsx").click()).saveAs(template);
        page.locator("[name=file]").setInputFiles(template);
        shows(page, "with 2 items");
    }

    @Test
    void theAnswerToAnOverdueTestIsNoNewsOfTheOthers() throws IOException {
        String id = submit("Overdue");
        List<String> tests = stack.awaitPending(id);
        fallOverdue(id, tests.get(0));
        answer(id, tests.subList(0, 1), "pass");
        soon().until(() -> stack.call("attention").text().contains("Overdue: 3 tests are overdue"));
        // By the time that this one is told of, a repeat would have been sent too.
        String later = submit("Later");
        fallOverdue(later, stack.awaitPending(later).get(0));
        assertThat(recipients.calls.values().stream().filter(call -> call.contains(id)))
                .hasSize(1);
        List.of(id, later).forEach(each -> stack.call("delete", each).text());
    }

    private static void fallOverdue(String id, String latest) {
        stack.database()
                .query(
                        "UPDATE planner.queries SET due_at = now() - CASE item_id WHEN ? THEN 1 ELSE 2 END * interval '1 hour' WHERE campaign_id = ?",
                        latest,
                        id);
        soon().until(() -> recipients.calls.values().stream().anyMatch(call -> call.contains(id)));
    }

    @Test
    void theLabTellsCampaignsApartKeepsItsChoicesAndCorrectsItself() throws IOException {
        String north = submit("North", "--deadline", "1s");
        String south = submit("South");
        soon().until(() -> stack.pending(north).size() + stack.pending(south).size() == 8);
        Page lab = browser.open(stack, stack.oracleUrl() + "/labs/manual?search=D1>R2");
        Locator first = lab.locator("tr:has-text('North')");
        Locator other = lab.locator("tr:has-text('South')");
        other.locator("select").selectOption("fail");
        first.locator("select").selectOption("pass");
        first.locator("select").press("Tab");
        lab.keyboard().press("Enter");
        shows(lab, "Recorded D1>R2 as pass (compatible)");
        assertThat(other.locator("select").inputValue()).isEqualTo("fail");
        assertThat(other.innerText()).contains("UTC").doesNotContain("Overdue");
        photograph(lab, "worklist-recorded");

        JsonNode unit = stack.call("pending", south, "--json")
                .json()
                .get("queries")
                .valueStream()
                .filter(test -> test.get("id").asText().equals("D3>R4"))
                .findFirst()
                .orElseThrow();
        lab.getByLabel("The filled-in sheet")
                .setInputFiles(Files.writeString(
                        folder.resolve("one.csv"),
                        "id,value,reference\nD3>R4,1," + unit.get("reference").asText()));
        shows(lab, "Write pass or fail");
        follow(lab, "Correct it, or take it back");
        lab.locator("summary").click();
        lab.getByLabel("Result for D1>R2").selectOption("fail");
        lab.getByLabel("Reason for D1>R2").fill("misread");
        photograph(lab, "recorded");
        press(lab, button(lab, "Save"), "Recorded");
        assertThat(stack.call("lab", "recorded", "manual", "--search", "North").text())
                .contains("D1>R2,fail");
        soon().until(() -> stack.call("history", north).text().contains("misread,pass"));
        stack.call("lost", north, "D3>R4").text();
        soon().until(() -> stack.call("history", north).text().contains("failure"));
        assertThat(open(north, "/history").locator("tbody").innerText())
                .contains("sample lost")
                .doesNotContain("failure");
        assertThat(stack.call("attention").text()).contains("North: 2 tests are overdue");
        List.of(north, south).forEach(id -> stack.call("delete", id).text());
    }
}
