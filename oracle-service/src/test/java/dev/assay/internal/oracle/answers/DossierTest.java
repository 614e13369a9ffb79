package dev.assay.internal.oracle.answers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Domain;
import dev.assay.internal.model.Weights;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DossierTest {
    private static final Domain ARC = new Domain(0, Decimals.ONE, true);
    private static final Vocabulary CROSSMATCH =
            new Vocabulary(List.of("T", "B"), Map.of("negative", "pass", "positive", "fail"));

    private static Finding finding(String code, Finding.Status status, String term, Long issued) {
        return Finding.of("m", "a-1", code, status, null, List.of(term), issued);
    }

    private static Verdict add(Dossier dossier, Finding finding) {
        Verdict verdict = dossier.judge(finding);
        dossier.add(finding, verdict);
        return verdict;
    }

    @Test
    void anOrderIsAnsweredOnlyOnceAllItsResultsAreFinal() {
        Dossier dossier = new Dossier(CROSSMATCH, ARC);
        add(dossier, finding("T", Finding.Status.FINAL, "Negative", null));
        assertThat(add(dossier, finding("B", Finding.Status.PRELIMINARY, "positive", null))
                        .held())
                .contains("preliminary");
        assertThat(add(dossier, finding("B", Finding.Status.FINAL, "equivocal", null))
                        .held())
                .contains("indeterminate");
        assertThat(add(dossier, finding("X", Finding.Status.FINAL, "negative", null))
                        .held())
                .contains("do not name");
        assertThat(dossier.value()).isEmpty();
        add(dossier, finding("B", Finding.Status.CONFIRMED, "", null));
        assertThat(dossier.value()).hasValue(Weights.ABSENT);
        assertThat(add(dossier, finding("B", Finding.Status.FINAL, "negative", null))
                        .held())
                .contains("not marked as a correction");
        add(dossier, finding("B", Finding.Status.CORRECTED, "negative", null));
        assertThat(dossier.value()).hasValue(Decimals.ONE);
        add(dossier, finding("T", Finding.Status.CORRECTED, "inconclusive", null));
        assertThat(add(dossier, finding("T", Finding.Status.FINAL, "negative", null))
                        .held())
                .contains("withdrawn");
        assertThat(dossier.value()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"positive", "negative", "NEG", "260385009", "0", "1", "true"})
    void thereIsNoDefaultPolarity(String term) {
        Dossier dossier = new Dossier(new Vocabulary(List.of(), Map.of()), ARC);
        assertThat(add(
                                dossier,
                                Finding.of(
                                        "m",
                                        "a-1",
                                        "",
                                        Finding.Status.FINAL,
                                        term.matches("\\d") ? term : null,
                                        List.of(term),
                                        null))
                        .held())
                .contains("do not say");
        assertThat(dossier.value()).isEmpty();
    }

    @Test
    void aNumberOutsideItsRangeIsNeverClamped() {
        Dossier dossier = new Dossier(new Vocabulary(List.of(), Map.of()), new Domain(0, 5 * Decimals.ONE, false));
        assertThat(add(dossier, Finding.of("m", "a-1", "", Finding.Status.FINAL, "5.5", List.of(), null))
                        .held())
                .contains("out of range");
        add(dossier, Finding.of("m", "a-1", "", Finding.Status.FINAL, "4.5", List.of("N"), null));
        assertThat(dossier.value()).hasValue(4_500_000);
    }

    @Test
    void inAnyOrderAndWithRepeatsTheLabsLastWordStands() {
        for (int seed = 0; seed < 2000; seed++) {
            Random random = new Random(seed);
            List<Finding> sent = new ArrayList<>();
            List<Finding> lastWords = new ArrayList<>();
            for (String code : CROSSMATCH.codes()) {
                sent.add(finding(code, Finding.Status.PRELIMINARY, "positive", 0L));
                for (long time = 1, end = random.nextInt(2, 5); time < end; time++) {
                    sent.add(finding(
                            code,
                            time == 1
                                    ? Finding.Status.FINAL
                                    : random.nextInt(3) == 0 ? Finding.Status.WITHDRAWN : Finding.Status.CORRECTED,
                            random.nextBoolean() ? "negative" : "positive",
                            time));
                }
                lastWords.add(sent.get(sent.size() - 1));
            }
            sent.addAll(List.copyOf(sent).stream()
                    .filter(finding -> random.nextBoolean())
                    .toList());
            Collections.shuffle(sent, random);
            Dossier dossier = new Dossier(CROSSMATCH, ARC);
            sent.forEach(finding -> add(dossier, finding));
            boolean compatible =
                    lastWords.stream().allMatch(finding -> finding.terms().contains("negative"));
            assertThat(dossier.value())
                    .as("seed %d", seed)
                    .isEqualTo(
                            lastWords.stream().anyMatch(finding -> finding.status() == Finding.Status.WITHDRAWN)
                                    ? OptionalLong.empty()
                                    : OptionalLong.of(compatible ? Decimals.ONE : Weights.ABSENT));
        }
    }
}
