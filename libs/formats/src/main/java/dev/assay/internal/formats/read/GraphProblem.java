package dev.assay.internal.formats.read;

import dev.assay.internal.formats.text.Limits;
import dev.assay.internal.model.Conflicts;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Hypergraph;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Matroid;
import dev.assay.internal.model.Matroids;
import dev.assay.internal.model.Names;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Role;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.GraphUse;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Makes a problem of a graph's vertices and edges, by the use that it is put to. */
public final class GraphProblem {
    private static final long UNLISTED = Long.MIN_VALUE;

    private final Reading reading;
    private final GraphUse use;
    private final Names first = new Names();
    /** A name space of its own in a bipartite graph. */
    private final Names second;

    private final List<int[]> edges = new ArrayList<>();
    private final Map<Integer, Long> vertexWeights = new HashMap<>();
    private final Long2LongOpenHashMap firstWeights = new Long2LongOpenHashMap();
    private final Map<List<Object>, Integer> limits = new HashMap<>();
    private final EdgeItems listed;
    private int repeats;
    private int loops;

    public GraphProblem(Reading reading, GraphUse use) {
        this.reading = reading;
        this.use = use;
        listed = new EdgeItems(reading);
        second = use == GraphUse.BIPARTITE ? new Names() : first;
        reading.usedGraphOptions = true;
        firstWeights.defaultReturnValue(UNLISTED);
        if (use != GraphUse.BIPARTITE && reading.options.hasCapacities()) {
            throw reading.faults.fatal(
                    0,
                    "left-capacity and right-capacity need a file with two sides, read as bipartite. Leave them out.");
        }
    }

    /** For a format that does not say what is to be packed. */
    public static GraphUse chosenUse(Reading reading) {
        return reading.options
                .as()
                .orElseThrow(() -> reading.faults.fatal(
                        0,
                        "it is a graph, which can be packed in several ways. Choose one with the option as: "
                                + Catalogue.AS.type().limits() + "."));
    }

    /** Declares the vertices 1 to {@code count}. Only in a stable set does one without edges matter. */
    public void numbered(int count) {
        if (use == GraphUse.STABLE_SET) {
            IntStream.rangeClosed(1, count).forEach(vertex -> first.intern(Integer.toString(vertex)));
        }
    }

    public void vertexWeight(String vertex, long weight) {
        if (weight < 0) {
            throw new InvalidInputException("the weight of a vertex is negative. Use 0 or more.");
        }
        if (use == GraphUse.STABLE_SET) {
            vertexWeights.put(first.intern(vertex), weight);
        }
    }

    /** An edge of a graph file. There, one that is listed twice with the same weight is one edge, and a loop is none. */
    public void listedEdge(int line, String from, String to, long weight) {
        if (weight < 0 && use != GraphUse.STABLE_SET && reading.values.leavesOut(BigDecimal.valueOf(weight), line)) {
            return;
        }
        int tail = first.intern(from);
        int head = second.intern(to);
        long key = use == GraphUse.BIPARTITE || tail < head
                ? (long) tail << Integer.SIZE | head
                : (long) head << Integer.SIZE | tail;
        if (use != GraphUse.BIPARTITE && tail == head) {
            loops++;
            return;
        }
        long earlier = firstWeights.putIfAbsent(key, weight);
        if (earlier == weight) {
            repeats++;
            return;
        }
        if (earlier != UNLISTED && couldBothBeChosen()) {
            throw new InvalidInputException("'" + from + "' and '" + to
                    + "' are joined further up, with another weight, and a plan could take both. Keep one line.");
        }
        add(tail, head);
        if (use != GraphUse.STABLE_SET) {
            listed.add(line, from, to, weight);
        }
    }

    /** The most edges that one vertex of a side takes, as a cell gives it. A blank leaves it to the options. */
    public void limit(Role side, String name, String cell) {
        if (use != GraphUse.BIPARTITE) {
            throw new InvalidInputException(
                    "a margin of capacities needs a matrix with two sides. Ignore it, or read the matrix as bipartite.");
        }
        if (!cell.isEmpty()) {
            limits.put(List.of(side, name), Limits.claimed(cell, Limits.NAMES, "pairs for '" + name + "'"));
        }
    }

    /** Of two edges between the same ends. */
    public boolean couldBothBeChosen() {
        return reading.options.leftCapacity().orElse(1) > 1
                && reading.options.rightCapacity().orElse(1) > 1;
    }

    /** Calls {@code item} with the edge's usual id, if edges are the items. */
    public void edge(String from, String to, Consumer<String> item) {
        add(first.intern(from), second.intern(to));
        if (use == GraphUse.STABLE_SET) {
            reading.noticeOnce(
                    "In a stable set the vertices are the items, so what the file says of each edge is not used.",
                    "edges");
        } else {
            item.accept(from + "~" + to);
        }
    }

    private void add(int tail, int head) {
        edges.add(new int[] {tail, head});
        if (edges.size() > Limits.ENTRIES || Math.max(first.size(), second.size()) > Limits.NAMES) {
            throw reading.faults.fatal(
                    0,
                    "it has more than " + Limits.NAMES + " vertices or " + Limits.ENTRIES
                            + " edges, which is the limit. Split the problem.");
        }
    }

    /** How many different pairs have been listed. */
    public long distinctEdges() {
        return firstWeights.size();
    }

    public Problem finish() {
        listed.finish();
        if (repeats + loops > 0) {
            reading.notice("Left out: " + repeats + " edges that are listed again, and " + loops + " loops.");
        }
        int[][] ends = edges.toArray(int[][]::new);
        if (use == GraphUse.STABLE_SET) {
            IntStream.range(0, first.size())
                    .forEach(vertex ->
                            reading.add(0, first.list().get(vertex), vertexWeights.getOrDefault(vertex, Decimals.ONE)));
        }
        return reading.finish(() -> switch (use) {
            case MATCHING ->
                new Hypergraph(
                        first.list(),
                        IntStream.range(0, first.size()).map(vertex -> 1).toArray(),
                        ends);
            case BIPARTITE -> twoSided(ends);
            case STABLE_SET -> new Conflicts(ends);
            case FOREST ->
                new Matroids(
                        List.of(new Matroid.Graphic(
                                IntStream.range(0, ends.length).toArray(), first.list(), ends)),
                        List.of());
        });
    }

    /** A name that both sides use is told apart by its side. */
    private Hypergraph twoSided(int[][] ends) {
        Names vertices = new Names();
        first.list().forEach(name -> addUnique(vertices, second.find(name) < 0 ? name : Role.LEFT.qualify(name)));
        second.list().forEach(name -> addUnique(vertices, first.find(name) < 0 ? name : Role.RIGHT.qualify(name)));
        // Numbered as a stored problem is, so that ties fall alike in simulate and in the services.
        GraphBuilder graph = new GraphBuilder();
        List<String> names = vertices.list();
        Arrays.stream(ends).forEach(edge -> graph.edge(List.of(names.get(edge[0]), names.get(first.size() + edge[1]))));
        return graph.build(name -> {
            int vertex = vertices.find(name);
            boolean left = vertex < first.size();
            Integer own = limits.isEmpty()
                    ? null
                    : limits.get(
                            left
                                    ? List.of(Role.LEFT, first.list().get(vertex))
                                    : List.of(Role.RIGHT, second.list().get(vertex - first.size())));
            return own != null
                    ? own
                    : (left ? reading.options.leftCapacity() : reading.options.rightCapacity()).orElse(1);
        });
    }

    private static void addUnique(Names names, String name) {
        StringBuilder unique = new StringBuilder(name);
        while (names.find(unique.toString()) >= 0) {
            unique.append('\'');
        }
        names.intern(unique.toString());
    }
}
