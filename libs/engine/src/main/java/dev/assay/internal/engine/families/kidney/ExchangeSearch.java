package dev.assay.internal.engine.families.kidney;

import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds exchanges by their profit: their worth less the prices of their vertices. Each exchange has one anchor, its
 * altruist or its lowest vertex. A depth-first search from the anchor is pruned by the best walks onward, which
 * Bellman-Ford steps find in O(length · arcs). Without trusts a walk's profit bounds every path's, so the search is exact;
 * with them it is a heuristic.
 */
final class ExchangeSearch {
    /** Receives each exchange above the threshold. */
    interface Visitor {
        /** Returns the threshold from now on; infinity ends the search. */
        double found(int[] exchange, double profit);
    }

    /** The heads of the anchor's arcs, as bits: all that can be used, and those of more than the usual trust. */
    private record FirstSteps(long[] wanted, long[] trusted) {}

    /** More than the error of a sum of a few prices. */
    private static final double ROUNDING = 1e-10;

    /** Arcs looked at from one anchor, before the search gives up and settles for the walks' bound. */
    static final int MOST_STEPS = 1_000_000;

    private final ExchangeGraph graph;
    private final Gains.Adjacency in;
    private final Gains.Adjacency out;
    private final double[] prices;
    private final double[] ends;
    private final @Nullable TailSets tailSets;
    private final @Nullable CheapVertices cheap;

    /** Indexed by the number of arcs still allowed. */
    private final Labels[] toAnchor;

    private final Labels[] onward;
    private final boolean[] onPath;
    private final int[] path;

    private Visitor visitor = (exchange, profit) -> profit;
    private double threshold;
    private int anchor;
    private int stepsLeft;
    private long steps;
    private double walkBound;

    /** Prices are infinite for vertices that are taken. They may rise between searches, but not fall. */
    ExchangeSearch(ExchangeGraph graph, Gains table, double[] prices) {
        this(graph, table, prices, null);
    }

    /** {@code twin} is a search at the same prices, whose tables this one may share from another thread. */
    ExchangeSearch(ExchangeGraph graph, Gains table, double[] prices, @Nullable ExchangeSearch twin) {
        this.graph = graph;
        this.prices = prices;
        ends = table.ends;
        in = table.incoming;
        out = table.outgoing;
        tailSets = table.tailSets;
        int chainLength = graph.vertices() > graph.recipients() ? graph.maxChain() : 0;
        toAnchor = Stream.generate(() -> new Labels(graph.vertices()))
                .limit(graph.maxCycle())
                .toArray(Labels[]::new);
        onward = twin != null
                ? twin.onward
                : Stream.generate(() -> new Labels(graph.vertices()))
                        .limit(chainLength)
                        .toArray(Labels[]::new);
        onPath = new boolean[graph.vertices()];
        path = new int[Math.max(graph.maxCycle(), graph.maxChain())];
        if (twin == null) {
            cheap = tailSets == null || !table.hasManyArcs() ? null : new CheapVertices(prices, tailSets.words);
            labelChains();
            steps = (long) chainLength * out.arcs().length;
        } else {
            cheap = twin.cheap;
        }
    }

    long steps() {
        return steps;
    }

    /**
     * Visits the anchor's exchanges with a profit above the threshold.
     *
     * @return minus infinity if none was missed, or else a profit that none exceeds
     */
    double search(int from, double startingThreshold, int mostSteps, Visitor receiver) {
        boolean chain = from >= graph.recipients();
        if (prices[from] == Double.POSITIVE_INFINITY || (chain ? onward.length : toAnchor.length) == 0) {
            return Double.NEGATIVE_INFINITY;
        }
        anchor = from;
        threshold = startingThreshold;
        visitor = receiver;
        stepsLeft = mostSteps;
        walkBound = Double.NEGATIVE_INFINITY;
        if (chain) {
            extendChain(from, 0, graph.longestChain()[from], 0, 1, prices[from]);
        } else {
            labelCycles();
            extendCycle(from, 0, 0, 1, prices[from]);
        }
        return stepsLeft > 0 ? Double.NEGATIVE_INFINITY : walkBound;
    }

    /** Lets a visitor that is content with a good exchange cut the present search short. */
    void limitSteps(int steps) {
        stepsLeft = Math.min(stepsLeft, steps);
    }

    private void labelChains() {
        for (int arcs = 0; arcs < onward.length; arcs++) {
            for (int vertex = 0; vertex < graph.recipients(); vertex++) {
                onward[arcs].offer(vertex, ends[vertex], 1, prices[vertex]);
                if (arcs > 0 && onward[arcs].has(vertex)) {
                    labelOnward(vertex, onward[arcs - 1], onward[arcs]);
                }
            }
        }
    }

    private void labelOnward(int vertex, Labels next, Labels labels) {
        int[] heads = out.others();
        double[] gains = out.gains();
        double[] trusts = out.trusts();
        double price = prices[vertex];
        double best = labels.profits[vertex];
        for (int i = out.starts()[vertex], end = out.starts()[vertex + 1]; i < end; i++) {
            int head = heads[i];
            double gain = trusts[i] * (gains[i] + next.gains[head]);
            if (gain - (price + next.prices[head]) > best && next.has(head)) {
                labels.offer(vertex, gain, 1, price + next.prices[head]);
                best = labels.profits[vertex];
            }
        }
    }

    private void labelCycles() {
        for (int arcs = 1; arcs < toAnchor.length; arcs++) {
            Labels labels = toAnchor[arcs];
            Labels next = toAnchor[arcs - 1];
            labels.clear();
            labelTails(anchor, 0, 1, 0, labels);
            if (tailSets != null && arcs == toAnchor.length - 1) {
                labelFirstSteps(tailSets, next, labels);
                return;
            }
            for (int i = 0; i < next.labelled.size(); i++) {
                int head = next.labelled.getInt(i);
                labelTails(head, next.gains[head], next.trusts[head], next.prices[head], labels);
            }
        }
    }

    /** The longest walks are looked up only for the anchor's own heads, and of those only for such as could pay their price. */
    private void labelFirstSteps(TailSets sets, Labels next, Labels labels) {
        FirstSteps firsts = new FirstSteps(new long[sets.words], new long[sets.words]);
        double bestGain = 0;
        for (int i = out.starts()[anchor]; i < out.starts()[anchor + 1]; i++) {
            int first = out.others()[i];
            if (first > anchor && prices[first] < Double.POSITIVE_INFINITY) {
                firsts.wanted()[first / Long.SIZE] |= 1L << first;
                firsts.trusted()[first / Long.SIZE] |= out.trusts()[i] > sets.usualTrust ? 1L << first : 0;
                bestGain = Math.max(bestGain, out.gains()[i]);
            }
        }
        for (int i = 0; i < next.labelled.size(); i++) {
            int head = next.labelled.getInt(i);
            double worth = Math.max(0, bestGain + sets.bestGains[head] + next.gains[head])
                    * sets.usualTrust
                    * sets.usualTrust
                    * next.trusts[head];
            labelWantedTails(
                    sets,
                    firsts,
                    worth - prices[anchor] - next.prices[head] - threshold + ROUNDING,
                    head,
                    next,
                    labels);
        }
    }

    /** With two arcs of the usual trust, a tail's price must be below {@code affordable}. */
    private void labelWantedTails(
            TailSets sets, FirstSteps first, double affordable, int head, Labels next, Labels labels) {
        int[] tails = in.others();
        int end = in.starts()[head + 1];
        steps += end - in.starts()[head];
        double gain = next.gains[head];
        double trust = next.trusts[head];
        double price = next.prices[head];
        int cheapSet = cheap == null ? 0 : cheap.below(affordable);
        for (int word = anchor / Long.SIZE; word < sets.words; word++) {
            long all = sets.bits[head * sets.words + word];
            long promising = cheap == null
                    ? all
                    : cheap.bits[cheapSet + word] | first.trusted()[word] | sets.trusted[head * sets.words + word];
            for (long left = all & first.wanted()[word] & promising; left != 0; left &= left - 1) {
                int tail = word * Long.SIZE + Long.numberOfTrailingZeros(left);
                // A recipient with several donors has several arcs, so the count of higher tails is only where to
                // start.
                for (int i = sets.firsts[head * sets.words + word] + Long.bitCount(all >>> tail) - 1;
                        i < end && tails[i] >= tail;
                        i++) {
                    if (tails[i] == tail) {
                        labels.offer(tail, gain + in.gains()[i], trust * in.trusts()[i], price + prices[tail]);
                    }
                }
            }
        }
    }

    private void labelTails(int head, double gain, double trust, double price, Labels labels) {
        int[] tails = in.others();
        double[] gains = in.gains();
        double[] trusts = in.trusts();
        int end = in.starts()[head + 1];
        steps += end - in.starts()[head];
        for (int i = in.starts()[head]; i < end && tails[i] > anchor; i++) {
            labels.offer(tails[i], gain + gains[i], trust * trusts[i], price + prices[tails[i]]);
        }
    }

    private void extendCycle(int vertex, int length, double gain, double trust, double price) {
        Labels rest = toAnchor[toAnchor.length - length - 1];
        for (int i = out.starts()[vertex]; i < out.starts()[vertex + 1]; i++) {
            int head = out.others()[i];
            if (head != anchor && (onPath[head] || !rest.has(head))) {
                continue;
            }
            double longerGain = gain + out.gains()[i];
            double longerTrust = trust * out.trusts()[i];
            path[length] = out.arcs()[i];
            if (head == anchor) {
                visit(length + 1, longerGain * longerTrust - price);
            } else if (promising(
                    length,
                    (longerGain + rest.gains[head]) * longerTrust * rest.trusts[head] - price - rest.prices[head],
                    head)) {
                onPath[head] = true;
                extendCycle(head, length + 1, longerGain, longerTrust, price + prices[head]);
                onPath[head] = false;
            }
        }
    }

    private void extendChain(int vertex, int length, int longest, double worth, double trust, double price) {
        for (int i = out.starts()[vertex]; i < out.starts()[vertex + 1]; i++) {
            int head = out.others()[i];
            int allowed = Math.min(longest, graph.longestChain()[head]);
            if (onPath[head] || length >= allowed) {
                continue;
            }
            Labels rest = onward[allowed - length - 1];
            double longerTrust = trust * out.trusts()[i];
            double longerWorth = worth + longerTrust * out.gains()[i];
            if (rest.has(head)
                    && promising(
                            length, longerWorth + longerTrust * rest.gains[head] - price - rest.prices[head], head)) {
                path[length] = out.arcs()[i];
                visit(length + 1, longerWorth + longerTrust * ends[head] - price - prices[head]);
                if (length + 1 < allowed) {
                    onPath[head] = true;
                    extendChain(head, length + 1, allowed, longerWorth, longerTrust, price + prices[head]);
                    onPath[head] = false;
                }
            }
        }
    }

    private boolean promising(int length, double estimate, int head) {
        if (length == 0) {
            walkBound = Math.max(walkBound, estimate);
        }
        if (estimate <= threshold || stepsLeft <= 0) {
            return false;
        }
        int arcs = out.starts()[head + 1] - out.starts()[head] + 1;
        stepsLeft -= arcs;
        steps += arcs;
        return true;
    }

    private void visit(int length, double profit) {
        if (profit > threshold) {
            int[] exchange = Arrays.copyOf(path, length);
            threshold = graph.allows(exchange) ? visitor.found(exchange, profit) : threshold;
        }
    }
}
