package dev.assay.internal.engine.strategies;

import dev.assay.internal.engine.campaign.Query;
import dev.assay.internal.model.Bill;
import dev.assay.internal.model.Tests;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The queries of a round as they are gathered, item by item: each at most once, and together within an allowance. */
public final class RoundBuilder {
    private final PlanAndBound now;
    private final Tests tests;
    private final Bill bill;
    private final List<Query> queries = new ArrayList<>();
    private final IntArrayList items = new IntArrayList();
    private final BitSet chosen = new BitSet();
    private final BitSet places = new BitSet();
    private IntPredicate wanted = test -> true;
    private long allowance;
    private long cost;
    private boolean refused;
    private IntPredicate allowed = item -> true;
    private final long batch;

    public RoundBuilder(PlanAndBound now, long allowance) {
        this.now = now;
        this.allowance = allowance;
        tests = now.problem.tests();
        bill = new Bill(now.problem);
        batch = now.options.batch().orElse(Long.MAX_VALUE);
    }

    /** From now on, an item brings only those of its tests that are wanted. */
    public void only(IntPredicate wantedTests) {
        wanted = wantedTests;
    }

    /** No other item may join the round. */
    public void keepTo(IntPredicate some) {
        allowed = some;
    }

    /** For how many more tests the batch has room. */
    public long room() {
        return batch - queries.size();
    }

    /** The open items among these that are not in the round yet. */
    public int[] missing(int[] candidates) {
        return Arrays.stream(candidates).filter(this::isMissing).toArray();
    }

    public boolean isMissing(int item) {
        return !chosen.get(item)
                && allowed.test(item)
                && (tests.several() ? Arrays.stream(now.ledger.lacking(item)).anyMatch(wanted) : now.ledger.open(item));
    }

    private int[] testsOf(int[] missing) {
        return !tests.several()
                ? missing
                : Arrays.stream(missing)
                        .flatMap(item -> Arrays.stream(now.ledger.lacking(item)))
                        .filter(test -> wanted.test(test) && !places.get(tests.place(test)))
                        .distinct()
                        .toArray();
    }

    /** What these missing items would add to the round's cost. */
    public long costOf(int... missing) {
        return bill.of(testsOf(missing));
    }

    /** Adds all that is missing of these items, or nothing if that costs too much. Says whether anything was added. */
    public boolean add(int[] candidates, String reason) {
        int[] missing = missing(candidates);
        int[] asked = testsOf(missing);
        if (bill.of(asked) > allowance || asked.length > room()) {
            refused = true;
            return false;
        }
        long added = bill.add(asked);
        allowance -= added;
        cost += added;
        for (int item : missing) {
            chosen.set(item);
            items.add(item);
        }
        for (int test : asked) {
            places.set(tests.place(test));
            queries.add(new Query(test, reason));
        }
        return missing.length > 0;
    }

    /** Nothing more of these items goes into this round. */
    public void defer(int[] later) {
        Arrays.stream(later).filter(now.ledger::open).forEach(chosen::set);
    }

    /** Sets what may still be added, as far as the budget pays. */
    public void allow(long more) {
        allowance = Math.min(more, now.budgetLeft() - cost);
    }

    /** Whether the item has a test in the round. */
    public boolean contains(int item) {
        return chosen.get(item);
    }

    /** Those that have. */
    public IntStream items() {
        return items.intStream();
    }

    public boolean isEmpty() {
        return queries.isEmpty();
    }

    /** Whether something has been turned away for its cost. */
    public boolean refused() {
        return refused;
    }

    /** 0 once the batch is full. */
    public long allowance() {
        return room() == 0 ? 0 : allowance;
    }

    public List<Query> queries() {
        return queries;
    }
}
