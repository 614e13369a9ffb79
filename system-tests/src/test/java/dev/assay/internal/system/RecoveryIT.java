package dev.assay.internal.system;

import static dev.assay.internal.system.RunningStack.soon;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.internal.contract.events.Payload;
import dev.assay.internal.contract.events.Topics;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Lost events and restored tables, each of which the services make up for with no help. */
class RecoveryIT {
    private static final String MANUAL = "--oracle manual --epsilon 0";

    @TempDir
    static Path folder;

    private static RunningStack stack;
    private static Database database;
    private static WebhookLab hook;
    /** One job and three applicants, worth up to 9, 6 and 3. The best is tested first. */
    private static Path problem;

    @BeforeAll
    static void start() throws Exception {
        problem = Files.writeString(
                folder.resolve("job.csv"),
                "id,left,right,value,p\nada,Ada,job,9,0.99\nbob,Bob,job,6,0.99\ncy,Cy,job,3,0.99\n");
        hook = new WebhookLab("hook", Map.of("codes", TestLab.T_CELL));
        Path settings = Files.writeString(
                folder.resolve("assay.properties"),
                hook.settings()
                        + "assay.labs.bus.type=kafka\nassay.labs.bus.requests-per-second=100\nassay.catch-up.after=300ms\nassay.topics.partitions=2\n");
        stack = new RunningStack(folder, Map.of("QUARKUS_CONFIG_LOCATIONS", settings.toString()));
        database = stack.database();
        database.query("""
                CREATE TABLE losses (type text PRIMARY KEY, lost integer NOT NULL DEFAULT 0);
                CREATE FUNCTION lose() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
                    UPDATE public.losses SET lost = lost + 1 WHERE strpos(convert_from(NEW.envelope, 'UTF8'), 'dev.assay.' || type) > 0;
                    RETURN CASE WHEN FOUND THEN NULL ELSE NEW END;
                END $$;
                CREATE TRIGGER lose BEFORE INSERT ON planner.outbox FOR EACH ROW EXECUTE FUNCTION lose();
                CREATE TRIGGER lose BEFORE INSERT ON oracle.outbox FOR EACH ROW EXECUTE FUNCTION lose()""");
    }

    @AfterAll
    static void stop() {
        hook.close();
        stack.close();
    }

    @AfterEach
    void everythingComesToRestWithNoDeadLetter() {
        stopLosing();
        awaitRest();
        assertThat(stack.broker().read("assay.dead-letters")).isEmpty();
    }

    private static void awaitRest() {
        soon().until(() -> database.query("""
                SELECT campaign_id FROM planner.reminders UNION SELECT id FROM oracle.campaigns WHERE mark IS NULL
                UNION SELECT id FROM planner.campaigns WHERE state IN ('planning', 'rounding')""").isEmpty());
    }

    private static void lose(String type) {
        database.query("INSERT INTO losses VALUES (?)", type);
    }

    private static void awaitLoss(String type) {
        soon().until(() -> !database.query("SELECT 1 FROM losses WHERE type = ? AND lost > 0", type)
                .isEmpty());
    }

    private static void stopLosing() {
        database.query("DELETE FROM losses");
    }

    /** Certified with Ada, at 9, and with everybody tested, so that a change needs no further round. */
    private static String finished() throws IOException {
        String id = stack.submit(problem, Assay.words(MANUAL));
        Map<String, String> answers = Map.of("ada", "2", "bob", "1", "cy", "3");
        for (List<String> round = stack.awaitPending(id); !round.isEmpty(); round = stack.awaitPending(id)) {
            stack.answer(id, round, answers::get).text();
        }
        correct(id, "ada", "9");
        awaitValue(id, 9);
        awaitRest();
        return id;
    }

    private static void correct(String id, String item, String value) throws IOException {
        stack.answer(id, List.of(item), unused -> value, "--correct").text();
    }

    private static void awaitValue(String id, int value) {
        soon().until(
                        () -> stack.status(id),
                        status -> status.get("state").asText().equals("finished")
                                && status.get("value").asInt() == value);
    }

    @Test
    void aRetractionThatIsLostWithItsTopicReopensAFinishedCampaign() throws IOException {
        String id = finished();
        long planner = stack.service("planner").pid();
        Cluster.signal("STOP", planner);
        try {
            // This answers the fetch that the planner has open, which would otherwise bring it the retraction.
            stack.broker()
                    .send(
                            "assay.query-results",
                            "none",
                            "dev.assay.answers.recorded",
                            "{\"campaignId\":\"none\",\"answers\":[]}");
            stack.oracle()
                    .post(
                            "/campaigns/" + id + "/answers",
                            Map.of("answers", List.of(Map.of("id", "ada", "kind", "retraction"))));
            soon().until(() -> database.query("SELECT 1 FROM oracle.outbox").isEmpty());
            stack.broker()
                    .lose(List.of(
                            "assay.query-results",
                            "assay.query-requests",
                            "assay.planning",
                            "assay.final-states",
                            "assay.solutions"));
        } finally {
            Cluster.signal("CONT", planner);
        }
        awaitValue(id, 3);
        assertThat(stack.result(id).get("upperBound").asInt()).isEqualTo(9);
        assertThat(stack.verify(problem, id).text()).startsWith("Verified");
        assertThat(stack.service("planner").pid()).isEqualTo(planner);
    }

    @Test
    void lostCorrectionsReachPlanAndHistory() throws IOException {
        String id = finished();
        lose("answers.recorded");

        correct(id, "ada", "8");
        correct(id, "ada", "7");

        awaitValue(id, 7);
        awaitLoss("answers.recorded");
        assertThat(stack.call("history", id).text()).contains(",correction,ada,8,3,", ",correction,ada,7,4,");
    }

    @Test
    @EnabledIfSystemProperty(named = "assay.thorough", matches = "true", disabledReason = "is too slow for every run")
    void aStartDoesNoWorkForACampaignThatHasNotChanged() throws IOException {
        String id = finished();
        String versions = """
                SELECT xmin::text FROM planner.campaigns WHERE id = ? UNION ALL SELECT xmin::text FROM oracle.campaigns WHERE id = ?""";
        List<String> before = database.query(versions, id, id);
        long events = countEvents(id);

        stack.kill("planner");
        stack.kill("oracle");
        for (String url : List.of(stack.url(), stack.oracleUrl())) {
            soon().ignoreExceptions()
                    .until(() -> Web.send("GET", url + "/q/health/ready", "").statusCode() == 200);
        }
        finished();

        assertThat(database.query(versions, id, id)).isEqualTo(before);
        assertThat(countEvents(id)).isEqualTo(events);
    }

    private static long countEvents(String id) {
        return Topics.ALL.stream()
                .flatMap(topic -> stack.broker().read(topic).stream())
                .filter(record -> id.equals(record.key()))
                .count();
    }

    @Test
    void aCorrectionStandsThoughARestoreHasFreedItsNumber() throws IOException {
        String id = finished();
        database.query(
                "DELETE FROM oracle.log WHERE (campaign_id, place) = (SELECT id, head FROM oracle.campaigns WHERE id = ?)",
                id);
        database.query(
                "UPDATE oracle.campaigns SET head = (SELECT max(place) FROM oracle.log WHERE campaign_id = id) WHERE id = ?",
                id);
        database.query(
                "UPDATE oracle.orders SET value = '2', sequence = 1 WHERE campaign_id = ? AND item_id = 'ada'", id);

        correct(id, "ada", "5");

        awaitValue(id, 5);
        assertThat(stack.verify(problem, id).text()).startsWith("Verified");
    }

    @Test
    void aPlannerThatIsBehindFollowsTheLogFromItsPlace() throws IOException {
        String id = finished();
        database.query("UPDATE planner.campaigns SET place = 0 WHERE id = ?", id);
        database.query(
                "UPDATE planner.queries SET answer = 2000000, sequence = 1 WHERE campaign_id = ? AND item_id = 'ada'",
                id);

        stack.call("resume", id).text();

        assertThat(stack.queries(id, "answered").get(0).get("value").asInt()).isEqualTo(9);
        awaitValue(id, 9);
        assertThat(stack.call("resume", "nothing").refusal()).contains("no campaign");
    }

    @Test
    void aRetryAndACancellationThatThePlannerHasForgottenAreCountedAndNotRepeated() {
        String id = stack.submit(problem, Assay.words(MANUAL));
        stack.awaitPending(id);
        awaitRest();
        database.query(
                "UPDATE oracle.orders SET attempt = 2, state = 'cancelled' WHERE campaign_id = ? AND item_id = 'ada'",
                id);
        stack.call("resume", id).text();
        soon().until(() -> stack.queries(id, "abandoned").size() == 1);
        JsonNode status = stack.status(id);
        assertThat(status.get("orderCount").asInt())
                .isEqualTo(status.get("queryCount").asInt() + 1);
        assertThat(stack.pending(id)).doesNotContain("ada");
    }

    @Test
    void lostOrdersCancellationsAndDeletionsAreSentAgain() {
        lose("orders.placed");
        lose("orders.cancelled");
        String id = stack.submit(problem, "--oracle", "hook");
        stack.awaitPending(id);
        List<String> ordered = stack.call("pending", id, "--json").json().findValuesAsText("reference");
        soon().until(() -> hook.references().containsAll(ordered));
        stack.call("stop", id).text();
        soon().until(() -> hook.cancelled.containsAll(ordered));
        assertThat(hook.references()).allMatch(reference -> reference.endsWith("-1"));

        lose("campaign.deleted");
        stack.call("delete", id).text();
        awaitLoss("campaign.deleted");
        soon().until(() -> database.tablesHolding("oracle", id).equals(List.of("campaigns"))
                && database.tablesHolding("planner", id).equals(List.of("submissions")));
    }

    @Test
    void aLostRefusalStillFailsItsCampaign() throws IOException {
        lose("orders.refused");
        String id = stack.planner().submit(problem.toString(), "oracle=nowhere");
        awaitLoss("orders.refused");
        assertThat(stack.awaitState(id, "failed").get("failure").asText()).contains("no lab 'nowhere'");
    }

    @Test
    void lostRequestsForPlanningRoundingAndPreviewsAreSentAgain() throws IOException {
        lose("planning.requested");
        lose("final-state.reached");
        lose("preview.requested");
        String id = stack.submit(problem, "--p", 1);
        String preview = stack.url()
                + stack.send("POST", stack.url() + "/api/v1/previews?trials=2", Files.readString(problem))
                        .headers()
                        .firstValue("Location")
                        .orElseThrow();
        database.query("DELETE FROM losses WHERE type <> 'final-state.reached'");
        awaitLoss("final-state.reached");
        stopLosing();
        awaitValue(id, 9);
        soon().until(() -> stack.get(preview).has("result"));
    }

    @Test
    void aCampaignThatThePlannerNeverDeletedIsNotErased() {
        String id = UUID.randomUUID().toString();
        stack.broker().send("assay.query-requests", id, "dev.assay.orders.placed", """
                {"campaignId":"%s","lab":{"name":"manual"},"orders":[{"orderId":"stray","attempt":1,"itemId":"a",
                "round":1,"position":1,"low":0,"high":1,"p":0.5,"passOrFail":false,"reason":""}]}""".formatted(id));
        soon().until(() -> database.tablesHolding("planner", id).equals(List.of("strays")));
        assertThat(stack.oracle().pending(id)).containsExactly("a");
        stack.call("delete", id).text();
        soon().until(() -> database.tablesHolding("oracle", id).equals(List.of("campaigns")));
    }

    @Test
    void theResultOfAnOrderThatThePlannerHasForgottenCountsAndIsNotOrderedAgain() throws IOException {
        String id = stack.submit(problem, Assay.words(MANUAL), "--approve");
        soon().until(() -> stack.status(id).get("awaitingApproval").asBoolean());
        stack.broker().send("assay.query-requests", id, "dev.assay.orders.placed", """
                {"campaignId":"%s","lab":{"name":"manual"},"orders":[{"orderId":"%s","attempt":1,"itemId":"ada",
                 "round":1,"position":1,"low":0,"high":9,"p":0.99,"passOrFail":false,"reason":""}]}""".formatted(id, firstOrderId(id)));
        stack.oracle().answer(id, stack.oracle().awaitPending(id), item -> "9");

        awaitValue(id, 9);
        assertThat(stack.status(id).get("orderCount").asInt()).isZero();
        assertThat(stack.verify(problem, id).text()).startsWith("Verified");
        Path proof = folder.resolve("forgotten.json");
        stack.call("result", id, "--proof", proof).text();
        assertThat(Assay.call("verify", problem, "--proof", proof).text()).startsWith("Verified");
    }

    /** An order's id follows from campaign and item, so a lab may know it from before a restore. */
    private static String firstOrderId(String id) {
        String bits = Payload.digest((id + "/0").getBytes(UTF_8)).substring(0, 21);
        return new BigInteger(bits, 16).shiftRight(3).setBit(80).toString(32).substring(1);
    }

    @Test
    void aResultThatCameBeforeItsOrderCountsWhenItComesAgain() {
        String id = stack.submit(problem, "--oracle", "hook", "--approve");
        soon().until(() -> stack.status(id).get("awaitingApproval").asBoolean());
        String reference = firstOrderId(id) + "-1";
        assertThat(hook.tryToPost(stack.oracleUrl(), reference, "9")).isTrue();
        assertThat(stack.call("review").text()).contains("matches no order");

        stack.call("approve", id).text();
        soon().until(() -> hook.references().contains(reference));
        assertThat(hook.tryToPost(stack.oracleUrl(), reference, "9")).isTrue();
        soon().until(() -> stack.queries(id, "answered").size() == 1);
        assertThat(stack.call("review").text()).doesNotContain("matches no order");
    }

    @Test
    void aKafkaLabGetsItsOrdersAndCancellationsAgainUnderTheirReferences() {
        String stopped = stack.submit(problem, "--oracle", "bus");
        String open = stack.submit(problem, "--oracle", "bus");
        Set<String> expected = new HashSet<>();
        for (String id : List.of(stopped, open)) {
            stack.awaitPending(id);
            List<String> references = stack.call("pending", id, "--json").json().findValuesAsText("reference");
            soon().until(() -> sentToBus()
                    .containsAll(references.stream()
                            .map(reference -> "order_" + reference)
                            .toList()));
            references.forEach(reference -> expected.add((id.equals(open) ? "order_" : "cancel_") + reference));
        }
        stack.call("stop", stopped).text();
        soon().until(() -> sentToBus().containsAll(expected));
        stack.broker().lose(List.of("assay.lab.bus.orders"));
        soon().ignoreExceptions().until(() -> sentToBus().equals(expected));
    }

    private static Set<String> sentToBus() {
        return stack.broker().read("assay.lab.bus.orders").stream()
                .map(record -> new String(record.headers().lastHeader("ce_id").value(), UTF_8))
                .collect(Collectors.toSet());
    }
}
