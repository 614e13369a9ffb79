package dev.assay.internal.model.exchange;

import dev.assay.internal.model.Decimals;

/** Cycles of three, and chains with two paired recipients. */
final class ThreeWays implements Level {
    @Override
    public String name() {
        return "three-ways";
    }

    @Override
    public String title() {
        return "Fewest three-ways";
    }

    @Override
    public long of(Exchange exchange) {
        return exchange.isThreeWay() ? Decimals.ONE : 0;
    }

    @Override
    public int sign() {
        return -1;
    }

    @Override
    public long ofArc(Situation at, int arc) {
        return 0;
    }

    @Override
    public boolean looksInside() {
        return true;
    }
}
