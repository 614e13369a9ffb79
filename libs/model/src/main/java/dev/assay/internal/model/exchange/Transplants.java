package dev.assay.internal.model.exchange;

import dev.assay.internal.model.Decimals;

/** Recipients of the pool who receive. */
final class Transplants implements Level {
    @Override
    public String name() {
        return "transplants";
    }

    @Override
    public String title() {
        return "Most transplants";
    }

    @Override
    public long ofArc(Situation at, int arc) {
        return Decimals.ONE;
    }
}
