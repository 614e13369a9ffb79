package dev.assay.internal.engine.belief;

import dev.assay.internal.model.Hypergraph;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Matroid;
import dev.assay.internal.model.Matroids;
import dev.assay.internal.model.Names;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Sets;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The groups that each item is in: its sides or ends, those that the file names, and the crossings of two such kinds, as of a
 * ligand with a substrate. Groups of one kind share a spread.
 */
final class Groups {
    /** A crossing is kept if its groups have this many items on average, and each of the two kinds has fewer groups than it. */
    private static final int LEAST_CROSSED = 3;

    private static final int MOST_CROSSINGS = 15;

    /** For each item its group of one kind, or -1. A kind may have several columns, as an edge has several ends. */
    final List<int[]> columns = new ArrayList<>();

    final IntArrayList kindOf = new IntArrayList();
    final List<String> kinds = new ArrayList<>();

    /** Of the groups that are no crossings, which come first. */
    final List<String> names = new ArrayList<>();

    Groups(Problem problem) {
        addSides(problem);
        boolean named = addNamed(problem);
        int plain = columns.size();
        for (int first = 0; named && first < plain; first++) {
            for (int second = first + 1; second < plain && columns.size() < plain + MOST_CROSSINGS; second++) {
                cross(columns.get(first), columns.get(second));
            }
        }
    }

    int count() {
        return kindOf.size();
    }

    private void addSides(Problem problem) {
        if (problem.constraints() instanceof KidneyPool pool) {
            add("donor", pool.donors(), pool.donorOf());
            add("recipient", pool.recipients(), pool.recipientOf());
        } else if (problem.constraints() instanceof Hypergraph graph) {
            addEnds(graph.vertices(), graph.edges());
        } else if (problem.constraints() instanceof Matroids all) {
            for (Matroid matroid : all.matroids()) {
                if (matroid instanceof Matroid.Graphic graph) {
                    int[][] ends = new int[problem.size()][0];
                    IntStream.range(0, graph.items().length)
                            .forEach(edge -> ends[graph.items()[edge]] = graph.ends()[edge]);
                    addEnds(graph.vertices(), ends);
                }
            }
        }
    }

    private void addEnds(List<String> vertices, int[][] edges) {
        int rank = Math.min(
                MOST_CROSSINGS,
                Arrays.stream(edges).mapToInt(edge -> edge.length).max().orElse(0));
        int[][] ends = IntStream.range(0, rank)
                .mapToObj(end -> Arrays.stream(edges)
                        .mapToInt(edge -> end < edge.length ? edge[end] : -1)
                        .toArray())
                .toArray(int[][]::new);
        if (rank == 2 && !present(ends[0]).intersects(present(ends[1]))) {
            add("left", vertices, ends[0]);
            add("right", vertices, ends[1]);
        } else if (rank > 0) {
            add("vertex", vertices, ends);
        }
    }

    private boolean addNamed(Problem problem) {
        Set<String> named = new TreeSet<>();
        problem.items().forEach(item -> named.addAll(item.prior().groups().keySet()));
        for (String kind : named) {
            Names groups = new Names();
            int[] column = problem.items().stream()
                    .map(item -> item.prior().groups().get(kind))
                    .mapToInt(name -> name == null ? -1 : groups.intern(name))
                    .toArray();
            add(kind, groups.list(), column);
        }
        return !named.isEmpty();
    }

    private void add(String kind, List<String> groups, int[]... members) {
        int first = count();
        kinds.add(kind);
        names.addAll(groups);
        groups.forEach(unused -> kindOf.add(kinds.size() - 1));
        for (int[] column : members) {
            columns.add(Arrays.stream(column)
                    .map(group -> group < 0 ? -1 : first + group)
                    .toArray());
        }
    }

    private void cross(int[] first, int[] second) {
        Long2IntOpenHashMap crossings = new Long2IntOpenHashMap();
        int[] column = new int[first.length];
        for (int item = 0; item < column.length; item++) {
            long pair = (long) first[item] << Integer.SIZE | second[item];
            column[item] = first[item] < 0 || second[item] < 0
                    ? -1
                    : count() + crossings.computeIfAbsent(pair, unused -> crossings.size());
        }
        int size = crossings.size();
        if (size * LEAST_CROSSED <= column.length
                && size > present(first).cardinality()
                && size > present(second).cardinality()) {
            kinds.add("crossing");
            IntStream.range(0, size).forEach(unused -> kindOf.add(kinds.size() - 1));
            columns.add(column);
        }
    }

    private static BitSet present(int[] column) {
        return Sets.of(Arrays.stream(column).filter(group -> group >= 0).toArray());
    }
}
