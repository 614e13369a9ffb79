package dev.assay.internal.formats.graph;

import dev.assay.internal.formats.read.GraphProblem;
import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.formats.text.Limits;
import dev.assay.internal.formats.text.Lines;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Hypergraph;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.graph.Sides;
import dev.assay.internal.model.options.GraphUse;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** DIMACS graphs: a line {@code p edge N M}, edges {@code e U V [WEIGHT]}, and vertex weights {@code n V WEIGHT}. */
public final class DimacsReader {
    private static final Pattern PROBLEM =
            Pattern.compile("p\\s+(?:edges?|col|clq)\\s+(\\S+)\\s+(\\S+)", Pattern.CASE_INSENSITIVE);

    private final Reading reading;
    private final GraphProblem graph;
    private int vertices = -1;
    private long promised;
    private long listed;

    private DimacsReader(Reading reading, GraphUse use) {
        this.reading = reading;
        graph = new GraphProblem(reading, use);
    }

    public static boolean recognises(Input input) {
        return Lines.head(input).anyMatch(PROBLEM.asMatchPredicate());
    }

    public static Problem read(Reading reading) {
        Lines.head(reading.input)
                .map(PROBLEM::matcher)
                .filter(Matcher::matches)
                .findFirst()
                .ifPresent(problem ->
                        reading.faults.orFatal(0, () -> Limits.claimed(problem.group(1), Limits.NAMES, "vertices")));
        GraphUse use = GraphProblem.chosenUse(reading);
        // The file has one name space and no directions, so its sides are found, not given.
        DimacsReader reader = new DimacsReader(reading, use == GraphUse.BIPARTITE ? GraphUse.MATCHING : use);
        Lines.each(reading.input, reading.faults, reader::line);
        reader.checkCount();
        Problem problem = reader.graph.finish();
        if (use == GraphUse.BIPARTITE
                && problem.constraints() instanceof Hypergraph graph
                && Sides.of(graph.vertices().size(), graph.edges()).isEmpty()) {
            throw reading.faults.fatal(0, "the graph has an odd cycle, so it is not bipartite. Read it as matching.");
        }
        return problem;
    }

    /** Some files count each edge in both directions, and some list it so. */
    private void checkCount() {
        if (vertices < 0) {
            reading.faults.add(0, "it has no line 'p edge VERTICES EDGES'. Add one.");
        } else if (listed < promised && 2 * listed != promised) {
            reading.faults.add(
                    0, "its header promises " + promised + " edges, but it has " + listed + ". Maybe it is cut short.");
        } else if (listed != promised && graph.distinctEdges() != promised) {
            reading.notice("The header promises " + promised + " edges, and the file lists " + listed + ".");
        }
    }

    private void line(String text, int number) {
        String[] words = Lines.words(text);
        String kind = words[0].toLowerCase(Locale.ROOT);
        Matcher problem = PROBLEM.matcher(text);
        if (kind.startsWith("c")) {
            return;
        }
        if (vertices < 0 && problem.matches()) {
            vertices = reading.faults.orFatal(number, () -> Limits.claimed(problem.group(1), Limits.NAMES, "vertices"));
            promised = reading.faults.orFatal(number, () -> Limits.claimed(problem.group(2), Limits.ENTRIES, "edges"));
            graph.numbered(vertices);
        } else if (vertices < 0) {
            throw reading.faults.fatal(number, "the line 'p edge VERTICES EDGES' must come first.");
        } else if (kind.equals("e") && (words.length == 3 || words.length == 4)) {
            listed++;
            graph.listedEdge(
                    number,
                    vertex(words[1], vertices),
                    vertex(words[2], vertices),
                    words.length == 4 ? reading.weight(words[3]) : Decimals.ONE);
        } else if (kind.equals("n") && words.length == 3) {
            graph.vertexWeight(vertex(words[1], vertices), reading.weight(words[2]));
        } else {
            throw new InvalidInputException(
                    "the line is no edge 'e U V', vertex weight 'n V WEIGHT' or comment 'c'. Correct it.");
        }
    }

    static String vertex(String word, int count) {
        long vertex = Lines.whole(word, "the vertex");
        if (vertex < 1 || vertex > count) {
            throw new InvalidInputException(
                    "the vertex (" + vertex + ") is out of range. It must lie between 1 and " + count + ".");
        }
        return Long.toString(vertex);
    }
}
