package dev.assay.internal.model.exchange;

import dev.assay.internal.model.Decimals;

/** Recipients of the pool who receive, and gifts to the waiting list. */
final class TransplantsWithList implements Level {
    @Override
    public String name() {
        return "transplants-with-list";
    }

    @Override
    public long of(Exchange exchange) {
        return exchange.length() * Decimals.ONE
                + (exchange.isChain() && exchange.lastDonor() >= 0 ? gift(exchange.at()) : 0);
    }

    @Override
    public long ofIdle(Situation at, int altruist) {
        return gift(at);
    }

    private static long gift(Situation at) {
        return at.pool.programme().bridge() ? 0 : Decimals.ONE;
    }
}
