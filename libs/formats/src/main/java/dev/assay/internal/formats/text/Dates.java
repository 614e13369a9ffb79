package dev.assay.internal.formats.text;

import dev.assay.internal.model.InvalidInputException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;

/** When a test was done. Only ISO 8601 is taken, since 03/04 is two different days. */
public final class Dates {
    private Dates() {}

    /** A day stands for its start in UTC. */
    public static Instant parse(String text) {
        try {
            if (text.matches("\\d{4}-.*")) {
                return text.contains("T")
                        ? OffsetDateTime.parse(text).toInstant()
                        : LocalDate.parse(text).atStartOfDay(ZoneOffset.UTC).toInstant();
            }
        } catch (DateTimeException e) {
            throw unreadable(text);
        }
        throw unreadable(text);
    }

    private static InvalidInputException unreadable(String text) {
        return new InvalidInputException("the date (" + text
                + ") is no day or instant in ISO 8601. Write it like 2026-03-14 or 2026-03-14T09:30:00Z.");
    }
}
