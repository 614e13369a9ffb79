package dev.assay.internal.audit;

import dev.assay.internal.model.exchange.Exchanges;
import java.math.BigDecimal;

/** What some {@link LevelPrices} show of a list of exchanges, which has their merits down to that level. */
final class ListedLevel {
    private final Exchanges exchanges;
    private final LevelPrices prices;
    private final long[] profits;
    private final long[] bestProfits;

    ListedLevel(Exchanges exchanges, LevelPrices prices) {
        this.exchanges = exchanges;
        this.prices = prices;
        profits = prices.gains(exchanges.values()::get);
        bestProfits = new long[prices.members.length];
        for (int exchange = 0; exchange < profits.length; exchange++) {
            int anchor = exchanges.anchor(exchange);
            long profit =
                    Math.subtractExact(profits[exchange], exchanges.isChain(exchange) ? prices.members[anchor] : 0);
            for (int place = 0; place < exchanges.length(exchange); place++) {
                profit = Math.subtractExact(profit, prices.members[exchanges.recipient(exchange, place)]);
            }
            profits[exchange] = profit;
            bestProfits[anchor] = Math.max(bestProfits[anchor], profit);
        }
    }

    BigDecimal bound() {
        return prices.bound(bestProfits);
    }

    /** The exchanges that can be in a plan which adds at least this much. */
    Exchanges within(long added) {
        long slack = prices.slack(bound(), added);
        return exchanges.only(exchange -> slack == Long.MAX_VALUE
                || (slack >= 0 && profits[exchange] >= bestProfits[exchanges.anchor(exchange)] - slack));
    }
}
