package dev.assay.internal.model.graph;

import java.util.Arrays;

/** Disjoint sets, with path halving and union by size. */
public final class UnionFind {
    /** A member's parent, or for a root, minus the size of its set. */
    private final int[] parents;

    public UnionFind(int size) {
        parents = new int[size];
        Arrays.fill(parents, -1);
    }

    public int find(int member) {
        int current = member;
        while (parents[current] >= 0) {
            int parent = parents[current];
            if (parents[parent] >= 0) {
                parents[current] = parents[parent];
            }
            current = parents[current];
        }
        return current;
    }

    /** Joins two sets, and says whether they were apart. */
    public boolean union(int first, int second) {
        int a = find(first);
        int b = find(second);
        if (a == b) {
            return false;
        }
        int larger = parents[a] <= parents[b] ? a : b;
        int smaller = a + b - larger;
        parents[larger] += parents[smaller];
        parents[smaller] = larger;
        return true;
    }
}
