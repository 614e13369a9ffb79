package dev.assay.internal.system;

import static dev.assay.internal.system.RunningStack.soon;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.internal.contract.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Answers that come late, twice, wrong or never, and what people do about them. */
class LongCampaignsIT {
    private static final String POOL = Workspace.example("kidney-pool.json");
    private static final List<String> PROBLEMS = Stream.of(
                    "kidney-pool", "assignment", "projects", "cables", "transmitters", "student-pairs")
            .map(name -> Workspace.example(name + ".json"))
            .toList();

    @TempDir
    static Path folder;

    private static RunningStack stack;

    @BeforeAll
    static void start() throws IOException {
        stack = new RunningStack(folder, Map.of());
    }

    @AfterAll
    static void stop() {
        stack.close();
    }

    @Test
    @EnabledIfSystemProperty(named = "assay.thorough", matches = "true", disabledReason = "takes half a minute")
    void whateverTheSimulatedLabDoesWrongTheLastCertificateHolds() throws IOException {
        List<String> ids = IntStream.range(0, 12)
                .mapToObj(seed -> stack.submit(
                        PROBLEMS.get(seed % PROBLEMS.size()),
                        Assay.words("--mishaps all --mishap-rate 0.3 --deadline 1s --seed " + seed),
                        "--on-deadline",
                        seed % 3 == 0 ? "abandon" : "retry",
                        "--replan-at",
                        seed % 2 == 0 ? 1 : 0.6,
                        "--budget",
                        seed < 4 ? 25 : 1000))
                .toList();
        StringBuilder histories = new StringBuilder();
        for (int seed = 0; seed < ids.size(); seed++) {
            String problem = PROBLEMS.get(seed % PROBLEMS.size());
            JsonNode report = stack.settled(ids.get(seed));
            Truth.of(problem, seed).check(report);
            assertThat(report.get("queryCost").asInt()).isLessThanOrEqualTo(seed < 4 ? 25 : 1000);
            assertThat(stack.verify(problem, ids.get(seed), seed % 2 == 0 ? List.of("--json") : List.of())
                            .text())
                    .startsWith("Verified");
            histories.append(stack.call("history", ids.get(seed)).text());
        }
        assertThat(histories).contains(",correction,", ",retraction,", ",failure,", ",retried,", ",abandoned,");
        assertThat(stack.call("review").text()).contains("not marked as a correction");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    @EnabledIfSystemProperty(named = "assay.thorough", matches = "true", disabledReason = "takes a minute")
    void inAnyInterleavingNoAcknowledgedAnswerIsLostAndThePlanHolds(int seed) throws IOException {
        Random random = new Random(seed);
        String problem = PROBLEMS.get(seed);
        Truth truth = Truth.of(problem, seed);
        String id = stack.submit(problem, "--oracle", "manual", "--replan-at", seed % 2 == 0 ? 0.5 : 1);
        List<String> seen = new ArrayList<>(stack.awaitPending(id));
        Map<String, String> acknowledged = new HashMap<>();
        for (int step = 0; step < 40; step++) {
            stack.pending(id).stream().filter(item -> !seen.contains(item)).forEach(seen::add);
            String item = seen.get(random.nextInt(seen.size()));
            String value = random.nextInt(4) == 0 ? truth.opposite(item) : truth.of(item);
            int action = random.nextInt(12);
            if (action < 7) {
                boolean correction = action == 0;
                int status = stack.answer(
                                id, List.of(item), unused -> value, correction ? List.of("--correct") : List.of())
                        .status();
                if (acknowledged.containsKey(item)) {
                    assertThat(status).isEqualTo(correction || value.equals(acknowledged.get(item)) ? 0 : 2);
                }
                if (status == 0) {
                    acknowledged.put(item, value);
                }
            } else {
                String command = List.of("retract", "lost", "retry", "abandon", "withdraw")
                        .get(action - 7);
                if (stack.call(command, id, item).status() == 0 && command.equals("retract")) {
                    acknowledged.remove(item);
                }
            }
        }
        stack.answer(id, List.copyOf(acknowledged.keySet()), truth::of, "--correct")
                .text();
        soon().pollInSameThread().until(() -> {
            List<String> round = stack.pending(id);
            stack.answer(id, round, truth::of, "--correct").text();
            round.forEach(item -> acknowledged.put(item, ""));
            return stack.database()
                            .query(
                                    "SELECT 1 FROM planner.campaigns WHERE id = ? AND state = 'finished' AND place = (SELECT head FROM oracle.campaigns o WHERE o.id = campaigns.id)",
                                    id)
                            .size()
                    == 1;
        });
        JsonNode report = stack.result(id);
        truth.without(report.get("withdrawn")).check(report);
        assertThat(stack.call("history", id, "--answers", "--json")
                        .json()
                        .get("answers")
                        .properties())
                .allMatch(answer -> answer.getValue().asText().equals(truth.of(answer.getKey())))
                .extracting(Map.Entry::getKey)
                .containsExactlyInAnyOrderElementsOf(acknowledged.keySet());
        assertThat(report.get("queries").findValuesAsText("id")).doesNotHaveDuplicates();
        assertThat(stack.verify(problem, id).text()).startsWith("Verified");
    }

    @Test
    void aRoundWaitsForApprovalAndOnlyWhatWasSeenGoesOut() {
        String id = stack.submit(POOL, "--oracle", "manual", "--approve");
        JsonNode first = awaitProposal(id);
        assertThat(stack.status(id).get("queryCount").asInt()).isZero();
        stack.call("withdraw", id, first.at("/queries/0/id").asText()).text();
        JsonNode second = awaitProposal(id);
        assertThat(stack.call("approve", id, "--proposal", first.get("version")).err())
                .contains("no longer proposed");
        stack.call("approve", id, "--proposal", second.get("version")).text();
        stack.call("approve", id, "--proposal", second.get("version")).text();
        assertThat(stack.awaitPending(id))
                .isEqualTo(second.findValuesAsText("id"))
                .doesNotContain(first.at("/queries/0/id").asText());
    }

    private static JsonNode awaitProposal(String id) {
        soon().until(() -> stack.status(id).get("awaitingApproval").asBoolean());
        return stack.call("approve", id, "--show", "--json").json();
    }

    @Test
    void anOverdueQueryWaitsForAPersonWhoseRetryIsOrderedOnce() {
        String id = stack.submit(POOL, "--oracle", "manual", "--deadline", "1s");
        List<String> round = stack.awaitPending(id);
        soon().until(() -> stack.status(id).get("overdueQueries").asInt() == round.size());
        for (int repeat = 0; repeat < 2; repeat++) {
            assertThat(Web.json(stack.send(
                                    "POST",
                                    stack.url() + "/api/v1/campaigns/" + id + "/retry",
                                    Json.write(Map.of("items", round.subList(0, 1))),
                                    "Content-Type",
                                    "application/json",
                                    "Idempotency-Key",
                                    "k"))
                            .get("orderCount")
                            .asInt())
                    .isEqualTo(round.size() + 1);
        }
        assertThat(stack.call("pending", id, "--json")
                        .json()
                        .at("/queries/0/attempt")
                        .asInt())
                .isEqualTo(2);
        assertThat(stack.call("retry", id, "nobody").refusal()).contains("not been asked for");
    }

    @Test
    void planningGoesOnOnceEnoughOfARoundIsIn() throws IOException {
        String id = stack.submit(POOL, "--oracle", "manual", "--replan-at", 0.7);
        List<String> round = stack.awaitPending(id);
        stack.answer(id, round.subList(2, round.size()), item -> "fail").text();
        soon().until(() -> stack.status(id).get("rounds").asInt() == 2);
        assertThat(stack.pending(id))
                .startsWith(round.get(0), round.get(1))
                .hasSizeGreaterThan(2)
                .doesNotHaveDuplicates();
    }

    @Test
    void aWithdrawnRecipientLeavesThePlanAndNextMonthPaysForNothingTwice() throws IOException {
        String id = stack.submit(POOL);
        String recipient = stack.result(id).findValue("recipient").asText();
        stack.call("withdraw", id, "--participant", recipient).text();
        JsonNode report = stack.result(id);
        assertThat(report.findValuesAsText("recipient")).doesNotContain(recipient);
        assertThat(stack.call("result", id, "--revision", 1).text()).contains("SUPERSEDED");
        Truth.of(POOL, 1).without(report.get("withdrawn")).check(report);
        assertThat(stack.call("withdraw", id, "--participant", "nobody").refusal())
                .contains("no participant");

        Path known = Files.writeString(
                folder.resolve("known.csv"),
                stack.call("history", id, "--answers").text() + "gone>away,pass\n");
        JsonNode next = stack.result(stack.submit(POOL, "--known", known));
        Truth.of(POOL, 1).check(next);
        assertThat(List.of(
                        next.get("queryCount").asInt(), next.get("stopReason").asText()))
                .containsExactly(0, "certified");
    }

    @Test
    void aRecipientLeavesWithoutTheStrangerWhoHasTheirName() {
        String id = stack.submit(Workspace.shared("kep-json/uk_ndd_50_0.json"), "--p", 1, "--epsilon", 0);
        assertThat(stack.result(id).get("value").asInt()).isEqualTo(585);
        assertThat(stack.call("withdraw", id, "--donor", 1, "--participant", 11).refusal())
                .contains("two unrelated people", "recipient '10'", "--donor or --recipient");
        assertThat(stack.call("history", id).text()).doesNotContain("withdrawn");

        stack.call("withdraw", id, "--recipient", 11).text();
        JsonNode report = stack.result(id);
        assertThat(report.get("revision").asInt()).isEqualTo(2);
        assertThat(report.get("value").asInt()).isEqualTo(585);
        assertThat(report.get("withdrawn"))
                .isNotEmpty()
                .allMatch(arc -> arc.asText().matches("12>.*|.*>11"));

        stack.call("withdraw", id, "--donor", 11).text();
        assertThat(stack.result(id).get("value").asInt()).isEqualTo(538);
    }

    @Test
    void theSidesOfAnAssignmentAreWithdrawnApart() throws IOException {
        String id = stack.submit(
                Files.writeString(folder.resolve("sides.csv"), "left,right,value\n1,2,5\n2,1,7\n3,3,1\n"),
                "--p",
                1,
                "--epsilon",
                0);
        assertThat(stack.call("withdraw", id, "--participant", 1).refusal()).contains("--left or --right");
        stack.call("withdraw", id, "--left", 1).text();
        assertThat(stack.result(id).get("value").asInt()).isEqualTo(8);
        stack.call("withdraw", id, "--right", 1).text();
        assertThat(stack.result(id).get("value").asInt()).isEqualTo(1);
        assertThat(stack.call("changes", id).text()).contains("participant (right side) withdrawn: 1");
    }

    @Test
    void verifyNoticesAHistoryThatDoesNotBearItsPlanOut() throws IOException {
        String id = stack.submit(POOL);
        JsonNode report = stack.result(id);
        String history = stack.call("history", id).text();
        String arc = report.at("/selected/0").asText();
        Map.of(
                        history.replace(",result," + arc + ",pass", ",result," + arc + ",fail"),
                        "Infeasible",
                        history.replaceAll("(?m)^.*,result,.*,fail,.*\n", "")
                                .replace(",bound,," + report.get("upperBound"), ",bound,,1"),
                        "bound is wrong",
                        history.replace(",plan,certified," + report.get("value"), ",plan,certified,999"),
                        "sure of only")
                .forEach((forged, fault) -> {
                    Assay call = assertDoesNotThrow(
                            () -> Assay.call("verify", POOL, Files.writeString(folder.resolve("forged.csv"), forged)));
                    assertThat(call.status()).isEqualTo(1);
                    assertThat(call.out()).contains(fault);
                });
    }
}
