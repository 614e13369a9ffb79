package dev.assay.internal.engine.families.kidney;

import dev.assay.internal.engine.family.Effort;
import dev.assay.internal.engine.family.Optimum;
import dev.assay.internal.engine.family.Plan;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.highs.Highs;
import dev.assay.internal.engine.highs.SparseVectors;
import dev.assay.internal.engine.lp.Mip;
import dev.assay.internal.engine.lp.Units;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Closes the gap that a dive leaves. An exchange that loses more than the gap at the LP's prices is in no better plan, so
 * a MIP over all the others is exact (Baldacci, Christofides and Mingozzi 2008). Where they are too many, the MIP gets a
 * sample of them, and can only improve the plan.
 */
final class GapClosing {
    private final ExchangeGraph graph;
    private final Objective objective;
    private final Cancellation cancellation;
    private final Set<IntList> candidates = new LinkedHashSet<>();
    private boolean complete = true;

    GapClosing(ExchangeGraph graph, Objective objective, Cancellation cancellation) {
        this.graph = graph;
        this.objective = objective;
        this.cancellation = cancellation;
    }

    Optimum improve(MasterLp.Point root, List<int[]> start, Optimum known, long[] weights, Effort effort, double gap) {
        Units units = objective.units;
        // The root's bound may come from other prices than its last, so what those prove is worked out again.
        Pricing last = new Pricing(graph, objective, root.prices(), cancellation);
        double nextValue = units.cost(known.plan().value() + units.grid());
        double threshold = nextValue - last.bound() - 1e-9 * (1 + last.bound());
        int most = Mip.mostColumns(effort);
        start.forEach(exchange -> candidates.add(IntArrayList.wrap(exchange)));
        enumerate(root.prices(), threshold, most, most);
        if (!complete) {
            candidates.clear();
            start.forEach(exchange -> candidates.add(IntArrayList.wrap(exchange)));
            root.columns().forEach(column -> candidates.add(IntArrayList.wrap(column.items())));
            enumerate(root.prices(), Math.max(threshold, -1e-6), most, 1 + most / graph.vertices());
        }
        List<int[]> exchanges = candidates.stream().map(IntList::toIntArray).toList();
        double[] startPoint = new double[exchanges.size()];
        Arrays.fill(startPoint, 0, start.size(), 1);
        try (Highs model = MasterLp.emptyModel(graph, cancellation)) {
            SparseVectors columns = MasterLp.columns(graph, objective, exchanges);
            model.addColumns(columns, 1);
            Mip mip = Mip.run(model, columns.entries(), startPoint, effort, gap);
            Plan plan = KidneySolver.planOf(
                    Arrays.stream(mip.chosen()).mapToObj(exchanges::get).toList(), weights);
            return known.improved(plan, complete ? units.floor(mip.bound()) : Long.MAX_VALUE);
        }
    }

    private void enumerate(double[] prices, double threshold, int most, int mostPerAnchor) {
        ExchangeSearch search = new ExchangeSearch(graph, objective, prices);
        for (int anchor = graph.vertices() - 1; anchor >= 0; anchor--) {
            cancellation.check();
            int limit = Math.min(most, candidates.size() + mostPerAnchor);
            double missed = search.search(anchor, threshold, (exchange, profit) -> {
                candidates.add(IntArrayList.wrap(exchange));
                return candidates.size() < limit ? threshold : Double.POSITIVE_INFINITY;
            });
            complete &= missed <= threshold && candidates.size() < limit;
            if (candidates.size() >= most) {
                return;
            }
        }
    }
}
