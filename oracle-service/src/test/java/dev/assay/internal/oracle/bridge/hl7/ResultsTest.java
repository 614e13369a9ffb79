package dev.assay.internal.oracle.bridge.hl7;

import static dev.assay.internal.oracle.bridge.hl7.Wire.OTHER;
import static dev.assay.internal.oracle.bridge.hl7.Wire.REF;
import static dev.assay.internal.oracle.bridge.hl7.Wire.message;
import static dev.assay.internal.oracle.bridge.hl7.Wire.obr;
import static dev.assay.internal.oracle.bridge.hl7.Wire.obx;
import static dev.assay.internal.oracle.bridge.hl7.Wire.oru;
import static dev.assay.internal.oracle.bridge.hl7.Wire.segment;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.oracle.rules.Finding;
import java.nio.charset.Charset;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultsTest {
    private static List<Finding> read(String message) {
        return read(message.getBytes(UTF_8));
    }

    private static List<Finding> read(byte[] message) {
        return new Wire.Shelf().inbox().translate(message);
    }

    /** As reference, code, status and reading, with ours as R and O, and any doubt about a whole message as a question mark. */
    private static List<String> gist(String message) {
        return read(message).stream()
                .map(finding -> String.join(
                                " ",
                                finding.reference().replace(REF, "R").replace(OTHER, "O"),
                                finding.code(),
                                finding.status().label(),
                                finding.reading().replaceAll("unclear message.*", "?"))
                        .replaceAll(" +", " ")
                        .strip())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        F;  F;  NEG; R T final NEG
        ''; F;  NEG; R T final NEG
        F;  C;  NEG; R T corrected NEG
        F;  A;  NEG; R T corrected NEG
        C;  F;  NEG; R T corrected NEG
        F;  P;  NEG; R T preliminary NEG
        P;  F;  NEG; R T preliminary NEG
        A;  F;  NEG; R T preliminary NEG
        R;  F;  NEG; R T preliminary NEG
        I;  U;  '';  R T preliminary
        F;  U;  '';  R T confirmed
        F;  U;  POS; R T final POS
        F;  W;  NEG; R T withdrawn NEG
        P;  D;  "";  R T withdrawn
        F;  X;  '';  R T failed
        P;  C;  NEG; R T corrected corrected, but not final (NEG)
        C;  I;  '';  R T corrected corrected, but not final
        F;  ''; NEG; R T final OBX-11 is missing or unknown (NEG)
        """)
    void aResultIsAsFinalAsBothItAndItsReportSay(String report, String own, String value, String expected) {
        assertThat(gist(oru(obr(REF, report), obx("T", value, own)))).containsExactly(expected);
    }

    @Test
    void aCancelledOrderHasNoResults() {
        assertThat(gist(oru(obr(REF, "X"), obx("T", "NEG", "F"))))
                .containsExactly("R T failed NEG", "R failed OBR-25 X");
        assertThat(gist(oru("ORC|OC|" + REF))).containsExactly("R failed ORC-1 OC");
        assertThat(gist(message("ORM^O01", "ORC|SC|" + REF + "|||CA"))).containsExactly("R failed ORC-5 CA");
        assertThat(gist(message("ORL^O22", "ORC|CR|" + REF + "|||CA"))).isEmpty();
    }

    @Test
    void aCorrectionWithoutAResultSpeaksAgainstTheOldOne() {
        assertThat(gist(oru(obr(REF, "C"), "NTE|1||Disregard"))).containsExactly("R final ?");
        assertThat(gist(oru(obr(REF, "C"), obx("NOTE", "Disregard", "F")))).contains("R final ?");
    }

    @Test
    void aChildBelongsToItsParent() {
        String parent = segment("OBR", Map.of(2, REF, 3, "F1^LAB", 4, "XM", 25, "C"));
        String result = obx("B", "POS", "C");
        for (String link : List.of(REF + "&ASSAY^F1&LAB", "^F1&LAB", REF)) {
            String child = segment("OBR", Map.of(2, "OWN-7", 3, "F2", 4, "B", 29, link));
            assertThat(gist(oru(parent, child, result))).containsExactly("R B corrected POS");
            assertThat(gist(oru(child, result, parent))).containsExactly("R B corrected POS");
        }
        assertThat(gist(oru("ORC|CH|OWN-7||||||" + REF + "&ASSAY", obr("OWN-7", "F"), result)))
                .containsExactly("R B corrected POS");
        assertThat(gist(oru(
                        parent,
                        segment("OBR", Map.of(3, "F2", 29, "^F1")),
                        segment("OBR", Map.of(3, "F3", 29, "^F2")),
                        result)))
                .containsExactly("R B corrected POS");
    }

    @Test
    void segmentsMayBeAddedLeftOutAndReordered() {
        String pid = "PID|1|OLD|P7^^^ASSAY~99^^^NORTH";
        String orc = "ORC|RE|" + REF + "^ASSAY";
        String result = obx("T", "POS", "F");
        for (String message : List.of(
                oru(pid, orc, obr("", "F"), "ZXY|1", "NTE|1||two\nlines", "and a third", result),
                oru(pid, obr("", "F"), orc, result),
                oru(pid, obr("", "F"), result, orc),
                oru(orc, result, pid),
                oru(pid, result, obr(REF, "F")),
                oru(pid, obr(REF, "F"), "SPM|1", obx("VOLUME", "5", "F"), result),
                message("OUL^R22", pid, "SPM|1", obx("VOLUME", "5", "F"), obr("", "F"), orc, result),
                oru(pid, orc, result).replace("2.5.1", "2.9").replace("^~\\&", "^~\\&#"),
                oru(pid, orc, result).replace("|2.5.1", "").replace("\r", "\n"),
                oru(pid, orc, result).replace('|', '!').replace('^', '$').replace("\r", "\r\n"))) {
            assertThat(gist(message)).as(message).containsExactly("R T final POS");
            assertThat(read(message).get(0).patients()).containsExactly("P7", "99", "OLD");
        }
    }

    @Test
    void eachOrderKeepsItsOwnPatientAndSpecimen() {
        String result = obx("T", "NEG", "F");
        for (String message : List.of(
                oru(
                        "PID|||P1",
                        obr(REF, "F"),
                        result,
                        "SPM|1|S1&ASSAY^L1",
                        "PID|||P2",
                        obr(OTHER, "F"),
                        result,
                        "SPM|1|^L2"),
                message(
                        "OUL^R22",
                        "PID|||P1",
                        "SPM|1|S1&ASSAY^L1",
                        obr("", "F"),
                        "ORC|RE|" + REF,
                        result,
                        "PID|||P2",
                        "SPM|1|^L2",
                        obr("", "F"),
                        "ORC|RE|" + OTHER,
                        result))) {
            assertThat(read(message))
                    .extracting(Finding::reference, Finding::patients, Finding::specimens)
                    .containsExactly(tuple(REF, List.of("P1"), List.of("S1")), tuple(OTHER, List.of("P2"), List.of()));
        }
    }

    @Test
    void resultsOfOneTestStayApart() {
        String request = obr(REF, "F");
        assertThat(read(oru(request, "OBX|1|ST|T|1|NEG||||||F", "OBX|2|ST|T|2|POS||||||F")))
                .extracting(Finding::part)
                .containsExactly("1", "2");
        assertThat(read(oru(request, obx("T", "NEG~POS", "F"), obx("T", "IND", "F"))))
                .extracting(Finding::part, Finding::reading)
                .containsExactly(tuple("#1", "NEG"), tuple("#2", "POS"), tuple("#3", "IND"));
        assertThat(read(message(
                        "OUL^R22",
                        "SPM|1|^S1",
                        request,
                        obx("T", "NEG", "F"),
                        "SPM|2|^S2",
                        request,
                        obx("T", "POS", "F"))))
                .extracting(Finding::part)
                .containsExactly("specimen S1", "specimen S2");
        assertThat(read(message("OUL^R22", "SPM|1|^S2", request, obx("T", "NEG", "C"))))
                .extracting(Finding::part)
                .containsExactly("specimen S2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        NM; 4.06;    4.06; '';  ''
        NM; <0.5;    0.5;  <;   <0.5
        SN; >=^120;  120;  >=;  >=120
        SN; =^3;     3;    '';  =3
        ST; < 0.5;   0.5;  <;   < 0.5
        SN; ^1^:^8;  ;     '';  1:8
        SN; ^1^^8;   ;     '';  ^1^^8
        SN; <>^1;    ;     '';  <>1
        NM; 1,5;     ;     '';  1,5
        ST; NEG&POS; ;     '';  NEG&POS
        ST; a\\T\\b\\XC3A9\\\\; ; ''; a&bé\\
        """)
    void valuesKeepTheirComparatorAndUnit(
            String type, String value, @Nullable String number, String comparator, String terms) {
        assertThat(read(oru(obr(REF, "F"), segment("OBX", Map.of(2, type, 3, "T", 5, value, 6, "MFI^^L", 11, "F")))))
                .extracting(
                        Finding::number,
                        Finding::comparator,
                        Finding::unit,
                        finding -> String.join(",", finding.terms()))
                .containsExactly(tuple(number, comparator, "MFI", terms));
    }

    @ParameterizedTest
    @CsvSource({
        "8859/2,ISO-8859-2,ujemną",
        "8859/5,ISO-8859-5,отриц",
        "UNICODE UTF-8,UTF-8,négatif",
        "'',ISO-8859-1,négatif",
        "UNICODE UTF-16,UTF-16,négatif",
        "UNICODE UTF-16,UTF-16LE,négatif",
        "BIG-5,Big5,陰性會",
        "~ISO IR87,ISO-2022-JP,陰性",
        "KLINGON,US-ASCII,NEG"
    })
    void theHeaderNamesTheCharacterSet(String declared, String charset, String word) {
        String message = oru(obr(REF, "F"), obx("T", word, "F")).replace("2.5.1", "2.5.1||||||" + declared);
        assertThat(read(message.getBytes(Charset.forName(charset))))
                .extracting(Finding::reading)
                .containsExactly(word);
    }

    @Test
    void aMessageSentAgainSaysTheSame() {
        for (String message : List.of(oru(obr(REF, "F"), obx("T", "NEG", "F")), oru(obr(REF, "C")))) {
            assertThat(read(message.replace("20260302120000", "20260309120000").replace("|m1|", "|m2|")))
                    .usingRecursiveFieldByFieldElementComparatorIgnoringFields("messageId")
                    .isEqualTo(read(message))
                    .extracting(Finding::issued)
                    .containsExactly(Instant.parse("2026-03-02T10:00:00Z").toEpochMilli());
        }
        assertThat(read(oru("OBR|1|" + REF, obx("T", "NEG", "F"))).get(0).issued())
                .isNull();
    }

    @Test
    void whatCannotBeReadWholeCastsDoubtOnItsOrders() {
        String request = obr(REF, "F");
        String result = obx("T", "NEG", "F");
        for (String message : List.of(
                request + "\r" + result,
                oru(request, result).replace("^~\\&", "^^"),
                oru(request, "OBX|1|ST|T||NEG\rbut weak||||||F"),
                oru(request, result, "DSC|17"),
                oru(request, result + "|".repeat(300_000)),
                oru(request, obx("T", "négatif", "F")).replace("2.5.1", "2.5.1||||||KLINGON"),
                oru("PID|||P1", "PID|||P2", request, result),
                oru(request, result, obr("", "F"), obx("B", "POS", "F")),
                message("MDM^T02", request, result))) {
            assertThat(gist(message))
                    .as(message.substring(0, Math.min(300, message.length())))
                    .containsExactly("R final ?");
        }
        assertThat(gist(oru("ORC|RE|" + OTHER, request, result))).containsExactly("R final ?", "O final ?");
        assertThat(read(oru(request, result, "DSC|1")).get(0).terms())
                .isNotEqualTo(read(oru(request, result, "DSC|2")).get(0).terms());
        assertThatThrownBy(() -> read("{}")).isInstanceOf(InvalidInputException.class);
    }

    @Test
    void aBatchIsAnsweredMessageByMessage() {
        Wire.Shelf shelf = new Wire.Shelf();
        String batch = "FHS|^~\\&|||||||||f9\rBHS|^~\\&|||||||||b9\r"
                + oru(obr(REF, "F"), obx("T", "NEG", "F"))
                + oru(obr(REF, "F"), obx("B", "NEG", "F")).replace("|m1|P|", "|m2|T|")
                + oru(obr(OTHER, "F"), obx("T", "POS", "F")).replace("|m1|P|2.5.1", "|m3|P|2.5.1|||AL")
                + "BTS|3\rFTS\r";
        List<String> answer = shelf.inbox().take(batch.getBytes(UTF_8)).lines().toList();
        assertThat(shelf.findings)
                .extracting(Finding::reference, Finding::reading)
                .containsExactly(tuple(REF, "NEG"), tuple(OTHER, "POS"));
        assertThat(answer.get(0)).startsWith("FHS|^~\\&|ASSAY|").endsWith("|f9");
        assertThat(answer.get(1)).startsWith("BHS|^~\\&|ASSAY|").endsWith("|b9");
        assertThat(answer)
                .containsSubsequence(
                        "MSA|AA|m1", "MSA|AR|m2|The processing id must be P.", "MSA|CA|m3", "BTS|3", "FTS|1");
    }

    @ParameterizedTest
    @CsvSource({"'',AR", "NE,AR", "AL,CE", "ER,CE", "SU,CE"})
    void aFailureToStoreAsksForTheMessageAgainInEitherMode(String acceptance, String code) {
        Wire.Shelf shelf = new Wire.Shelf();
        shelf.broken = true;
        String correction = oru(obr(REF, "C"), obx("T", "POS", "C")).replace("|2.5.1", "|2.5.1|||" + acceptance);
        assertThat(shelf.inbox().take(correction.getBytes(UTF_8))).contains("MSA|" + code + "|m1|", "Send it again");
    }

    @ParameterizedTest
    @CsvSource({"3,F77,1", "29,^F77,1", "3,F78,0"})
    void aCorrectionUnderTheLabsOwnNumberAlonePutsItsOrderInDoubt(int field, String number, int doubts) {
        Wire.Shelf shelf = new Wire.Shelf();
        shelf.inbox()
                .take(oru(Wire.segment("OBR", Map.of(2, REF, 3, "F77^LAB", 25, "F")), obx("T", "NEG", "F"))
                        .getBytes(UTF_8));
        shelf.findings.clear();
        shelf.inbox()
                .take(oru(Wire.segment("OBR", Map.of(field, number, 25, "C")), obx("T", "POS", "C"))
                        .getBytes(UTF_8));
        assertThat(shelf.findings)
                .filteredOn(finding -> finding.reference().equals(REF))
                .hasSize(doubts)
                .allMatch(finding -> finding.reading().contains("the lab's own number"));
    }

    @Test
    void aRefusalThatComesLaterIsShown() {
        for (String late : List.of(
                message("ORL^O22", "MSA|AA|C" + REF, "ORC|UC|" + REF),
                message("ORL^O22", "ORC|UC|" + REF),
                message("ACK^O21", "MSA|AE|C" + REF),
                message("ACK^O21", "MSA|AR|N" + REF))) {
            Wire.Shelf shelf = new Wire.Shelf();
            assertThat(shelf.inbox().take(late.getBytes(UTF_8))).contains("MSA|AA|m1");
            assertThat(shelf.flagged).containsExactly(REF);
            assertThat(shelf.findings).isEmpty();
        }
        assertThat(gist(message("ORL^O22", "MSA|AE|N" + REF, "ORC|UA|" + REF))).containsExactly("R failed AE UA");
        assertThat(gist(message("ORL^O22", "MSA|AE|N" + REF, "ERR||ORC^1^2|205|E", "ORC|UA|" + REF)))
                .isEmpty();
    }
}
