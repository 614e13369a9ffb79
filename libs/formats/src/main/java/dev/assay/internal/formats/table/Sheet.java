package dev.assay.internal.formats.table;

import dev.assay.internal.formats.text.Faults;
import java.util.List;

/** Rows of cells, from one way of reading a file: a delimiter, or a worksheet. */
public interface Sheet {
    /** Stands for a cell that holds an error. With a day after it, it stands for a cell that holds that date. */
    String UNUSABLE = "\0";

    /** Says whether to go on. */
    interface Visitor {
        boolean row(List<String> cells, int line);
    }

    /** How a sheet writes numbers. */
    enum Numerals {
        /** With a point, always. */
        MACHINE,
        /** Commas part its cells, so a point is a decimal point. */
        POINT,
        /** Either mark may be the decimal one. */
        EITHER
    }

    /** Visits the rows that are not empty, with their cells cleaned. */
    void each(Faults faults, Visitor visitor);

    Numerals numerals();

    /** Whether this cell is a formula over several other cells of its own column, and no others. */
    default boolean sumsItsColumn(int line, int column) {
        return false;
    }

    /** The same for its own row. */
    default boolean sumsItsRow(int line, int column) {
        return false;
    }

    /** Whether the formulas of one column work with this column's cells, in their own rows. */
    default boolean worksFrom(int formulas, int column) {
        return false;
    }

    /** Of a worksheet. */
    default String name() {
        return "";
    }

    default List<String> notices() {
        return List.of();
    }
}
