package dev.assay.internal.engine.families.kidney;

import static dev.assay.internal.model.Weights.ABSENT;

import dev.assay.internal.engine.family.Prospects;
import dev.assay.internal.engine.graph.Buckets;
import dev.assay.internal.engine.lp.Units;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What exchanges are worth in one solve, in the solver's units, with the usable arcs laid out for pricing. */
final class Objective {
    /** The usable arcs at each vertex, with what pricing reads of them side by side in memory. */
    record Adjacency(int[] starts, int[] arcs, int[] others, double[] gains, double[] trusts) {}

    /** The cost of a column with an unusable arc, which keeps it out of every optimum. */
    static final double BROKEN = -1;

    private static final int MANY_ARCS = 50_000;

    final Units units;
    final Adjacency incoming;
    final Adjacency outgoing;
    final @Nullable TailSets tailSets;
    private final boolean precise;
    private final ExchangeGraph graph;
    private final long[] weights;
    private final double @Nullable [] trust;

    /** Without trusts the objective is the plain sum of weights, and only then does pricing prove a bound. */
    Objective(ExchangeGraph graph, long[] weights, double @Nullable [] trust) {
        this(graph, weights, Units.of(weights), trust);
    }

    Objective(ExchangeGraph graph, Prospects prospects) {
        this(graph, prospects.gains(), Units.of(prospects.gains()), prospects.trust(), prospects.precise());
    }

    Objective(ExchangeGraph graph, long[] weights, Units units, double @Nullable [] trust) {
        this(graph, weights, units, trust, false);
    }

    private Objective(ExchangeGraph graph, long[] weights, Units units, double @Nullable [] trust, boolean precise) {
        this.precise = precise;
        this.graph = graph;
        this.weights = weights;
        this.trust = trust;
        this.units = units;
        int[] usable = Arrays.stream(graph.byFallingTail())
                .filter(arc -> weights[arc] != ABSENT)
                .toArray();
        incoming = adjacency(usable, graph.heads(), graph.tails());
        outgoing = adjacency(usable, graph.tails(), graph.heads());
        tailSets = TailSets.of(graph.vertices(), incoming);
    }

    private Adjacency adjacency(int[] usable, int[] owner, int[] other) {
        Buckets buckets = Buckets.of(graph.vertices(), usable, arc -> owner[arc]);
        int[] arcs = buckets.members();
        Adjacency adjacency = new Adjacency(
                buckets.starts(), arcs, new int[arcs.length], new double[arcs.length], new double[arcs.length]);
        for (int i = 0; i < arcs.length; i++) {
            adjacency.others[i] = other[arcs[i]];
            adjacency.gains[i] = units.cost(weights[arcs[i]]);
            adjacency.trusts[i] = trust == null ? 1 : trust[arcs[i]];
        }
        return adjacency;
    }

    /** With fewer usable ones, a second core and the sorting of prices cost more than they bring. */
    boolean hasManyArcs() {
        return outgoing.arcs().length >= MANY_ARCS;
    }

    /** The share of the optimum that a solve may leave. An objective with trusts is only a guide, so its last digits are moot. */
    double tolerance() {
        return trust == null ? 0 : precise ? 1e-5 : 0.002;
    }

    /** A cycle needs all its arcs. A chain may end early, so each of its arcs needs only those before it. */
    double worth(int[] exchange) {
        double gain = 0;
        double survival = 1;
        double chainWorth = 0;
        for (int arc : exchange) {
            if (weights[arc] == ABSENT) {
                return BROKEN;
            }
            double cost = units.cost(weights[arc]);
            gain += cost;
            survival *= trust == null ? 1 : trust[arc];
            chainWorth += cost * survival;
        }
        return graph.isChain(exchange) ? chainWorth : gain * survival;
    }
}
