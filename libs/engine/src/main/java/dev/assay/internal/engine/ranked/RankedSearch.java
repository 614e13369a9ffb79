package dev.assay.internal.engine.ranked;

import dev.assay.internal.engine.family.Effort;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.model.exchange.Exchanges;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Optimises goals one after another, each among the plans that hold all earlier ones. After each, exchanges whose reduced cost rules
 * them out are dropped, so later ranks are small (Delorme and others, <i>New algorithms for hierarchical optimization in kidney
 * exchange programs</i>, 2023). It proposes plans, and proves nothing.
 */
public final class RankedSearch {
    private final Exchanges all;
    private final Cancellation cancellation;

    public RankedSearch(Exchanges all, Cancellation cancellation) {
        this.all = all;
        this.cancellation = cancellation;
    }

    /** The merits of the levels, as goals. */
    public List<IntToLongFunction> levels() {
        return IntStream.range(0, all.levels.size())
                .<IntToLongFunction>mapToObj(rank -> exchange -> all.merit(rank, exchange))
                .toList();
    }

    /** The best plan, unless the effort runs out. Its exchanges go by their numbers. */
    public int[] best(List<IntToLongFunction> goals, Effort effort) {
        Stage stage = Stage.first(all, IntStream.range(0, all.size()).toArray(), goals.get(0));
        int[] plan = new int[0];
        int[] seeds = plan;
        for (int rank = 1; ; rank++) {
            Prices prices;
            try (StageLp lp = new StageLp(stage, seeds, cancellation)) {
                StageLp.Point root = lp.solve();
                prices = root.prices();
                seeds = lp.working();
                int[] dived = stage.goal().total(plan) < prices.ceiling() ? WholePlans.dive(stage, lp, root) : plan;
                plan = stage.meetsFloors(dived)
                                && stage.goal().total(dived) > stage.goal().total(plan)
                        ? dived
                        : plan;
                plan = WholePlans.improve(lp, prices, plan, effort, cancellation);
            }
            if (rank == goals.size()) {
                return plan;
            }
            long reached = stage.goal().total(plan);
            stage = stage.next(
                    reached,
                    IntStream.concat(Arrays.stream(prices.within(reached)), Arrays.stream(plan))
                            .sorted()
                            .distinct()
                            .toArray(),
                    goals.get(rank));
            seeds = IntStream.concat(Arrays.stream(plan), Arrays.stream(seeds)).toArray();
        }
    }

    /**
     * A plan that is often the best, for much less work: each rank is taken to reach its LP's bound, but for this share, and only the
     * last is made whole.
     */
    public int[] quick(List<IntToLongFunction> goals, IntPredicate allowed, double slack) {
        Stage stage =
                Stage.first(all, IntStream.range(0, all.size()).filter(allowed).toArray(), goals.get(0));
        int[] seeds = new int[0];
        for (int rank = 1; ; rank++) {
            try (StageLp lp = new StageLp(stage, seeds, cancellation)) {
                StageLp.Point root = lp.solve();
                if (rank == goals.size()) {
                    return WholePlans.dive(stage, lp, root);
                }
                long least = stage.goal().floor(root.prices().bound - slack * Math.abs(root.prices().bound));
                seeds = lp.working();
                stage = stage.next(least, root.prices().within(least), goals.get(rank));
            }
        }
    }
}
