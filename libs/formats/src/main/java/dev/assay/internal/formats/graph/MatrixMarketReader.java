package dev.assay.internal.formats.graph;

import dev.assay.internal.formats.read.GraphProblem;
import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.formats.text.Limits;
import dev.assay.internal.formats.text.Lines;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.options.GraphUse;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Matrix Market, sparse or dense. An entry that is not 0 is an edge between its row and its column. Repeated entries add up. */
public final class MatrixMarketReader {
    private static final Pattern BANNER = Pattern.compile(
            "%+MatrixMarket\\s+matrix\\s+(coordinate|array)\\s+(pattern|real|double|integer)\\s+(general|symmetric|skew-symmetric|hermitian)",
            Pattern.CASE_INSENSITIVE);

    /** Past this, a power of ten would make a sum take all memory. */
    private static final int LARGEST_EXPONENT = 400;

    private record Entry(BigDecimal value, int line) {}

    private final Reading reading;
    private final boolean dense;
    private final boolean pattern;
    private final boolean symmetric;
    private final boolean skew;

    /** By row and column, in the order of their first lines. */
    private final Long2ObjectLinkedOpenHashMap<Entry> entries = new Long2ObjectLinkedOpenHashMap<>();

    private @Nullable GraphProblem graph;
    private boolean mirrored;
    private int rows;
    private int columns;
    private long promised;
    private long listed;

    /** Of the last entry of a dense matrix. */
    private long row;

    private long column = 1;

    private MatrixMarketReader(Reading reading, Matcher banner) {
        this.reading = reading;
        dense = banner.group(1).equalsIgnoreCase("array");
        pattern = banner.group(2).equalsIgnoreCase("pattern") && !dense;
        symmetric = !banner.group(3).equalsIgnoreCase("general");
        skew = banner.group(3).equalsIgnoreCase("skew-symmetric");
        row = skew ? 1 : 0;
    }

    public static boolean recognises(Input input) {
        return Lines.head(input)
                .limit(1)
                .anyMatch(line -> line.toLowerCase(Locale.ROOT).matches("%+matrixmarket.*"));
    }

    public static Problem read(Reading reading) {
        Matcher banner = BANNER.matcher(Lines.head(reading.input).findFirst().orElse(""));
        if (!banner.matches()) {
            throw reading.faults.fatal(
                    1,
                    "it must start like '%%MatrixMarket matrix coordinate real general'. Complex entries are not read.");
        }
        MatrixMarketReader reader = new MatrixMarketReader(reading, banner);
        Lines.each(reading.input, reading.faults, reader::line);
        GraphProblem graph = reader.graph;
        if (graph == null) {
            throw reading.faults.fatal(0, "it has no line with its sizes. Maybe it is cut short.");
        }
        if (reader.listed != reader.promised) {
            reading.faults.add(
                    0,
                    "its header promises " + reader.promised + " entries, but it has " + reader.listed
                            + ". Maybe it is cut short.");
        }
        reader.entries.forEach((place, entry) -> reading.faults.at(
                entry.line(),
                () -> reader.edges(graph, Long.toString(place >> Integer.SIZE), Integer.toString((int) place), entry)));
        return graph.finish();
    }

    private void edges(GraphProblem into, String from, String to, Entry entry) {
        if (entry.value().signum() != 0) {
            into.listedEdge(entry.line(), from, to, reading.weight(entry.value()));
            if (mirrored && !from.equals(to)) {
                into.listedEdge(
                        entry.line(),
                        to,
                        from,
                        reading.weight(skew && !pattern ? entry.value().negate() : entry.value()));
            }
        }
    }

    private void line(String text, int number) {
        if (text.startsWith("%")) {
            return;
        }
        String[] words = Lines.words(text);
        if (graph == null) {
            graph = reading.faults.orFatal(number, () -> sizes(words));
            return;
        }
        listed++;
        if (dense && ++row > rows) {
            column++;
            row = !symmetric ? 1 : column + (skew ? 1 : 0);
        }
        if (words.length != (dense ? 1 : pattern ? 2 : 3)) {
            throw new InvalidInputException(
                    dense
                            ? "an array has one value on each line."
                            : "an entry needs its row and column" + (pattern ? ", and no value." : ", and a value."));
        }
        add(
                dense
                        ? row << Integer.SIZE | column
                        : Long.parseLong(DimacsReader.vertex(words[0], rows)) << Integer.SIZE
                                | Long.parseLong(DimacsReader.vertex(words[1], columns)),
                pattern ? BigDecimal.ONE : Decimals.number(words[words.length - 1], "the value"),
                number);
    }

    private void add(long place, BigDecimal value, int line) {
        if (Math.abs((long) value.scale()) > LARGEST_EXPONENT) {
            throw new InvalidInputException("the value (" + value + ") is out of range. Correct it.");
        }
        if (value.signum() != 0 && listed <= promised) {
            entries.merge(
                    place,
                    new Entry(value, line),
                    (first, second) -> pattern ? first : new Entry(first.value().add(second.value()), first.line()));
        }
    }

    private GraphProblem sizes(String[] words) {
        if (words.length != (dense ? 2 : 3)) {
            throw new InvalidInputException("the sizes must be "
                    + (dense ? "two numbers: rows and columns." : "three numbers: rows, columns and entries."));
        }
        rows = Limits.claimed(words[0], Limits.NAMES, "rows");
        columns = Limits.claimed(words[1], Limits.NAMES, "columns");
        promised = !dense
                ? Limits.claimed(words[2], Limits.ENTRIES, "entries")
                : Limits.count(
                        symmetric ? (long) rows * (rows + (skew ? -1 : 1)) / 2 : (long) rows * columns,
                        Limits.ENTRIES,
                        "entries");
        GraphUse use = rows == columns
                ? GraphProblem.chosenUse(reading)
                : reading.options.as().orElse(GraphUse.BIPARTITE);
        if (rows != columns && (use != GraphUse.BIPARTITE || symmetric)) {
            throw new InvalidInputException(
                    symmetric
                            ? "the matrix is not square, so it cannot be symmetric. Correct its first line."
                            : "the matrix is not square, so its rows and columns are two sides. Read it as bipartite.");
        }
        // A symmetric matrix stores one triangle, which is enough unless rows and columns are apart, or the other has
        // the opposite signs.
        mirrored = (symmetric && use == GraphUse.BIPARTITE) || skew;
        GraphProblem made = new GraphProblem(reading, use);
        made.numbered(rows);
        return made;
    }
}
