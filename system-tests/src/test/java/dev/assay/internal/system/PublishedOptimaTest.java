package dev.assay.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PublishedOptimaTest {
    static Stream<Arguments> rows() throws IOException {
        return Files.readAllLines(Workspace.shared("expected.csv")).stream()
                .skip(1)
                .map(line -> line.split(","))
                .map(row -> Arguments.of(row[0], row[1], row[2]));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("rows")
    void withNothingUncertainACampaignEndsAtTheOptimumAndProvesIt(
            String file, String options, BigDecimal optimum, @TempDir Path folder) throws IOException {
        Path proof = folder.resolve("proof.json");
        JsonNode report = Assay.call(
                        "simulate",
                        Workspace.shared(file),
                        Assay.words(options),
                        "--p",
                        1,
                        "--epsilon",
                        0,
                        "--json",
                        "--proof",
                        proof)
                .json();
        assertThat(report.get("value").decimalValue()).isEqualByComparingTo(optimum);
        assertThat(report.get("stopReason").asText()).isEqualTo("certified");

        // The services work on the converted problem, and their proofs and histories must hold for the user's own file.
        Path converted = Files.writeString(
                folder.resolve("converted.json"),
                Assay.call("convert", Workspace.shared(file), Assay.words(options))
                        .text());
        assertThat(converted).hasContent(Assay.call("convert", converted).text());
        assertThat(Assay.call("verify", converted, "--proof", proof, "--json")
                        .json()
                        .get("provenBound")
                        .decimalValue())
                .isEqualByComparingTo(optimum);
    }

    @ParameterizedTest
    @CsvSource({
        "not-packing/afiro.mps,row 'R09'",
        "not-packing/exmip1.lp,row 'ROW01'",
        "not-packing/lseu.mps,row 'R1",
        "not-packing/manna81.mps.gz,column 'x1' is a general integer",
        "not-packing/pack1.mps,row 'ROW01' demands",
        "not-packing/qcqp.lp,row 'c1' is quadratic",
        "trimble/duplicate-edge.input,duplicate",
        "trimble/incorrect_edge_count1.input,number of arcs",
        "trimble/out-of-range1.input,out of range",
        "trimble/self-loop.input,self-loop"
    })
    void whatIsNoPackingProblemIsRefusedWithItsCause(String file, String cause) {
        assertThat(Assay.call("check", Workspace.shared(file)).refusal()).contains(cause, ", line ");
    }

    @ParameterizedTest
    @EnabledIfSystemProperty(named = "assay.thorough", matches = "true", disabledReason = "takes a minute")
    @CsvSource({"programs/m100n500k4r1.mps.gz,25", "programs/sorrell8.mps.gz,350"})
    void aHardProgramEndsWithAnHonestGap(String file, int bestKnown) {
        JsonNode report = Assay.call("simulate", Workspace.shared(file), "--p", 1, "--epsilon", 0, "--json")
                .json();
        assertThat(bestKnown)
                .isBetween(report.get("value").asInt(), report.get("upperBound").asInt());
        assertThat(report.get("stopReason").asText())
                .isEqualTo(report.get("value").equals(report.get("upperBound")) ? "certified" : "converged");
    }

    @ParameterizedTest
    @CsvSource({"test2, 3 6 0 0 24.294", "uk_ndd_50_0, 6 14 2 4 597.20956", "uk_ndd_250_0, 37 118 27 23 5506.97337"})
    void theUksLevelsEndAtTheirPublishedOptimaWithAProof(String pool, String optima, @TempDir Path folder)
            throws IOException {
        Path file = Workspace.shared("kep-json/" + pool + ".json");
        Path proof = folder.resolve("proof.json");
        JsonNode report = Assay.call(
                        "simulate", file, Assay.words("--objective uk --p 1 --epsilon 0 --json --proof"), proof)
                .json();

        assertThat(report.get("levels").findValuesAsText("value"))
                .isEqualTo(Assay.words(optima))
                .isEqualTo(report.get("levels").findValuesAsText("bound"));
        assertThat(Assay.call("verify", file, "--objective", "uk", "--proof", proof)
                        .text())
                .startsWith("Verified");
        assertThat(Assay.call("verify", file, "--proof", proof).out()).contains("Not verified", "--objective uk");
    }
}
