package dev.assay.internal.engine.families.kidney;

import static dev.assay.internal.model.Weights.ABSENT;

import dev.assay.internal.engine.family.Relaxation;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.lp.BranchAndBound;
import dev.assay.internal.engine.lp.LpPoint;
import dev.assay.internal.engine.lp.Units;
import dev.assay.internal.model.Sets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * The cases of a branch and price. A plan that holds an arc holds no other from its tail or to its head, so either side of a
 * branch only takes arcs away, and pricing stays as it is. Once no two arcs in use share a tail or a head, the LP is whole.
 */
final class ArcCases implements BranchAndBound.Cases, AutoCloseable {
    private final ExchangeGraph graph;
    private final long[] weights;
    private final Units units;
    private final MasterLp master;

    ArcCases(ExchangeGraph graph, long[] weights, Cancellation cancellation) {
        this.graph = graph;
        this.weights = weights;
        units = Units.of(weights);
        master = new MasterLp(graph, cancellation);
    }

    @Override
    public long work() {
        return master.work();
    }

    @Override
    public Optional<BranchAndBound.Relaxed> solve(BitSet with, BitSet without) {
        int[] tails = graph.tails();
        int[] heads = graph.heads();
        BitSet giving = Sets.of(with.stream().map(arc -> tails[arc]).toArray());
        BitSet receiving = Sets.of(with.stream().map(arc -> heads[arc]).toArray());
        long[] left = weights.clone();
        for (int arc = 0; arc < left.length; arc++) {
            if (without.get(arc) || (!with.get(arc) && (giving.get(tails[arc]) || receiving.get(heads[arc])))) {
                left[arc] = ABSENT;
            }
        }
        MasterLp.Point point = master.solve(new Objective(graph, left, units, null));
        double[] shares = new double[weights.length];
        point.columns().forEach(column -> Arrays.stream(column.items()).forEach(arc -> shares[arc] += column.share()));
        return Optional.of(new BranchAndBound.Relaxed(
                point.bound(),
                graph.duals(point.proving(), units),
                KidneySolver.planOf(disjoint(point), weights),
                contested(LpPoint.support(shares)),
                shares));
    }

    /** The exchanges in use, largest share first, as far as they fit together. */
    private List<int[]> disjoint(MasterLp.Point point) {
        BitSet taken = new BitSet();
        List<int[]> exchanges = new ArrayList<>();
        for (Relaxation.Column column : point.columns()) {
            BitSet vertices = Sets.of(graph.verticesOf(column.items()));
            if (!vertices.intersects(taken)) {
                taken.or(vertices);
                exchanges.add(column.items());
            }
        }
        return exchanges;
    }

    private int[] contested(int[] arcs) {
        int[] leaving = new int[graph.vertices()];
        int[] arriving = new int[graph.vertices()];
        for (int arc : arcs) {
            leaving[graph.tails()[arc]]++;
            arriving[graph.heads()[arc]]++;
        }
        return Arrays.stream(arcs)
                .filter(arc -> leaving[graph.tails()[arc]] > 1 || arriving[graph.heads()[arc]] > 1)
                .toArray();
    }

    @Override
    public void close() {
        master.close();
    }
}
