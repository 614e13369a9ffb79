package dev.assay.internal.model;

import static dev.assay.internal.model.Weights.ABSENT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A stochastic packing problem: items of uncertain value, and the constraints on choosing them. Immutable. */
public final class Problem {
    private final List<Item> items;
    private final Constraints constraints;
    private final Otherwise otherwise;
    private final Names ids;
    private final Checks checks;
    private final Screen screen;
    private final Tests tests;
    private final List<Bill.Share> shares;
    /** The answers that tests could have, by their places. */
    private final long[] best;

    private final long[] worst;
    private final boolean statesOdds;
    private final boolean ranked;

    public Problem(List<Item> items, Constraints constraints, Otherwise otherwise) {
        this(items, constraints, otherwise, new Names());
    }

    /** With ids that have been numbered already, and change no more. They are kept if they are those of the items, which saves a large table. */
    public Problem(List<Item> items, Constraints constraints, Otherwise otherwise, Names numbered) {
        this(items, constraints, otherwise, numbered, Checks.NONE, Screen.NONE);
    }

    private Problem(
            List<Item> items,
            Constraints constraints,
            Otherwise otherwise,
            Names numbered,
            Checks checks,
            Screen screen) {
        this.screen = screen;
        this.checks = checks;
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

        tests = new Tests(this);
        best = new long[tests.places()];
        worst = new long[best.length];
        long totalValue = 0;
        long totalCost = 0;
        long beside =
                checks.others().stream().mapToLong(check -> 2 * check.cost()).sum()
                        + checks.sharedCosts().values().stream()
                                .mapToLong(Long::longValue)
                                .sum();
        for (int index = 0; index < items.size(); index++) {
            Item item = this.items.get(index);
            if (!same && ids.intern(item.id()) != index) {
                throw new InvalidInputException("the id '" + item.id() + "' is used twice. Give each item its own.");
            }
            totalValue += item.high();
            totalCost += item.cost() + beside;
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
        rangeOfChecks();
        shares = checks.sharedCosts().entrySet().stream()
                .map(shared -> new Bill.Share(
                        shared.getValue(), Facet.of(this, shared.getKey()).of()))
                .toList();
    }

    private void rangeOfChecks() {
        Arrays.fill(best, size(), best.length, Decimals.ONE);
        Arrays.fill(worst, size(), best.length, ABSENT);
        checks.known().forEach((id, known) -> {
            int test = tests.find(id);
            if (!Tests.isOwn(test)) {
                best[tests.place(test)] = known.passed() ? Decimals.ONE : ABSENT;
                worst[tests.place(test)] = best[tests.place(test)];
            }
        });
    }

    public Checks checks() {
        return checks;
    }

    /** For whoever would simulate it: nothing can be drawn between limits that are not known. */
    public void requireLimits() {
        if (!units().plain()
                && items.stream()
                        .anyMatch(item -> item.known().isEmpty()
                                && item.prior().distribution().isEmpty()
                                && !(units().isKnown(item.low()) && units().isKnown(item.high())))) {
            throw new InvalidInputException(
                    "these values have no known limit, so no result can be made up for them. Give a truth, or name a real lab.");
        }
    }

    public Screen screen() {
        return screen;
    }

    public Units units() {
        return screen.units();
    }

    public Tests tests() {
        return tests;
    }

    List<Bill.Share> shares() {
        return shares;
    }

    /** Of these tests, in a round of their own. */
    public long cost(int... distinctTests) {
        return new Bill(this).of(distinctTests);
    }

    public int size() {
        return items.size();
    }

    public List<Item> items() {
        return items;
    }

    /** An item, or any other of the {@link Tests} in the form of one. */
    public Item item(int index) {
        return Tests.isOwn(index) ? items.get(index) : tests.asItem(index);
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
        return Tests.isOwn(index)
                ? new Domain(item(index).low(), item(index).high(), constraints.passOrFail(), units())
                : new Domain(0, Decimals.ONE, true);
    }

    /** A new vector with every item at its best. Items that never fit are absent. */
    public long[] bestCase() {
        return tests.weights(bestAnswers());
    }

    /** A new vector with every test at its best, by their places. */
    public long[] bestAnswers() {
        return best.clone();
    }

    public long[] worstAnswers() {
        return worst.clone();
    }

    /** A new vector with every item at its worst. */
    public long[] worstCase() {
        return tests.weights(worstAnswers());
    }

    /** Whether this test could tell more. */
    public boolean testable(int index) {
        return uncertain(index) && !(Tests.isOwn(index) && item(index).censored());
    }

    /** Whether this test's answer is open. */
    public boolean uncertain(int index) {
        return best[tests.place(index)] != worst[tests.place(index)];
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
        return (int) tests.all().filter(this::testable).count();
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

    /** With these tests' known results taken away, so that they can be done. */
    public Problem forgetting(Collection<String> ids) {
        return changing(
                ids.stream().map(id -> item(tests.find(id)).withoutKnown()).toList());
    }

    /** With these in place of the items that have their ids. Of another check's test, only the known result counts. */
    public Problem changing(Collection<Item> changed) {
        if (changed.isEmpty()) {
            return this;
        }
        List<Item> others = new ArrayList<>(items);
        Map<String, Checks.Known> known = new HashMap<>(checks.known());
        for (Item item : changed) {
            if (indexOf(item.id()) >= 0) {
                others.set(indexOf(item.id()), item);
            } else if (item.known().isPresent()) {
                known.put(item.id(), new Checks.Known(item.known().getAsLong() != ABSENT, item.knownAt()));
            } else {
                known.remove(item.id());
            }
        }
        return new Problem(others, constraints, otherwise, ids, checks.knowing(known), screen);
    }

    public Problem with(Checks others) {
        return others.equals(checks) ? this : new Problem(items, constraints, otherwise, ids, others, screen);
    }

    public Problem with(Screen other) {
        return other.equals(screen) ? this : new Problem(items, constraints, otherwise, ids, checks, other);
    }

    /** With the range of every item that could be tested stretched to hold this score. */
    public Problem widenedTo(long score) {
        if (constraints.passOrFail()) {
            throw new InvalidInputException("a kidney arc passes or fails, and has no range to widen.");
        }
        return with(items.stream()
                .map(item ->
                        item.censored() ? item : item.within(Math.min(score, item.low()), Math.max(score, item.high())))
                .toList());
    }

    public Problem withP(double p) {
        return with(items.stream().map(item -> item.withP(p)).toList());
    }

    public Problem with(List<Item> others) {
        return new Problem(others, constraints, otherwise, ids, checks, screen);
    }

    public Problem with(Constraints other) {
        return new Problem(items, other, otherwise, ids, checks, screen);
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
