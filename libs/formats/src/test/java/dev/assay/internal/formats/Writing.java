package dev.assay.internal.formats;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The other formats, written as their own tools write them. Each writes the same random graph in its own way. */
enum Writing {
    PREFLIB(
            "",
            graph -> "# NUMBER EDGES: " + graph.arcs().size() + "\n"
                    + graph.vertices("# ALTERNATIVE NAME %1$d: Pair %1$d\n") + graph.lines(0, "%d,%d,%d.0\n")),
    OLD_PREFLIB(
            "",
            graph -> graph.size() + "," + graph.arcs().size() + "\n" + graph.vertices("%1$d,Pair %1$d \n")
                    + graph.lines(-1, "%d,%d,%d\n")),
    KIDNEY_SOLVER(
            "",
            graph -> (graph.size() + 1) + "\t" + graph.arcs().size() + "\n" + graph.lines(0, "%d\t%d\t%d\n")
                    + "-1\t-1\t-1\n"),
    KEP_1(
            "",
            graph -> "{\"data\": {" + graph.donors("\"%1$d\": {\"sources\": [%1$d], \"dage\": 50, \"matches\": [%2$s]}")
                    + "}}"),
    KEP_2(
            "",
            graph -> "{\"schema\": 2, \"donors\": ["
                    + graph.donors(
                            "{\"id\": %1$d, \"paired_recipients\": [\"%1$d\"], \"outgoing_transplants\": [%2$s]}")
                    + "], \"recipients\": [{\"id\": 1, \"cPRA\": 85}]}"),
    KEP_3(
            "",
            graph -> "{\"schema\": 3, \"recipients\": {\"1\": {\"PRA\": 0.85}}, \"donors\": {"
                    + graph.donors("\"%1$d\": {\"paired_recipients\": [%1$d], \"outgoing_transplants\": [%2$s]}")
                    + "}}"),
    KIDNEY_TABLE("", graph -> "donor,recipient,score,paired_with\n" + graph.lines(0, "%1$d,%2$d,%3$d,%1$d\n")),
    DIMACS(
            "matching",
            graph -> "c a graph\np edge " + graph.size() + " " + graph.arcs().size() + "\n"
                    + graph.lines(0, "e %1$d %2$d %3$d\ne %2$d %1$d %3$d\n")),
    MATRIX_MARKET(
            "matching",
            graph -> "%%MatrixMarket matrix coordinate real symmetric\n% a graph\n" + graph.size() + " " + graph.size()
                    + " " + (graph.arcs().size() + 1) + "\n1 2 0\n" + graph.lines(0, "%d %d %de0\n")),
    EDGE_LIST("matching", graph -> "# a graph\n" + graph.lines(0, "%d \t%d %d\n") + "1 1 1\n"),
    NETWORKX("matching", graph -> graph.lines(0, "%d %d {'weight': %d.0}\n")),
    OWN_COLUMNS("matching", graph -> "Mentor,Mentee,Rating\n" + graph.lines(0, "%d,%d,€%d\n") + "Total,,\n"),
    MATRIX("matching", graph -> graph.vertices(",%d") + "\n" + graph.grid("%d,", ",", "", false)),
    DENSE_MATRIX_MARKET(
            "matching",
            graph -> "%%MatrixMarket matrix array integer general\n" + graph.size() + " " + graph.size() + "\n"
                    + graph.grid("", "\n", "0", true)),
    EDGE_TABLE("matching", graph -> "From;To;Weight\n" + graph.lines(0, "%d;%d;%d,0\n")),
    MPS(
            "",
            graph -> "* a graph\nNAME test\nROWS\n N cost\n" + graph.vertices(" G v%d\n")
                    + "COLUMNS\n M 'MARKER' 'INTORG'\n"
                    + graph.lines(0, " x%1$d~%2$d cost -%3$d v%1$d -1\n x%1$d~%2$d v%2$d -1.0\n")
                    + " M 'MARKER' 'INTEND'\nRHS\n" + graph.vertices(" rhs v%d -1\n") + "BOUNDS\n"
                    + graph.lines(0, " UP b x%d~%d 1\n") + "ENDATA\n"),
    LP(
            "",
            graph -> "\\ a graph\nMaximize\n obj:" + graph.lines(0, " + %3$d x%1$d~%2$d\n") + "Subject To\n"
                    + IntStream.rangeClosed(1, graph.size())
                            .mapToObj(vertex -> " v" + vertex + ": "
                                    + graph.arcs().stream()
                                            .filter(arc -> arc[0] == vertex || arc[1] == vertex)
                                            .map(arc -> "-2x" + arc[0] + "~" + arc[1])
                                            .collect(joining())
                                    + "\n >= -2\n")
                            .collect(joining())
                    + "Binaries\n" + graph.lines(0, " x%d~%d") + "\nEnd\n");

    /** Arcs are tail, head and weight, by rising tail. No two join the same vertices, and every vertex has one going out. */
    record Sample(int size, List<int[]> arcs) {
        static Sample draw(Random random) {
            int size = random.nextInt(5, 9);
            return new Sample(
                    size,
                    IntStream.range(0, size)
                            .boxed()
                            .flatMap(tail -> IntStream.rangeClosed(1, 2)
                                    .filter(step -> step == 1 || random.nextBoolean())
                                    .mapToObj(step ->
                                            new int[] {tail + 1, (tail + step) % size + 1, random.nextInt(1, 100)}))
                            .toList());
        }

        String vertices(String format) {
            return IntStream.rangeClosed(1, size).mapToObj(format::formatted).collect(joining());
        }

        String lines(int shift, String format) {
            return arcs.stream()
                    .map(arc -> format.formatted(arc[0] + shift, arc[1] + shift, arc[2]))
                    .collect(joining());
        }

        /** Each vertex's weights toward all others, or from them. */
        String grid(String label, String delimiter, String none, boolean byColumn) {
            return IntStream.rangeClosed(1, size)
                    .mapToObj(outer -> label.formatted(outer)
                            + IntStream.rangeClosed(1, size)
                                    .mapToObj(inner -> arcs.stream()
                                            .filter(arc ->
                                                    arc[byColumn ? 1 : 0] == outer && arc[byColumn ? 0 : 1] == inner)
                                            .map(arc -> "" + arc[2])
                                            .findFirst()
                                            .orElse(none))
                                    .collect(joining(delimiter))
                            + "\n")
                    .collect(joining());
        }

        String donors(String format) {
            return IntStream.rangeClosed(1, size)
                    .mapToObj(donor -> format.formatted(
                            donor,
                            arcs.stream()
                                    .filter(arc -> arc[0] == donor)
                                    .map(arc -> "{\"recipient\": %d, \"score\": %d}".formatted(arc[1], arc[2]))
                                    .collect(joining(", "))))
                    .collect(joining(",\n"));
        }
    }

    final String[] settings;
    final Function<Sample, String> writer;

    Writing(String use, Function<Sample, String> writer) {
        settings = use.isEmpty() ? new String[0] : new String[] {"as", use};
        this.writer = writer;
    }
}
