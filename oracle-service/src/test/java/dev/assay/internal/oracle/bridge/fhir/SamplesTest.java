package dev.assay.internal.oracle.bridge.fhir;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.oracle.rules.Finding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class SamplesTest {
    private static List<Finding> published(String name) throws IOException {
        Path folder = Path.of(System.getProperty("assay.root")).resolveSibling("shared/data/labs");
        assumeTrue(
                Files.isDirectory(folder) || "true".equals(System.getenv("CI")),
                "The public test data is not in ../shared/data");
        return Samples.translate(MockServer.dialect(), Files.readAllBytes(folder.resolve(name + ".json")));
    }

    @Test
    void hl7sExamplesAreReadWithValueInterpretationAndAbsence() throws IOException {
        assertThat(published("Observation-f001").get(0).reading()).isEqualTo("6.3 mmol/L, H, High");
        assertThat(published("Observation-f206").get(0).terms()).contains("POS");
        assertThat(published("Observation-unsat").get(0).status()).isEqualTo(Finding.Status.FAILED);
        assertThat(published("Bundle-lipids"))
                .extracting(Finding::number)
                .containsExactlyInAnyOrder("6.3", "1.3", "1.3", "4.6");
        assertThatThrownBy(() -> published("Task-example1")).isInstanceOf(InvalidInputException.class);
    }

    @Test
    void aReportIsReadWithItsConclusionAndWhatItContains() {
        String report = """
            {"resourceType": "DiagnosticReport", "status": "final", "code": {"text": "XM"}, "issued": "yesterday",
             "conclusionCode": [{"text": "positive"}], "result": [{"reference": "#1"}],
             "contained": [{"resourceType": "Observation", "id": "1", "status": "final", "code": {"text": "T"},
                            "valueQuantity": {"comparator": "<", "value": 0.5, "unit": "MCS"}}]}""";
        assertThat(Samples.translate(MockServer.dialect("T"), report.getBytes(UTF_8)))
                .extracting(Finding::code, Finding::reading)
                .containsOnly(tuple("XM", "positive"), tuple("T", "<0.5 MCS"));
    }
}
