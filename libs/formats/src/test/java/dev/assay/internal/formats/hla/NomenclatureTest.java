package dev.assay.internal.formats.hla;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.InvalidInputException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NomenclatureTest {
    private static final Nomenclature BUILT_IN = new Nomenclature(List.of());
    private static final double CUTOFF = 2000;

    private static List<Obstacle> obstacles(Nomenclature names, String typing, String antibodies) {
        TypingCells cells = names.typing();
        cells.add(typing, null);
        return cells.finish().obstacles(names.antibodies(antibodies, null, CUTOFF));
    }

    private static String outcome(Nomenclature names, String typing, String antibodies) {
        return obstacles(names, typing, antibodies).stream()
                .findFirst()
                .map(obstacle -> obstacle.isCertain() ? "barred" : "doubt")
                .orElse("offer");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
   A1\u00A0A3 ! A2 ! offer
   A2 ! hla-a2 ! barred
   A1,2 B7,8 ! B 8 ! barred
   A: 1, 2; DRB1 04:01 ! A3 DR7 ! offer
   A*02:01 ! A2 ! barred
   A*02:01 ! A*0201 ! barred
   A*02:01 ! A*02:03 A203 ! offer
   A*02:03 ! A2 ! barred
   A2 ! A*02:03 ! doubt
   A2 ! A203 ! doubt
   A24 ! A9 ! barred
   A9 ! A24 ! doubt
   A23 ! A24 ! offer
   A9 A24 A2 ! A23 ! offer
   A2 A*02:01 A24 A*24:02 ! A*02:05 ! offer
   A2 A*02:01 ! A*02:05 ! doubt
   A23 ! A24(9) ! offer
   A24(9) A1 ! A23 ! offer
   B14 (B64, B65) ! B65 ! doubt
   B64 ! B14 (B64, B65) ! barred
   B15(62) ! B63 ! offer
   B*15:03 ! B72 ! barred
   B*15:03 ! B62 ! offer
   B15 ! B72 ! doubt
   B*40:01 ! B60 ! barred
   B*50:02 ! B45 ! barred
   B*50:XX ! B45 ! doubt
   B*15:300 ! B63 ! doubt
   B*15:300 (B62) ! B63 ! offer
   B*15:01P ! B63 ! offer
   B62 ! B*15 ! barred
   A*02:ANDC ! A2 ! barred
   A*02:ANDC ! A*02:05 ! doubt
   A*02:XX ! A1 A24 ! offer
   A*02:01/02:05 ! A*02:05 ! doubt
   A*02:01/05 ! A*02:05 ! doubt
   A*02:01/02:05 ! A*02:06 ! offer
   A*02:09 ! A*02:01P ! barred
   A*02:9999 ! A*02:01 ! doubt
   A*01:01 A*24:09N ! A24 ! offer
   A*24:09N ! A2 ! doubt
   A*01:01 A*24:02:01:02L ! A24 ! barred
   A*01:01 A*24:02/A*24:09N ! A24 ! doubt
   A*01:01+A*02:01|A*03:01+A*11:01^B*07:02+B*08:01 ! A11 ! doubt
   A*01:01+A*02:01|A*03:01+A*11:01^B*07:02+B*08:01 ! A24 B44 ! offer
   A1 ! DR4 ! doubt
   A1 B7 B8 ! Bw4 ! offer
   B7 B8 ! Bw4 ! doubt
   A24 B7 B8 ! Bw4 ! barred
   A1 B*08:02 ! Bw4 ! doubt
   A1 B*15:01P ! Bw4 ! offer
   A1 B15 ! Bw4 ! doubt
   A1 B15 Bw4 ! Bw4 ! barred
   A1 B44 Bw4 ! B51 ! offer
   B*27:05 B44 ! Bw6 ! offer
   B*27:08 B44 ! Bw6 ! barred
   DR4 ! DR53 ! barred
   DR1 DR4 ! DR51/52 ! offer
   DR4 DR17 DR53 ! DR52 ! barred
   DR53 ! DR52 ! doubt
   DR1 DR7 DRB4*01:03N ! DR53 ! offer
   DR4 DR7 DRB4*01:03N ! DR53 ! doubt
   DR1 DR17 ! DRB3*01:01 ! doubt
   DR1 DR17 DRB3*02:02 ! DRB3*01:01 ! offer
   DRB1*14:15 ! DR52 ! doubt
   DR7 DR15 ! DR103 ! offer
   DRB1*01:03 ! DR103 ! barred
   C*07:02 ! Cw7 ! barred
   C*12:03 ! C12 ! barred
   DQB1*03:02 ! DQ7 ! offer
   DPB1*04:01 ! DP401 ! barred
   DPB1*04:01 ! DP0401 ! barred
   DPB1*04:01 ! DP402 DP2 ! offer
   DPB1*105:01 ! DPw4 ! barred
   DPB1*13:01 ! DPB13 ! barred
   DPB1*04:AJEYK ! DP1 ! doubt
   DQA1*05:01 DQB1*02:01 ! DQA1*05:01/DQB1*02:01 ! barred
   DQA1*05:01 DQA1*01:02 DQB1*06:02 ! DQA1*05:01-DQB1*06:02 ! barred
   DQA1*02:01 DQB1*02:01 ! DQA1*05:01~DQB1*02:01 ! offer
   DQA1*02:01 DQB1*02:01 ! DQA1*05:01, DQB1*02:01 ! barred
   DQB1*02:01 ! DQ2 (DQA1*05:01) ! doubt
   A2 ! Negative ! offer
   A2 ! A2 (1999) ! offer
   A2 ! A2 (2000) ! barred
   A2 ! A2 [MFI 2,500] ! barred
   A2 ! A2=800, A3: 9000 ! offer
   A2 ! A2 (<2000) ! offer
   A2 ! A2 (>500) ! barred
   A2 ! A2 (1500-2500) ! barred
   A2 ! A2, A3 (800) ! barred
   A2 ! A2 (800), A2 (9000) ! barred
   A24 ! A24 (9) ! barred
   A24 ! A24(9) (900) ! offer
   """)
    void thereIsAnOfferOnlyIfTypingAndAntibodiesCannotMeet(String typing, String antibodies, String expected) {
        assertThat(outcome(BUILT_IN, typing, antibodies)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
   A0201 ! '' ! could be an antigen or an allele
   A1 ! B4402 ! could be an antigen or an allele
   A1 ! DPB104 ! could be of DPB1
   A1 ! DQA1 ! could be a gene
   A1 ! A2:9000 ! with its strength
   A1 ! A24 (10) ! a strength or a wrong broad antigen
   A1 ! A2 (2.5) ! a strength or a wrong broad antigen
   A1 ! A2 9000 ! no antigen
   A1 ! pending ! no antigen
   A1 ! DQ ! only a locus
   A1 ! 24 ! no locus
   A1 ! A2 (9000 ! brackets
   A42 ! '' ! no antigen
   A24(10) ! '' ! contradicts itself
   B*15:03 (B62) ! '' ! contradicts itself
   A1 B7 B8 Bw4 ! '' ! contradicts itself
   A1 A2 A3 ! '' ! at most two
   A2 A24 A*02:01 A*02:05 ! '' ! at most two
   DR51 DR52 DR53 ! '' ! at most two
   """)
    void whatIsUnclearOrImpossibleIsRefused(String typing, String antibodies, String fault) {
        assertThatThrownBy(() -> outcome(BUILT_IN, typing, antibodies))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(fault);
    }

    @Test
    void eachDoubtSaysWhatWouldSettleIt() {
        assertThat(obstacles(BUILT_IN, "A2 B*15:300", "A*02:05 A*02:06 B63 DP4"))
                .extracting(Obstacle::remedy)
                .containsExactly(
                        "type the donor at HLA-A to two fields",
                        "type the donor's B*15:300 by serology, and write its antigen after it in brackets",
                        "type both of the donor's alleles at HLA-DPB1");
    }

    @ParameterizedTest
    @CsvSource({
        "B*15:03, B72, barred",
        "B*15:03, B62, barred",
        "B62, B63, offer",
        "A68, A2, barred",
        "A2, A68, doubt",
        "A1 B7, Bw6, barred",
        "B57, CREG2, barred",
        "A69, CREG2, barred",
        "A1 B8, CREG2, offer"
    })
    void aLabsTableAddsAndTakesNothingAway(String typing, String antibodies, String expected) {
        Nomenclature names = new Nomenclature(List.of());
        names.addSplits("B62", "B*15:03 B*15:300");
        names.addSplits("A2", "A28");
        names.addSplits("Bw6", "B8");
        names.addSplits("CREG2", "A2 B17");
        assertThat(outcome(names, typing, antibodies)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "B*15:999, B63, barred",
        "B*15:999, B62, offer",
        "B*15:01P, B*15:999, doubt",
        "A*02:01, A2, barred",
        "A*03:01, A3, doubt",
        "A*02:999, A0201, doubt",
        "A*02:01, A0201, barred"
    })
    void theWhosFilesBringNewAllelesAndAntigens(String typing, String antibodies, String expected) {
        Nomenclature names = new Nomenclature(Stream.of(
                        "# file: rel_dna_ser.txt\nB*;15:999;63;;;\nA*;02:01:01;0201;;;;\nA*;03:01:01;0301;;;;",
                        "# file: rel_ser_ser.txt\nA;2;;0201/203")
                .map(text -> Input.of("table.txt", text.getBytes(UTF_8)))
                .toList());
        assertThat(outcome(names, typing, antibodies)).isEqualTo(expected);
    }
}
