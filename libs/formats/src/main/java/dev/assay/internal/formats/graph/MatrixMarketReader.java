package dev.assay.internal.formats.graph;

import dev.assay.internal.contract.options.GraphUse;
import dev.assay.internal.formats.read.GraphProblem;
import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.formats.text.Limits;
import dev.assay.internal.formats.text.Lines;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Problem;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Matrix Market's coordinate form. An entry that is not 0 is an edge between its row and its column. */
public final class MatrixMarketReader {
    private static final Pattern BANNER = Pattern.compile(
            "%+MatrixMarket\\s+matrix\\s+coordinate\\s+(pattern|real|double|integer)\\s+(general|symmetric|skew-symmetric|hermitian)",
            Pattern.CASE_INSENSITIVE);

    private final Reading reading;
    private final boolean pattern;
    private final boolean symmetric;
    private @Nullable GraphProblem graph;
    private boolean mirrored;
    private int rows;
    private int columns;
    private long promised;
    private long listed;

    private MatrixMarketReader(Reading reading, Matcher banner) {
        this.reading = reading;
        pattern = banner.group(1).equalsIgnoreCase("pattern");
        symmetric = !banner.group(2).equalsIgnoreCase("general");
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
                    "it must start like '%%MatrixMarket matrix coordinate real general'. Arrays and complex entries are not read.");
        }
        MatrixMarketReader reader = new MatrixMarketReader(reading, banner);
        Lines.each(reading.input, reading.faults, reader::line);
        if (reader.graph == null) {
            throw reading.faults.fatal(0, "it has no line with its sizes. Maybe it is cut short.");
        }
        if (reader.listed != reader.promised) {
            reading.faults.add(
                    0,
                    "its header promises " + reader.promised + " entries, but it has " + reader.listed
                            + ". Maybe it is cut short.");
        }
        return reader.graph.finish();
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
        if (words.length != (pattern ? 2 : 3)) {
            throw new InvalidInputException(
                    "an entry needs its row and column" + (pattern ? ", and no value." : ", and a value."));
        }
        String row = DimacsReader.vertex(words[0], rows);
        String column = DimacsReader.vertex(words[1], columns);
        if (pattern || Decimals.number(words[2], "the value").signum() != 0) {
            long weight = pattern ? Decimals.ONE : reading.weight(words[2]);
            graph.listedEdge(number, row, column, weight);
            if (mirrored && !row.equals(column)) {
                graph.listedEdge(number, column, row, weight);
            }
        }
    }

    private GraphProblem sizes(String[] words) {
        if (words.length != 3) {
            throw new InvalidInputException("the sizes must be three numbers: rows, columns and entries.");
        }
        rows = Limits.claimed(words[0], Limits.NAMES, "rows");
        columns = Limits.claimed(words[1], Limits.NAMES, "columns");
        promised = Limits.claimed(words[2], Limits.ENTRIES, "entries");
        GraphUse use = rows == columns
                ? GraphProblem.chosenUse(reading)
                : reading.options.as().orElse(GraphUse.BIPARTITE);
        if (rows != columns && use != GraphUse.BIPARTITE) {
            throw new InvalidInputException(
                    "the matrix is not square, so its rows and columns are two sides. Read it as bipartite.");
        }
        // A symmetric matrix stores one triangle, which is enough unless rows and columns are apart.
        mirrored = symmetric && use == GraphUse.BIPARTITE;
        GraphProblem made = new GraphProblem(reading, use);
        made.numbered(rows);
        return made;
    }
}
