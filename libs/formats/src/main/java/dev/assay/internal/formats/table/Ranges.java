package dev.assay.internal.formats.table;

import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Distribution;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Screen;
import dev.assay.internal.model.Units;
import dev.assay.internal.model.options.ScreenOptions;
import dev.assay.internal.model.options.Sense;
import dev.assay.internal.model.options.Settings;
import dev.assay.internal.model.options.ValueScale;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The ranges of a table's items as scores, where those are measurements. It first reads all of them, to choose the {@link Units}. */
final class Ranges {
    private static final Pattern UNLIMITED = Pattern.compile("(?i)[+-]?(inf|infinity|∞|unlimited)");

    private final Reading reading;
    private final Table table;
    private final Settings settings;
    private final boolean least;
    private final boolean ratios;
    private final boolean measured;
    private final boolean asked;
    private final boolean bestIsOpen;
    private final Units units;

    Ranges(Reading reading, Table table) {
        this.reading = reading;
        this.table = table;
        settings = reading.options.rules().settings();
        least = reading.options.sense().equals(Optional.of(Sense.MIN));
        ratios = settings.get(ScreenOptions.SCALE) == ValueScale.LOG;
        bestIsOpen =
                settings.given(ScreenOptions.WIDEN).orElse(List.of()).stream().anyMatch(Ranges::isUnlimited);
        boolean plain = table.has("donor") || reading.options.unit();
        boolean transformed = least || ratios || bestIsOpen;
        asked = !plain
                && (transformed
                        || settings.get(ScreenOptions.MEASURED)
                        || Stream.of(ScreenOptions.NOISE, ScreenOptions.CHOOSE)
                                .anyMatch(option -> settings.given(option).isPresent()));
        measured = !plain && (transformed || looksMeasured());
        units = measured ? choose() : Units.PLAIN;
        if (plain && (least || ratios)) {
            throw unsuited();
        }
        reading.measures(new Screen(measured, units, 0, Map.of(), Map.of()));
    }

    private boolean looksMeasured() {
        return !table.has("p")
                && reading.options.p().isEmpty()
                && (asked || reading.options.untestedUpTo().isPresent() || (table.has("low") && table.has("high")));
    }

    private InvalidInputException unsuited() {
        return reading.faults.fatal(
                0,
                "sense min, scale log and negative values are for a table with the columns left,right, or for the option choose, and not with the option unit.");
    }

    static boolean isUnlimited(String cell) {
        return UNLIMITED.matcher(cell).matches();
    }

    Units units() {
        return units;
    }

    /** Whether this row has a range, though it may give no number under high. */
    boolean isOpen(Table.Row row) {
        return measured
                && reading.options.untestedUpTo().isEmpty()
                && (isUnlimited(row.text("high"))
                        || (table.has("high")
                                ? row.text("high").isEmpty()
                                        && !row.text("low").isEmpty()
                                        && !reading.options.forbidBlanks()
                                : asked));
    }

    private @Nullable BigDecimal lowest(Table.Row row) {
        if (isUnlimited(row.text("low")) || (least && bestIsOpen)) {
            return null;
        }
        BigDecimal low = row.text("low").isEmpty() ? BigDecimal.ZERO : row.number("low");
        return ratios && low.signum() == 0 ? null : low;
    }

    private @Nullable BigDecimal highest(Table.Row row) {
        if (isOpen(row) || (!least && bestIsOpen)) {
            return null;
        }
        return reading.options
                .untestedUpTo()
                .map(Decimals::decimal)
                .orElseGet(() -> row.text("high").isEmpty() ? BigDecimal.ONE : row.number("high"));
    }

    private Units choose() {
        List<Optional<BigDecimal>> lows = new ArrayList<>();
        List<Optional<BigDecimal>> highs = new ArrayList<>();
        Set<String> lefts = new HashSet<>();
        Set<String> rights = new HashSet<>();
        settings.given(ScreenOptions.WIDEN).orElse(List.of()).stream()
                .filter(text -> !isUnlimited(text))
                .map(text -> Optional.of(Decimals.number(text, "widen")))
                .forEach(value -> {
                    lows.add(value);
                    highs.add(value);
                });
        table.any(row -> {
            try {
                lefts.add(row.text("left"));
                rights.add(row.text("right"));
                lows.add(Optional.ofNullable(lowest(row)));
                highs.add(Optional.ofNullable(highest(row)));
            } catch (InvalidInputException e) {
                // The row is refused, or left out, when it is read.
                return false;
            }
            return false;
        });
        boolean pairs = table.has("left") && table.has("right");
        long most = settings.given(ScreenOptions.CHOOSE)
                .orElse(
                        !pairs || table.mapping().sheet() instanceof Matrix
                                ? lows.size()
                                : Math.min(
                                        (long) lefts.size()
                                                * reading.options.leftCapacity().orElse(1),
                                        (long) rights.size()
                                                * reading.options
                                                        .rightCapacity()
                                                        .orElse(1)));
        Units chosen = lows.isEmpty()
                ? Units.PLAIN
                : Units.of(
                        least,
                        ratios,
                        extreme(lows, BigDecimal::min),
                        extreme(highs, BigDecimal::max),
                        lows.size(),
                        (int) Math.min(most, lows.size()));
        if (chosen.step() > 0 && !pairs && settings.given(ScreenOptions.CHOOSE).isEmpty()) {
            throw unsuited();
        }
        return chosen;
    }

    private static @Nullable BigDecimal extreme(List<Optional<BigDecimal>> limits, BinaryOperator<BigDecimal> further) {
        return limits.contains(Optional.<BigDecimal>empty())
                ? null
                : limits.stream().flatMap(Optional::stream).reduce(further).orElse(BigDecimal.ZERO);
    }

    /** Its worst and its best, where the units are not plain. */
    long[] scores(Table.Row row) {
        BigDecimal lowest = lowest(row);
        BigDecimal highest = highest(row);
        if (lowest != null && highest != null && lowest.compareTo(highest) > 0) {
            throw new InvalidInputException("low (" + lowest.toPlainString() + ") is above high ("
                    + highest.toPlainString() + "). Maybe they are swapped.");
        }
        BigDecimal worst = least ? highest : lowest;
        BigDecimal best = least ? lowest : highest;
        return new long[] {
            worst == null ? 0 : units.score(worst, "the limit"),
            best == null ? units.unknownBest() : units.score(best, "the limit")
        };
    }

    /** A stated mean and standard deviation, as they are held. */
    Distribution.Normal normal(Table.Row row) {
        if (ratios) {
            throw new InvalidInputException(
                    "mean and sd do not go with the scale log. Leave them out, and they are learned.");
        }
        return new Distribution.Normal(
                units.plain()
                        ? row.number("mean").doubleValue()
                        : (double) units.score(row.number("mean"), "the mean") / Decimals.ONE,
                row.number("sd").doubleValue());
    }
}
