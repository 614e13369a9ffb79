package dev.assay.internal.audit;

import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.exchange.ArcSum;
import dev.assay.internal.model.exchange.Objective;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/** What some {@link LevelPrices} show of all exchanges, with none listed. Each level down to that one counts as a sum. */
final class PricedLevel {
    /** With that, the amounts along the longest walk cannot overflow. */
    private static final long LARGEST = 1L << 57;

    private final LevelPrices prices;
    private final ArcSum profits;
    private final BigDecimal bound;

    PricedLevel(Objective objective, List<ArcSum> sums, LevelPrices prices, Case plans) {
        this.prices = prices;
        KidneyPool pool = objective.at.pool;
        long[] arcs = prices.gains(rank -> sums.get(rank).arcs());
        for (int arc = 0; arc < arcs.length; arc++) {
            arcs[arc] = Math.subtractExact(
                    arcs[arc],
                    Math.addExact(
                            prices.members[pool.recipientOf()[arc]],
                            pool.fromAltruist(arc) ? prices.members[pool.giver(arc)] : 0));
        }
        profits = new ArcSum(pool, arcs, prices.gains(rank -> sums.get(rank).ends()));
        if (Arrays.stream(profits.magnitudes()).anyMatch(amount -> amount < 0 || amount > LARGEST)) {
            throw new ArithmeticException("A profit is too large");
        }
        bound = prices.bound(new ExchangeProfits(profits, plans.usable(pool, objective::free)).best());
    }

    BigDecimal bound() {
        return bound;
    }

    /** Passes the exchanges that can be in a plan which adds at least this much. */
    ArcSum.Sieve within(long added) {
        return new ArcSum.Sieve(profits, -prices.slack(bound, added));
    }
}
