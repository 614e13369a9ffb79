package dev.assay.internal.model.exchange;

import dev.assay.internal.model.Decimals;

/** Back-arcs in three-ways. A chain has one for free, and one each if its second recipient can give to the first or receive from the altruist. */
final class BackArcs implements Level {
    @Override
    public String name() {
        return "back-arcs";
    }

    @Override
    public String title() {
        return "Most back-arcs";
    }

    @Override
    public long of(Exchange exchange) {
        if (!exchange.isThreeWay()) {
            return 0;
        }
        if (!exchange.isChain()) {
            return exchange.backArcs() * Decimals.ONE;
        }
        int second = exchange.recipient(1);
        return Decimals.ONE
                * (1
                        + (exchange.links().has(second, exchange.recipient(0)) ? 1 : 0)
                        + (exchange.links().has(exchange.giver(0), second) ? 1 : 0));
    }

    @Override
    public long ofArc(Situation at, int arc) {
        return (at.pool.fromAltruist(arc) ? 2 : 1) * Decimals.ONE;
    }

    @Override
    public boolean looksInside() {
        return true;
    }
}
