package dev.assay.internal.model;

import static dev.assay.internal.model.Weights.ABSENT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/** A stochastic packing problem: items of uncertain value, and the constraints on choosing them. Immutable. */
public final class Problem {
    private final List<Item> items;
    private final Constraints constraints;
    private final Otherwise otherwise;
    private final Names ids;
    private final long[] best;
    private final long[] worst;
    private final boolean statesOdds;
    private final boolean ranked;

    public Problem(List<Item> items, Constraints constraints, Otherwise otherwise) {
        this(items, constraints, otherwise, new Names());
    }

    /** With ids that have been numbered already, and change no more. They are kept if they are those of the items, which saves a large table. */
    public Problem(List<Item> items, Constraints constraints, Otherwise otherwise, Names numbered) {
        boolean same = numbered.size() == items.size()
                && IntStream.range(0, items.size())
                        .allMatch(index ->
                                numbered.name(index).equals(items.get(index).id()));
        ids = same ? numbered : new Names();
        this.items = List.copyOf(items);
        this.constraints = constraints;
        this.otherwise = otherwise;
        ranked = constraints instanceof KidneyPool pool && pool.programme().ranked();
        statesOdds = items.stream().anyMatch(item -> item.prior().stated());
        if (constraints.passOrFail()
                && items.stream()
                        .anyMatch(item ->
                                item.censored() || item.prior().distribution().isPresent())) {
            throw new InvalidInputException(
                    "a kidney arc passes or fails, so it has no mean, sd or outcomes. Give its p.");
        }

        best = new long[items.size()];
        worst = new long[items.size()];
        long totalValue = 0;
        long totalCost = 0;
        for (int index = 0; index < best.length; index++) {
            Item item = this.items.get(index);
            if (!same && ids.intern(item.id()) != index) {
                throw new InvalidInputException("the id '" + item.id() + "' is used twice. Give each item its own.");
            }
            totalValue += item.high();
            totalCost += item.cost();
            if (Math.max(totalValue, totalCost) > Decimals.LARGEST_TOTAL) {
                throw new InvalidInputException("the values or costs add up to more than "
                        + Decimals.text(Decimals.LARGEST_TOTAL) + ". Use a larger unit.");
            }
            if (item.known().isPresent() && !domain(index).contains(item.known().getAsLong())) {
                throw new InvalidInputException(
                        "the known result of '" + item.id() + "' is outside its range. Correct it.");
            }
            boolean fits = constraints.fits(index);
            best[index] = fits ? item.known().orElse(item.high()) : ABSENT;
            worst[index] = fits ? item.known().orElse(domain(index).worst()) : ABSENT;
        }
    }

    public int size() {
        return best.length;
    }

    public List<Item> items() {
        return items;
    }

    public Item item(int index) {
        return items.get(index);
    }

    /** The item's index, or -1 if there is none. */
    public int indexOf(String id) {
        return ids.find(id);
    }

    public List<String> ids(int[] selected) {
        return Arrays.stream(selected).mapToObj(index -> item(index).id()).toList();
    }

    public Constraints constraints() {
        return constraints;
    }

    public Otherwise otherwise() {
        return otherwise;
    }

    public Domain domain(int index) {
        return new Domain(item(index).low(), item(index).high(), constraints.passOrFail());
    }

    /** A new vector with every item at its best. Items that never fit are absent. */
    public long[] bestCase() {
        return best.clone();
    }

    /** A new vector with every item at its worst. */
    public long[] worstCase() {
        return worst.clone();
    }

    /** Whether a query of this item could tell more. */
    public boolean testable(int index) {
        return uncertain(index) && !item(index).censored();
    }

    /** Whether its value is open. */
    public boolean uncertain(int index) {
        return best[index] != worst[index];
    }

    /** Whether the user has said anything of the odds. */
    public boolean statesOdds() {
        return statesOdds;
    }

    /** Whether it is a kidney pool whose plans are judged by {@link Programme#ranked levels}. */
    public boolean ranked() {
        return ranked;
    }

    public int possibleQueries() {
        return (int) IntStream.range(0, size()).filter(this::testable).count();
    }

    public int[] misfits() {
        return IntStream.range(0, size())
                .filter(index -> best[index] == ABSENT && item(index).known().isEmpty())
                .toArray();
    }

    /** Whether its known result is better than the worst, so that a plan could rest on it. */
    public boolean knownToPass(int index) {
        return item(index).known().orElse(ABSENT) > domain(index).worst();
    }

    /** With these items' known results taken away, so that they can be tested. */
    public Problem forgetting(Collection<String> ids) {
        if (ids.isEmpty()) {
            return this;
        }
        List<Item> others = new ArrayList<>(items);
        ids.forEach(id -> others.set(indexOf(id), item(indexOf(id)).withoutKnown()));
        return with(others);
    }

    public Problem withP(double p) {
        return new Problem(items.stream().map(item -> item.withP(p)).toList(), constraints, otherwise, ids);
    }

    public Problem with(List<Item> others) {
        return new Problem(others, constraints, otherwise, ids);
    }

    public Problem with(Constraints other) {
        return new Problem(items, other, otherwise, ids);
    }

    /**
     * Checks a plan against the original constraints and adds up its value, both exactly.
     *
     * @throws IllegalStateException if the plan is infeasible, which means that a solver is at fault
     */
    public long checkedValue(int[] selected, long[] weights) {
        BitSet seen = new BitSet();
        long value = 0;
        for (int index : selected) {
            if (seen.get(index) || weights[index] == ABSENT) {
                throw new IllegalStateException(
                        "Infeasible plan: '" + item(index).id() + "' is repeated or unusable");
            }
            seen.set(index);
            value = Math.addExact(value, weights[index]);
        }
        constraints.violation(selected).ifPresent(violation -> {
            throw new IllegalStateException("Infeasible plan: " + violation);
        });
        return value;
    }
}
