package dev.assay.internal.formats.table;

import dev.assay.internal.formats.text.Faults;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table under a header, in CSV, TSV or xlsx. The header may stand below a title, and shows the delimiter or worksheet. */
public final class Table {
    /** One row. A cell that is missing is empty. */
    public final class Row {
        private final List<String> cells;

        private Row(List<String> cells) {
            this.cells = cells;
        }

        public String text(String column) {
            int index = indexes.getOrDefault(column, cells.size());
            String cell = index < cells.size() ? cells.get(index) : "";
            if (cell.equals(Sheet.UNUSABLE)) {
                throw new InvalidInputException(
                        "the cell under '" + column
                                + "' holds a date, an error, or a formula without a value. Format it as text, and type it again.");
            }
            return cell;
        }

        public boolean isUsable(String column) {
            int index = indexes.getOrDefault(column, cells.size());
            return index >= cells.size() || !cells.get(index).equals(Sheet.UNUSABLE);
        }

        public String required(String column) {
            if (text(column).isEmpty()) {
                throw new InvalidInputException(
                        "the cell under '" + column + "' is empty. Fill it in, or remove the row.");
            }
            return text(column);
        }

        /** With a number in its plain form. */
        public String plain(String column) {
            return Numbers.plain(text(column), Table.this::isDecimalMark);
        }

        /** In millionths. */
        public long amount(String column, long fallback) {
            return text(column).isEmpty() ? fallback : Decimals.parse(plain(column), column);
        }
    }

    /** Takes a row. A complaint about it is noted, and reading goes on. */
    public interface Visitor {
        void row(Row row, int line);
    }

    private record Header(Sheet sheet, List<String> names, int line) {}

    private static final int TITLE_ROWS = 30;

    private final Input input;
    private final Columns columns;
    private final Faults faults;
    private final Header header;
    private final Map<String, Integer> indexes = new LinkedHashMap<>();
    private @Nullable Set<Character> decimalMarks;

    public Table(Input input, Columns columns, Faults faults) {
        this.input = input;
        this.columns = columns;
        this.faults = faults;
        header = header();
        for (int index = 0; index < header.names().size(); index++) {
            String name = header.names().get(index);
            if (indexes.putIfAbsent(name, index) != null && columns.knows(name)) {
                faults.add(header.line(), "two columns both give '" + name + "'. Keep one.");
            }
        }
        if (columns.shapesOf(header.names()).size() > 1) {
            faults.add(
                    header.line(),
                    "the header fits several kinds of table. Keep the columns of one: " + columns.wanted() + ".");
        }
        reportSlips(header);
        faults.throwIfAny();
    }

    /** Whether a row near the top is such a header, or all but. */
    public static boolean recognises(Input input, Columns columns) {
        return Xlsx.recognises(input)
                || top(Csv.sheets(input), input, columns).anyMatch(row -> nearlyFits(row, columns));
    }

    /** The columns of a header that fits, in any sheet. */
    public static Optional<List<String>> headerOf(Input input, Columns columns) {
        return top(Xlsx.recognises(input) ? Xlsx.sheets(input, new Faults(input)) : Csv.sheets(input), input, columns)
                .map(Header::names)
                .filter(names -> !columns.shapesOf(names).isEmpty())
                .findFirst();
    }

    private static boolean nearlyFits(Header row, Columns columns) {
        return !columns.shapesOf(row.names().stream()
                        .map(name -> columns.meant(name, row.names())
                                .map(columns::canonical)
                                .orElse(name))
                        .toList())
                .isEmpty();
    }

    private static Stream<Header> top(List<Sheet> sheets, Input input, Columns columns) {
        List<Header> rows = new ArrayList<>();
        sheets.forEach(sheet -> addTop(sheet, input, columns, rows));
        return rows.stream();
    }

    private static void addTop(Sheet sheet, Input input, Columns columns, List<Header> rows) {
        int end = rows.size() + TITLE_ROWS;
        try {
            sheet.each(
                    new Faults(input),
                    (cells, line) -> rows.add(new Header(
                                    sheet,
                                    cells.stream().map(columns::canonical).toList(),
                                    line))
                            && rows.size() < end);
        } catch (InvalidInputException e) {
            // With the wrong delimiter, quotation marks seem misplaced. That only rules the delimiter out.
        }
    }

    private Header header() {
        boolean workbook = Xlsx.recognises(input);
        List<Header> top = top(workbook ? Xlsx.sheets(input, faults) : Csv.sheets(input), input, columns)
                .toList();
        List<Header> fitting = top.stream()
                .filter(row -> !columns.shapesOf(row.names()).isEmpty())
                .toList();
        if (workbook && fitting.stream().map(Header::sheet).distinct().count() > 1) {
            throw faults.fatal(0, "several of its sheets hold such a table. Keep one, or hide the others.");
        }
        if (fitting.isEmpty()) {
            top.stream().filter(row -> nearlyFits(row, columns)).findFirst().ifPresent(this::reportSlips);
            throw faults.fatal(0, "it has no header with the columns " + columns.wanted() + ". Add one.");
        }
        // A lone column that starts with "uses:" fits under any delimiter.
        return Collections.max(
                fitting,
                Comparator.<Header>comparingLong(row ->
                                row.names().stream().filter(columns::knows).count())
                        .thenComparingInt(row -> -row.line()));
    }

    private void reportSlips(Header row) {
        row.names()
                .forEach(name -> columns.meant(name, row.names())
                        .ifPresent(meant -> faults.add(
                                row.line(),
                                "the column '" + name + "' is unknown. Did you mean '" + meant
                                        + "'? If not, rename or remove it.")));
    }

    public boolean has(String column) {
        return indexes.containsKey(column);
    }

    public List<String> columns() {
        return List.copyOf(indexes.keySet());
    }

    public List<String> ignored() {
        return columns().stream()
                .filter(name -> !name.isEmpty() && !columns.knows(name))
                .toList();
    }

    public void each(Visitor visitor) {
        int width = header.names().size();
        header.sheet().each(faults, (cells, line) -> {
            if (line > header.line()
                    && header.sheet().numerals() != Sheet.Numerals.MACHINE
                    && cells.stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
                faults.add(
                        line,
                        "the row has more cells than the header. If a cell holds the delimiter, as a decimal comma may, put it in quotation marks.");
            } else if (line > header.line()) {
                faults.at(line, () -> visitor.row(new Row(cells), line));
            }
            return true;
        });
    }

    /** Only a file that has a number like 1,234 is read once more, for what its other numbers show. */
    private Optional<Boolean> isDecimalMark(char mark) {
        if (mark == '.' && header.sheet().numerals() != Sheet.Numerals.EITHER) {
            return Optional.of(true);
        }
        if (decimalMarks == null) {
            Set<Character> found = new HashSet<>();
            int[] numeric = columns().stream()
                    .filter(column -> columns.numeric().stream().anyMatch(name -> Columns.is(column, name)))
                    .mapToInt(header.names()::indexOf)
                    .toArray();
            header.sheet().each(faults, (cells, line) -> {
                Arrays.stream(numeric)
                        .filter(index -> index < cells.size())
                        .forEach(index -> Numbers.markOf(cells.get(index)).ifPresent(found::add));
                return true;
            });
            decimalMarks = found;
        }
        return decimalMarks.size() == 1 ? Optional.of(decimalMarks.contains(mark)) : Optional.empty();
    }
}
