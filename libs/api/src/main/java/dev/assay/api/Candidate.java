package dev.assay.api;

import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Distribution;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.Prior;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Something that can be selected, whose worth is known only after a test. Immutable. Amounts have up to six decimal places. */
public final class Candidate {
    final Item item;

    Candidate(Item item) {
        this.item = item;
    }

    /** Worth from 0 to {@code high}, and its test costs 1. Where no candidate has odds, they are learned from the answers. */
    public static Candidate of(String id, Number high) {
        return Boundary.call(() -> new Candidate(
                new Item(id, 0, scaled(high, "high"), Item.DEFAULT_P, Decimals.ONE).withPrior(Prior.UNSTATED)));
    }

    /** With the least that it can be worth. If that equals its {@code high}, it needs no test. */
    public Candidate low(Number low) {
        return Boundary.call(() -> new Candidate(
                new Item(item.id(), scaled(low, "low"), item.high(), item.p(), item.cost()).withPrior(item.prior())));
    }

    /** With the probability that it is worth its {@code high}. This guides the tests, and no bound relies on it. */
    public Candidate p(double p) {
        return Boundary.call(() -> new Candidate(item.withP(p)));
    }

    /** With a normal distribution in place of {@link #p}, clipped to its range. */
    public Candidate normal(double mean, double sd) {
        return with(() -> item.prior().with(new Distribution.Normal(mean, sd)));
    }

    /** With a chance for each value that it can have, in place of {@link #p}. */
    public Candidate outcomes(Map<? extends Number, Double> chances) {
        return with(() -> item.prior()
                .with(new Distribution.Outcomes(chances.entrySet().stream()
                        .map(outcome ->
                                new Distribution.Outcome(scaled(outcome.getKey(), "an outcome"), outcome.getValue()))
                        .toList())));
    }

    /** In a group whose candidates tend to turn out alike, such as {@code group("ligand", "XPhos")}. */
    public Candidate group(String kind, String name) {
        Map<String, String> groups = new HashMap<>(item.prior().groups());
        groups.put(kind, name);
        return with(() -> item.prior().in(groups));
    }

    private Candidate with(Supplier<Prior> prior) {
        return Boundary.call(() -> new Candidate(item.withPrior(prior.get())));
    }

    /** With the cost of its test. */
    public Candidate cost(Number cost) {
        return Boundary.call(() -> new Candidate(
                new Item(item.id(), item.low(), item.high(), item.p(), scaled(cost, "cost")).withPrior(item.prior())));
    }

    static long scaled(Number number, String name) {
        return Decimals.parse(number.toString(), name);
    }
}
