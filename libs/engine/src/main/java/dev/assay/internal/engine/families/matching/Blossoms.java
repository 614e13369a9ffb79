package dev.assay.internal.engine.families.matching;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * A matching with its nested blossoms. Nodes are the vertices and then the blossoms. Half-edge {@code h} runs from
 * {@code ends[h]} to {@code ends[h ^ 1]}.
 *
 * <p>The vertices of an outermost node share a group, which holds the common part of their prices. A new blossom takes
 * over the group of its largest child, so that shrinking and expanding touch only the smaller ones.
 */
final class Blossoms {
    private static final int[] NONE = {};

    /** The matched half-edge that leaves each vertex, or -1. */
    final int[] mates;

    final int[] bases;

    /** Around the odd cycle, from the child that holds the base. */
    final int[][] children;

    /** {@code links[b][i]} runs from child {@code i} to the next. Those at odd {@code i} are matched. */
    final int[][] links;

    private final int[] ends;
    private final int vertices;
    private final int[] parents;
    private final int[] sizes;
    private final int[] groupOfNode;
    private final int[] groupOfVertex;
    private final int[] outermostOfGroup;
    private final long[] ownPrices;
    private final long[] groupPrices;
    private final IntArrayList unused = new IntArrayList();
    private final IntArrayList stack = new IntArrayList();

    Blossoms(int[] ends, long[] prices) {
        this.ends = ends;
        vertices = prices.length;
        int nodes = vertices + vertices / 2;
        mates = new int[vertices];
        Arrays.fill(mates, -1);
        parents = new int[nodes];
        Arrays.fill(parents, -1);
        sizes = new int[nodes];
        Arrays.fill(sizes, 1);
        bases = IntStream.range(0, nodes).toArray();
        groupOfNode = bases.clone();
        groupOfVertex = Arrays.copyOf(bases, vertices);
        outermostOfGroup = Arrays.copyOf(bases, vertices);
        children = new int[nodes][];
        links = new int[nodes][];
        ownPrices = prices;
        groupPrices = new long[vertices];
        IntStream.range(vertices, nodes).forEach(unused::add);
    }

    boolean isBlossom(int node) {
        return node >= vertices;
    }

    int size(int node) {
        return sizes[node];
    }

    /** The vertex that this one is matched to, or -1. */
    int partner(int vertex) {
        return mates[vertex] < 0 ? -1 : ends[mates[vertex] ^ 1];
    }

    int outermost(int vertex) {
        return outermostOfGroup[groupOfVertex[vertex]];
    }

    boolean isOutermost(int node) {
        return outermostOfGroup[groupOfNode[node]] == node;
    }

    long price(int vertex) {
        return ownPrices[vertex] + groupPrices[groupOfVertex[vertex]];
    }

    /** Changes the price of every vertex of an outermost node. */
    void raise(int node, long change) {
        groupPrices[groupOfNode[node]] += change;
    }

    /** The visitor must not call this again. */
    void eachVertex(int node, IntConsumer visitor) {
        for (stack.add(node); !stack.isEmpty(); ) {
            int next = stack.popInt();
            if (isBlossom(next)) {
                stack.addElements(stack.size(), children[next]);
            } else {
                visitor.accept(next);
            }
        }
    }

    int shrink(int[] cycle, int[] cycleLinks) {
        int blossom = unused.popInt();
        int largest = cycle[0];
        sizes[blossom] = 0;
        for (int child : cycle) {
            parents[child] = blossom;
            sizes[blossom] += sizes[child];
            largest = sizes[child] > sizes[largest] ? child : largest;
        }
        int group = groupOfNode[largest];
        for (int child : cycle) {
            if (child != largest) {
                outermostOfGroup[groupOfNode[child]] = -1;
                regroup(child, group);
            }
        }
        children[blossom] = cycle;
        links[blossom] = cycleLinks;
        bases[blossom] = bases[cycle[0]];
        groupOfNode[blossom] = group;
        outermostOfGroup[group] = blossom;
        return blossom;
    }

    /** Makes the children of an outermost blossom outermost. */
    void expand(int blossom) {
        for (int child : children[blossom]) {
            parents[child] = -1;
            outermostOfGroup[groupOfNode[child]] = child;
            if (groupOfNode[child] != groupOfNode[blossom]) {
                regroup(child, groupOfNode[child]);
            }
        }
        children[blossom] = NONE;
        unused.add(blossom);
    }

    private void regroup(int node, int group) {
        eachVertex(node, vertex -> {
            ownPrices[vertex] = price(vertex) - groupPrices[group];
            groupOfVertex[vertex] = group;
        });
    }

    /** The place, among a blossom's children, of the one that holds this vertex or smaller node. */
    int placeOf(int blossom, int inner) {
        int child = inner;
        while (parents[child] != blossom) {
            child = parents[child];
        }
        int place = 0;
        while (children[blossom][place] != child) {
            place++;
        }
        return place;
    }

    /** Rematches the inside of the vertex's outermost node so that it is the base, and gives it this mate. */
    void rebase(int vertex, int mate) {
        IntArrayList tasks = IntArrayList.of(outermost(vertex), vertex);
        while (!tasks.isEmpty()) {
            int base = tasks.popInt();
            int node = tasks.popInt();
            for (int child = base; child != node; child = parents[child]) {
                rotate(parents[child], placeOf(parents[child], child), tasks);
                bases[parents[child]] = base;
            }
        }
        mates[vertex] = mate;
    }

    /** Flips the even path around the cycle from this place to the old base. */
    private void rotate(int blossom, int place, IntArrayList tasks) {
        int[] cycle = children[blossom];
        int length = cycle.length;
        int end = place % 2 == 0 ? place : length;
        for (int i = place % 2 == 0 ? 0 : place + 1; i < end; i += 2) {
            int link = links[blossom][i];
            mates[ends[link]] = link;
            mates[ends[link ^ 1]] = link ^ 1;
            tasks.addElements(tasks.size(), new int[] {cycle[i], ends[link], cycle[(i + 1) % length], ends[link ^ 1]});
        }
        children[blossom] = rotated(cycle, place);
        links[blossom] = rotated(links[blossom], place);
    }

    private static int[] rotated(int[] values, int first) {
        int[] rotated = Arrays.copyOfRange(values, first, first + values.length);
        System.arraycopy(values, 0, rotated, values.length - first, first);
        return rotated;
    }
}
