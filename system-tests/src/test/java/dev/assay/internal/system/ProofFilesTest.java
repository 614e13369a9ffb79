package dev.assay.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.internal.cli.Main;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.contract.report.Wording;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code --proof} and {@code verify}, as a user has them. */
class ProofFilesTest {
    private static final String POOL = Workspace.example("kidney-pool.json");

    @TempDir
    Path folder;

    private ObjectNode prove(Object problem, String options) throws IOException {
        Path file = folder.resolve("proof.json");
        JsonNode report = Assay.call("simulate", problem, Assay.words(options), "--json", "--proof", file)
                .json();
        ObjectNode saved = Json.read(Files.readString(file), ObjectNode.class);
        assertThat((JsonNode) saved.deepCopy().without("proof")).isEqualTo(report);
        return saved;
    }

    private Assay verify(Object problem, JsonNode proof, Object... options) throws IOException {
        return Assay.call(
                "verify",
                problem,
                "--proof",
                Files.writeString(folder.resolve("given.json"), Json.write(proof)),
                List.of(options));
    }

    private static String fault(Assay call) {
        assertThat(call.status()).as(call.out() + call.err()).isEqualTo(1);
        assertThat(call.out()).startsWith("Not verified.");
        return call.out();
    }

    static Stream<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Workspace.ROOT.resolve("examples"))) {
            return files.filter(file -> file.toString().endsWith(".json")).sorted().toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void aProofIsVerifiedAndNoDamageToItCrashesOrDeceivesTheCheck(Path problem) throws IOException {
        ObjectNode proof = prove(problem, "--epsilon 0");
        assertThat(verify(problem, proof).text()).startsWith("Verified").doesNotContain("solver");

        proof.put("upperBound", proof.get("upperBound").decimalValue().subtract(new BigDecimal("0.000001")));
        assertThat(fault(verify(problem, proof))).contains("The proof gives the bound");
        Random random = new Random(1);
        for (int trial = 0; trial < 25; trial++) {
            Assay call = verify(problem, damaged(proof, random));
            assertThat(call.status()).isNotZero();
            assertThat(call.err()).doesNotContain("\tat ");
        }
    }

    /** With something odd in place of one value, at any depth. */
    private static JsonNode damaged(ObjectNode whole, Random random) {
        JsonNode odd = Json.read(
                List.of("null", "-1", "0", "1e400", "0.5", "\"x\"", "[]", "[null]", "{}", "true")
                        .get(random.nextInt(10)),
                JsonNode.class);
        ObjectNode copy = whole.deepCopy();
        JsonNode owner = random.nextBoolean() ? copy : copy.get("proof");
        while (true) {
            int place = random.nextInt(owner.size());
            String key = owner.isObject()
                    ? List.copyOf(owner.properties()).get(place).getKey()
                    : "";
            JsonNode child = owner.isObject() ? owner.get(key) : owner.get(place);
            if (child.isEmpty() || random.nextInt(6) == 0) {
                if (owner instanceof ArrayNode list) {
                    list.set(place, odd);
                } else {
                    ((ObjectNode) owner).set(key, odd);
                }
                return copy;
            }
            owner = child;
        }
    }

    @Test
    void whateverMakesTheStatementFalseIsNamed() throws IOException {
        ObjectNode proof = prove(POOL, "");
        String arc = proof.at("/selected/0").asText();
        Map<String, Consumer<ObjectNode>> forgeries = new LinkedHashMap<>();
        forgeries.put(
                "sure of only", file -> file.put("value", file.get("value").asInt() + 1));
        forgeries.put("is worth", file -> file.put("value", file.get("value").asInt() - 1));
        forgeries.put("gives the bound", file -> file.put("upperBound", 1));
        forgeries.put(
                "repeated or unusable",
                file -> file.withArray("/programme/withdrawnDonors").add(arc.replaceFirst(">.*", "")));
        forgeries.put("Infeasible", file -> file.withArray("selected").add(arc));
        forgeries.put("no item 'nobody'", file -> file.withArray("selected").add("nobody"));
        forgeries.put(
                "unusable", file -> query(file, arc).put("outcome", "fail").put("value", 0));
        forgeries.put("does not agree", file -> query(file, arc).put("outcome", "fail"));
        forgeries.put("outside its range", file -> query(file, arc).put("value", 77));
        forgeries.put(
                "proof gives",
                file -> file.get("queries").forEach(query -> {
                    if (query.path("outcome").asText().equals("fail")) {
                        ((ObjectNode) query).putNull("value").remove("outcome");
                    }
                }));
        forgeries.put(
                "'" + arc + "' is repeated or unusable",
                file -> file.withArray("withdrawn").add(arc));
        forgeries.put("cycles and chains", file -> ((ObjectNode) file.at("/cycles/0/0")).put("donor", "somebody else"));
        forgeries.put("selectedValues", file -> file.withArray("selectedValues").set(0, 5));
        forgeries.put("not as many", file -> file.put("queryCount", 1));
        forgeries.put("not 1 of the bound", file -> file.put("upperBound", 999).put("certifiedRatio", 0));
        forgeries.put(
                "row 0: the problem has no 'x'", file -> ((ObjectNode) file.at("/proof/rows/0")).put("recipient", "x"));
        forgeries.put(
                "node 0: a multiplier is negative",
                file -> ((ArrayNode) file.at("/proof/tree/0/multipliers")).set(0, -1));
        for (Map.Entry<String, Consumer<ObjectNode>> forgery : forgeries.entrySet()) {
            ObjectNode forged = proof.deepCopy();
            forgery.getValue().accept(forged);
            assertThat(fault(verify(POOL, forged))).contains(forgery.getKey());
        }
        assertThat(fault(verify(POOL, proof, "--max-cycle", 2, "--max-chain", 0)))
                .contains("--max-cycle 3 --max-chain 3");
        assertThat(fault(verify(POOL, prove(POOL, "--max-cycle 2 --max-chain 0"))))
                .contains("--max-cycle 2 --max-chain 0");
        assertThat(fault(verify(Workspace.example("projects.json"), proof))).contains("the problem has no");
    }

    private static ObjectNode query(ObjectNode report, String id) {
        return (ObjectNode) report.get("queries")
                .valueStream()
                .filter(query -> query.get("id").asText().equals(id))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void ofAStoredBoundOnTheSolversWordOnlyTheProvenPartIsVouchedFor() throws IOException {
        Path small = Files.writeString(folder.resolve("small.json"), """
                {"format": "assay/1", "kind": "packing", "capacities": {"r": 3}, "items": [
                 {"id": "a", "low": 5, "high": 5, "uses": {"r": 2}}, {"id": "b", "low": 5, "high": 5, "uses": {"r": 2}}]}""");
        ObjectNode proof = prove(small, "").put("provenBound", 10);
        proof.withObject("/proof")
                .put("solverBound", 5)
                .putArray("tree")
                .add(Json.read("{\"rows\": [], \"multipliers\": []}", JsonNode.class));

        assertThat(fault(verify(small, proof))).contains("gives the bound 10, not 5");
        proof.put("boundRestsOnSolver", true);
        assertThat(fault(verify(small, proof))).contains("sure of 5", "no plan could exceed 10", "solver's word");
        assertThat(Wording.lines(Json.MAPPER.convertValue(proof, Report.class)))
                .anyMatch(line -> line.matches(".*rests on the integer solver.*exceed 10."));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            swap | swap.honest | | 0 | reaches its target of 100%
            swap | swap.required | --require R3 | 0 | required: 1
            swap | swap.required | | 1 | --objective transplants --require R3
            swap | swap.suspended | | 1 | unusable
            swap | swap.epsilon | | 1 | epsilon
            swap | swap.solver-word | | 1 | no plan could exceed 3
            swap | swap.other-objective | | 1 | --objective three-ways
            swap | swap.chain-end | --chain-end waiting-list | 1 | other rules
            lock-in-doubt | lock-in-doubt.four | | 1 | level transplants
            lock-quota | lock-quota.two | | 1 | locked exchanges
            lock-quota | lock-quota.zero | | 0 | DO NOT GO AHEAD
            withdrawn-donor | withdrawn-donor.forged | | 0 | donors who have withdrawn: D1
            """)
    void forgedFilesAreRejectedAndHonestOnesAreNot(
            String problem, String proof, String options, int status, String said) {
        Path cases = Workspace.shared("../cases/proofs");
        Assay call = Assay.call(
                "verify",
                cases.resolve(problem + ".json"),
                "--proof",
                cases.resolve(proof + ".json"),
                options == null ? List.of() : Assay.words(options));
        assertThat(call.status()).as(call.out() + call.err()).isEqualTo(status);
        assertThat(call.out()).contains(said);
    }

    @Test
    void whatIsNoProofIsRefused() throws IOException {
        ObjectNode proof = prove(POOL, "");
        Path cut = Files.writeString(
                folder.resolve("cut.json"),
                Json.write(proof).substring(0, Json.write(proof).length() - 30));
        assertThat(Assay.call("verify", POOL).refusal()).contains("--proof");
        assertThat(Assay.call("verify", POOL, "--proof", cut).refusal()).contains("cut.json, line 1", "not whole");
        assertThat(Assay.call("verify", POOL, "--proof", "nowhere.json").refusal())
                .contains("nowhere.json");
        assertThat(verify(POOL, proof.deepCopy().without("proof")).refusal()).contains("--proof");
        proof.withObject("/proof").put("format", "assay-proof/2");
        assertThat(verify(POOL, proof).refusal()).contains("assay-proof/1");
        assertThat(Assay.call("simulate", POOL, "--proof", folder.resolve("no/p.json"))
                        .refusal())
                .contains("folder")
                .doesNotContain("Round");
        assertThat(Assay.call("simulate", POOL, "--trials", 2, "--proof", cut).refusal())
                .contains("--trials");
    }

    @ParameterizedTest
    @CsvSource({"false-bound-8-items.json,159", "false-bound-10-items.json,182", "stdout-noise.json,91"})
    @Timeout(120)
    void awkwardPackingsEndAtTheirOptimaAndAreVerifiedWithoutNativeCode(String name, int optimum) throws Exception {
        Path problem = Workspace.shared("../cases/engine/" + name);
        Path proof = folder.resolve("proof.json");
        Assay simulation =
                inItsOwnProcess(Map.of(), "simulate", problem, "--p", 1, "--epsilon", 0, "--json", "--proof", proof);
        assertThat(simulation.text()).hasLineCount(1).startsWith("{");
        assertThat(Stream.of("value", "upperBound", "provenBound")
                        .map(key -> simulation.json().get(key).asInt()))
                .containsOnly(optimum);

        Path classes = folder.resolve("classes.log");
        assertThat(inItsOwnProcess(
                                Map.of("JDK_JAVA_OPTIONS", "-Xlog:class+load:file=" + classes),
                                "verify",
                                problem,
                                "--proof",
                                proof)
                        .text())
                .startsWith("Verified");
        assertThat(classes)
                .content()
                .contains("internal.audit.Checker")
                .doesNotContain("com.sun.jna", "engine.lp.", "engine.families.");
    }

    private Assay inItsOwnProcess(Map<String, String> environment, Object... arguments) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(Assay.flatten(
                        Path.of(System.getProperty("java.home"), "bin", "java"),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        List.of(arguments)))
                .redirectError(folder.resolve("err").toFile());
        builder.environment().putAll(environment);
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Assay(process.waitFor(), out, Files.readString(folder.resolve("err")));
    }

    @Test
    void aSmallPoolWithLongChainsEndsAtItsOptimumAndItsBoundNeverRises() throws IOException {
        Path pool = Workspace.shared("../cases/kidney/long-chains.json");
        ObjectNode proof = prove(
                pool,
                "--max-cycle 4 --max-chain 6 --epsilon 0 --truth " + pool.resolveSibling("long-chains.truth.csv"));
        assertThat(verify(pool, proof, "--max-cycle", 4, "--max-chain", 6).text())
                .contains("sure of 1741", "could exceed 1741");
        assertThat(proof.get("progress")
                        .valueStream()
                        .map(round -> round.get("upperBound").asInt())
                        .toList())
                .isSortedAccordingTo(Comparator.reverseOrder())
                .allMatch(bound -> bound >= 1741);
    }
}
