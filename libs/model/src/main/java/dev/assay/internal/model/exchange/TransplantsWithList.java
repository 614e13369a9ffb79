package dev.assay.internal.model.exchange;

import dev.assay.internal.model.Decimals;

/** Recipients of the pool who receive, and gifts to the waiting list. */
final class TransplantsWithList implements Level {
    @Override
    public String name() {
        return "transplants-with-list";
    }

    @Override
    public String title() {
        return "Most transplants, with those to the waiting list";
    }

    @Override
    public long ofArc(Situation at, int arc) {
        return Decimals.ONE;
    }

    @Override
    public long ofEnd(Situation at, int recipient) {
        return at.givers(recipient).length > 0 ? gift(at) : 0;
    }

    @Override
    public long ofIdle(Situation at, int altruist) {
        return gift(at);
    }

    private static long gift(Situation at) {
        return at.pool.programme().bridge() ? 0 : Decimals.ONE;
    }
}
