package dev.assay.internal.formats.table;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.formats.read.NameSpellings;
import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.formats.read.Values;
import dev.assay.internal.formats.text.Dates;
import dev.assay.internal.formats.text.Faults;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.formats.text.Lines;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.InvalidInputException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a table in CSV, TSV or xlsx, by the roles that a {@link Mapping} gives its columns. */
public final class Table {
    /** One row. A cell that is missing is empty. */
    public final class Row {
        private final List<String> cells;

        private Row(List<String> cells) {
            this.cells = cells;
        }

        /** As the sheet has it, which may be a date or an error. */
        public String raw(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }

        public boolean isEmpty(int column) {
            return raw(column).isEmpty();
        }

        public String text(int column) {
            if (raw(column).startsWith(Sheet.UNUSABLE)) {
                throw new InvalidInputException(
                        "the cell under '" + mapping.headings().get(column)
                                + "' holds a date, an error, or a formula that was never worked out. Format it as text and type it again, or save the workbook from a spreadsheet program.");
            }
            return raw(column);
        }

        public String text(String column) {
            return text(indexOf(column));
        }

        public Instant date(int column) {
            boolean dateCell =
                    raw(column).startsWith(Sheet.UNUSABLE) && raw(column).length() > 1;
            return Dates.parse(dateCell ? raw(column).substring(1) : text(column), () -> isDayFirst(column));
        }

        public boolean isUsable(String column) {
            return !raw(indexOf(column)).startsWith(Sheet.UNUSABLE);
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
            return plain(indexOf(column));
        }

        public String plain(int column) {
            if (Numbers.isPlain(raw(column))) {
                return raw(column);
            }
            Numbers.currencyOf(text(column))
                    .filter(currency -> !currencies
                            .computeIfAbsent(column, unused -> currency)
                            .equals(currency))
                    .ifPresent(currency -> {
                        throw new InvalidInputException(
                                "the column '" + mapping.headings().get(column) + "' has both " + currencies.get(column)
                                        + " and " + currency + ". Use one currency.");
                    });
            String cell = text(column);
            return Numbers.plain(
                    cell.endsWith("%") && isInPoints(column) ? Lines.trim(cell.replace("%", "")) : cell,
                    Table.this::isDecimalMark);
        }

        /** A lab's result in its plain form. A percent sign, and the sign of a limit as in &lt;0.5, are kept for its item to judge. */
        public String result(String column) {
            Matcher parts = RESULT.matcher(text(column));
            return !parts.matches()
                    ? text(column)
                    : parts.group(1)
                            + Values.answer(Numbers.plain(parts.group(2), Table.this::isDecimalMark))
                            + parts.group(3);
        }

        /** Good enough to tell a sum. NaN if it is no number. */
        double approximate(int column) {
            String cell = raw(column);
            if (cell.isEmpty() || Character.isLetter(cell.charAt(0))) {
                return Double.NaN;
            }
            try {
                return Double.parseDouble(Numbers.isPlain(cell) ? cell : plain(column));
            } catch (InvalidInputException | NumberFormatException e) {
                return Double.NaN;
            }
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

    private static final Pattern RESULT = Pattern.compile("([<>≤≥]?)=?\\h*(.{0,100}?\\d.{0,100}?)\\h*(%?)");

    /** These hold amounts of one kind, and so share a scale. */
    private static final Set<String> WORTH = Set.of("low", "high", "known", "mean", "sd");

    private final Map<Integer, Boolean> inPoints = new HashMap<>();
    private final Mapping mapping;
    private final Predicate<String> numeric;
    private final Faults faults;
    private final Map<String, Integer> indexes = new LinkedHashMap<>();
    private final Map<Integer, String> currencies = new HashMap<>();
    private final Map<Integer, Set<Boolean>> dayOrders = new HashMap<>();
    private @Nullable Set<Character> decimalMarks;

    /** For a table whose columns go by their usual names. */
    public Table(Input input, Columns columns, Faults faults) {
        this(input, Headers.sheets(input), columns, faults);
    }

    public Table(Input input, List<Sheet> sheets, Columns columns, Faults faults) {
        this(Headers.find(input, sheets, columns, faults), columns, faults);
    }

    Table(Mapping mapping, Columns columns, Faults faults) {
        this(mapping, columns::isNumeric, faults);
    }

    /** {@code numeric} tells the roles that hold numbers. */
    public Table(Mapping mapping, Predicate<String> numeric, Faults faults) {
        this.mapping = mapping;
        this.numeric = numeric;
        this.faults = faults;
        IntStream.range(0, mapping.roles().size())
                .forEach(column -> indexes.putIfAbsent(mapping.roles().get(column), column));
    }

    Mapping mapping() {
        return mapping;
    }

    Row row(List<String> cells) {
        return new Row(cells);
    }

    /** Of the first column with this role, or -1. */
    public int indexOf(String role) {
        return indexes.getOrDefault(role, -1);
    }

    /** A column's name as the user wrote it. */
    public String shown(String column) {
        return has(column) ? mapping.headings().get(requireNonNull(indexes.get(column))) : column;
    }

    /** What the user should know of the sheet. */
    public List<String> notices() {
        return mapping.sheet().notices();
    }

    public boolean has(String column) {
        return indexes.containsKey(column);
    }

    public List<String> columns() {
        return List.copyOf(indexes.keySet());
    }

    /** It reads only as far as the first such row. */
    boolean any(Predicate<Row> test) {
        boolean[] found = {false};
        mapping.sheet().each(faults, (cells, line) -> {
            found[0] = mapping.reads(cells, line) && test.test(new Row(cells));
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
        int width = mapping.roles().size();
        mapping.sheet().each(faults, (cells, line) -> {
            if (!mapping.reads(cells, line)) {
                return true;
            }
            if (mapping.sheet().numerals() != Sheet.Numerals.MACHINE
                    && cells.stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
                faults.add(
                        line,
                        "the row has more cells than the header. If a cell holds the delimiter, as a decimal comma may, put it in quotation marks.");
            } else {
                faults.at(line, () -> visitor.row(new Row(cells), line));
            }
            return true;
        });
    }

    /** Only a file that has a number like 1,234 is read once more, for what its other numbers show. */
    private Optional<Boolean> isDecimalMark(char mark) {
        if (mark == '.' && mapping.sheet().numerals() != Sheet.Numerals.EITHER) {
            return Optional.of(true);
        }
        if (decimalMarks == null) {
            Set<Character> found = new HashSet<>();
            int[] numbers = mapping.columnsWith(numeric);
            mapping.sheet().each(faults, (cells, line) -> {
                Arrays.stream(numbers)
                        .filter(index -> index < cells.size())
                        .forEach(index -> Numbers.markOf(cells.get(index)).ifPresent(found::add));
                return true;
            });
            decimalMarks = found;
        }
        return decimalMarks.size() == 1 ? Optional.of(decimalMarks.contains(mark)) : Optional.empty();
    }

    /** The order of day and month, if the column's other dates show one. */
    private Optional<Boolean> isDayFirst(int column) {
        Set<Boolean> orders = dayOrders.computeIfAbsent(column, unused -> {
            Set<Boolean> found = new HashSet<>();
            any(row -> {
                Dates.isDayFirst(row.raw(column)).ifPresent(found::add);
                return found.size() > 1;
            });
            return found;
        });
        return orders.stream().findFirst().filter(unused -> orders.size() == 1);
    }

    /** For a column whose scale something outside the table shows. */
    void takeInPoints(int column) {
        inPoints.put(column, true);
    }

    /** Whether 85% is 85 in this column, and not 0.85. It is where a number above 1 stands beside it, unless the column holds chances. */
    boolean isInPoints(int column) {
        String role = mapping.roles().get(column);
        if (!inPoints.containsKey(column)) {
            int[] alike = WORTH.contains(role) ? mapping.columnsWith(WORTH::contains) : new int[] {column};
            inPoints.put(
                    column,
                    (WORTH.contains(role) || role.equals("cost") || role.startsWith(ColumnRoles.USES))
                            && any(row -> Arrays.stream(alike)
                                    .anyMatch(other -> !row.raw(other).endsWith("%") && row.approximate(other) > 1)));
        }
        return inPoints.get(column);
    }
}
