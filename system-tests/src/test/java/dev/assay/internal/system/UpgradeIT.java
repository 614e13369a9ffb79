package dev.assay.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.contract.report.Worth;
import dev.assay.internal.model.Standing;
import dev.assay.internal.model.Units;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The services on a database that release 0b76aac has left, with carried answers, a lock and open campaigns. Its pool has the
 * cycles 1-2 and 3-4. {@code ComposeIT} does the same with the first release's.
 */
class UpgradeIT {
    private static final Path POOL = Workspace.RELEASED.resolve("pool-v8.csv");
    private static final List<String> FIRST = List.of("D1>R2", "D2>R1");
    private static final List<String> SECOND = List.of("D3>R4", "D4>R3");

    @TempDir
    static Path folder;

    private static Servers servers;
    private static Database database;
    private static RunningStack stack;

    @BeforeAll
    static void start() throws IOException {
        servers = new Servers(Files.createDirectory(folder.resolve("servers")));
        database = servers.createDatabase("assay", "assay", "secret", null);
        database.query(Files.readString(Workspace.RELEASED.resolve("database-v8.sql")));
        stack = new RunningStack(
                Files.createDirectory(folder.resolve("stack")), Map.of(), "--database", database.url());
        stack.awaitRest();
    }

    @AfterAll
    static void stop() {
        if (stack != null) {
            stack.close();
        }
        servers.close();
    }

    private static String named(String name) {
        return stack.planner()
                .get("/campaigns?search=" + name)
                .at("/items/0/id")
                .asText();
    }

    private static void verify(String id) throws IOException {
        Path proof = folder.resolve("proof.json");
        stack.call("result", id, "--proof", proof).text();
        assertThat(Assay.call("verify", POOL, "--proof", proof).text()).startsWith("Verified");
        assertThat(stack.verify(POOL, id).text()).startsWith("Verified");
    }

    @ParameterizedTest
    @ValueSource(strings = {"spring", "summer", "orphan", "declined"})
    void aReportOpensWholeAndItsCampaignStillVerifies(String name) throws IOException {
        JsonNode then = Json.read(Files.readString(Workspace.RELEASED.resolve("reports-v8.json")), ObjectNode.class)
                .<ObjectNode>withObjectProperty(name)
                .without("superseded");

        JsonNode now = stack.call("result", named(name), "--revision", then.get("revision"), "--json")
                .json();

        assertThat(now.properties()).containsAll(then.properties());
        verify(named(name));
    }

    @Test
    void aLockHoldsInOtherRunsAndACarriedPassFollowsItsSource() throws IOException {
        String spring = named("spring");
        String summer = named("summer");
        assertThat(stack.plan(spring)).isEqualTo(SECOND);
        assertThat(stack.plan(summer)).containsAll(FIRST).containsAll(SECOND);

        stack.answer(spring, List.of("D3>R4"), arc -> "fail", "--correct").text();

        assertThat(stack.plan(summer)).isEqualTo(FIRST);
        assertThat(stack.status(summer).get("orderCount").asInt()).isZero();
        verify(summer);
    }

    @Test
    void aCarriedPassWhoseRunWasDeletedCountsAndCanBeCorrected() throws IOException {
        String id = named("orphan");
        assertThat(stack.plan(id)).hasSize(4);

        stack.answer(id, List.of("D1>R2"), arc -> "fail", "--correct").text();

        assertThat(stack.plan(id)).isEqualTo(SECOND);
        verify(id);
    }

    @Test
    void theNextRunHasTheResultsTheDeclineAndTheLab() {
        String next = stack.submit(POOL, "--after", named("declined"), "--pass-valid-for", "forever");

        assertThat(stack.plan(next)).isEqualTo(SECOND);
        assertThat(List.of("oracle", "orderCount").stream()
                        .map(field -> stack.status(next).get(field).asText()))
                .containsExactly("manual", "0");
    }

    @Test
    void openCampaignsGoOnWithNoTestOrderedTwice() throws IOException {
        String open = named("open");
        String proposed = named("proposed");
        assertThat(stack.call("history", open).text()).contains(",correction,D1>R2,pass", ",retried,D3>R4");
        assertThat(stack.pending(open)).isEqualTo(SECOND);
        stack.call("approve", proposed).text();

        for (String id : List.of(open, proposed)) {
            stack.answer(id, stack.awaitPending(id), arc -> "pass").text();
            assertThat(stack.plan(id)).hasSize(4);
            verify(id);
        }

        assertThat(stack.status(open).get("orderCount").asInt()).isEqualTo(5);
    }

    @Test
    void aRankedReportOfThatReleaseGivesItsCampaignAllLevels() throws IOException {
        String report;
        try (InputStream file =
                new GZIPInputStream(Files.newInputStream(Workspace.RELEASED.resolve("ranked-proof-1.json.gz")))) {
            report = new String(file.readAllBytes(), StandardCharsets.UTF_8);
        }
        database.query("""
        CREATE SCHEMA scratch;
        SET search_path TO scratch;
        CREATE TABLE rounds ();
        CREATE TABLE campaigns AS SELECT 'c' AS id, 'kidney-exchange' AS family, 'finished' AS state,
            0 AS late_answers, 0 AS late_value, false AS appraisal_due;
        CREATE TABLE reports AS SELECT 'c' AS campaign_id, 1 AS revision, $json$%s$json$ AS report;""".formatted(report));
        database.query("SET search_path TO scratch;"
                + Files.readString(
                        Workspace.ROOT.resolve("planner-service/src/main/resources/db/migration/V11__standings.sql")));
        Standing standing = Json.read(
                database.query("SELECT standing FROM scratch.campaigns").get(0), Standing.class);
        Report then = Json.read(report, Report.class);

        assertThat(Worth.of(standing.levels().get(0).merit(), standing, Units.PLAIN))
                .isEqualTo(Worth.of(then));
        assertThat(standing.levels().get(2).merit()).as("three-ways").isNegative();
        assertThat(stack.status(named("orphan")).get("transplants").asInt()).isPositive();
    }
}
