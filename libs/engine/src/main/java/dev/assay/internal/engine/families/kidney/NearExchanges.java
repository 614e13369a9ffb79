package dev.assay.internal.engine.families.kidney;

import static dev.assay.internal.model.Weights.ABSENT;

import dev.assay.internal.engine.family.MarginalGains;
import dev.assay.internal.engine.graph.Buckets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Lists the exchanges that lack at most a few tests. Its work is limited, so in a large pool it may miss some. */
final class NearExchanges {
    private static final int MOST_STEPS = 3_000_000;
    private static final int LONGEST = 6;

    private final ExchangeGraph graph;
    private final boolean[] open;
    private final Buckets settled;
    private final Buckets untested;
    private final int[] path = new int[LONGEST];
    private final boolean[] visited;
    private final List<int[]> found = new ArrayList<>();

    /** For each vertex its best arc to the start, or -1. */
    private final int[] closing;

    private int start;
    private int steps;

    private NearExchanges(ExchangeGraph graph, MarginalGains.Odds odds) {
        this.graph = graph;
        int[] usable = IntStream.range(0, graph.tails().length)
                .filter(arc -> odds.weights()[arc] != ABSENT)
                .toArray();
        open = new boolean[graph.tails().length];
        Arrays.stream(usable).forEach(arc -> open[arc] = odds.open().test(arc));
        settled = Buckets.of(
                graph.vertices(),
                Arrays.stream(usable).filter(arc -> !open[arc]).toArray(),
                arc -> graph.tails()[arc]);
        untested = Buckets.of(
                graph.vertices(), Arrays.stream(usable).filter(arc -> open[arc]).toArray(), arc -> graph.tails()[arc]);
        visited = new boolean[graph.vertices()];
        closing = new int[graph.vertices()];
        Buckets incoming = Buckets.of(graph.vertices(), usable, arc -> graph.heads()[arc]);
        Arrays.fill(closing, -1);
        for (start = 0; start < graph.vertices(); start++) {
            int[] arcs = Arrays.copyOfRange(incoming.members(), incoming.starts()[start], incoming.starts()[start + 1]);
            for (int arc : arcs) {
                int rival = closing[graph.tails()[arc]];
                closing[graph.tails()[arc]] =
                        rival < 0 || (open[rival] && (!open[arc] || odds.weights()[arc] > odds.weights()[rival]))
                                ? arc
                                : rival;
            }
            steps = MOST_STEPS / graph.vertices();
            extend(start, 0, 0);
            Arrays.stream(arcs).forEach(arc -> closing[graph.tails()[arc]] = -1);
        }
    }

    /** Chains that lack at most their last test, and cycles that lack at most two. */
    static List<int[]> of(ExchangeGraph graph, MarginalGains.Odds odds) {
        return new NearExchanges(graph, odds).found;
    }

    private void extend(int vertex, int length, int lacking) {
        boolean chain = start >= graph.recipients();
        int longest = Math.min(LONGEST, chain ? graph.maxChain() : graph.maxCycle());
        if (chain && length > 0) {
            found.add(Arrays.copyOf(path, length));
        } else if (length < longest && closing[vertex] >= 0 && isFirstRotation(length, closing[vertex])) {
            path[length] = closing[vertex];
            found.add(Arrays.copyOf(path, length + 1));
        }
        if (lacking == 0 && length < longest - (chain ? 0 : 1)) {
            visited[vertex] = true;
            follow(settled, vertex, length, 0);
            follow(untested, vertex, length, 1);
            visited[vertex] = false;
        }
    }

    /** A cycle is found with its open arcs last, and only where that leaves a choice does it start at its lowest vertex. */
    private boolean isFirstRotation(int length, int last) {
        if (length == 0) {
            return true;
        }
        if (open[path[length - 1]] && !open[last]) {
            return false;
        }
        return open[path[0]] != open[last]
                || Arrays.stream(path, 0, length).allMatch(arc -> graph.heads()[arc] > start);
    }

    private void follow(Buckets arcs, int vertex, int length, int lacking) {
        for (int i = arcs.starts()[vertex]; i < arcs.starts()[vertex + 1] && steps-- > 0; i++) {
            path[length] = arcs.members()[i];
            if (!visited[graph.heads()[path[length]]]) {
                extend(graph.heads()[path[length]], length + 1, lacking);
            }
        }
    }
}
