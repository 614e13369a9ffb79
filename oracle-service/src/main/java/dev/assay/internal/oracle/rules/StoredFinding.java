package dev.assay.internal.oracle.rules;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.stream.Stream;

/**
 * A finding about one of an order's attempts.
 *
 * @param number rises with each new finding. The rule uses it only to tell what a person's decision came after
 * @param at when it first came, in milliseconds since 1970
 */
public record StoredFinding(long number, int attempt, Finding finding, Reading reading, long at) {
    boolean is(Finding.Status status) {
        return finding.status() == status;
    }

    /** Another patient's name is as alarming on a preliminary result as on a final one. */
    boolean preliminary() {
        return is(Finding.Status.PRELIMINARY) && !reading.stranger();
    }

    boolean takesBack() {
        return (is(Finding.Status.WITHDRAWN) || is(Finding.Status.FAILED)) && !reading.stranger();
    }

    /** Whether it is a clear and final result of a test that the order needs. */
    public boolean counts() {
        return reading.scope() == Reading.Scope.TEST && reading.value() != null && !preliminary();
    }

    boolean reads(long value) {
        return reading.value() != null && reading.value() == value;
    }

    /** By the lab's own times. Without both, neither is later. */
    boolean laterThan(StoredFinding other) {
        return finding.issued() != null && other.finding.issued() != null && finding.issued() > other.finding.issued();
    }

    /** Whether both speak of the same result. */
    boolean sameResult(StoredFinding other) {
        boolean anyPart = reading.scope() == Reading.Scope.ORDER || other.reading.scope() == Reading.Scope.ORDER;
        return reading.test().equalsIgnoreCase(other.reading.test())
                && (anyPart || finding.part().equals(other.finding.part()));
    }

    StoredFinding readAs(Reading other) {
        return new StoredFinding(number, attempt, finding, other, at);
    }

    /** A lab's clock that runs ahead makes no result younger. */
    long since() {
        return Math.min(at, requireNonNullElse(finding.issued(), at));
    }

    /** For a person. */
    String line() {
        return "Attempt " + attempt + ", "
                + (finding.code().isEmpty() ? (takesBack() ? "the order" : "the result") : finding.code())
                + (finding.part().isEmpty() ? "" : " (" + finding.part() + ")") + ": "
                + (finding.reading().isEmpty() ? "no value" : finding.reading()) + "; "
                + finding.status().label()
                + (finding.issued() == null ? "" : ", issued " + Instant.ofEpochMilli(finding.issued()))
                + (reading.stranger()
                        ? "; names "
                                + String.join(
                                        ", ",
                                        Stream.concat(finding.patients().stream(), finding.specimens().stream())
                                                .toList())
                        : "");
    }
}
