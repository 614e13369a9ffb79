package dev.assay.internal.engine.families.kidney;

import dev.assay.internal.engine.family.Effort;
import dev.assay.internal.engine.family.Optimum;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.highs.Highs;
import dev.assay.internal.engine.highs.SparseVectors;
import dev.assay.internal.engine.lp.LpUnits;
import dev.assay.internal.engine.lp.Mip;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Closes the gap that a dive leaves. An exchange that loses more than the gap at the LP's prices is in no better plan, so a MIP over all
 * the others is exact (Baldacci, Christofides and Mingozzi 2008). Where they are too many, the MIP gets a sample of them, and can only
 * improve the plan.
 */
final class GapClosing {
    private GapClosing() {}

    static Optimum improve(
            Stage stage, MasterLp.Point root, Optimum known, Effort effort, double gap, Cancellation cancellation) {
        LpUnits units = stage.units;
        // The root's bound may come from other prices than its last, so what those prove is worked out again.
        double bound = stage.price(root.duals(), cancellation, () -> false).bound();
        double threshold =
                units.cost(stage.added(known.plan().value()) + units.grid()) - bound - 1e-9 * (1 + Math.abs(bound));
        Supply.Sample near = stage.near(root.duals(), threshold, Mip.mostColumns(effort), cancellation);
        List<int[]> start = stage.graph.pool().parts(known.plan().items());
        List<int[]> exchanges = Stream.of(
                        start, near.complete() ? List.<int[]>of() : root.exchanges(), near.exchanges())
                .flatMap(List::stream)
                .<IntList>map(IntArrayList::wrap)
                .distinct()
                .map(IntList::toIntArray)
                .toList();
        double[] startPoint = new double[exchanges.size()];
        Arrays.fill(startPoint, 0, start.size(), 1);
        try (Highs model = MasterLp.emptyModel(stage.rows, cancellation)) {
            SparseVectors columns = MasterLp.columns(stage, exchanges);
            model.addColumns(columns, 1);
            Mip mip = Mip.run(model, columns.entries(), startPoint, effort, gap);
            return known.improved(
                    stage.plan(Arrays.stream(mip.chosen())
                                    .mapToObj(exchanges::get)
                                    .toList())
                            .orElse(known.plan()),
                    near.complete() ? units.floor(stage.lifted(mip.bound())) : Long.MAX_VALUE);
        }
    }
}
