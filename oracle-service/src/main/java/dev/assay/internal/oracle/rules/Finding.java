package dev.assay.internal.oracle.rules;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One result as a lab sent it, whatever the protocol. A bridge only translates: what it means is for the {@link Vocabulary}
 * to say, and what follows from it for the rule. Two findings that differ only in {@code messageId} are the same one.
 *
 * @param reference the attempt that it is for, as the lab wrote it
 * @param code the test's; empty if it speaks of the whole order
 * @param part tells apart several results of one test, such as sera or components. A correction replaces only its own part
 * @param number the result, if it is a quantity
 * @param comparator one of &lt;, &lt;=, &gt; and &gt;= if the number is only a limit, and else empty
 * @param terms the result's codes and words, and then its interpretations
 * @param issued when the lab issued it, in milliseconds since 1970, if it says so. It is the same in a message sent again
 * @param patients all the identifiers of the one patient that it names, if it names any
 * @param specimens the identifiers of the specimens that it names, but for those that the lab gave them itself
 */
public record Finding(
        String messageId,
        String reference,
        String code,
        String part,
        Status status,
        @Nullable String number,
        String comparator,
        String unit,
        List<String> terms,
        @Nullable Long issued,
        List<String> patients,
        List<String> specimens) {
    /** How far the lab stands behind a result. */
    public enum Status {
        PRELIMINARY,
        FINAL,
        /** The last preliminary result is now final, and is not sent again. */
        CONFIRMED,
        CORRECTED,
        /** Taken back, entered in error or deleted. */
        WITHDRAWN,
        /** Refused or cancelled: there will be no result. */
        FAILED;

        @JsonValue
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The message id of what is shown to a person, but is no result. */
    public static final String NOTE = "flag";

    private static final int LONGEST = 300;
    private static final int MOST_TERMS = 20;

    /** Findings that an earlier release stored lack some fields. */
    public Finding {
        reference = storable(reference);
        code = storable(code);
        part = storable(part);
        number = number == null ? null : storable(number);
        comparator = storable(comparator);
        unit = storable(unit);
        terms = storable(terms);
        patients = storable(patients);
        specimens = storable(specimens);
    }

    public static Finding of(
            String messageId,
            String reference,
            String code,
            Status status,
            @Nullable String number,
            List<String> terms,
            @Nullable Long issued) {
        return new Finding(messageId, reference, code, "", status, number, "", "", terms, issued, List.of(), List.of());
    }

    /** Something that the lab says of the order as a whole. */
    public static Finding ofOrder(String messageId, String reference, Status status, String remark) {
        return of(messageId, reference, "", status, null, List.of(remark), null);
    }

    public Finding inPart(String name) {
        return new Finding(
                messageId, reference, code, name, status, number, comparator, unit, terms, issued, patients, specimens);
    }

    public Finding measured(String sign, String unitName) {
        return new Finding(
                messageId, reference, code, part, status, number, sign, unitName, terms, issued, patients, specimens);
    }

    public Finding issuedAt(@Nullable Long time) {
        return new Finding(
                messageId, reference, code, part, status, number, comparator, unit, terms, time, patients, specimens);
    }

    public Finding about(List<String> patientIds, List<String> specimenIds) {
        return new Finding(
                messageId,
                reference,
                code,
                part,
                status,
                number,
                comparator,
                unit,
                terms,
                issued,
                patientIds,
                specimenIds);
    }

    /** This preliminary result, made final at that time. */
    Finding confirmed(@Nullable Long time) {
        return new Finding(
                messageId,
                reference,
                code,
                part,
                Status.FINAL,
                number,
                comparator,
                unit,
                terms,
                time,
                patients,
                specimens);
    }

    /** What it says, whichever message brought it. */
    public Finding content() {
        return new Finding(
                "",
                reference.toLowerCase(Locale.ROOT),
                code,
                part,
                status,
                number,
                comparator,
                unit,
                terms,
                issued,
                patients,
                specimens);
    }

    private static String storable(@Nullable String text) {
        return text == null
                ? ""
                : text.substring(0, Math.min(text.length(), LONGEST))
                        .replace('\0', ' ')
                        .strip();
    }

    private static List<String> storable(@Nullable List<String> texts) {
        return texts == null
                ? List.of()
                : texts.stream()
                        .map(Finding::storable)
                        .filter(text -> !text.isEmpty())
                        .distinct()
                        .limit(MOST_TERMS)
                        .toList();
    }

    /** For a person. */
    public String reading() {
        return Stream.concat(
                        Stream.ofNullable(number).map(value -> (comparator + value + " " + unit).strip()),
                        terms.stream())
                .distinct()
                .collect(joining(", "));
    }
}
