package dev.assay.internal.oracle.bridge;

import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.oracle.rules.Threshold;
import dev.assay.internal.oracle.rules.Vocabulary;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads from a lab's settings what its results mean. */
public final class VocabularySettings {
    private VocabularySettings() {}

    public static Vocabulary of(String lab, LabSettings.LabKeys settings) {
        Map<String, String> meanings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        meanings.putAll(settings.values());
        Map.of("pass", settings.pass(), "fail", settings.fail())
                .forEach((meaning, terms) -> terms.orElse(List.of()).forEach(term -> {
                    if (!meaning.equals(requireNonNullElse(meanings.put(term.strip(), meaning), meaning))) {
                        throw Lab.misconfigured(
                                lab, meaning, "gives the result '" + term + "' a second meaning. Keep one");
                    }
                }));
        List<String> codes = stripped(settings.codes());
        String orderCode = settings.orderCode().orElse("");
        Map<String, Threshold> thresholds = new TreeMap<>();
        settings.thresholds().forEach((code, keys) -> {
            if (Stream.concat(codes.stream(), Stream.of(orderCode)).noneMatch(code::equalsIgnoreCase)) {
                throw Lab.misconfigured(
                        lab, "thresholds." + code, "is for a test that codes does not name. Add it there");
            }
            thresholds.put(code, threshold(lab, code, keys));
        });
        List<String> ignored = stripped(settings.ignoreCodes());
        if (ignored.stream().anyMatch(code -> codes.stream().anyMatch(code::equalsIgnoreCase))) {
            throw Lab.misconfigured(lab, "ignore-codes", "names a test that codes names too. Keep one");
        }
        return new Vocabulary(codes, orderCode, ignored, meanings, thresholds);
    }

    private static List<String> stripped(Optional<List<String>> list) {
        return list.orElse(List.of()).stream().map(String::strip).toList();
    }

    private static Threshold threshold(String lab, String code, LabSettings.ThresholdKeys keys) {
        try {
            return new Threshold(
                    keys.unit().orElse(""),
                    Threshold.Range.parse(keys.pass()).orElseThrow(IllegalArgumentException::new),
                    Threshold.Range.parse(keys.fail()).orElseThrow(IllegalArgumentException::new));
        } catch (IllegalArgumentException e) {
            throw Lab.misconfigured(
                    lab,
                    "thresholds." + code,
                    "needs limits that point apart and do not overlap, like pass=<0.5 and fail=>=1");
        }
    }
}
