package dev.assay.internal.engine.families.kidney;

import dev.assay.internal.engine.graph.Buckets;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** What arcs and the ends of chains gain in one pass of pricing, in the solver's units, with the usable arcs laid out for it. */
final class Gains {
    /** The usable arcs at each vertex, with what pricing reads of them side by side in memory. */
    record Adjacency(int[] starts, int[] arcs, int[] others, double[] gains, double[] trusts) {}

    private static final int MANY_ARCS = 50_000;

    final Adjacency incoming;
    final Adjacency outgoing;
    final @Nullable TailSets tailSets;

    /** By recipient. */
    final double[] ends;

    /** Without trusts an exchange gains the plain sum, and only then does pricing prove a bound. */
    Gains(
            ExchangeGraph graph,
            IntPredicate usable,
            IntToDoubleFunction gain,
            double[] ends,
            double @Nullable [] trust) {
        this.ends = ends;
        int[] arcs = Arrays.stream(graph.byFallingTail()).filter(usable).toArray();
        incoming = adjacency(Buckets.of(graph.vertices(), arcs, arc -> graph.heads()[arc]), graph.tails(), gain, trust);
        outgoing = adjacency(Buckets.of(graph.vertices(), arcs, arc -> graph.tails()[arc]), graph.heads(), gain, trust);
        tailSets = TailSets.of(graph.vertices(), incoming);
    }

    private static Adjacency adjacency(
            Buckets buckets, int[] other, IntToDoubleFunction gain, double @Nullable [] trust) {
        int[] arcs = buckets.members();
        Adjacency adjacency = new Adjacency(
                buckets.starts(), arcs, new int[arcs.length], new double[arcs.length], new double[arcs.length]);
        for (int i = 0; i < arcs.length; i++) {
            adjacency.others[i] = other[arcs[i]];
            adjacency.gains[i] = gain.applyAsDouble(arcs[i]);
            adjacency.trusts[i] = trust == null ? 1 : trust[arcs[i]];
        }
        return adjacency;
    }

    /** With fewer usable ones, a second core and the sorting of prices cost more than they bring. */
    boolean hasManyArcs() {
        return outgoing.arcs().length >= MANY_ARCS;
    }
}
