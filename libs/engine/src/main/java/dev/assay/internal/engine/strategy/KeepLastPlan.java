package dev.assay.internal.engine.strategy;

import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.family.Effort;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.ranked.RankedSearch;
import dev.assay.internal.model.exchange.Exchanges;
import dev.assay.internal.model.exchange.Levels;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;

/** Among equally good kidney plans, prefers that which keeps most of the last revision. */
final class KeepLastPlan {
    private static final int MOST_EXCHANGES = 200_000;

    private KeepLastPlan() {}

    /** With one more goal, if there is a last plan: each transplant that stays counts once, and twice in an exchange that stays whole. */
    static List<IntToLongFunction> after(List<IntToLongFunction> goals, Exchanges all, int[] lastPlan) {
        if (lastPlan.length == 0) {
            return goals;
        }
        int[] sizes = new int[all.at.pool.donorOf().length];
        all.at.pool.parts(lastPlan).forEach(part -> Arrays.stream(part).forEach(arc -> sizes[arc] = part.length));
        IntToLongFunction kept = exchange -> {
            int[] arcs = all.arcs(exchange);
            return Arrays.stream(arcs).filter(arc -> sizes[arc] > 0).count()
                    * (Arrays.stream(arcs).allMatch(arc -> sizes[arc] == arcs.length) ? 2 : 1);
        };
        return Stream.concat(goals.stream(), Stream.of(kept)).toList();
    }

    /** Under the plain score. Empty without a last plan, or if too many exchanges have passed. */
    static Optional<int[]> bestScore(Ledger ledger, Cancellation cancellation) {
        return ledger.lastPlan().length == 0
                ? Optional.empty()
                : Exchanges.upTo(MOST_EXCHANGES, ledger.sureSituation(), List.of(Levels.SCORE))
                        .map(all -> {
                            RankedSearch search = new RankedSearch(all, cancellation);
                            return all.plan(
                                    search.best(after(search.levels(), all, ledger.lastPlan()), Effort.THOROUGH));
                        });
    }
}
