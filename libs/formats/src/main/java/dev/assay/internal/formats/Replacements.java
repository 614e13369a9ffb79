package dev.assay.internal.formats;

import dev.assay.internal.formats.lists.PeopleLists;
import dev.assay.internal.formats.read.ReadOptions;
import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.formats.table.ItemTable;
import dev.assay.internal.formats.table.TableTop;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.InvalidInputException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Of files that are chosen one after the other, tells a new version from one that belongs beside the last, as recipients do beside donors. */
public final class Replacements {
    private Replacements() {}

    public static boolean takesThePlaceOf(Input newer, Input older, ReadOptions options) {
        if (newer.isCompanion() || older.isCompanion()) {
            return older.isCompanion() && (newer.isCompanion() || !stem(newer).equals(stem(older)));
        }
        return isWholeProblem(newer, options) || isWholeProblem(older, options) || isVersionOf(newer, older);
    }

    private static String stem(Input file) {
        return file.name().replaceFirst("\\..*", "");
    }

    /** Two tables are versions of one if they share a row, or have the same header and share a name. */
    public static boolean isVersionOf(Input newer, Input older) {
        Optional<TableTop> before = top(older);
        return top(newer)
                .filter(now -> before.isPresent()
                        && (!Collections.disjoint(records(now), records(before.get()))
                                || (now.header().equals(before.get().header())
                                        && !Collections.disjoint(names(now), names(before.get())))))
                .isPresent();
    }

    private static Optional<TableTop> top(Input file) {
        try {
            return TableTop.of(file);
        } catch (InvalidInputException e) {
            return Optional.empty();
        }
    }

    /** Without blank rows and notes, which any two exports may share. */
    private static List<List<String>> records(TableTop top) {
        return top.rows().stream()
                .filter(row -> row.stream().filter(cell -> !cell.isEmpty()).count() > 1)
                .toList();
    }

    private static List<String> names(TableTop top) {
        return records(top).stream().map(row -> row.get(0)).toList();
    }

    /** Only lists of people come as several tables, and a table that is not understood yet may be such a list. */
    private static boolean isWholeProblem(Input file, ReadOptions options) {
        if (!file.mayBeTable()) {
            return true;
        }
        try {
            Reading reading = new Reading(file, options, Set.of());
            return !PeopleLists.recognises(reading)
                    && (ItemTable.hasHeader(reading)
                            || ProblemFile.read(file, options).problem().size() > 0);
        } catch (InvalidInputException e) {
            return false;
        }
    }
}
