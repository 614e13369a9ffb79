package dev.assay.internal.formats.table;

import dev.assay.internal.formats.text.Faults;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A role for each column of one table. A {@link Table} applies it, and decides nothing.
 *
 * @param line that of the headings
 * @param roles empty for a column that has none
 */
public record Mapping(Sheet sheet, int line, List<String> headings, List<String> roles) {
    public static final String IGNORE = "ignore";

    private static final int LETTERS = 26;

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
        return new Mapping(sheet, line, headings, others);
    }

    /** The same with a place for every column that holds something, and the role ignore for those that hold nothing and have no other. */
    public Mapping overAllCells(Faults faults) {
        BitSet filled = new BitSet();
        sheet.each(faults, (cells, number) -> {
            for (int column = 0; number > line && column < cells.size(); column++) {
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
                        .toList());
    }

    public int[] columnsWith(Predicate<String> role) {
        return IntStream.range(0, roles.size())
                .filter(column -> role.test(roles.get(column)))
                .toArray();
    }
}
