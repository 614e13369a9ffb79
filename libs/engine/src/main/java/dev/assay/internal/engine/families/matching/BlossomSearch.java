package dev.assay.internal.engine.families.matching;

import dev.assay.internal.engine.graph.Buckets;
import dev.assay.internal.engine.graph.EventQueue;
import dev.assay.internal.engine.highs.Cancellation;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A heaviest matching by Edmonds's primal-dual algorithm (1965), in integers, growing one alternating tree at a time with
 * prices that change lazily (after Galil, Micali and Gabow 1986). Each vertex is the root of at most one search, which costs
 * O(m log m) plus its blossoms' sizes and mostly stays near the root.
 *
 * <p>Prices are doubled, and cover every edge. The result is optimal because in the end matched edges are covered exactly,
 * and only matched vertices and full blossoms have a price.
 */
final class BlossomSearch {
    /** A label is also the rate at which its node's vertex prices change. */
    private static final byte EVEN = -1;

    private static final byte ODD = 1;
    private static final byte OUTSIDE = 0;
    private static final long UNKNOWN = -1;

    private final int[] ends;
    private final long[] weights;
    private final Buckets leaving;
    /** For each half-edge in {@link #leaving}, its far end and its doubled weight, side by side for scanning. */
    private final int[] targets;

    private final long[] doubled;
    /** The price of a vertex that is in no tree and no blossom, or {@link #UNKNOWN}. Most edges are dismissed by it alone. */
    private final long[] restingPrices;

    private final Blossoms blossoms;
    private final byte[] labels;
    private final long[] labelledAt;
    private final long[] blossomPrices;

    /** The half-edge from a labelled node's parent in the tree; -1 for the root. */
    private final int[] entries;

    private final int[] marks;
    private final IntArrayList labelled = new IntArrayList();

    /** Half-edges as they become tight, and the complements of odd blossoms as their price runs out. */
    private final EventQueue queue = new EventQueue();

    private int mark;
    private long now;

    /** The first known end of the search: at that time this vertex takes this mate, or with -1, is left free. */
    private long deadline;

    private int lastVertex;
    private int lastMate;

    /** Edge {@code e} joins the distinct vertices {@code ends[2e]} and {@code ends[2e + 1]}. */
    BlossomSearch(int vertices, int[] ends, long[] weights) {
        this.ends = ends;
        this.weights = weights;
        leaving = Buckets.of(
                vertices,
                IntStream.range(0, ends.length)
                        .filter(half -> weights[half >> 1] > 0)
                        .toArray(),
                half -> ends[half]);
        long[] prices = new long[vertices];
        targets = new int[leaving.members().length];
        doubled = new long[targets.length];
        for (int vertex = 0; vertex < vertices; vertex++) {
            for (int i = leaving.starts()[vertex]; i < leaving.starts()[vertex + 1]; i++) {
                targets[i] = ends[leaving.members()[i] ^ 1];
                doubled[i] = 2 * weights[leaving.members()[i] >> 1];
                prices[vertex] = Math.max(prices[vertex], doubled[i] / 2);
            }
        }
        restingPrices = prices.clone();
        blossoms = new Blossoms(ends, prices);
        int nodes = blossoms.bases.length;
        labels = new byte[nodes];
        labelledAt = new long[nodes];
        blossomPrices = new long[nodes];
        entries = new int[nodes];
        marks = new int[nodes];
    }

    /** The matched edges. */
    int[] solve(Cancellation cancellation) {
        for (int root : weakestFirst()) {
            if (blossoms.mates[root] < 0 && blossoms.price(root) > 0) {
                cancellation.check();
                search(root);
                augment();
                dismantle();
            }
        }
        return Arrays.stream(blossoms.mates)
                .filter(half -> half >= 0 && half % 2 == 0)
                .map(half -> half >> 1)
                .toArray();
    }

    /**
     * By the most that a vertex can offer a neighbour beyond that one's price, and then by its edges. A weak vertex that came late would search
     * far through the matched ones, only to stay free.
     */
    private int[] weakestFirst() {
        int[] starts = leaving.starts();
        int[] roots = IntStream.range(0, restingPrices.length)
                .filter(vertex -> starts[vertex + 1] > starts[vertex])
                .toArray();
        long[] offers = new long[restingPrices.length];
        for (int root : roots) {
            offers[root] = Long.MIN_VALUE;
            for (int i = starts[root]; i < starts[root + 1]; i++) {
                offers[root] = Math.max(offers[root], doubled[i] - restingPrices[targets[i]]);
            }
        }
        IntArrays.mergeSort(
                roots,
                (a, b) -> offers[a] != offers[b]
                        ? Long.compare(offers[a], offers[b])
                        : starts[a + 1] - starts[a] - (starts[b + 1] - starts[b]));
        return roots;
    }

    /** Once solved: whether the prices of its ends leave an edge a chance to be in a heaviest matching. */
    boolean mayBeTight(int edge) {
        return blossoms.price(ends[2 * edge]) + blossoms.price(ends[2 * edge + 1]) <= 2 * weights[edge];
    }

    /** Once solved. */
    BlossomDuals duals(Expansion expansion) {
        return new BlossomDuals(expansion, blossoms, blossomPrices);
    }

    private void search(int root) {
        now = 0;
        deadline = Long.MAX_VALUE;
        queue.clear();
        label(root, EVEN, -1);
        scan(root);
        while (!queue.isEmpty() && queue.nextTime() < deadline) {
            now = queue.nextTime();
            int event = queue.remove();
            if (event >= 0) {
                follow(event);
            } else if (labels[~event] == ODD && labelledAt[~event] + blossomPrices[~event] / 2 == now) {
                expand(~event);
            }
        }
        now = deadline;
    }

    private long price(int vertex) {
        int node = blossoms.outermost(vertex);
        return blossoms.price(vertex) + labels[node] * (now - labelledAt[node]);
    }

    private long slack(int half) {
        return price(ends[half]) + price(ends[half ^ 1]) - 2 * weights[half >> 1];
    }

    private void label(int node, byte label, int entry) {
        labels[node] = label;
        labelledAt[node] = now;
        entries[node] = entry;
        labelled.add(node);
        if (!blossoms.isBlossom(node)) {
            restingPrices[node] = UNKNOWN;
        }
        if (label == ODD && blossoms.isBlossom(node)) {
            queue.add(now + blossomPrices[node] / 2, ~node);
        }
    }

    /** Takes the label off, and books the changes of price that it has brought. */
    private void settle(int node) {
        long change = labels[node] * (now - labelledAt[node]);
        blossoms.raise(node, change);
        blossomPrices[node] -= 2 * change;
        labels[node] = OUTSIDE;
    }

    /** For a node whose vertices have just become even. */
    private void scan(int node) {
        blossoms.eachVertex(node, vertex -> {
            long runsOut = now + price(vertex);
            offerEnd(runsOut, vertex, -1);
            for (int i = leaving.starts()[vertex]; i < leaving.starts()[vertex + 1] && now < deadline; i++) {
                long resting = restingPrices[targets[i]];
                long tightAt = runsOut + resting - doubled[i];
                if (resting == UNKNOWN) {
                    schedule(leaving.members()[i]);
                } else if (tightAt < deadline && blossoms.mates[targets[i]] < 0) {
                    offerEnd(tightAt, vertex, leaving.members()[i]);
                } else if (tightAt < deadline) {
                    queue.add(tightAt, leaving.members()[i]);
                }
            }
        });
    }

    /** For a half-edge that leaves an even vertex. */
    private void schedule(int half) {
        int target = blossoms.outermost(ends[half ^ 1]);
        if (labels[target] == ODD || target == blossoms.outermost(ends[half])) {
            return;
        }
        long time = now + (labels[target] == EVEN ? slack(half) / 2 : slack(half));
        if (time >= deadline) {
            return;
        }
        if (labels[target] == OUTSIDE && blossoms.mates[blossoms.bases[target]] < 0) {
            offerEnd(time, ends[half], half);
        } else {
            queue.add(time, half);
        }
    }

    private void offerEnd(long time, int vertex, int mate) {
        if (time < deadline) {
            deadline = time;
            lastVertex = vertex;
            lastMate = mate;
        }
    }

    /** An event is stale if its edge is not tight by now; whatever slowed the edge has scheduled it again. */
    private void follow(int half) {
        int target = blossoms.outermost(ends[half ^ 1]);
        if (labels[target] == ODD || target == blossoms.outermost(ends[half]) || slack(half) != 0) {
            return;
        }
        if (labels[target] == EVEN) {
            shrink(half);
            return;
        }
        int matched = blossoms.mates[blossoms.bases[target]];
        int beyond = blossoms.outermost(ends[matched ^ 1]);
        label(target, ODD, half);
        label(beyond, EVEN, matched);
        scan(beyond);
    }

    private int parent(int node) {
        return entries[node] < 0 ? -1 : blossoms.outermost(ends[entries[node]]);
    }

    private int commonAncestor(int first, int second) {
        mark++;
        int climber = first;
        int other = second;
        while (climber < 0 || marks[climber] != mark) {
            int next = -1;
            if (climber >= 0) {
                marks[climber] = mark;
                next = parent(climber);
            }
            climber = other;
            other = next;
        }
        return climber;
    }

    private void shrink(int half) {
        int near = blossoms.outermost(ends[half]);
        int far = blossoms.outermost(ends[half ^ 1]);
        int top = commonAncestor(near, far);
        IntArrayList cycle = new IntArrayList();
        IntArrayList links = IntArrayList.of(half);
        for (int node = near; node != top; node = parent(node)) {
            cycle.add(node);
            links.add(entries[node]);
        }
        cycle.add(top);
        IntArrays.reverse(cycle.elements(), 0, cycle.size());
        IntArrays.reverse(links.elements(), 0, links.size());
        for (int node = far; node != top; node = parent(node)) {
            cycle.add(node);
            links.add(entries[node] ^ 1);
        }
        int[] wereOdd = cycle.intStream().filter(node -> labels[node] == ODD).toArray();
        cycle.forEach(this::settle);
        int blossom = blossoms.shrink(cycle.toIntArray(), links.toIntArray());
        blossomPrices[blossom] = 0;
        label(blossom, EVEN, entries[top]);
        Arrays.stream(wereOdd).forEach(this::scan);
    }

    /** The even path from where the tree enters to the base stays in the tree, and the rest of the cycle leaves it. */
    private void expand(int blossom) {
        int[] cycle = blossoms.children[blossom];
        int[] links = blossoms.links[blossom];
        int place = blossoms.placeOf(blossom, ends[entries[blossom] ^ 1]);
        boolean forward = place % 2 == 1;
        settle(blossom);
        blossoms.expand(blossom);
        label(cycle[place], ODD, entries[blossom]);
        while (place != 0) {
            int next = forward ? (place + 1) % cycle.length : place - 1;
            label(cycle[next], labels[cycle[place]] == ODD ? EVEN : ODD, forward ? links[place] : links[next] ^ 1);
            place = next;
        }
        for (int child : cycle) {
            if (labels[child] == EVEN) {
                scan(child);
            } else if (labels[child] == OUTSIDE) {
                blossoms.eachVertex(child, this::scheduleArrivals);
            }
        }
    }

    private void scheduleArrivals(int vertex) {
        for (int i = leaving.starts()[vertex]; i < leaving.starts()[vertex + 1]; i++) {
            int arriving = leaving.members()[i] ^ 1;
            if (labels[blossoms.outermost(ends[arriving])] == EVEN) {
                schedule(arriving);
            }
        }
    }

    private void augment() {
        if (lastMate >= 0) {
            blossoms.rebase(ends[lastMate ^ 1], lastMate ^ 1);
        }
        blossoms.rebase(lastVertex, lastMate);
        for (int odd = parent(blossoms.outermost(lastVertex)); odd >= 0; odd = parent(parent(odd))) {
            int half = entries[odd];
            blossoms.rebase(ends[half ^ 1], half ^ 1);
            blossoms.rebase(ends[half], half);
        }
    }

    /** Blossoms without a price are dissolved, since each would make later searches scan all its vertices. */
    private void dismantle() {
        labelled.forEach(node -> {
            if (labels[node] != OUTSIDE) {
                settle(node);
            }
        });
        while (!labelled.isEmpty()) {
            int node = labelled.popInt();
            if (blossoms.isBlossom(node) && blossomPrices[node] == 0 && blossoms.isOutermost(node)) {
                labelled.addElements(labelled.size(), blossoms.children[node]);
                blossoms.expand(node);
            } else if (!blossoms.isBlossom(node) && blossoms.outermost(node) == node) {
                restingPrices[node] = blossoms.price(node);
            }
        }
    }
}
