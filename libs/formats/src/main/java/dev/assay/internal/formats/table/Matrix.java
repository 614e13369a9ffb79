package dev.assay.internal.formats.table;

import dev.assay.internal.formats.read.NameSpellings;
import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.formats.text.Faults;
import dev.assay.internal.model.options.GraphUse;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Scores with names down the side and along the top, seen as a table with a row for each pair. A mark forbids the pair. */
final class Matrix implements Sheet {
    private static final Pattern FORBIDDEN = Pattern.compile("(?iu)x+|[×✗✘*/]|no?|false|-?inf|forbidden");
    private static final Pattern ALLOWED = Pattern.compile("(?iu)y(es)?|true|[✓✔]");

    private final Mapping mapping;
    private final int capacityLine;
    private final int side;
    private final int[] scored;
    private final boolean blanksForbid;
    private final List<String> header;

    /** {@code capacityLine} is that of the row with each column's limit, or 0. */
    Matrix(Mapping mapping, int capacityLine, Reading reading) {
        this.mapping = mapping;
        this.capacityLine = capacityLine;
        side = mapping.roles().indexOf(MatrixMapping.NAMES);
        scored = mapping.columnsWith(MatrixMapping.SCORES::equals);
        blanksForbid = reading.options.untestedUpTo().isEmpty();
        header = reading.options.as().orElse(GraphUse.BIPARTITE) == GraphUse.BIPARTITE
                ? List.of("left", "right", "value")
                : List.of("from", "to", "value");
    }

    Mapping asPairs() {
        return new Mapping(this, mapping.line(), header, List.of(header.get(0), header.get(1), "high"));
    }

    static boolean isEntry(String cell) {
        return Numbers.isPlain(cell)
                || isGap(cell)
                || ALLOWED.matcher(cell).matches()
                || cell.startsWith(UNUSABLE)
                || Numbers.isNumber(cell);
    }

    static boolean isGap(String cell) {
        return NameSpellings.mayBeMissing(cell) || forbids(cell);
    }

    static boolean forbids(String cell) {
        return FORBIDDEN.matcher(cell).matches();
    }

    private static String cell(List<String> cells, int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    @Override
    public void each(Faults faults, Visitor visitor) {
        List<String> names = mapping.headings();
        mapping.sheet().each(faults, (cells, line) -> {
            if (!mapping.reads(cells, line) || line == capacityLine) {
                return true;
            }
            if (cells.stream().skip(names.size()).anyMatch(cell -> !cell.isEmpty())) {
                faults.add(
                        line,
                        "the row has more cells than there are names along the top. Add the name, or an empty cell in the corner.");
            }
            String name = cell(cells, side);
            for (int column : scored) {
                String cell = cell(cells, column);
                boolean number = Numbers.isPlain(cell);
                if ((number || !(blanksForbid ? isGap(cell) : forbids(cell)))
                        && !(header.contains("from") && names.get(column).equals(name))
                        && !visitor.row(
                                List.of(
                                        name,
                                        names.get(column),
                                        !number && ALLOWED.matcher(cell).matches() ? "1" : cell),
                                line)) {
                    return false;
                }
            }
            return true;
        });
    }

    /** Tells the most pairs that each row's name takes, on the left, and each column's, where a margin gives them. */
    void capacities(Faults faults, BiConsumer<String, String> left, BiConsumer<String, String> right) {
        int limits = mapping.roles().indexOf(ColumnRoles.CAPACITY);
        if (limits >= 0 || capacityLine > 0) {
            mapping.sheet().each(faults, (cells, line) -> {
                if (line == capacityLine) {
                    Arrays.stream(scored)
                            .forEach(column -> faults.at(
                                    line, () -> right.accept(mapping.headings().get(column), cell(cells, column))));
                } else if (limits >= 0 && mapping.reads(cells, line)) {
                    faults.at(line, () -> left.accept(cell(cells, side), cell(cells, limits)));
                }
                return true;
            });
        }
    }

    @Override
    public Numerals numerals() {
        return mapping.sheet().numerals();
    }

    @Override
    public List<String> notices() {
        return Stream.concat(
                        Stream.of("It is read as a matrix of scores, in which "
                                + (blanksForbid
                                        ? "a blank or a mark forbids a pair. If a blank is a pair that is not measured yet, give the option untested-up-to."
                                        : "a mark forbids a pair.")),
                        mapping.sheet().notices().stream())
                .toList();
    }
}
