package dev.assay.internal.oracle.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.assay.internal.formats.json.Json;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.oracle.answers.Finding;
import dev.assay.internal.oracle.bridge.fhir.Observations;
import dev.assay.internal.oracle.bridge.hl7.Hl7Message;
import dev.assay.internal.oracle.bridge.hl7.Hl7Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Messages that other people's systems wrote. */
class PublicSamplesTest {
    private static byte[] sample(String name) throws IOException {
        Path folder = Path.of(System.getProperty("assay.root")).resolveSibling("shared/data/labs");
        assumeTrue(
                Files.isDirectory(folder) || "true".equals(System.getenv("CI")),
                "The public test data is not in ../shared/data");
        return Files.readAllBytes(folder.resolve(name));
    }

    private static List<Finding> hl7(byte[] message) {
        return Hl7Results.read(Hl7Message.parse(message), List.of());
    }

    @Test
    void aResultIsPreliminaryEvenWhereItsReportSaysFinal() throws IOException {
        assertThat(hl7(sample("LAB-ORU-1.hl7")))
                .extracting(Finding::reference, Finding::code, Finding::status, Finding::number)
                .contains(
                        tuple("88502218", "11273-0", Finding.Status.PRELIMINARY, "4.06"),
                        tuple("88502218", "11125-2", Finding.Status.FINAL, "221"),
                        tuple("855238581", "23761-0", Finding.Status.PRELIMINARY, "72"));
        assertThat(hl7(sample("LAB-ORU-2.hl7")))
                .hasSize(10)
                .allMatch(finding -> finding.status() == Finding.Status.FINAL);
        assertThat(hl7(sample("LRI_2.0-NG_CBC_Typ_Message.hl7")))
                .hasSizeGreaterThan(20)
                .allMatch(finding -> finding.reference().equals("ORD666555") && finding.issued() != null);
    }

    @Test
    void observationsAreReadWithValueInterpretationAndAbsence() throws IOException {
        List<Finding> findings = new ArrayList<>();
        for (String name : List.of("f001", "f206", "unsat")) {
            findings.addAll(new Observations("a-1", List.of())
                    .read(Json.MAPPER.readTree(sample("Observation-" + name + ".json")), false));
        }
        assertThat(findings)
                .extracting(Finding::status, Finding::number)
                .containsExactly(
                        tuple(Finding.Status.FINAL, "6.3"),
                        tuple(Finding.Status.FINAL, null),
                        tuple(Finding.Status.FAILED, null));
        assertThat(findings.get(1).terms()).contains("POS");
        assertThat(findings.get(2).terms()).contains("125154007");
    }

    @Test
    void textSurvivesEscapingAndDamageGivesAMessageOrFindings() throws IOException {
        byte[] whole = sample("LAB-ORU-1.hl7");
        String alphabet = "|^~\\&\r\nXFE0d é";
        for (int seed = 0; seed < 1000; seed++) {
            Random random = new Random(seed);
            String text = "a"
                    + random.ints(8, 0, alphabet.length())
                            .mapToObj(index -> alphabet.substring(index, index + 1))
                            .collect(joining())
                    + "z";
            assertThat(Hl7Message.parse(("MSH|^~\\&|" + Hl7Message.escape(text) + "|next").getBytes(UTF_8))
                            .header()
                            .get(3))
                    .isEqualTo(text);
            byte[] damaged = Arrays.copyOf(whole, random.nextInt(1, whole.length));
            random.ints(10, 0, damaged.length)
                    .forEach(place -> damaged[place] = (byte) alphabet.charAt(random.nextInt(alphabet.length())));
            assertThat(catchThrowable(() -> hl7(damaged)))
                    .matches(thrown -> thrown == null || thrown instanceof InvalidInputException);
        }
    }
}
