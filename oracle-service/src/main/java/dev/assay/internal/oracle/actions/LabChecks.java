package dev.assay.internal.oracle.actions;

import dev.assay.internal.contract.http.LabCheck;
import dev.assay.internal.messaging.Unavailable;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Domain;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.oracle.rules.Finding;
import dev.assay.internal.oracle.rules.Reading;
import dev.assay.internal.oracle.rules.Vocabulary;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.stream.Stream;

/** Tries a lab's settings out, without ordering or storing anything. */
@ApplicationScoped
public class LabChecks {
    private static final Domain CROSSMATCH = new Domain(0, Decimals.ONE, true);
    private static final Domain MEASUREMENT = new Domain(0, Decimals.LARGEST, false);

    private final Labs labs;

    LabChecks(Labs labs) {
        this.labs = labs;
    }

    /** The sample may be empty. */
    public LabCheck check(String lab, byte[] sample) {
        Bridge bridge = labs.bridge(lab, Bridge.class).orElseThrow();
        Vocabulary vocabulary = labs.recorder(lab).vocabulary();
        List<LabCheck.Result> results = (sample.length == 0 ? List.<Finding>of() : bridge.translate(sample))
                .stream()
                        .map(finding -> new LabCheck.Result(
                                finding.reference(),
                                finding.code(),
                                finding.part(),
                                finding.status().label(),
                                finding.reading(),
                                Stream.concat(finding.patients().stream(), finding.specimens().stream())
                                        .toList(),
                                meaning(finding, vocabulary)))
                        .toList();
        if (sample.length > 0 && results.isEmpty()) {
            throw new InvalidInputException("The sample holds no result.");
        }
        try {
            return new LabCheck(lab, true, bridge.check(), results);
        } catch (Postponed | Refused | Unavailable e) {
            return new LabCheck(lab, false, "It cannot be reached or signed in to: " + e.getMessage(), results);
        }
    }

    private static String meaning(Finding finding, Vocabulary vocabulary) {
        Reading reading = vocabulary.read(finding, CROSSMATCH);
        String effect = switch (finding.status()) {
            case WITHDRAWN, FAILED -> "it takes the result back";
            case CONFIRMED -> "it makes the last preliminary result final";
            default -> value(reading, vocabulary.read(finding, MEASUREMENT));
        };
        return switch (reading.scope()) {
            case IGNORED -> "ignored, as the settings say";
            case RELATED, OTHER -> "no answer, since the settings do not name this test; " + effect;
            default ->
                effect
                        + (finding.status() == Finding.Status.PRELIMINARY
                                ? ", but it does not count while preliminary"
                                : "");
        };
    }

    private static String value(Reading asCrossmatch, Reading asMeasurement) {
        if (asCrossmatch.value() != null) {
            return "it is a " + CROSSMATCH.format(asCrossmatch.value());
        }
        return asMeasurement.value() != null
                ? "it is the value " + Decimals.text(asMeasurement.value()) + ", but no pass or fail"
                : "it goes to a person: " + asCrossmatch.fault();
    }
}
