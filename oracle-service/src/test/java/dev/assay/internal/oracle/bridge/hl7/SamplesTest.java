package dev.assay.internal.oracle.bridge.hl7;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.assay.internal.oracle.rules.Finding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Messages that other people's systems wrote. */
class SamplesTest {
    private static byte[] sample(String name) throws IOException {
        Path folder = Path.of(System.getProperty("assay.root")).resolveSibling("shared/data/labs");
        assumeTrue(
                Files.isDirectory(folder) || "true".equals(System.getenv("CI")),
                "The public test data is not in ../shared/data");
        return Files.readAllBytes(folder.resolve(name));
    }

    private static Hl7Inbox inbox() {
        return new Hl7Inbox("north", "T", new Observations(List.of(), "XM"), new Wire.Shelf());
    }

    @Test
    void aResultIsPreliminaryEvenWhereItsReportSaysFinal() throws IOException {
        assertThat(inbox().translate(sample("LAB-ORU-1.hl7")))
                .extracting(Finding::reference, Finding::code, Finding::status, Finding::number, Finding::unit)
                .contains(
                        tuple("88502218", "11273-0", Finding.Status.PRELIMINARY, "4.06", "tera.l-1"),
                        tuple("88502218", "11125-2", Finding.Status.FINAL, "221", "giga.l-1"),
                        tuple("855238581", "23761-0", Finding.Status.PRELIMINARY, "72", "%"));
        assertThat(inbox().translate(sample("LAB-ORU-2.hl7")))
                .hasSize(10)
                .allMatch(finding -> finding.status() == Finding.Status.FINAL);
        assertThat(inbox().translate(sample("LRI_2.0-NG_CBC_Typ_Message.hl7")))
                .hasSize(28)
                .extracting(Finding::reference, Finding::patients, Finding::issued)
                .containsOnly(tuple(
                        "ORD666555",
                        List.of("PATID1234"),
                        Instant.parse("2011-01-05T01:00:28Z").toEpochMilli()));
    }

    @Test
    void aDamagedMessageIsAlwaysAnswered() throws IOException {
        byte[] whole = sample("LAB-ORU-1.hl7");
        String alphabet = "|^~\\&\r\nXFE0d é";
        for (int seed = 0; seed < 500; seed++) {
            Random random = new Random(seed);
            byte[] damaged = Arrays.copyOf(whole, random.nextInt(1, whole.length));
            random.ints(10, 0, damaged.length)
                    .forEach(place -> damaged[place] = (byte) alphabet.charAt(random.nextInt(alphabet.length())));
            assertThat(inbox().take(damaged)).as("seed " + seed).containsPattern("\rMSA\\|[AC][AER]");
        }
    }
}
