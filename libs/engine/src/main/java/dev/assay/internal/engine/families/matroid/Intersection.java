package dev.assay.internal.engine.families.matroid;

import dev.assay.internal.engine.family.Ranking;
import dev.assay.internal.engine.graph.EventQueue;
import dev.assay.internal.engine.highs.Cancellation;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A heaviest common independent set of two matroids, by weight splitting (Frank 1981), in integers. It keeps a set that is
 * best in the first matroid for one part of the weights, and a subset that is best in the second for the rest. Each of at
 * most rank many Dijkstra searches removes one difference between them; once they are equal, that set is best in both.
 */
final class Intersection {
    private final long[] weights;
    private final IndependentSet first;
    private final IndependentSet second;
    private final boolean[] inFirst;
    private final boolean[] inSecond;

    /** The part of each weight that the second matroid has. */
    private final long[] shifted;

    private final long[] distances;
    private final int[] reachedFrom;
    private final IntArrayList reached = new IntArrayList();
    private final EventQueue queue = new EventQueue();
    private long shortest;
    private int end;
    private boolean endJoins;

    /** Both sets start empty. */
    Intersection(IndependentSet first, IndependentSet second, long[] weights) {
        this.first = first;
        this.second = second;
        this.weights = weights;
        inFirst = new boolean[weights.length];
        inSecond = new boolean[weights.length];
        shifted = new long[weights.length];
        distances = new long[weights.length];
        Arrays.fill(distances, Long.MAX_VALUE);
        reachedFrom = new int[weights.length];
    }

    int[] solve(Cancellation cancellation) {
        int[] greedy = Arrays.stream(Ranking.heaviestFirst(weights))
                .filter(first::tryAdd)
                .toArray();
        Arrays.stream(greedy).forEach(item -> inFirst[item] = true);
        for (int root : greedy) {
            cancellation.check();
            search(root);
            reached.forEach(item -> {
                shifted[item] += Math.max(0, shortest - distances[item]);
                distances[item] = Long.MAX_VALUE;
            });
            reached.clear();
            exchange(root);
        }
        return IntStream.range(0, weights.length).filter(item -> inSecond[item]).toArray();
    }

    /** The first matroid's part of a weight. Once solved, the set is a heaviest one for these parts too. */
    long kept(int item) {
        return weights[item] - shifted[item];
    }

    /** Moves the difference along exchanges, to where an item can join the second set or leave the first for nothing. */
    private void search(int root) {
        shortest = Long.MAX_VALUE;
        queue.clear();
        reach(root, 0, -1);
        while (!queue.isEmpty() && queue.nextTime() < shortest) {
            long distance = queue.nextTime();
            int item = queue.remove();
            if (distance > distances[item]) {
                continue;
            }
            if (!inSecond[item]) {
                if (second.canAdd(item)) {
                    offerEnd(distance, item, true);
                    return;
                }
                for (int member : second.circuit(item)) {
                    reach(member, distance + shifted[member] - shifted[item], item);
                }
            }
            if (inFirst[item]) {
                offerEnd(distance + kept(item), item, false);
                for (int other : first.replacements(item)) {
                    if (weights[other] > 0) {
                        reach(other, distance + kept(item) - kept(other), item);
                    }
                }
            }
        }
    }

    /** Only a strictly shorter way counts. The path then has no shortcut, so its exchanges can be made all at once. */
    private void reach(int item, long distance, int from) {
        if (distance < shortest && distance < distances[item]) {
            if (distances[item] == Long.MAX_VALUE) {
                reached.add(item);
            }
            distances[item] = distance;
            reachedFrom[item] = from;
            queue.add(distance, item);
        }
    }

    private void offerEnd(long distance, int item, boolean joins) {
        if (distance < shortest) {
            shortest = distance;
            end = item;
            endJoins = joins;
        }
    }

    private void exchange(int root) {
        IntArrayList joining = new IntArrayList();
        boolean rootJoins = endJoins;
        for (int item = end; item != root; item = reachedFrom[item]) {
            rootJoins = inSecond[item];
            if (inSecond[item]) {
                first.remove(item);
                second.remove(item);
            } else {
                joining.add(item);
            }
            inFirst[item] = !inFirst[item];
            inSecond[item] = !inSecond[item];
        }
        inFirst[root] = rootJoins;
        inSecond[root] = rootJoins;
        if (rootJoins) {
            second.add(root);
        } else {
            first.remove(root);
        }
        joining.forEach(item -> {
            first.add(item);
            second.add(item);
        });
    }
}
