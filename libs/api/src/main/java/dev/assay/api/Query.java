package dev.assay.api;

import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Item;
import java.math.BigDecimal;

/** A test that is to be done. Immutable. */
public final class Query {
    private final Item item;
    private final int round;
    private final String reason;

    Query(Item item, int round, String reason) {
        this.item = item;
        this.round = round;
        this.reason = reason;
    }

    /** The candidate's. */
    public String id() {
        return item.id();
    }

    /** The round in which it was asked, counting from 1. */
    public int round() {
        return round;
    }

    /** Why it is worth doing, for people. Its wording may change. */
    public String reason() {
        return reason;
    }

    /** What it takes from the budget. */
    public BigDecimal cost() {
        return Decimals.decimal(item.cost());
    }

    @Override
    public String toString() {
        return id() + ": " + reason;
    }
}
