package dev.assay.internal.engine.families.matroid;

import dev.assay.internal.engine.graph.Buckets;
import dev.assay.internal.model.Matroid;
import dev.assay.internal.model.graph.UnionFind;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An independent set of a graphic matroid. While it only grows, disjoint sets answer for it. The first other question roots
 * its trees, and from then on an operation costs the depth of a tree.
 */
final class Forest implements IndependentSet {
    private final int[][] ends;
    private final Buckets incidence;
    private final boolean[] members;
    private final int[] marks;

    /** The edge from each vertex towards its root, and that edge's other end; -1 at a root. */
    private final int[] upEdges;

    private final int[] parents;
    private @Nullable UnionFind trees;
    private boolean rooted;
    private int mark;

    Forest(int[][] ends, Buckets incidence) {
        this.ends = ends;
        this.incidence = incidence;
        int vertices = incidence.starts().length - 1;
        members = new boolean[ends.length];
        marks = new int[vertices];
        upEdges = new int[vertices];
        parents = new int[vertices];
        trees = new UnionFind(vertices);
    }

    /** Each vertex's half-edges: twice the edge, plus the side that the vertex is on. */
    static Buckets incidence(Matroid.Graphic graph) {
        return Buckets.of(
                graph.vertices().size(),
                IntStream.range(0, 2 * graph.ends().length).toArray(),
                half -> graph.ends()[half >> 1][half & 1]);
    }

    private int farEnd(int half) {
        return ends[half >> 1][1 - (half & 1)];
    }

    @Override
    public boolean canAdd(int edge) {
        return trees != null ? trees.find(ends[edge][0]) != trees.find(ends[edge][1]) : meetingPoint(edge) < 0;
    }

    @Override
    public void add(int edge) {
        members[edge] = true;
        if (trees != null) {
            trees.union(ends[edge][0], ends[edge][1]);
        }
        int parent = ends[edge][1];
        int up = edge;
        // Turns the path to the old root around, so that the tree hangs from the new edge.
        for (int vertex = ends[edge][0]; rooted && vertex >= 0; ) {
            int next = parents[vertex];
            int nextUp = upEdges[vertex];
            parents[vertex] = parent;
            upEdges[vertex] = up;
            parent = vertex;
            up = nextUp;
            vertex = next;
        }
    }

    @Override
    public void remove(int edge) {
        root();
        trees = null;
        members[edge] = false;
        int lower = upEdges[ends[edge][0]] == edge ? ends[edge][0] : ends[edge][1];
        upEdges[lower] = -1;
        parents[lower] = -1;
    }

    private void root() {
        if (rooted) {
            return;
        }
        rooted = true;
        Arrays.fill(upEdges, -1);
        Arrays.fill(parents, -1);
        for (int root = 0; root < parents.length; root++) {
            IntArrayList reached = parents[root] < 0 ? IntArrayList.of(root) : new IntArrayList();
            for (int next = 0; next < reached.size(); next++) {
                int vertex = reached.getInt(next);
                for (int half : incidence.get(vertex)) {
                    if (members[half >> 1] && half >> 1 != upEdges[vertex]) {
                        upEdges[farEnd(half)] = half >> 1;
                        parents[farEnd(half)] = vertex;
                        reached.add(farEnd(half));
                    }
                }
            }
        }
    }

    /** Where the paths up from the edge's ends meet, or -1. */
    private int meetingPoint(int edge) {
        root();
        mark++;
        int climber = ends[edge][0];
        int other = ends[edge][1];
        while (climber >= 0 ? marks[climber] != mark : other >= 0) {
            int next = -1;
            if (climber >= 0) {
                marks[climber] = mark;
                next = parents[climber];
            }
            climber = other;
            other = next;
        }
        return climber;
    }

    @Override
    public int[] circuit(int edge) {
        int top = meetingPoint(edge);
        IntArrayList path = new IntArrayList();
        for (int end : ends[edge]) {
            for (int vertex = end; vertex != top; vertex = parents[vertex]) {
                path.add(upEdges[vertex]);
            }
        }
        return path.toIntArray();
    }

    /** Explores both sides of the cut in step, and lists the edges that leave whichever is exhausted first. */
    @Override
    public int[] replacements(int member) {
        mark += 2;
        IntArrayList[] sides = {IntArrayList.of(ends[member][0]), IntArrayList.of(ends[member][1])};
        marks[ends[member][0]] = mark;
        marks[ends[member][1]] = mark - 1;
        int step = 0;
        for (; step / 2 < sides[step % 2].size(); step++) {
            int vertex = sides[step % 2].getInt(step / 2);
            for (int i = incidence.starts()[vertex]; i < incidence.starts()[vertex + 1]; i++) {
                int half = incidence.members()[i];
                if (members[half >> 1] && marks[farEnd(half)] < mark - 1) {
                    marks[farEnd(half)] = marks[vertex];
                    sides[step % 2].add(farEnd(half));
                }
            }
        }
        IntArrayList leaving = new IntArrayList();
        sides[step % 2].forEach(vertex -> {
            for (int i = incidence.starts()[vertex]; i < incidence.starts()[vertex + 1]; i++) {
                int half = incidence.members()[i];
                if (half >> 1 != member && marks[farEnd(half)] != marks[vertex]) {
                    leaving.add(half >> 1);
                }
            }
        });
        return leaving.toIntArray();
    }
}
