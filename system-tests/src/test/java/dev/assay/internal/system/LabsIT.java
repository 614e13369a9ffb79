package dev.assay.internal.system;

import static dev.assay.internal.system.RunningStack.soon;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.internal.cli.stack.Installation;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.engine.generate.Generator;
import dev.assay.internal.formats.json.AssayWriter;
import dev.assay.internal.model.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each bridge against an independent lab. Before the tests, the oracle is killed between sending an order and recording that. */
class LabsIT {
    private static final String HOSTILE = "|^~\\&,$\"é ";

    @TempDir
    static Path folder;

    private static RunningStack stack;
    private static final Map<String, Path> POOLS = new HashMap<>();
    private static Truth truth;
    private static FhirLab fhir;
    private static WebhookLab limited;
    private static final Map<TestLab, String> CAMPAIGNS = new LinkedHashMap<>();

    @BeforeAll
    static void start() throws Exception {
        truth = Truth.of(pool().toString(), 3);
        fhir = new FhirLab();
        limited = new WebhookLab("limited", Map.of("max-open-orders", 2, "requests-per-second", 5));
        List<TestLab> labs = List.of(
                new WebhookLab("hook", Map.of()),
                new TopicLab(),
                new Hl7Lab("hl7", null),
                new Hl7Lab("hl7-tls", folder.resolve("lab.p12")),
                fhir);
        Path config = Files.writeString(
                folder.resolve("labs.properties"),
                labs.stream().map(TestLab::settings).collect(joining()) + limited.settings()
                        + "assay.labs.example.type=kafka\nassay.labs.example.requests-per-second=100\n");
        stack = new RunningStack(folder, Map.of("QUARKUS_CONFIG_LOCATIONS", config.toString()));
        limited.connect(stack);

        Database database = stack.database();
        database.query(
                "CREATE FUNCTION stall() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM pg_sleep(300); RETURN NEW; END'");
        database.query(
                "CREATE TRIGGER stall BEFORE UPDATE ON oracle.orders FOR EACH ROW WHEN (OLD.due_at IS NOT NULL AND NEW.due_at IS NULL) EXECUTE FUNCTION stall()");
        for (TestLab lab : labs) {
            lab.connect(stack);
            CAMPAIGNS.put(lab, submit("--oracle", lab.name));
        }
        String stalled = " FROM pg_stat_activity WHERE wait_event = 'PgSleep'";
        soon().until(() -> database.query("SELECT pid" + stalled).size() == labs.size());
        stack.kill("oracle");
        database.query("SELECT pg_terminate_backend(pid)" + stalled);
        database.query("DROP TRIGGER stall ON oracle.orders");
        soon().until(() -> Installation.answers(stack.oracleUrl()));
    }

    @AfterAll
    static void stop() throws Exception {
        for (TestLab lab : CAMPAIGNS.keySet()) {
            lab.close();
        }
        limited.close();
        stack.close();
    }

    /** Its donors are strangers to every other campaign, so no result of those bears on it. */
    private static Path pool() throws IOException {
        Problem drawn = Generator.generate("kidney", 20, 1);
        Path file = Files.createTempFile(folder, "pool", ".json.gz");
        String donor = "D" + POOLS.size();
        return Files.write(
                file,
                AssayWriter.zipped(drawn.with(drawn.items().stream()
                        .map(item -> item.withIdentifiers(Map.of(
                                "patient",
                                HOSTILE + item.id(),
                                "specimen",
                                "S" + item.id(),
                                "donor",
                                donor,
                                "family-name",
                                "O'Neil^&",
                                "sex",
                                "F",
                                "donor-birth-date",
                                "1970-01-31",
                                "birth-date",
                                "soon")))
                        .toList())));
    }

    private static String submit(Object... flags) throws IOException {
        Path pool = pool();
        String id = stack.submit(pool, List.of(flags));
        POOLS.put(id, pool);
        return id;
    }

    static Set<TestLab> labs() {
        return CAMPAIGNS.keySet();
    }

    @ParameterizedTest(autoCloseArguments = false)
    @MethodSource("labs")
    void aCampaignSurvivesTheKillAndFollowsItsLabsSecondThoughts(TestLab lab) throws Exception {
        String id = CAMPAIGNS.get(lab);
        Map<String, String> round = awaitRound(lab, id);
        String first = round.keySet().iterator().next();
        soon().until(() -> lab.deliveries.stream()
                        .filter(delivery -> delivery.reference().equals(first))
                        .count()
                >= 2);
        assertThat(lab.deliveries).contains(new TestLab.Delivery(first, HOSTILE + round.get(first)));

        lab.report(first, "preliminary", Map.of(TestLab.T_CELL, TestLab.NEGATIVE, TestLab.B_CELL, TestLab.NEGATIVE));
        awaitHeld(first, "preliminary");
        lab.report(first, "final", Map.of(TestLab.T_CELL, TestLab.NEGATIVE, TestLab.B_CELL, TestLab.INDETERMINATE));
        awaitHeld(first, "indeterminate");
        if (lab != fhir) {
            lab.report("nobody-" + lab, "final", Map.of(TestLab.T_CELL, TestLab.NEGATIVE));
            awaitHeld("nobody-" + lab, "matches no order");
        }
        assertThat(stack.pending(id)).hasSameSizeAs(round.keySet());
        assertThat(stack.call("review").text()).doesNotContainPattern(id + ".*preliminary");
        // A second final would not clear the doubt, so a person does.
        String unclear = round.get(first);
        stack.answer(id, List.of(unclear), truth::of).text();
        assertThat(stack.call("review").text()).doesNotContain(id);

        Map<String, String> references = new HashMap<>(Map.of(unclear, first));
        JsonNode report = finish(lab, id, truth, references);
        String mistaken = report.get("selected")
                .valueStream()
                .map(JsonNode::asText)
                .filter(arc -> !arc.equals(unclear))
                .findFirst()
                .orElseThrow();
        Truth corrected = truth.without(Json.MAPPER.createArrayNode().add(mistaken));
        lab.report(references.get(mistaken), "corrected", Map.of(TestLab.B_CELL, TestLab.POSITIVE));
        soon().until(() -> stack.call("result", id, "--revision", 1, "--json")
                .json()
                .get("superseded")
                .asBoolean());
        assertThat(finish(lab, id, corrected, references).get("revision").asInt())
                .isEqualTo(2);

        assertThat(lab.deliveries.stream()
                        .filter(delivery -> references.containsValue(delivery.reference()))
                        .distinct())
                .extracting(TestLab.Delivery::patient)
                .doesNotHaveDuplicates()
                .hasSize(references.size());
        assertThat(lab.references()).allMatch(reference -> reference.endsWith("-1"));
        assertThat(stack.call("history", id).text()).contains(",correction," + mistaken + ",fail,2,1,lab " + lab.name);
        assertThat(lab.complaints).isEmpty();
    }

    private static JsonNode finish(TestLab lab, String id, Truth world, Map<String, String> references)
            throws Exception {
        for (Map<String, String> round = awaitRound(lab, id); !round.isEmpty(); round = awaitRound(lab, id)) {
            for (Map.Entry<String, String> order : round.entrySet()) {
                assertThat(references.put(order.getValue(), order.getKey())).isNull();
                lab.report(
                        order.getKey(),
                        "final",
                        Map.of(
                                TestLab.T_CELL,
                                TestLab.NEGATIVE,
                                TestLab.B_CELL,
                                world.of(order.getValue()).equals("pass") ? TestLab.NEGATIVE : TestLab.POSITIVE));
            }
            soon().until(() -> Collections.disjoint(stack.pending(id), references.keySet()));
        }
        JsonNode report = stack.result(id);
        world.check(report);
        assertThat(report.get("stopReason").asText()).isEqualTo("certified");
        assertThat(report.get("queries"))
                .hasSize(references.size())
                .allMatch(query -> query.get("outcome")
                        .asText()
                        .equals(world.of(query.get("id").asText())));
        assertThat(stack.verify(POOLS.get(id), id).text()).startsWith("Verified");
        return report;
    }

    /** The open orders' items by reference, once the lab has them all. */
    private static Map<String, String> awaitRound(TestLab lab, String id) {
        Map<String, String> round = open(id);
        soon().until(() -> lab.references().containsAll(round.keySet()));
        return round;
    }

    private static Map<String, String> open(String id) {
        stack.awaitPending(id);
        Map<String, String> round = new LinkedHashMap<>();
        stack.call("pending", id, "--json")
                .json()
                .get("queries")
                .forEach(query -> round.put(
                        query.get("reference").asText(), query.get("id").asText()));
        return round;
    }

    private static JsonNode awaitHeld(String reference, String reason) {
        return soon().until(
                        () -> stack.call("review", "--json")
                                .json()
                                .get("results")
                                .valueStream()
                                .filter(held -> held.get("reference").asText().equals(reference)
                                        && held.get("reason").asText().contains(reason))
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow();
    }

    @ParameterizedTest(autoCloseArguments = false)
    @MethodSource("labs")
    void ordersThatAreNoLongerNeededAreCancelledAtTheLab(TestLab lab) throws IOException {
        String id = submit("--oracle", lab.name, "--budget", 6);
        Set<String> references = awaitRound(lab, id).keySet();
        stack.call(lab.name.startsWith("h") ? "stop" : "delete", id).text();
        soon().untilAsserted(
                        () -> assertThat(lab.cancelled).containsAll(references).isNotEmpty());
    }

    @ParameterizedTest(autoCloseArguments = false)
    @MethodSource("labs")
    void aLabIsCheckedWithoutAnOrder(TestLab lab) {
        assertThat(stack.call("lab", "check", lab.name, "--json")
                        .json()
                        .get("reachable")
                        .asBoolean())
                .isTrue();
        assertThat(lab.references()).noneMatch(reference -> reference.startsWith("check"));
    }

    @Test
    @EnabledIfSystemProperty(named = "assay.thorough", matches = "true", disabledReason = "is too slow for every run")
    void fhirResourcesAreValidAndMadeOnceAndNoForeignLinkIsFollowed() throws Exception {
        fhir.revokeToken();
        String id = submit("--oracle", fhir.name, "--budget", 6);
        Map.Entry<String, String> order =
                awaitRound(fhir, id).entrySet().iterator().next();
        awaitRound(fhir, CAMPAIGNS.get(fhir));
        fhir.foreignLinks = true;
        fhir.report(
                order.getKey(), "final", Map.of(TestLab.T_CELL, TestLab.NEGATIVE, TestLab.B_CELL, TestLab.NEGATIVE));
        assertThat(awaitHeld(order.getKey(), "could not be fetched")
                        .get("reading")
                        .asText())
                .contains("another origin");
        fhir.foreignLinks = false;
        soon().until(() -> !stack.pending(id).contains(order.getValue()));
        stack.call("delete", id).text();
        assertThat(fhir.foreignRequests).hasValue(0);
        soon().untilAsserted(() -> assertThat(List.of(fhir.count("Task"), fhir.count("ServiceRequest")))
                .containsOnly((long) fhir.references().size()));
        assertThat(fhir.validationErrors()).isEmpty();
    }

    @Test
    void aWebhookLabsLimitsRefusalsAndSignaturesAreRespected() throws Exception {
        limited.rebuffs.addAll(List.of(429, 422));
        String id = submit("--oracle", limited.name);
        soon().until(() -> limited.deliveries.size() == 2);
        assertThat(Duration.ofNanos(limited.arrivalNanos.get(1) - limited.arrivalNanos.get(0)))
                .isGreaterThan(Duration.ofMillis(1900));
        String refused = soon().until(() -> stack.queries(id, "abandoned"), queries -> queries.size() == 1)
                        .get(0)
                        .get("orderId")
                        .asText()
                + "-1";
        assertThat(stack.call(
                                "review",
                                "--dismiss",
                                awaitHeld(refused, "refused the order").get("number"))
                        .text())
                .doesNotContain(refused);
        assertThat(stack.result(submit()).get("stopReason").asText()).isEqualTo("certified");
        assertThat(limited.deliveries).hasSize(2);

        String reference = limited.deliveries.get(0).reference();
        String body = WebhookLab.message(reference, "final", Map.of(TestLab.T_CELL, "negative"));
        assertThat(List.of(
                        limited.post("a", Instant.now(), body, body + " "),
                        limited.post("a", Instant.now().minusSeconds(600), body, body),
                        limited.post("a", Instant.now(), "{}", "{}"),
                        limited.post("a", Instant.now(), body, body)))
                .containsExactly(401, 401, 400, 204);
        awaitHeld(reference, "do not say what this result means");
        limited.report(reference, "final", Map.of(TestLab.T_CELL, TestLab.NEGATIVE, TestLab.B_CELL, TestLab.NEGATIVE));
        soon().until(() -> limited.deliveries.size() == 3);
    }

    @Test
    @EnabledIfSystemProperty(named = "assay.thorough", matches = "true", disabledReason = "is too slow for every run")
    void theKafkaExampleAnswersAWholeCampaign() throws IOException {
        Process lab = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        Workspace.DISTRIBUTION.resolve("lib/assay-cli.jar").toString(),
                        Workspace.example("KafkaLab.java"),
                        Files.writeString(
                                        folder.resolve("lab.properties"),
                                        stack.broker().access().entrySet().stream()
                                                .map(setting -> setting + "\n")
                                                .collect(joining()))
                                .toString(),
                        "example")
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("example.log").toFile())
                .start();
        try {
            assertThat(stack.result(submit("--oracle", "example"))
                            .get("stopReason")
                            .asText())
                    .isEqualTo("certified");
        } finally {
            lab.destroy();
        }
    }
}
