package dev.assay.internal.formats.table;

import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.formats.text.Faults;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.formats.text.Lines;
import dev.assay.internal.model.InvalidInputException;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;

/** One worksheet. It is parsed only as far as it is read, and once it has been read to the end, never again. */
final class WorkbookSheet implements Sheet {
    private record Line(List<String> cells, int number) {}

    /** What Excel shows of a number. The digits beyond are the noise of binary fractions. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final Pattern DATE_FORMAT = Pattern.compile(
            "[^\"\\[]*(?:(?:\"[^\"]*\"|\\[[^]]*])[^\"\\[]*){0,9}?(?<![\\\\_*])[dmyh].*", Pattern.CASE_INSENSITIVE);
    private static final Pattern PERCENT_FORMAT = Pattern.compile("[#0., ]+%(;.*)?");
    private static final Pattern REFERENCE = Pattern.compile("(!?)\\$?\\b([A-Z]{1,3})\\$?(\\d{1,7})\\b(?!\\()");
    private static final int LONGEST_TIME_IN_DAYS = 100;
    private static final int LAST_DAY = 400_000;

    private final Input input;
    private final String name;
    private final int index;
    private final SheetLayout layout;
    private final Set<Long> sumsOfColumns = new HashSet<>();
    private final Set<Long> sumsOfRows = new HashSet<>();
    private final Set<Long> sources = new HashSet<>();
    private List<Line> lines = List.of();
    private boolean whole;

    WorkbookSheet(Input input, String name, int index, SheetLayout layout) {
        this.input = input;
        this.name = name;
        this.index = index;
        this.layout = layout;
    }

    @Override
    public void each(Faults faults, Visitor visitor) {
        int seen = 0;
        for (Line line : lines) {
            faults.keepWatch(line.number(), line.cells().size());
            seen = line.number();
            if (!visitor.row(line.cells(), seen)) {
                return;
            }
        }
        if (!whole) {
            parse(faults, visitor, seen);
        }
    }

    /** The visitor has had the lines up to {@code seen}, and may itself start another pass. */
    private void parse(Faults faults, Visitor visitor, int seen) {
        List<Line> parsed = new ArrayList<>();
        BiFunction<List<String>, Integer, List<String>> merged = layout.filler();
        int line = 0;
        boolean more = true;
        try (ReadableWorkbook workbook = Xlsx.open(input);
                Stream<org.dhatim.fastexcel.reader.Row> rows =
                        workbook.getSheet(index).orElseThrow().openStream()) {
            for (Iterator<org.dhatim.fastexcel.reader.Row> each = rows.iterator();
                    more && line < layout.lastLine() && each.hasNext(); ) {
                org.dhatim.fastexcel.reader.Row row = each.next();
                line = row.getRowNum();
                faults.keepWatch(line, Math.min(row.getCellCount(), layout.width()));
                List<String> own = cells(row);
                List<String> cells = merged.apply(own, line);
                if (!own.isEmpty()) {
                    parsed.add(new Line(cells, line));
                    more = line <= seen || visitor.row(cells, line);
                }
            }
        } catch (InvalidInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw Xlsx.damaged(faults, line);
        }
        whole |= more;
        lines = parsed.size() > lines.size() ? parsed : lines;
    }

    /** Up to the last that holds something. */
    private List<String> cells(org.dhatim.fastexcel.reader.Row row) {
        List<String> cells = new ArrayList<>(0);
        for (int column = 0; column < Math.min(row.getCellCount(), layout.width()); column++) {
            Cell cell = row.getCell(column);
            String text = cell == null ? "" : text(cell);
            if (cell != null && cell.getFormula() != null) {
                noteFormula(cell.getFormula(), row.getRowNum(), column);
                text = layout.uncalculated() && text.equals("0") ? UNUSABLE : text;
            }
            if (!text.isEmpty()) {
                cells.addAll(Collections.nCopies(column - cells.size(), ""));
                cells.add(text);
            }
        }
        return cells;
    }

    private void noteFormula(String formula, int line, int column) {
        List<MatchResult> references = REFERENCE.matcher(formula).results().toList();
        references.stream()
                .filter(reference -> reference.group(1).isEmpty() && Integer.parseInt(reference.group(3)) == line)
                .mapToInt(reference -> SheetLayout.column(reference.group(2)))
                .forEach(other -> sources.add(key(column, other)));
        if (references.size() > 1
                && references.stream().allMatch(reference -> reference.group(1).isEmpty())) {
            if (references.stream().allMatch(reference -> SheetLayout.column(reference.group(2)) == column)) {
                sumsOfColumns.add(key(line, column));
            } else if (references.stream().allMatch(reference -> Integer.parseInt(reference.group(3)) == line)) {
                sumsOfRows.add(key(line, column));
            }
        }
    }

    private static long key(int line, int column) {
        return (long) line * Integer.MAX_VALUE + column;
    }

    private static String text(Cell cell) {
        if (cell.getType() == CellType.EMPTY) {
            return "";
        }
        // A formula that was never worked out has no value, which must not pass for an empty cell.
        if (cell.getType() == CellType.ERROR || (cell.getType() == CellType.FORMULA && cell.getValue() == null)) {
            return UNUSABLE;
        }
        return cell.getValue() instanceof BigDecimal number ? formatted(number, cell) : Lines.clean(cell.getText());
    }

    private static String formatted(BigDecimal number, Cell cell) {
        if (Math.abs((long) number.scale()) > 400) {
            return UNUSABLE;
        }
        String format = requireNonNullElse(cell.getDataFormatString(), "");
        int builtIn = requireNonNullElse(cell.getDataFormatId(), 0);
        if ((builtIn >= 14 && builtIn <= 22)
                || (builtIn != 0 && DATE_FORMAT.matcher(format).matches())) {
            // A time of day, or a length of time, is what a spreadsheet makes of 02:01.
            boolean day = number.doubleValue() > LONGEST_TIME_IN_DAYS && number.doubleValue() < LAST_DAY;
            return UNUSABLE + (day ? cell.asDate().toLocalDate() : "");
        }
        BigDecimal shown = number.scale() > 0 ? number.round(SHOWN) : number;
        if (builtIn == 9
                || builtIn == 10
                || (builtIn != 0 && PERCENT_FORMAT.matcher(format).matches())) {
            return shown.movePointRight(2).stripTrailingZeros().toPlainString() + "%";
        }
        String plain = shown.stripTrailingZeros().toPlainString();
        return builtIn != 0 && format.matches("0+") && Lines.isDigits(plain)
                ? "0".repeat(Math.max(0, format.length() - plain.length())) + plain
                : plain;
    }

    @Override
    public boolean sumsItsColumn(int line, int column) {
        return sumsOfColumns.contains(key(line, column));
    }

    @Override
    public boolean sumsItsRow(int line, int column) {
        return sumsOfRows.contains(key(line, column));
    }

    @Override
    public boolean worksFrom(int formulas, int column) {
        return sources.contains(key(formulas, column));
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<String> notices() {
        List<String> notices = new ArrayList<>();
        if (layout.hiddenRows() > 0) {
            notices.add("Hidden or filtered rows count like the others, and the sheet has " + layout.hiddenRows()
                    + ". Delete any that should not.");
        }
        if (layout.merges().stream().anyMatch(merge -> merge.bottom() > merge.top())) {
            notices.add("A merged cell counts for each of its rows.");
        }
        return notices;
    }

    @Override
    public Numerals numerals() {
        return Numerals.MACHINE;
    }
}
