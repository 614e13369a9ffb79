package dev.assay.internal.formats.table;

import dev.assay.internal.formats.read.NameSpellings;
import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.formats.read.Values;
import dev.assay.internal.formats.text.Faults;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Domain;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes an item of a row's cells, whatever the kind of problem. */
final class ItemCells {
    static final String GROUP = "group:";
    static final String IDENTIFIER = "identifier:";

    private final Reading reading;
    private final Table table;
    private final List<String> identifiers;
    private final List<String> groups;
    private final Ranges ranges;
    private final boolean normal;
    private final boolean valued;
    private final @Nullable Long untestedUpTo;

    ItemCells(Reading reading, Table table) {
        this.reading = reading;
        this.table = table;
        ranges = new Ranges(reading, table);
        groups = table.columns().stream()
                .filter(column -> column.startsWith(GROUP))
                .toList();
        identifiers = table.columns().stream()
                .filter(column -> column.matches("patient|specimen|" + IDENTIFIER + ".*"))
                .toList();
        normal = table.has("mean") && table.has("sd") && !table.has("donor");
        untestedUpTo = reading.options.untestedUpTo().orElse(null);
        // Only transplants, or items under the option unit, are plainly worth 1 where no value is filled in.
        valued = table.has("high")
                && (untestedUpTo != null
                        || !(table.has("donor") || reading.options.unit())
                        || table.any(row ->
                                !row.isUsable("high") || !row.text("high").isEmpty()));
        if (untestedUpTo != null && (!valued || reading.options.forbidBlanks() || reading.options.unit())) {
            throw reading.faults.fatal(
                    0, "the option untested-up-to needs a column of values, and neither forbid-blanks nor unit.");
        }
        if (normal && !table.has("high")) {
            throw reading.faults.fatal(
                    0, "with mean and sd, a table needs the column high: the most that an item can be worth. Add it.");
        }

        if (!valued && ranges.units().plain()) {
            reading.notice("There are no values under high, value, weight or score, so each item is worth up to 1.");
        }
    }

    /** Whether other rows have a value, and this one has none. */
    boolean lacksValue(Table.Row row) {
        return valued
                && !ranges.isOpen(row)
                && (NameSpellings.mayBeMissing(row.text("high"))
                        || row.text("high").equalsIgnoreCase("x"));
    }

    /** A pair with no value may be one that cannot be had, or one that is not measured yet. Only the user knows. */
    boolean leavesOutPair(Table.Row row, int line) {
        if (!lacksValue(row) || reading.options.forbidBlanks() || Matrix.forbids(row.text("high"))) {
            return lacksValue(row);
        }
        if (untestedUpTo == null) {
            throw reading.faults.fatal(
                    line,
                    "'" + table.shown("high")
                            + "' is blank, or marked as missing, for this pair. If such pairs cannot be had, give --forbid-blanks. "
                            + (table.has("donor")
                                    ? "Otherwise fill in the score."
                                    : "If they are not measured yet, give --untested-up-to with the most that one could be worth: the other values then count as known results."));
        }
        return false;
    }

    boolean isNegative(Table.Row row, int line) {
        return valued
                && ranges.units().plain()
                && untestedUpTo == null
                && !reading.options.unit()
                && reading.values.leavesOut(row.number("high"), line);
    }

    void add(Table.Row row, int line, String id, @Nullable Double usualChance, boolean passOrFail) {
        Faults faults = reading.faults;
        long[] range = ranges.units().plain()
                ? range(row, line, passOrFail)
                : faults.or(line, () -> ranges.scores(row), new long[2]);
        requireOnce(row, line);
        Double p = row.text("p").isEmpty()
                ? usualChance
                : faults.or(line, () -> Double.valueOf(chance(row)), Double.valueOf(1));
        reading.add(
                line,
                id,
                range[0],
                range[1],
                p,
                faults.or(
                        line,
                        () -> row.text("cost").isEmpty()
                                ? Decimals.ONE
                                : Values.cost(row.number("cost"), table.shown("cost")),
                        0L));
        if (normal && !(row.text("mean") + row.text("sd")).isEmpty()) {
            reading.distribution(line, () -> {
                Stream.of("high", "mean", "sd").forEach(row::required);
                return ranges.normal(row);
            });
            if (p != null) {
                reading.noticeOnce(
                        "Where a row has mean and sd, first on line " + line + ", its p is not used.", "p and mean");
            }
        }
        if (!groups.isEmpty()) {
            reading.amend(line, item -> item.withPrior(item.prior().in(filled(row, groups, GROUP))));
        }
        takeResult(row, line, passOrFail);
        if (!identifiers.isEmpty()) {
            reading.amend(line, item -> item.withIdentifiers(filled(row, identifiers, IDENTIFIER)));
        }
    }

    private long[] range(Table.Row row, int line, boolean passOrFail) {
        long low = reading.faults.or(line, () -> value(row, "low", 0), 0L);
        if (passOrFail && low != 0) {
            reading.faults.add(line, "a kidney arc passes or fails, so its low is 0. Remove it.");
        }
        return new long[] {
            low,
            untestedUpTo != null ? untestedUpTo : reading.faults.or(line, () -> value(row, "high", Decimals.ONE), low)
        };
    }

    private void requireOnce(Table.Row row, int line) {
        String quantity = row.text(ColumnRoles.QUANTITY);
        if (!quantity.isEmpty() && !quantity.matches("1(\\.0*)?")) {
            String column = table.shown(ColumnRoles.QUANTITY);
            reading.faults.add(
                    line,
                    "'" + column + "' is " + quantity
                            + ", but Assay takes a row once or not at all. Give each copy a row with its own id. If it does not matter, give the option columns ignore="
                            + column + ".");
        }
    }

    /** From the column known, or where blanks are untested, from that of the values. */
    private void takeResult(Table.Row row, int line, boolean passOrFail) {
        String column = untestedUpTo == null ? "known" : "high";
        if (untestedUpTo == null ? !row.text(column).isEmpty() : !lacksValue(row)) {
            boolean inPoints = untestedUpTo != null
                    ? untestedUpTo > Decimals.ONE
                    : (row.text(column).endsWith("%") && table.isInPoints(table.indexOf(column)));
            reading.amend(
                    line,
                    item -> item.withResult(Domain.inUnits(row.result(column), inPoints), passOrFail, ranges.units()));
        }
    }

    private double chance(Table.Row row) {
        boolean inPercent = table.shown("p").contains("%") && !row.text("p").endsWith("%");
        return row.number("p").scaleByPowerOfTen(inPercent ? -2 : 0).doubleValue();
    }

    private long value(Table.Row row, String column, long fallback) {
        if (row.text(column).isEmpty()) {
            return fallback;
        }
        return reading.values.value(
                reading.options.unit() ? row.number(column).abs() : row.number(column), table.shown(column));
    }

    private static Map<String, String> filled(Table.Row row, List<String> columns, String prefix) {
        return columns.stream()
                .filter(column -> !row.text(column).isEmpty())
                .collect(Collectors.toMap(
                        column -> column.replaceFirst(prefix, ""), row::text, (first, second) -> first));
    }
}
