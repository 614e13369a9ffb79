package dev.assay.internal.audit;

import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.exchange.ArcSum;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Bounds the profit of any exchange that starts at a given vertex. An arc's profit is its weight less the prices of its head and of any altruist.
 * Walks, which may repeat vertices, stand in for paths wherever that is enough, and take O(length · arcs) to find.
 */
final class ExchangeProfits {
    private static final long NONE = Long.MIN_VALUE;

    /** Arcs looked at for one altruist, after which the search settles for walks. */
    private static final int MOST_STEPS = 5_000_000;

    private final int recipients;

    /** For each vertex, the longest cycle and chain that it takes part in. */
    private final int[] longestCycle;

    private final int[] longestChain;

    /** For each vertex, the heads of the arcs that leave it, and their profits. */
    private final int[][] heads;

    private final long[][] profits;

    /** For each number of arcs and each vertex, the best profit of a walk from there that has at most that many. */
    private final long[][] onward;

    /** For the cycle search: the best walk to each vertex, in the step that is being taken. */
    private final long[] arriving;

    private final int[] reached;
    private final boolean[] onPath;
    private int stepsLeft;

    ExchangeProfits(ArcSum profit, int[] usable) {
        KidneyPool pool = profit.pool();
        recipients = pool.recipients().size();
        int vertices = pool.recipients().size() + pool.donors().size();
        longestCycle = IntStream.range(0, vertices)
                .map(vertex -> pool.longest(vertex, false))
                .toArray();
        longestChain = IntStream.range(0, vertices)
                .map(vertex -> pool.longest(vertex, true))
                .toArray();
        int[] counts = new int[vertices];
        Arrays.stream(usable).forEach(arc -> counts[pool.giver(arc)]++);
        heads = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        profits = Arrays.stream(counts).mapToObj(long[]::new).toArray(long[][]::new);
        for (int arc : usable) {
            int place = --counts[pool.giver(arc)];
            heads[pool.giver(arc)][place] = pool.recipientOf()[arc];
            profits[pool.giver(arc)][place] = profit.arcs()[arc];
        }
        onward = new long[pool.maxChain() + 1][];
        Arrays.setAll(onward, arcs -> Arrays.copyOf(profit.ends(), vertices));
        for (int arcs = 1; arcs < onward.length; arcs++) {
            for (int vertex = 0; vertex < vertices; vertex++) {
                for (int i = 0; i < heads[vertex].length; i++) {
                    onward[arcs][vertex] =
                            Math.max(onward[arcs][vertex], profits[vertex][i] + onward[arcs - 1][heads[vertex][i]]);
                }
            }
        }
        arriving = new long[vertices];
        Arrays.fill(arriving, NONE);
        reached = new int[vertices];
        onPath = new boolean[vertices];
    }

    /** For each vertex, at least 0. Where centres limit cycles, each length is searched among those who allow it. */
    long[] best() {
        int[] lengths = Arrays.stream(longestCycle, 0, recipients).distinct().toArray();
        return IntStream.range(0, heads.length)
                .mapToLong(vertex -> vertex >= recipients
                        ? ofChains(vertex)
                        : Arrays.stream(lengths)
                                .filter(length -> length <= longestCycle[vertex])
                                .mapToLong(length -> ofCycles(vertex, length))
                                .max()
                                .orElse(0))
                .toArray();
    }

    /** A cycle with a profit has a start from which each of its beginnings has a profit too (Lin and Kernighan 1973), and it is
     * counted there. A closed walk falls into cycles that are no longer, so where no cycle has a profit the result is 0.
     */
    private long ofCycles(int start, int maxCycle) {
        long best = 0;
        int[] ends = {start};
        long[] sums = {0};
        for (int length = 1; length <= maxCycle; length++) {
            int count = 0;
            for (int walk = 0; walk < ends.length; walk++) {
                int[] next = heads[ends[walk]];
                long[] gains = profits[ends[walk]];
                for (int i = 0; i < next.length; i++) {
                    long sum = sums[walk] + gains[i];
                    if (next[i] == start) {
                        best = Math.max(best, sum);
                    } else if (length < maxCycle && sum > 0 && longestCycle[next[i]] >= maxCycle) {
                        if (arriving[next[i]] == NONE) {
                            reached[count++] = next[i];
                        }
                        arriving[next[i]] = Math.max(arriving[next[i]], sum);
                    }
                }
            }
            ends = Arrays.copyOf(reached, count);
            sums = new long[count];
            for (int walk = 0; walk < count; walk++) {
                sums[walk] = arriving[ends[walk]];
                arriving[ends[walk]] = NONE;
            }
        }
        return best;
    }

    /** A chain may be longer than any cycle, and a walk could earn by going round. So this searches the paths themselves. */
    private long ofChains(int altruist) {
        stepsLeft = MOST_STEPS;
        return extend(altruist, 0, longestChain[altruist], 0, 0);
    }

    /** The better of {@code known} and the best chain that goes on from here. It recurs at most 20 deep. */
    private long extend(int vertex, int length, int longest, long sum, long known) {
        long best = Math.max(known, sum + onward[0][vertex]);
        long ceiling = sum + onward[longest - length][vertex];
        if (ceiling <= best || stepsLeft <= 0) {
            return Math.max(best, ceiling);
        }
        stepsLeft -= heads[vertex].length;
        onPath[vertex] = true;
        for (int i = 0; i < heads[vertex].length; i++) {
            int next = heads[vertex][i];
            if (!onPath[next] && length < longestChain[next]) {
                best = extend(next, length + 1, Math.min(longest, longestChain[next]), sum + profits[vertex][i], best);
            }
        }
        onPath[vertex] = false;
        return best;
    }
}
