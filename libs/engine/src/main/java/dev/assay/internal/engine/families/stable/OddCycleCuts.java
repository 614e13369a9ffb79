package dev.assay.internal.engine.families.stable;

import dev.assay.internal.audit.Witness;
import dev.assay.internal.engine.graph.EventQueue;
import dev.assay.internal.engine.lp.LpPoint;
import dev.assay.internal.engine.lp.Row;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Finds odd cycles C with x(C) above (|C| − 1) / 2. With 1 − x(u) − x(v) as the length of an edge, those are the odd cycles
 * shorter than 1, and so shortest paths in the graph's double cover (Grötschel, Lovász and Schrijver 1988). One Dijkstra search
 * from each fractional item; exact until its steps run out.
 */
final class OddCycleCuts {
    private static final long ONE = 1L << 40;
    private static final long BROKEN = ONE - (ONE >> 18);
    private static final long MOST_STEPS = 5_000_000;

    private final ConflictGraph graph;
    private final double[] shares;

    /** Node 2v is the item v after an even number of edges, and 2v + 1 after an odd one. */
    private final long[] distances;

    private final int[] reachedFrom;
    private final IntArrayList reached = new IntArrayList();
    private final EventQueue queue = new EventQueue();
    private long steps;

    OddCycleCuts(ConflictGraph graph, double[] shares) {
        this.graph = graph;
        this.shares = shares;
        distances = new long[2 * shares.length];
        Arrays.fill(distances, BROKEN);
        reachedFrom = new int[distances.length];
    }

    private boolean fractional(int item) {
        return LpPoint.fractional(shares[item]);
    }

    List<Row> find() {
        List<Row> rows = new ArrayList<>();
        BitSet covered = new BitSet();
        for (int item = 0; item < shares.length && steps < MOST_STEPS; item++) {
            if (fractional(item) && !covered.get(item) && search(item)) {
                int[] cycle = cycle(item);
                Arrays.stream(cycle).forEach(covered::set);
                rows.add(Row.atMost(cycle.length / 2, cycle, new Witness.OddCycle(cycle)));
            }
        }
        return rows;
    }

    private boolean search(int item) {
        reached.forEach(node -> distances[node] = BROKEN);
        reached.clear();
        queue.clear();
        reach(2 * item, 0, -1);
        while (!queue.isEmpty()) {
            long distance = queue.nextTime();
            int node = queue.remove();
            if (node == 2 * item + 1) {
                return true;
            }
            if (distance == distances[node]) {
                for (int other : graph.neighbours()[node / 2]) {
                    steps++;
                    // The extra unit prefers short cycles among tight edges.
                    if (fractional(other)) {
                        reach(
                                2 * other + 1 - node % 2,
                                distance + 1 + (long) (ONE * Math.max(0, 1 - shares[node / 2] - shares[other])),
                                node);
                    }
                }
            }
        }
        return false;
    }

    private void reach(int node, long distance, int from) {
        if (distance < distances[node]) {
            distances[node] = distance;
            reachedFrom[node] = from;
            reached.add(node);
            queue.add(distance, node);
        }
    }

    /** The first item that the walk meets twice closes a cycle, which is odd because the path repeats no node. */
    private int[] cycle(int item) {
        IntArrayList walk = new IntArrayList();
        IntSet seen = new IntOpenHashSet();
        int node = 2 * item + 1;
        for (; seen.add(node / 2); node = reachedFrom[node]) {
            walk.add(node / 2);
        }
        return walk.subList(walk.indexOf(node / 2), walk.size()).toIntArray();
    }
}
