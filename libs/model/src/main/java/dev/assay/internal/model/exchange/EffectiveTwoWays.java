package dev.assay.internal.model.exchange;

import dev.assay.internal.model.Decimals;

/** Cycles of two, cycles of three with a back-arc, and chains. */
final class EffectiveTwoWays implements Level {
    @Override
    public String name() {
        return "effective-two-ways";
    }

    @Override
    public String title() {
        return "Most effective two-ways";
    }

    @Override
    public long of(Exchange exchange) {
        return exchange.isChain() || exchange.length() == 2 || (exchange.length() == 3 && exchange.backArcs() > 0)
                ? Decimals.ONE
                : 0;
    }

    @Override
    public long ofArc(Situation at, int arc) {
        return at.pool.fromAltruist(arc) ? Decimals.ONE : Decimals.ONE / 2;
    }

    @Override
    public boolean looksInside() {
        return true;
    }
}
