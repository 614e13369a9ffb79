package dev.assay.internal.engine.families.kidney;

import dev.assay.internal.engine.family.Plan;
import dev.assay.internal.engine.family.Relaxation;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.lp.BranchAndBound;
import dev.assay.internal.engine.lp.Duals;
import dev.assay.internal.engine.lp.LpPoint;
import dev.assay.internal.model.Sets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * The cases of a branch and price. Either side of a branch only takes arcs away, so pricing stays as it is. Under the plain score the LP
 * is whole once no two arcs in use share a tail or a head. With quotas or floors it need not be, so there a case forces its arcs in.
 */
final class ArcCases implements BranchAndBound.Cases, AutoCloseable {
    private final Stage stage;
    private final ExchangeGraph graph;
    private final MasterLp master;
    private final List<Duals.Priced> witnesses;
    private final boolean strictly;
    private List<int[]> seeds;

    ArcCases(Stage stage, List<int[]> seeds, Cancellation cancellation) {
        this.stage = stage;
        this.seeds = seeds;
        graph = stage.graph;
        master = new MasterLp(stage, cancellation);
        witnesses = stage.rows.witnesses();
        strictly = graph.pool().programme().ranked() || !stage.rows.floors().isEmpty();
    }

    @Override
    public long work() {
        return master.work();
    }

    @Override
    public Optional<BranchAndBound.Relaxed> solve(BitSet with, BitSet without) {
        MasterLp.Point point = master.solve(stage.agreeing(with, without, strictly), seeds, pass -> {});
        seeds = List.of();
        double[] shares = new double[graph.tails().length];
        point.columns().forEach(column -> Arrays.stream(column.items()).forEach(arc -> shares[arc] += column.share()));
        int[] used = LpPoint.support(shares);
        return Optional.of(new BranchAndBound.Relaxed(
                stage.lifted(point.bound()),
                new Duals(witnesses, point.proving(), stage.units),
                stage.plan(disjoint(point)).orElse(Plan.EMPTY),
                strictly
                        ? Arrays.stream(used)
                                .filter(arc -> !with.get(arc) && LpPoint.fractional(shares[arc]))
                                .toArray()
                        : contested(used),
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
