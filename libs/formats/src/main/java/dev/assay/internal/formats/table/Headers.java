package dev.assay.internal.formats.table;

import dev.assay.internal.formats.text.Faults;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.InvalidInputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Finds a table's header, which may stand below a title, and which shows the delimiter or the worksheet. */
public final class Headers {
    private record Sheets(List<Sheet> all) {}

    private static final int TITLE_ROWS = 30;

    /** A row with so many is one of a matrix, and would take long to try as a header. */
    private static final int MOST_NUMBERS = 200;

    private Headers() {}

    /** The worksheets of a workbook, or the ways to split a text. */
    public static List<Sheet> sheets(Input input) {
        return input.once(
                        Sheets.class,
                        () -> new Sheets(
                                Xlsx.recognises(input) ? Xlsx.sheets(input, new Faults(input)) : Csv.sheets(input)))
                .all();
    }

    /** Each row near the top as if it were the header, with no roles yet. */
    public static List<Mapping> candidates(Input input, Sheet sheet) {
        List<Mapping> rows = new ArrayList<>();
        int[] seen = {0};
        try {
            sheet.each(new Faults(input), (cells, line) -> {
                if (cells.stream().filter(Numbers::isPlain).limit(MOST_NUMBERS).count() < MOST_NUMBERS) {
                    rows.add(new Mapping(sheet, line, cells, Collections.nCopies(cells.size(), "")));
                }
                return ++seen[0] < TITLE_ROWS;
            });
        } catch (InvalidInputException e) {
            // With the wrong delimiter, quotation marks seem misplaced. That only rules the delimiter out.
        }
        return rows;
    }

    private static List<Mapping> top(Input input, List<Sheet> sheets, UnaryOperator<Mapping> naming) {
        return sheets.stream()
                .flatMap(sheet -> candidates(input, sheet).stream())
                .map(naming)
                .toList();
    }

    private static UnaryOperator<Mapping> byUsualNames(Columns columns) {
        return row -> row.with(row.headings().stream().map(columns::canonical).toList());
    }

    /** Whether a row near the top is such a header, or all but. */
    public static boolean has(Input input, List<Sheet> sheets, Columns columns) {
        return top(input, sheets, byUsualNames(columns)).stream().anyMatch(row -> nearlyFits(row, columns));
    }

    private static boolean nearlyFits(Mapping row, Columns columns) {
        Map<String, String> slips = columns.slips(row.roles());
        return !columns.shapesOf(row.roles().stream()
                        .map(name -> slips.containsKey(name) ? columns.canonical(slips.get(name)) : name)
                        .toList())
                .isEmpty();
    }

    /** By the columns' usual names. */
    public static Mapping find(Input input, List<Sheet> sheets, Columns columns, Faults faults) {
        Mapping header = best(input, sheets, columns, byUsualNames(columns), faults)
                .orElseThrow(
                        () -> faults.fatal(0, "it has no header with the columns " + columns.wanted() + ". Add one."));
        check(header, columns, faults);
        return header;
    }

    /** The row with most known columns, of those that have all of some shape. One that has all but for a slip is refused. */
    static Optional<Mapping> best(
            Input input, List<Sheet> sheets, Columns columns, UnaryOperator<Mapping> naming, Faults faults) {
        List<Mapping> top = top(input, sheets, naming);
        List<Mapping> fitting = top.stream()
                .filter(row -> !columns.shapesOf(row.roles()).isEmpty())
                .toList();
        if (Xlsx.recognises(input)
                && fitting.stream().map(Mapping::sheet).distinct().count() > 1) {
            throw faults.fatal(0, "several of its sheets hold such a table. Keep one, or hide the others.");
        }
        if (fitting.isEmpty()) {
            top.stream()
                    .filter(row -> nearlyFits(row, columns))
                    .findFirst()
                    .ifPresent(row -> reportSlips(row, columns, faults));
            faults.throwIfAny();
        }
        // A lone column that starts with "uses:" fits under any delimiter.
        return fitting.stream()
                .max(Comparator.<Mapping>comparingLong(row ->
                                row.roles().stream().filter(columns::knows).count())
                        .thenComparingInt(row -> -row.line()));
    }

    /** Refuses a role that two columns have, a header of several shapes, and a slip for a role. */
    static void check(Mapping header, Columns columns, Faults faults) {
        for (int column : header.columnsWith(columns::knows)) {
            String role = header.roles().get(column);
            int first = header.roles().indexOf(role);
            if (first < column) {
                faults.add(
                        header.line(),
                        "two columns both give '" + role + "': '"
                                + header.headings().get(first) + "' and '"
                                + header.headings().get(column) + "'. Keep one, or choose with the option columns.");
            }
        }
        if (columns.shapesOf(header.roles()).size() > 1) {
            faults.add(
                    header.line(),
                    "the header fits several kinds of table. Keep the columns of one: " + columns.wanted() + ".");
        }
        reportSlips(header, columns, faults);
        faults.throwIfAny();
    }

    private static void reportSlips(Mapping row, Columns columns, Faults faults) {
        columns.slips(row.roles())
                .forEach((name, meant) -> faults.add(
                        row.line(),
                        "the column '" + name + "' is unknown. Did you mean '" + meant
                                + "'? If not, rename or remove it."));
    }
}
