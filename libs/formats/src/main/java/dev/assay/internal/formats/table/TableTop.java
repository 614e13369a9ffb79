package dev.assay.internal.formats.table;

import dev.assay.internal.formats.read.NameSpellings;
import dev.assay.internal.formats.text.Faults;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.InvalidInputException;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The top of what looks like a table, whatever its columns are called. */
public final class TableTop {
    private static final int ROWS = 40;

    final Sheet sheet;
    final int line;
    private final List<List<String>> rows;

    private TableTop(Sheet sheet, int line, List<List<String>> rows) {
        this.sheet = sheet;
        this.line = line;
        this.rows = rows;
    }

    /** In the sheet, or with the delimiter, that gives most cells. */
    public static Optional<TableTop> of(Input input) {
        return all(input, Headers.sheets(input)).stream().findFirst();
    }

    /** One for each sheet of a workbook. */
    public static List<TableTop> ofEachSheet(Input input) {
        return Xlsx.recognises(input)
                ? Headers.sheets(input).stream()
                        .flatMap(sheet -> of(input, sheet).stream())
                        .toList()
                : of(input).stream().toList();
    }

    static List<TableTop> all(Input input, List<Sheet> sheets) {
        return sheets.stream()
                .flatMap(sheet -> of(input, sheet).stream())
                .sorted(Comparator.comparingInt(tableTop -> -tableTop.header().size() * tableTop.rows.size()))
                .toList();
    }

    /** The header is the first row with two cells or more that reaches as far right as most rows do. */
    private static Optional<TableTop> of(Input input, Sheet sheet) {
        List<List<String>> top = new ArrayList<>();
        IntArrayList lines = new IntArrayList();
        try {
            sheet.each(new Faults(input), (cells, line) -> top.add(cells) && lines.add(line) && top.size() < ROWS);
        } catch (InvalidInputException e) {
            // With the wrong delimiter, quotation marks seem misplaced. That only rules the delimiter out.
            return Optional.empty();
        }
        int usual = top.stream()
                .mapToInt(TableTop::reach)
                .filter(reach -> reach > 1)
                .sorted()
                .skip(top.stream().filter(row -> reach(row) > 1).count() / 2)
                .findFirst()
                .orElse(2);
        return IntStream.range(0, top.size() - 1)
                .filter(row -> reach(top.get(row)) >= usual
                        && top.get(row).stream().filter(cell -> !cell.isEmpty()).count() > 1)
                .boxed()
                .findFirst()
                .map(first -> {
                    int width = reach(top.get(first));
                    return new TableTop(
                            sheet,
                            lines.getInt(first),
                            top.stream()
                                    .skip(first)
                                    .map(row -> IntStream.range(0, width)
                                            .mapToObj(column -> column < row.size() ? row.get(column) : "")
                                            .toList())
                                    .toList());
                });
    }

    private static int reach(List<String> row) {
        int reach = row.size();
        while (reach > 0 && row.get(reach - 1).isEmpty()) {
            reach--;
        }
        return reach;
    }

    public Mapping asHeader() {
        return new Mapping(sheet, line, header(), Collections.nCopies(header().size(), ""));
    }

    public List<String> header() {
        return rows.get(0);
    }

    /** Each is as wide as the header. */
    public List<List<String>> rows() {
        return rows.subList(1, rows.size());
    }

    List<String> column(int index) {
        return rows().stream().map(row -> row.get(index)).toList();
    }

    /** Whether it has numbers, and else only gaps and at most one stray text. */
    boolean isNumeric(int index) {
        List<String> filled = column(index).stream()
                .filter(cell -> !NameSpellings.mayBeMissing(cell) && !cell.equals(header().get(index)))
                .toList();
        long numbers = filled.stream()
                .filter(cell -> cell.startsWith(Sheet.UNUSABLE) || Numbers.isNumber(cell))
                .count();
        return numbers > 0
                && numbers >= filled.size() - (filled.size() > 3 ? 1 : 0)
                && filled.stream().anyMatch(Numbers::isNumber);
    }
}
