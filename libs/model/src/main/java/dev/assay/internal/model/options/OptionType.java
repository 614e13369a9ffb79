package dev.assay.internal.model.options;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.InvalidInputException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The values that an option takes, and how they are read from text.
 *
 * @param placeholder stands for the value in help
 * @param limits in words, to follow "must be"; empty if the kind says it all
 * @param parser from the option's name and its text
 */
public record OptionType<T>(
        Kind kind,
        String placeholder,
        String limits,
        Optional<Range> range,
        List<? extends Choice> choices,
        BiFunction<String, String, T> parser) {
    /** What a flag, a form and a schema need to know of a type. */
    public enum Kind {
        FLAG,
        WHOLE,
        DECIMAL,
        CHOICE,
        DURATION,
        TEXT,
        /** May be given several times. As one text, it has a line for each. */
        REPEATED
    }

    /** From least to most. An open end is itself left out. */
    public record Range(BigDecimal least, boolean openBelow, BigDecimal most, boolean openAbove) {
        boolean contains(BigDecimal number) {
            return number.compareTo(least) >= (openBelow ? 1 : 0) && most.compareTo(number) >= (openAbove ? 1 : 0);
        }
    }

    private static final Pattern TIME = Pattern.compile("(\\d{1,5}) ?([smhd])");
    private static final Map<String, ChronoUnit> UNITS =
            Map.of("s", ChronoUnit.SECONDS, "m", ChronoUnit.MINUTES, "h", ChronoUnit.HOURS, "d", ChronoUnit.DAYS);

    static OptionType<Boolean> flag() {
        return plain(Kind.FLAG, "", (name, text) -> {
            require(text.matches("true|false"), name, text, "true or false.");
            return text.equals("true");
        });
    }

    static OptionType<Long> whole(long least, long most) {
        Range range = new Range(BigDecimal.valueOf(least), false, BigDecimal.valueOf(most), false);
        String limits =
                least == Long.MIN_VALUE ? "" : most >= Integer.MAX_VALUE ? least + " or more" : least + " to " + most;
        return new OptionType<>(Kind.WHOLE, "N", limits, Optional.of(range), List.of(), (name, text) -> {
            BigDecimal number = Decimals.number(text, name);
            require(
                    range.contains(number) && number.stripTrailingZeros().scale() <= 0,
                    name,
                    text,
                    "a whole number from " + least + " to " + most + ".");
            return number.longValueExact();
        });
    }

    /** In millionths. */
    static OptionType<Long> amount() {
        Range range = new Range(BigDecimal.ZERO, false, Decimals.decimal(Decimals.LARGEST), false);
        return new OptionType<>(
                Kind.DECIMAL,
                "AMOUNT",
                "0 or more",
                Optional.of(range),
                List.of(),
                (name, text) -> Decimals.parse(text, name));
    }

    /** In millionths. */
    static OptionType<Long> share(boolean zero, boolean one) {
        return fraction(zero, one, Decimals::number, Decimals::scaled);
    }

    /** As people write one: also in percent, or with a decimal comma. */
    static OptionType<Double> chance() {
        return fraction(
                false,
                true,
                (text, name) -> Decimals.number(text.replace(',', '.').replaceFirst("%\\s*$", ""), name)
                        .scaleByPowerOfTen(text.contains("%") ? -2 : 0),
                (number, name) -> Math.max(Double.MIN_NORMAL, number.doubleValue()));
    }

    private static <T> OptionType<T> fraction(
            boolean zero,
            boolean one,
            BiFunction<String, String, BigDecimal> reader,
            BiFunction<BigDecimal, String, T> converter) {
        Range range = new Range(BigDecimal.ZERO, !zero, BigDecimal.ONE, !one);
        String limits = (zero ? "at least 0" : "above 0") + (one ? " and at most 1" : " and below 1");
        return new OptionType<>(Kind.DECIMAL, "SHARE", limits, Optional.of(range), List.of(), (name, text) -> {
            BigDecimal number = reader.apply(text, name);
            require(range.contains(number), name, text, limits + ". Write 70% as 0.7.");
            return converter.apply(number, name);
        });
    }

    static <E extends Choice> OptionType<E> choice(E[] values) {
        List<E> choices = List.of(values);
        String limits = choices.stream()
                .map(Choice::label)
                .collect(Collectors.joining(", "))
                .replaceFirst(", (?=[^,]*$)", " or ");
        return new OptionType<>(Kind.CHOICE, "NAME", limits, Optional.empty(), choices, (name, text) -> {
            List<E> named = choices.stream()
                    .filter(choice -> choice.label().equals(text))
                    .toList();
            require(!named.isEmpty(), name, text, limits + ".");
            return named.get(0);
        });
    }

    static OptionType<Duration> duration() {
        return plain(Kind.DURATION, "TIME", (name, text) -> {
            Matcher time = TIME.matcher(text);
            require(
                    time.matches() && Long.parseLong(time.group(1)) > 0,
                    name,
                    text,
                    "a time above 0. Write it like 5d, 36h, 30m or 10s.");
            return Duration.of(Long.parseLong(time.group(1)), requireNonNull(UNITS.get(time.group(2))));
        });
    }

    static OptionType<Duration> durationOrForever() {
        return plain(
                Kind.TEXT,
                "TIME",
                (name, text) -> text.equals("forever")
                        ? ChronoUnit.FOREVER.getDuration()
                        : duration().parser().apply(name, text));
    }

    static OptionType<LocalDate> date() {
        return plain(Kind.TEXT, "DATE", (name, text) -> {
            require(text.matches("[12]\\d{3}-.*"), name, text, "a day like 2026-03-14.");
            try {
                return LocalDate.parse(text);
            } catch (DateTimeException e) {
                throw new InvalidInputException(name + " (" + text + ") must be a day like 2026-03-14.", e);
            }
        });
    }

    static OptionType<String> text(int longest) {
        return plain(Kind.TEXT, "TEXT", (name, text) -> {
            if (text.length() > longest || text.indexOf('\0') >= 0) {
                throw new InvalidInputException(name + " has at most " + longest + " characters, and no NUL.");
            }
            return text;
        });
    }

    static OptionType<List<String>> repeated(String placeholder) {
        return plain(
                Kind.REPEATED,
                placeholder,
                (name, text) -> text(1_000_000)
                        .parser()
                        .apply(name, text)
                        .lines()
                        .map(String::strip)
                        .filter(line -> !line.isEmpty())
                        .toList());
    }

    static OptionType<String> identifier() {
        return plain(Kind.TEXT, "NAME", (name, text) -> {
            require(text.matches("[\\w-]{1,64}"), name, text, "a short name of letters, digits and hyphens.");
            return text;
        });
    }

    static OptionType<Charset> charset() {
        return plain(Kind.TEXT, "NAME", (name, text) -> {
            try {
                return Charset.forName(text);
            } catch (IllegalArgumentException e) {
                throw new InvalidInputException(name + " (" + text + ") is unknown. Name one like windows-1250.", e);
            }
        });
    }

    /** Some of these, with commas between, or all. */
    static <E> OptionType<List<E>> subset(E[] values, Function<E, String> label) {
        List<String> labels = Stream.of(values).map(label).toList();
        String limits = "all, or some of " + String.join(",", labels);
        return new OptionType<>(Kind.TEXT, "LIST", limits, Optional.empty(), List.of(), (name, text) -> {
            List<String> wanted = text.equals("all") ? labels : List.of(text.split(" *, *", -1));
            require(labels.containsAll(wanted), name, text, limits + ".");
            return Stream.of(values)
                    .filter(value -> wanted.contains(label.apply(value)))
                    .toList();
        });
    }

    private static <T> OptionType<T> plain(Kind kind, String placeholder, BiFunction<String, String, T> parser) {
        return new OptionType<>(kind, placeholder, "", Optional.empty(), List.of(), parser);
    }

    private static void require(boolean holds, String name, String text, String expected) {
        if (!holds) {
            throw new InvalidInputException(name + " (" + text + ") must be " + expected);
        }
    }
}
