package dev.assay.internal.formats.table;

import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.model.InvalidInputException;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Visits the rows of a problem's table that are items, and passes over sums, notes, and rows that are marked as not allowed. */
final class ExtraLines {
    private static final Pattern TOTAL = Pattern.compile(
            "(?iu)((grand|sub)[ -]?)?(totals?|sum|summe|gesamt|totaal|totale|somme|average|mean)( \\w+| ?\\(.*\\))?:?");
    private static final Pattern MEAN = Pattern.compile("(?i)^(average|mean)");
    private static final Pattern NOTE = Pattern.compile(
            "(?iu)((notes?|sources?|nb|remarks?|comments?|updated|generated|exported)\\b ?[: ]|[*#†] ).*|(\\S+ ){4,}.*");
    private static final Pattern YES = Pattern.compile("(?iu)y(es)?|t(rue)?|1(\\.0)?|[✓✔]|ok|compatible");
    private static final Pattern NO = Pattern.compile("(?iu)no?|f(alse)?|0(\\.0)?|[✗✘]|incompatible");

    /** A sum may be shown rounded. */
    private static final double ROUNDING = 1e-3;

    private final Reading reading;
    private final Table table;
    private final List<String> names;
    private final List<String> marks;
    private final IntArrayList loneCells = new IntArrayList();
    private Table.Visitor everyRow = (row, line) -> {};
    private double total;
    private double subtotal;
    private int count;
    private boolean allNamed = true;

    /** {@code names} are the columns that name an item, or its ends. */
    ExtraLines(Reading reading, Table table, List<String> names) {
        this.reading = reading;
        this.table = table;
        this.names = names;
        marks = table.columns().stream().filter(ExtraLines::isMark).toList();
    }

    static boolean isMark(String column) {
        return column.matches("(" + ColumnRoles.ALLOWED + "|" + ColumnRoles.FORBIDDEN + ")(:.*)?");
    }

    static boolean isTotal(String name) {
        return name.length() < 40 && TOTAL.matcher(name).matches();
    }

    /** Also for the rows that are marked as not allowed. */
    ExtraLines withAll(Table.Visitor visitor) {
        everyRow = visitor;
        return this;
    }

    void each(Table.Visitor items) {
        table.each((row, line) -> {
            List<String> given = names.stream()
                    .map(row::text)
                    .filter(name -> !name.isEmpty())
                    .toList();
            boolean complete = given.size() > 1 && !given.stream().allMatch(ExtraLines::isTotal);
            if (!reading.options.exactNames()
                    && (complete
                            ? !table.has("high")
                                    && NOTE.matcher(given.get(0)).matches()
                                    && given.get(0).contains(":")
                            : isExtra(row, given, line))) {
                reading.noticeOnce(
                        "Lines that hold a sum or a note are no items, first line " + line + ".", "extra lines");
                return;
            }
            if (given.stream().noneMatch(ColumnRoles.CAPACITY::equalsIgnoreCase)) {
                tally(row, given);
            }
            everyRow.row(row, line);
            if (marks.stream().allMatch(column -> allows(row, column, given))) {
                items.row(row, line);
            } else {
                reading.noticeOnce(
                        "Rows are left out as '" + table.shown(marks.get(0)) + "' says, first line " + line + ".",
                        "marks");
            }
        });
    }

    private void tally(Table.Row row, List<String> given) {
        loneCells.forEach(line -> reading.faults.add(
                line, "the row has only one cell filled in, and items follow it. Complete it, or remove it."));
        loneCells.clear();
        double value = value(row).orElse(0);
        total += value;
        subtotal += value;
        count++;
        allNamed &= !given.isEmpty();
    }

    private OptionalDouble value(Table.Row row) {
        return row.isUsable("high") && Numbers.isNumber(row.text("high"))
                ? OptionalDouble.of(row.number("high").doubleValue())
                : OptionalDouble.empty();
    }

    private boolean isExtra(Table.Row row, List<String> given, int line) {
        List<String> filled = row.filled();
        OptionalDouble value = value(row);
        boolean adds = count > 0
                && value.stream()
                        .anyMatch(sum -> DoubleStream.of(
                                        total,
                                        subtotal,
                                        filled.stream().anyMatch(MEAN.asPredicate()) ? total / count : total)
                                .anyMatch(wanted -> Math.abs(sum - wanted) <= ROUNDING * Math.abs(wanted)));
        boolean labelled = given.isEmpty() ? filled.stream().anyMatch(ExtraLines::isTotal) : isTotal(given.get(0));
        if (labelled && value.isPresent() && !adds && names.size() == 1) {
            given.forEach(ExtraLines::refuseIfOneWord);
        }
        if ((labelled && (adds || value.isEmpty() || names.size() > 1))
                || (adds && count > 1 && couldBeNoItem(given))) {
            subtotal = 0;
            return true;
        }
        return filled.size() == 1 && value.isEmpty() && isNote(filled.get(0), line);
    }

    /** Of a row that lacks a name. A donor alone still says whom they are paired with. */
    private boolean couldBeNoItem(List<String> given) {
        return given.isEmpty() ? allNamed : names.size() > 1 && !table.has("donor");
    }

    /** With more words, as in "Total station", it is an item. */
    private static void refuseIfOneWord(String label) {
        if (!label.contains(" ") || label.matches("(?i)(grand|sub) total:?")) {
            throw new InvalidInputException(
                    "'" + label
                            + "' looks like a sum, but is not that of the rows above. Remove the row, or give the option exact-names if it is an item.");
        }
    }

    /** One name alone is an item where rows need nothing more: an altruist, or an item that is worth 1 and uses nothing. */
    private boolean isNote(String cell, int line) {
        boolean worded = NOTE.matcher(cell).matches();
        boolean mayBeItem = table.has("donor")
                || (names.size() == 1 && !table.has("high"))
                || cell.equalsIgnoreCase(ColumnRoles.CAPACITY);
        if (!worded && !mayBeItem) {
            loneCells.add(line);
        }
        return worded || !mayBeItem;
    }

    private boolean allows(Table.Row row, String column, List<String> given) {
        String cell = row.text(column);
        boolean allowing = column.startsWith(ColumnRoles.ALLOWED);
        if (cell.isEmpty()
                && (!allowing
                        || given.size() < names.size()
                        || given.stream().anyMatch(ColumnRoles.CAPACITY::equalsIgnoreCase))) {
            return true;
        }
        if (!YES.matcher(cell).matches() && !NO.matcher(cell).matches()) {
            throw new InvalidInputException("'" + table.shown(column) + "' (" + cell
                    + ") must be yes or no. If it does not matter, give the option columns ignore="
                    + table.shown(column) + ".");
        }
        return YES.matcher(cell).matches() == allowing;
    }
}
