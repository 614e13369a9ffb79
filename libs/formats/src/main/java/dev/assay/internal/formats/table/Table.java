package dev.assay.internal.formats.table;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.formats.read.NameSpellings;
import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.formats.read.Values;
import dev.assay.internal.formats.text.Faults;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.InvalidInputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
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
                        "the cell under '" + shown(column)
                                + "' holds a date, an error, or a formula that was never worked out. Format it as text and type it again, or save the workbook from a spreadsheet program.");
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
                        "the cell under '" + shown(column) + "' is empty. Fill it in, or remove the row.");
            }
            return text(column);
        }

        /** With a number in its plain form. */
        public String plain(String column) {
            Numbers.currencyOf(text(column))
                    .filter(currency -> !currencies
                            .computeIfAbsent(column, unused -> currency)
                            .equals(currency))
                    .ifPresent(currency -> {
                        throw new InvalidInputException("the column '" + shown(column) + "' has both "
                                + currencies.get(column) + " and " + currency + ". Use one currency.");
                    });
            return Numbers.plain(text(column), Table.this::isDecimalMark);
        }

        public BigDecimal number(String column) {
            return Decimals.number(plain(column), shown(column));
        }

        /** Those of its cells that are not empty. */
        List<String> filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).toList();
        }

        /** In millionths. */
        public long amount(String column, long fallback) {
            return text(column).isEmpty() ? fallback : Decimals.scaled(Values.nearest(number(column)), shown(column));
        }
    }

    /** Takes a row. A complaint about it is noted, and reading goes on. */
    public interface Visitor {
        void row(Row row, int line);
    }

    private record Header(Sheet sheet, List<String> names, List<String> written, int line) {}

    private static final int TITLE_ROWS = 30;

    private final Input input;
    private final Columns columns;
    private final Faults faults;
    private final Header header;
    private final Map<String, Integer> indexes = new LinkedHashMap<>();
    private final Map<String, String> currencies = new HashMap<>();
    private @Nullable Set<Character> decimalMarks;

    public Table(Input input, Columns columns, Faults faults) {
        this(input, sheets(input, faults), columns, faults);
    }

    static List<Sheet> sheets(Input input, Faults faults) {
        return Xlsx.recognises(input) ? Xlsx.sheets(input, faults) : Csv.sheets(input);
    }

    Table(Input input, List<Sheet> sheets, Columns columns, Faults faults) {
        this.input = input;
        this.columns = columns;
        this.faults = faults;
        header = header(sheets);
        for (int index = 0; index < header.names().size(); index++) {
            String name = header.names().get(index);
            if (indexes.putIfAbsent(name, index) != null && columns.knows(name)) {
                faults.add(
                        header.line(),
                        "two columns both give '" + name + "': '" + shown(name) + "' and '"
                                + header.written().get(index) + "'. Keep one, or choose with the option columns.");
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
        return Xlsx.recognises(input) || recognises(input, Csv.sheets(input), columns);
    }

    static boolean recognises(Input input, List<Sheet> sheets, Columns columns) {
        return top(sheets, input, columns).anyMatch(row -> nearlyFits(row, columns));
    }

    /** The columns of a header that fits, in any sheet. */
    public static Optional<List<String>> headerOf(Input input, Columns columns) {
        return top(sheets(input, new Faults(input)), input, columns)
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
                                    cells,
                                    line))
                            && rows.size() < end);
        } catch (InvalidInputException e) {
            // With the wrong delimiter, quotation marks seem misplaced. That only rules the delimiter out.
        }
    }

    private Header header(List<Sheet> sheets) {
        boolean workbook = Xlsx.recognises(input);
        List<Header> top = top(sheets, input, columns).toList();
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

    /** A column's name as the user wrote it. */
    public String shown(String column) {
        return has(column) ? header.written().get(requireNonNull(indexes.get(column))) : column;
    }

    /** What the user should know of the sheet. */
    public List<String> notices() {
        return header.sheet().notices();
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

    /** It reads only as far as the first such row. */
    boolean any(Predicate<Row> test) {
        boolean[] found = {false};
        header.sheet().each(new Faults(input), (cells, line) -> {
            found[0] = line > header.line() && test.test(new Row(cells));
            return !found[0];
        });
        return found[0];
    }

    /** Of the names in these columns. */
    NameSpellings spellings(Reading reading, String... names) {
        return new NameSpellings(reading, new BooleanSupplier() {
            private @Nullable Boolean decimals;

            @Override
            public boolean getAsBoolean() {
                decimals = decimals != null
                        ? decimals
                        : any(row -> Stream.of(names)
                                .filter(row::isUsable)
                                .anyMatch(column -> row.text(column).matches("\\d+\\.\\d*[1-9]\\d*")));
                return decimals;
            }
        });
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
            } else if (line > header.line() && !repeatsHeader(cells)) {
                faults.at(line, () -> visitor.row(new Row(cells), line));
            }
            return true;
        });
    }

    /** As where files were joined, or each printed page has one. */
    private boolean repeatsHeader(List<String> cells) {
        List<String> written = header.written();
        return cells.size() >= written.size()
                && IntStream.range(0, written.size())
                        .allMatch(index -> cells.get(index).equalsIgnoreCase(written.get(index)));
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
