package dev.assay.internal.formats.text;

import dev.assay.internal.model.InvalidInputException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dates as people write them. One that could be two days, like 03/04/2026, is refused unless its column shows the order. */
public final class Dates {
    private static final Pattern YEAR_FIRST = Pattern.compile("([12]\\d{3})([-/.])(\\d\\d?)\\2(\\d\\d?)");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/.]) ?(\\d\\d?)\\2 ?([12]\\d{3})");
    private static final Pattern TIME_OF_DAY =
            Pattern.compile("(?i)[T ,]+\\d\\d?:\\d\\d(:\\d\\d(\\.\\d+)?)?( ?[AP]M)?$");
    private static final Pattern INSTANT = Pattern.compile("\\d{4}-\\d\\d-\\d\\d[T ][\\d:.]+(Z|[+-]\\d\\d:\\d\\d)");
    private static final Pattern EXTRAS = Pattern.compile("(?i)(?<=\\d)(st|nd|rd|th)|(?<=sep)t\\b");
    private static final int MONTHS = 12;
    private static final DateTimeFormatter SPELT = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .appendPattern("[d MMMM uuuu][d MMM uuuu][MMMM d uuuu][MMM d uuuu][uuuuMMdd]")
            .toFormatter(Locale.ENGLISH)
            .withResolverStyle(ResolverStyle.STRICT);

    private Dates() {}

    /** A day stands for its start in UTC. So does a time with no zone. */
    public static Instant parse(String text, Supplier<Optional<Boolean>> dayFirst) {
        try {
            return INSTANT.matcher(text).matches()
                    ? OffsetDateTime.parse(text.replace(' ', 'T')).toInstant()
                    : day(TIME_OF_DAY.matcher(text).replaceFirst(""), dayFirst)
                            .atStartOfDay(ZoneOffset.UTC)
                            .toInstant();
        } catch (DateTimeException e) {
            throw new InvalidInputException(
                    "the date (" + text
                            + ") cannot be read. Write it like 2026-03-14, 14 Mar 2026 or 2026-03-14T09:30:00Z.",
                    e);
        }
    }

    public static Instant parse(String text) {
        return parse(text, Optional::empty);
    }

    private static LocalDate day(String text, Supplier<Optional<Boolean>> order) {
        Matcher iso = YEAR_FIRST.matcher(text);
        if (iso.matches()) {
            return LocalDate.of(number(iso, 1), number(iso, 3), number(iso, 4));
        }
        Matcher numbers = YEAR_LAST.matcher(text);
        if (!numbers.matches()) {
            return LocalDate.parse(EXTRAS.matcher(text).replaceAll("").replaceAll("[-/.,\\h]+", " "), SPELT);
        }
        boolean dayFirst = number(numbers, 1) == number(numbers, 3)
                || isDayFirst(text)
                        .or(order)
                        .orElseThrow(() -> new InvalidInputException("the date (" + text
                                + ") could have its day or its month first. Write it like 2026-03-14 or 14 Mar 2026."));
        return LocalDate.of(number(numbers, 4), number(numbers, dayFirst ? 3 : 1), number(numbers, dayFirst ? 1 : 3));
    }

    /** Where this date alone shows it. Dates with full stops have their day first. */
    public static Optional<Boolean> isDayFirst(String text) {
        Matcher numbers = YEAR_LAST.matcher(text);
        if (!numbers.lookingAt()) {
            return Optional.empty();
        }
        return number(numbers, 3) > MONTHS
                ? Optional.of(false)
                : Optional.of(true)
                        .filter(unused ->
                                number(numbers, 1) > MONTHS || numbers.group(2).equals("."));
    }

    private static int number(Matcher date, int group) {
        return Integer.parseInt(date.group(group));
    }
}
