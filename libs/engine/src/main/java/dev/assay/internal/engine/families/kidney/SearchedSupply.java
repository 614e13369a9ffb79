package dev.assay.internal.engine.families.kidney;

import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.lp.LpUnits;
import dev.assay.internal.model.exchange.ArcSum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** For goals that are sums: exchanges are searched for in the graph, and never listed. */
final class SearchedSupply implements Supply {
    /** While short cycles have a profit, walks promise what no chain gives. So a long search waits until a short one finds nothing. */
    private static final int HASTY_STEPS = 30_000;

    private record Table(double[] rates, Gains gains) {}

    private final ExchangeGraph graph;
    private final BitSet usable;
    private final Goal goal;
    private final LpUnits units;
    private final List<ArcSum> floors;

    /** Rates seldom change from pass to pass. Another thread may price meanwhile, for a plan to show. */
    private volatile @Nullable Table last;

    SearchedSupply(ExchangeGraph graph, BitSet usable, Goal goal, LpUnits units, List<ArcSum> floors) {
        this.graph = graph;
        this.usable = usable;
        this.goal = goal;
        this.units = units;
        this.floors = floors;
    }

    /** What an arc gains at these rates. */
    double ofArc(int arc, double[] rates) {
        double gain = units.cost(goal.sum().arcs()[arc]);
        for (int floor = 0; floor < rates.length; floor++) {
            gain += rates[floor] * floors.get(floor).arcs()[arc];
        }
        return gain;
    }

    /** By recipient. */
    double[] ends(double[] rates) {
        return IntStream.range(0, graph.recipients())
                .mapToDouble(recipient -> units.cost(goal.sum().ends()[recipient])
                        + IntStream.range(0, rates.length)
                                .mapToDouble(floor ->
                                        rates[floor] * floors.get(floor).ends()[recipient])
                                .sum())
                .toArray();
    }

    private Gains gains(double[] rates) {
        Table table = last;
        if (table == null || !Arrays.equals(table.rates(), rates)) {
            table = new Table(
                    rates, new Gains(graph, usable::get, arc -> ofArc(arc, rates), ends(rates), goal.trust()));
            last = table;
        }
        return table.gains();
    }

    @Override
    public Pass price(double[] prices, double[] rates, Cancellation cancellation, BooleanSupplier unwanted) {
        Pricing hasty = new Pricing(graph, gains(rates), prices, HASTY_STEPS, cancellation);
        Pass pass = hasty.run(unwanted);
        if (!pass.found().isEmpty() || !hasty.gaveUp()) {
            return pass;
        }
        Pass full = new Pricing(graph, gains(rates), prices, ExchangeSearch.MOST_STEPS, cancellation).run(unwanted);
        return new Pass(full.found(), full.raises(), full.surplus(), pass.steps() + full.steps());
    }

    @Override
    public Sample near(double[] prices, double[] rates, double threshold, int most, Cancellation cancellation) {
        ExchangeSearch search = new ExchangeSearch(graph, gains(rates), prices);
        Sample all = sample(search, threshold, most, most, cancellation);
        return all.complete()
                ? all
                : new Sample(
                        sample(
                                        search,
                                        Math.max(threshold, -WORTH_ADDING),
                                        most,
                                        1 + most / graph.vertices(),
                                        cancellation)
                                .exchanges(),
                        false);
    }

    private Sample sample(
            ExchangeSearch search, double threshold, int most, int mostPerAnchor, Cancellation cancellation) {
        List<int[]> found = new ArrayList<>();
        boolean complete = true;
        for (int anchor = graph.vertices() - 1; anchor >= 0 && found.size() < most; anchor--) {
            cancellation.check();
            int limit = Math.min(most, found.size() + mostPerAnchor);
            double missed = search.search(anchor, threshold, ExchangeSearch.MOST_STEPS, (exchange, profit) -> {
                found.add(exchange);
                return found.size() < limit ? threshold : Double.POSITIVE_INFINITY;
            });
            complete &= missed <= threshold && found.size() < limit;
        }
        return new Sample(found, complete);
    }
}
