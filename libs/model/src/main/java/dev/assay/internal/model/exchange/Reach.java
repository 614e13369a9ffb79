package dev.assay.internal.model.exchange;

import dev.assay.internal.model.KidneyPool;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Tells whether an arc can be in any exchange of a situation, without listing exchanges. A no is sure. A yes overlooks centres' limits
 * and locks, and that a chain cannot come to one person twice. Costs one breadth-first search for each recipient asked about.
 */
public final class Reach {
    private static final int FAR = 2 * KidneyPool.LONGEST;

    private final Situation at;
    private final int[] fromAltruists;
    private final Map<Integer, int[]> fromRecipient = new HashMap<>();

    public Reach(Situation at) {
        this.at = at;
        fromAltruists = distances(IntStream.range(at.pool.recipients().size(), at.members()), at.pool.maxChain());
    }

    public boolean holds(int arc) {
        KidneyPool pool = at.pool;
        int giver = pool.giver(arc);
        return at.usable(arc)
                && (fromAltruists[giver] < pool.maxChain()
                        || fromRecipient
                                        .computeIfAbsent(
                                                pool.recipientOf()[arc],
                                                start -> distances(IntStream.of(start), pool.maxCycle()))[giver]
                                < pool.maxCycle());
    }

    /** In arcs, where they are below {@code limit}. */
    private int[] distances(IntStream starts, int limit) {
        int[] distance = new int[at.members()];
        Arrays.fill(distance, FAR);
        Deque<Integer> queue = new ArrayDeque<>(starts.boxed().toList());
        queue.forEach(start -> distance[start] = 0);
        while (!queue.isEmpty() && distance[queue.getFirst()] + 1 < limit) {
            int member = queue.removeFirst();
            for (int arc : at.outgoing(member)) {
                int next = at.pool.recipientOf()[arc];
                if (distance[next] == FAR) {
                    distance[next] = distance[member] + 1;
                    queue.addLast(next);
                }
            }
        }
        return distance;
    }
}
