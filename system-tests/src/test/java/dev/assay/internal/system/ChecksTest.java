package dev.assay.internal.system;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.internal.contract.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks and shared costs in one process. In the example, D1>R2 and D2>R1 are a cycle, and N1>R3 and D3>R4 a chain. */
class ChecksTest {
    private static final String POOL = Workspace.example("programme/january.csv");
    private static final List<String> ARCS = List.of("D1>R2", "D2>R1", "N1>R3", "D3>R4");
    private static final List<String> CHECKS =
            Assay.words("--check review:cost=0.1,p=0.7 --check available:cost=0.01,p=0.9,per=pair");

    @TempDir
    Path folder;

    private Path sheet(String... failing) throws IOException {
        Stream<String> tests = Stream.concat(
                ARCS.stream().flatMap(arc -> Stream.of(arc + ",crossmatch", arc + ",review")),
                Stream.of("R1", "R2", "R3", "R4", "N1").map(pair -> pair + ",available"));
        return Files.writeString(
                Files.createTempFile(folder, "truth", ".csv"),
                tests.map(test -> test + (List.of(failing).contains(test) ? ",fail\n" : ",pass\n"))
                        .collect(joining("", "id,check,value\n", "")));
    }

    private static List<String> selected(JsonNode report) {
        return report.get("selected").valueStream().map(JsonNode::asText).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "--objective uk", "--rounds 1", "--rounds 2 --budget 9", "--strategy plan-and-test"})
    void anArcIsInThePlanOnlyIfEveryCheckHasPassedAndTheProofHolds(String options) throws IOException {
        Path proof = folder.resolve("proof.json");
        JsonNode report = Assay.call(
                        "simulate",
                        POOL,
                        CHECKS,
                        Assay.words(options),
                        "--truth",
                        sheet("D2>R1,review", "R4,available"),
                        "--proof",
                        proof,
                        "--json")
                .json();

        assertThat(selected(report)).containsExactly("N1>R3");
        assertThat(report.get("queries")
                        .valueStream()
                        .filter(query -> query.path("outcome").asText().equals("pass"))
                        .map(query -> query.get("id").asText() + ","
                                + query.get("check").asText()))
                .contains("N1>R3,crossmatch", "N1>R3,review", "N1,available", "R3,available");
        List<String> rules = Assay.words(options.startsWith("--objective") ? options : "");
        Assay.call("verify", POOL, CHECKS, rules, "--proof", proof).text();
        assertThat(Assay.call("verify", POOL, CHECKS, "--check", "scan:cost=2", rules, "--proof", proof)
                        .status())
                .isNotZero();
    }

    @Test
    void aCheapCheckSavesTheCrossmatch() throws IOException {
        JsonNode report = Assay.call("simulate", POOL, CHECKS, "--truth", sheet("D2>R1,review"), "--json")
                .json();

        assertThat(report.get("queries")
                        .valueStream()
                        .filter(query -> query.get("check").asText().equals("crossmatch"))
                        .map(query -> query.get("id").asText()))
                .containsExactlyInAnyOrder("N1>R3", "D3>R4");
        assertThat(report.get("stopReason").asText()).isEqualTo("certified");
    }

    @Test
    void knownChecksAreNotAskedAgainAndSurviveTheProblemFile() throws IOException {
        Path known = Files.writeString(
                folder.resolve("known.csv"),
                "donor,recipient,check,value\nd1,r2,Review,decline\nN1,R3,review,accept\nD3,R4,crossmatch,pass\n");
        Path file = Files.writeString(
                folder.resolve("pool.json"),
                Assay.call("convert", POOL, CHECKS, "--known", known).text());
        JsonNode report = Assay.call("simulate", file, "--truth", sheet("D3>R4,review"), "--json")
                .json();

        assertThat(selected(report)).containsExactly("N1>R3");
        assertThat(report.get("queries")
                        .valueStream()
                        .map(query -> query.get("id").asText() + ","
                                + query.get("check").asText()))
                .contains("D3>R4,review")
                .doesNotContain("N1>R3,review", "D3>R4,crossmatch", "D2>R1,crossmatch");
        assertThat(Assay.call("check", POOL, "--known", known).refusal()).contains("has no check");
    }

    @ParameterizedTest
    @CsvSource({
        "kidney-pool.json,donor,'--check crossmatch:cost=0.2 --rounds 2'",
        "kidney-pool.json,donor,'--check crossmatch:cost=0.2 --strategy match-run'"
    })
    void aDrawIsPaidOnceInARoundAndWithinTheBudget(String file, String kind, String options) throws IOException {
        JsonNode report = Assay.call(
                        "simulate",
                        Workspace.example(file),
                        "--shared-cost",
                        kind + "=1",
                        "--budget",
                        9,
                        Assay.words(options),
                        "--json")
                .json();

        Map<String, String> donors = Json.read(
                        Assay.call("convert", Workspace.example(file)).text(), JsonNode.class)
                .get("items")
                .valueStream()
                .collect(Collectors.toMap(
                        arc -> arc.get("id").asText(), arc -> arc.get(kind).asText()));
        long draws = report.get("queries")
                .valueStream()
                .map(query ->
                        query.get("round") + " " + donors.get(query.get("id").asText()))
                .distinct()
                .count();
        assertThat(report.get("queryCost").asDouble())
                .isCloseTo(draws + 0.2 * report.get("queryCount").asInt(), Offset.offset(1e-9))
                .isBetween(1.0, 9.0);
        assertThat(report.get("queries").findValues("check")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--check review:price=1|unknown key 'price'",
                "--check review:p=70|Write 70% as 0.7",
                "--check review --check review|given twice",
                "--check crossmatch:lab=north|the options oracle",
                "--check review:valid=soon|Write it like",
                "--shared-cost plate=1|Name one of: donor, recipient"
            })
    void aFaultyOptionIsNamed(String options, String message) {
        assertThat(Assay.call("check", POOL, Assay.words(options)).refusal()).contains(message);
    }

    @Test
    void theCurveKeepsToItsBudgetsAndHasTodaysPractice() {
        List<JsonNode> curve = Assay.call("simulate", POOL, CHECKS, "--curve", "--trials", 2, "--json")
                .json()
                .get("curve")
                .valueStream()
                .toList();

        assertThat(curve)
                .extracting(point -> point.get("strategy").asText() + point.get("rounds"))
                .contains("frugal1", "frugal2", "frugal3", "plan-and-test3", "match-run1");
        assertThat(curve)
                .allMatch(point ->
                        point.get("cost").asDouble() <= point.path("budget").asDouble(Double.MAX_VALUE));
    }
}
