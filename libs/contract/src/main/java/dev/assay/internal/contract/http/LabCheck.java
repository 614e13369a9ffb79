package dev.assay.internal.contract.http;

import java.util.List;
import java.util.stream.Stream;

/** Whether a lab can be reached and signed in to, and how a sample of its results would be read. */
public record LabCheck(String lab, boolean reachable, String detail, List<Result> results) {
    /** One result of the sample. {@code names} are the patient and specimens that it would be compared by. */
    public record Result(
            String reference,
            String code,
            String part,
            String status,
            String reading,
            List<String> names,
            String meaning) {
        String line() {
            return "  " + (code.isEmpty() ? "The order" : code) + (part.isEmpty() ? "" : " (" + part + ")")
                    + (reference.isEmpty() ? "" : " for " + reference)
                    + (names.isEmpty() ? "" : ", naming " + String.join(", ", names))
                    + ": " + reading + " (" + status + "). Read as: " + meaning;
        }
    }

    public List<String> lines() {
        return Stream.concat(Stream.of(lab + ": " + detail), results.stream().map(Result::line))
                .toList();
    }
}
