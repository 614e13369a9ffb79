package dev.assay.api;

import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Item;

/** Something that can be selected, whose worth is known only after a test. Immutable. Amounts have up to six decimal places. */
public final class Candidate {
    final Item item;

    Candidate(Item item) {
        this.item = item;
    }

    /** Worth {@code high} with probability 0.5, and otherwise 0. Its test costs 1. */
    public static Candidate of(String id, Number high) {
        return Boundary.call(() -> new Candidate(new Item(id, 0, scaled(high, "high"), Item.DEFAULT_P, Decimals.ONE)));
    }

    /** With the least that it can be worth. If that equals its {@code high}, it needs no test. */
    public Candidate low(Number low) {
        return Boundary.call(
                () -> new Candidate(new Item(item.id(), scaled(low, "low"), item.high(), item.p(), item.cost())));
    }

    /** With the probability that it is worth its {@code high}. This guides the tests, and no bound relies on it. */
    public Candidate p(double p) {
        return Boundary.call(() -> new Candidate(item.withP(p)));
    }

    /** With the cost of its test. */
    public Candidate cost(Number cost) {
        return Boundary.call(
                () -> new Candidate(new Item(item.id(), item.low(), item.high(), item.p(), scaled(cost, "cost"))));
    }

    static long scaled(Number number, String name) {
        return Decimals.parse(number.toString(), name);
    }
}
