package dev.assay.internal.oracle.bridge.fhir;

import static java.util.Objects.requireNonNullElse;

import java.time.YearMonth;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hl7.fhir.r4.model.DateType;
import org.hl7.fhir.r4.model.Enumerations;
import org.hl7.fhir.r4.model.Patient;

/** Puts what a file says of a person into a Patient, as far as FHIR has a form for it. Nothing is guessed. */
final class Demographics {
    private static final Pattern DATE = Pattern.compile("([12]\\d{3})(?:-(\\d\\d)(?:-(\\d\\d))?)?");

    private Demographics() {}

    /** Says whether the value found a place. */
    static boolean put(Patient patient, String kind, String value) {
        switch (kind) {
            case "family-name" -> patient.getNameFirstRep().setFamily(value);
            case "given-name" -> patient.getNameFirstRep().addGiven(value);
            case "birth-date" -> {
                date(value).ifPresent(patient::setBirthDateElement);
                return patient.hasBirthDate();
            }
            case "sex" -> {
                gender(value).ifPresent(patient::setGender);
                return patient.hasGender();
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    /** ISO 8601 only: 01/02/1980 is two different days. */
    private static Optional<DateType> date(String value) {
        String text = value.strip().replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3");
        Matcher parts = DATE.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int month = Integer.parseInt(requireNonNullElse(parts.group(2), "1"));
        int day = Integer.parseInt(requireNonNullElse(parts.group(3), "1"));
        return month >= 1
                        && month <= 12
                        && YearMonth.of(Integer.parseInt(parts.group(1)), month).isValidDay(day)
                ? Optional.of(new DateType(text))
                : Optional.empty();
    }

    private static Optional<Enumerations.AdministrativeGender> gender(String value) {
        return Optional.ofNullable(
                switch (value.strip().toLowerCase(Locale.ROOT)) {
                    case "f", "female" -> Enumerations.AdministrativeGender.FEMALE;
                    case "m", "male" -> Enumerations.AdministrativeGender.MALE;
                    case "o", "other" -> Enumerations.AdministrativeGender.OTHER;
                    case "u", "unknown" -> Enumerations.AdministrativeGender.UNKNOWN;
                    default -> null;
                });
    }
}
