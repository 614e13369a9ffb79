package dev.assay.internal.oracle.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Domain;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VocabularyTest {
    private static final Threshold MFI = threshold("<0.5", ">=1");

    private static Threshold threshold(String pass, String fail) {
        return new Threshold(
                "kU/L",
                Threshold.Range.parse(pass).orElseThrow(),
                Threshold.Range.parse(fail).orElseThrow());
    }

    private static String read(Vocabulary vocabulary, Domain domain, Finding finding) {
        Reading reading = vocabulary.read(finding, domain);
        return reading.value() == null ? reading.fault() : domain.format(reading.value());
    }

    private static Finding result(String code, String number, String... terms) {
        return Finding.of("m", "o-1", code, Finding.Status.FINAL, number, List.of(terms), null);
    }

    @ParameterizedTest
    @ValueSource(strings = {"positive", "negative", "NEG", "260385009", "0", "1", "true"})
    void thereIsNoDefaultPolarity(String term) {
        assertThat(read(Vocabulary.NONE, Crossmatch.ARC, result("", term.matches("\\d") ? term : null, term)))
                .contains("do not say");
    }

    @Test
    void aMeasurementIsNeverClampedOrTakenFromALimit() {
        Domain range = new Domain(0, 5 * Decimals.ONE, false);
        assertThat(read(Vocabulary.NONE, range, result("", "4.5", "N"))).isEqualTo("4.5");
        assertThat(read(Vocabulary.NONE, range, result("", "5.5"))).contains("out of range");
        assertThat(read(Vocabulary.NONE, range, result("", "3").measured("<", "")))
                .contains("not a number");
    }

    @Test
    void aWordThatNoSettingNamesCannotHideBehindAFlag() {
        assertThat(read(Crossmatch.LAB, Crossmatch.ARC, result("T", null, "Weak positive", "NEG")))
                .contains("disagree");
        assertThat(read(Crossmatch.LAB, Crossmatch.ARC, result("T", null, "neg", "POS")))
                .contains("disagree");
    }

    @ParameterizedTest
    @CsvSource({
        "'',0.49,kU/L,pass", "'',0.5,kU/L,grey", "'',0.99,kU/L,grey", "'',1.0,kU/L,fail", "<,0.5,kU/L,pass",
                "<=,0.5,kU/L,grey", "<,0.6,kU/L,grey",
        ">,0.1,kU/L,grey", ">,1,kU/L,fail", ">=,1,kU/L,fail", "<,5,kU/L,grey", "'',0.1,U/L,unit", "'',0.1,'',unit",
                "'',many,kU/L,cannot be read"
    })
    void aThresholdDecidesOnlyWhatLiesWhollyOnOneSide(String comparator, String number, String unit, String expected) {
        Vocabulary lab = new Vocabulary(List.of("DSA", "T"), "", List.of(), Map.of("pos", "fail"), Map.of("DSA", MFI));
        assertThat(read(lab, Crossmatch.ARC, result("dsa", number).measured(comparator, unit)))
                .contains(expected);
        assertThat(read(lab, Crossmatch.ARC, result("T", number).measured(comparator, unit)))
                .contains("do not say");
    }

    @Test
    void aQuantityMayComeAsTextButACodeIsNone() {
        Vocabulary lab = new Vocabulary(List.of("DSA"), "", List.of(), Map.of("pos", "fail"), Map.of("DSA", MFI));
        assertThat(read(lab, Crossmatch.ARC, result("DSA", null, "< 0.5").measured("", "kU/L")))
                .isEqualTo("pass");
        assertThat(read(
                        lab,
                        Crossmatch.ARC,
                        result("DSA", null, "0", "Not done").measured("", "kU/L")))
                .contains("do not say");
        assertThat(read(lab, Crossmatch.ARC, result("DSA", "0.1", "POS").measured("", "kU/L")))
                .contains("disagree");
    }

    @ParameterizedTest
    @CsvSource({"<1,>0.5", "<=1,>=1", "<1,<2", "1,>2", ">1,<2"})
    void limitsThatOverlapAreRefused(String pass, String fail) {
        assertThatThrownBy(() -> threshold(pass, fail)).isInstanceOf(IllegalArgumentException.class);
    }

    @ParameterizedTest
    @CsvSource({"XM,XM,TEST", "XM,'',TEST", "XM,CMV,RELATED", "'','',TEST", "'',T,RELATED"})
    void withoutCodesOnlyTheOrderedTestIsTheAnswer(String ordered, String code, Reading.Scope scope) {
        Vocabulary lab = new Vocabulary(List.of(), ordered, List.of(), Map.of(), Map.of());
        assertThat(lab.read(result(code, null, "pass"), Crossmatch.ARC).scope()).isEqualTo(scope);
    }
}
