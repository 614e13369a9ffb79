package dev.assay.internal.formats.table;

import dev.assay.internal.formats.text.Faults;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A role for each column of one table. A {@link Table} applies it, and decides nothing.
 *
 * @param line that of the headings
 * @param roles empty for a column that has none
 * @param ignoredRows by line, each with the name that the option columns has for it
 */
public record Mapping(
        Sheet sheet, int line, List<String> headings, List<String> roles, SortedMap<Integer, String> ignoredRows) {
    public static final String IGNORE = "ignore";

    private static final int LETTERS = 26;

    public Mapping(Sheet sheet, int line, List<String> headings, List<String> roles) {
        this(sheet, line, headings, roles, Collections.emptySortedMap());
    }

    /** Whether this row is below the header and not ignored. The header may come again, as where files were joined. */
    public boolean reads(List<String> cells, int number) {
        if (number <= line || ignoredRows.containsKey(number)) {
            return false;
        }
        for (int column = 0; column < headings.size(); column++) {
            if (!headings.get(column).equalsIgnoreCase(column < cells.size() ? cells.get(column) : "")) {
                return true;
            }
        }
        return cells.size() > headings.size()
                && cells.stream().skip(headings.size()).anyMatch(cell -> !cell.isEmpty());
    }

    Mapping ignoring(SortedMap<Integer, String> rows) {
        return new Mapping(sheet, line, headings, roles, rows);
    }

    /** As the option columns takes it, under these names for its roles. A role with an empty name is left out. */
    public List<String> pairs(UnaryOperator<String> names) {
        return Stream.concat(
                        IntStream.range(0, roles.size())
                                .filter(column ->
                                        !names.apply(roles.get(column)).isEmpty())
                                .mapToObj(column ->
                                        GivenRoles.plain(names.apply(roles.get(column))) + "=" + label(column)),
                        ignoredRows.values().stream().map(row -> GivenRoles.IGNORE_ROW + "=" + GivenRoles.plain(row)))
                .toList();
    }

    /** As the option columns names it: by its heading, with a number if that repeats, or by its place if it has none. */
    public String label(int column) {
        String key = GivenRoles.key(headings.get(column));
        if (key.isEmpty()) {
            return "#" + (column + 1);
        }
        int[] alike = IntStream.range(0, headings.size())
                .filter(other -> GivenRoles.key(headings.get(other)).equals(key))
                .toArray();
        return GivenRoles.plain(headings.get(column))
                + (alike.length > 1 ? "#" + (Arrays.binarySearch(alike, column) + 1) : "");
    }

    /** As a message names it. */
    public String place(int column) {
        String heading = column < headings.size() ? GivenRoles.plain(headings.get(column)) : "";
        return "column " + letters(column) + (heading.isEmpty() ? "" : " ('" + heading + "')");
    }

    private static String letters(int column) {
        return (column < LETTERS ? "" : letters(column / LETTERS - 1)) + (char) ('A' + column % LETTERS);
    }

    public Mapping with(List<String> others) {
        return new Mapping(sheet, line, headings, others, ignoredRows);
    }

    /** The same with a place for every column that holds something, and the role ignore for those that hold nothing and have no other. */
    public Mapping overAllCells(Faults faults) {
        BitSet filled = new BitSet();
        sheet.each(faults, (cells, number) -> {
            for (int column = 0; number > line && !ignoredRows.containsKey(number) && column < cells.size(); column++) {
                filled.set(column, filled.get(column) || !cells.get(column).isEmpty());
            }
            return true;
        });
        int width = Math.max(headings.size(), filled.length());
        return new Mapping(
                sheet,
                line,
                IntStream.range(0, width)
                        .mapToObj(column -> column < headings.size() ? headings.get(column) : "")
                        .toList(),
                IntStream.range(0, width)
                        .mapToObj(column ->
                                column < roles.size() && !roles.get(column).isEmpty()
                                        ? roles.get(column)
                                        : filled.get(column) ? "" : IGNORE)
                        .toList(),
                ignoredRows);
    }

    public int[] columnsWith(Predicate<String> role) {
        return IntStream.range(0, roles.size())
                .filter(column -> role.test(roles.get(column)))
                .toArray();
    }
}
