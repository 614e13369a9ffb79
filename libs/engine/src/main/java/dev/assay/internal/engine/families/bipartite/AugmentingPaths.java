package dev.assay.internal.engine.families.bipartite;

import dev.assay.internal.audit.Witness;
import dev.assay.internal.engine.family.ExactSolver;
import dev.assay.internal.engine.graph.Buckets;
import dev.assay.internal.engine.graph.EventQueue;
import dev.assay.internal.engine.highs.Cancellation;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A heaviest b-matching of a bipartite graph by the Hungarian method (Kuhn 1955; Tomizawa 1971 for the form with
 * Dijkstra's algorithm), in integers. Each free place of a left vertex takes one search, which costs O(m log m) at worst
 * and mostly stays near its root.
 *
 * <p>Prices keep every taken edge worth at least, and every other edge at most, the prices of its ends. The result is
 * optimal because in the end only full vertices have a price.
 */
final class AugmentingPaths {
    private final int[] leftEnd;
    private final int[] rightEnd;
    private final long[] weights;
    private final Buckets edgesOfLeft;
    private final int[] free;
    private final long[] prices;
    private final boolean[] taken;

    /** The taken edges of each right vertex, as a linked list. */
    private final int[] firstTaken;

    private final int[] nextTaken;

    private final long[] distances;
    private final int[] reachedBy;
    private final IntArrayList reached = new IntArrayList();
    private final EventQueue queue = new EventQueue();
    private long shortest;
    private int end;

    AugmentingPaths(int[] capacities, int[] leftEnd, int[] rightEnd, long[] weights) {
        this.leftEnd = leftEnd;
        this.rightEnd = rightEnd;
        this.weights = weights;
        int vertices = capacities.length;
        edgesOfLeft = Buckets.of(
                vertices,
                IntStream.range(0, weights.length)
                        .filter(edge -> weights[edge] > 0)
                        .toArray(),
                edge -> leftEnd[edge]);
        free = capacities.clone();
        prices = new long[vertices];
        taken = new boolean[weights.length];
        firstTaken = new int[vertices];
        Arrays.fill(firstTaken, -1);
        nextTaken = new int[weights.length];
        distances = new long[vertices];
        Arrays.fill(distances, Long.MAX_VALUE);
        reachedBy = new int[vertices];
    }

    ExactSolver.Solved solve(Cancellation cancellation) {
        for (int edge : edgesOfLeft.members()) {
            prices[leftEnd[edge]] = Math.max(prices[leftEnd[edge]], weights[edge]);
        }
        for (int root = 0; root < free.length; root++) {
            while (edgesOfLeft.size(root) > 0 && free[root] > 0 && prices[root] > 0) {
                cancellation.check();
                search(root);
                reprice();
                augment(root);
            }
        }
        return new ExactSolver.Solved(
                IntStream.range(0, taken.length).filter(edge -> taken[edge]).toArray(),
                rows -> IntStream.range(0, prices.length)
                        .forEach(vertex -> rows.add(new Witness.Capacity(vertex), prices[vertex])),
                Optional.of(
                        edge -> weights[edge] > 0 && weights[edge] >= prices[leftEnd[edge]] + prices[rightEnd[edge]]));
    }

    /** Finds the nearest end of a path: a right vertex with room, or a left one whose price would fall to 0. */
    private void search(int root) {
        shortest = Long.MAX_VALUE;
        queue.clear();
        reach(root, 0, -1, prices[root]);
        while (!queue.isEmpty() && queue.nextTime() < shortest) {
            long distance = queue.nextTime();
            int vertex = queue.remove();
            if (distance > distances[vertex]) {
                continue;
            }
            for (int i = edgesOfLeft.starts()[vertex]; i < edgesOfLeft.starts()[vertex + 1]; i++) {
                int edge = edgesOfLeft.members()[i];
                int right = rightEnd[edge];
                if (!taken[edge]) {
                    reach(
                            right,
                            distance + prices[vertex] + prices[right] - weights[edge],
                            edge,
                            free[right] > 0 ? 0 : -1);
                }
            }
            for (int edge = firstTaken[vertex]; edge >= 0; edge = nextTaken[edge]) {
                int left = leftEnd[edge];
                reach(left, distance + weights[edge] - prices[vertex] - prices[left], edge, prices[left]);
            }
        }
    }

    /** {@code toEnd} is the further cost of ending the path at this vertex, or -1 if it cannot end there. */
    private void reach(int vertex, long distance, int edge, long toEnd) {
        if (distance >= shortest || distance >= distances[vertex]) {
            return;
        }
        if (distances[vertex] == Long.MAX_VALUE) {
            reached.add(vertex);
        }
        distances[vertex] = distance;
        reachedBy[vertex] = edge;
        queue.add(distance, vertex);
        if (toEnd >= 0 && distance + toEnd < shortest) {
            shortest = distance + toEnd;
            end = vertex;
        }
    }

    private void reprice() {
        for (int i = 0; i < reached.size(); i++) {
            int vertex = reached.getInt(i);
            long change = Math.max(0, shortest - distances[vertex]);
            prices[vertex] += edgesOfLeft.size(vertex) > 0 ? -change : change;
            distances[vertex] = Long.MAX_VALUE;
        }
        reached.clear();
    }

    private void augment(int root) {
        for (int vertex = end; vertex != root; ) {
            int edge = reachedBy[vertex];
            toggle(edge);
            vertex = leftEnd[edge] + rightEnd[edge] - vertex;
        }
    }

    private void toggle(int edge) {
        int right = rightEnd[edge];
        taken[edge] = !taken[edge];
        free[leftEnd[edge]] += taken[edge] ? -1 : 1;
        free[right] += taken[edge] ? -1 : 1;
        if (taken[edge]) {
            nextTaken[edge] = firstTaken[right];
            firstTaken[right] = edge;
        } else if (firstTaken[right] == edge) {
            firstTaken[right] = nextTaken[edge];
        } else {
            int previous = firstTaken[right];
            while (nextTaken[previous] != edge) {
                previous = nextTaken[previous];
            }
            nextTaken[previous] = nextTaken[edge];
        }
    }
}
