package dev.assay.internal.engine.strategies;

import dev.assay.internal.engine.campaign.Query;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The queries of a round as they are gathered: each at most once, and together within an allowance. */
public final class RoundBuilder {
    private final PlanAndBound now;
    private final List<Query> queries = new ArrayList<>();
    private final BitSet chosen = new BitSet();
    private long allowance;
    private boolean refused;

    public RoundBuilder(PlanAndBound now, long allowance) {
        this.now = now;
        this.allowance = allowance;
    }

    /** The open items among these that are not in the round yet. */
    public int[] missing(int[] items) {
        return Arrays.stream(items)
                .filter(item -> now.ledger.open(item) && !chosen.get(item))
                .toArray();
    }

    /** Adds all that is missing of these items, or nothing if that costs too much. Says whether anything was added. */
    public boolean add(int[] items, String reason) {
        int[] missing = missing(items);
        long cost = now.cost(missing);
        if (cost > allowance) {
            refused = true;
            return false;
        }
        allowance -= cost;
        for (int item : missing) {
            chosen.set(item);
            queries.add(new Query(item, reason));
        }
        return missing.length > 0;
    }

    /** Raises the allowance to all of the budget that the round does not take yet. */
    public void allowAll() {
        allowance = now.budgetLeft()
                - now.cost(queries.stream().mapToInt(Query::item).toArray());
    }

    public boolean contains(int item) {
        return chosen.get(item);
    }

    public boolean isEmpty() {
        return queries.isEmpty();
    }

    /** Whether something has been turned away for its cost. */
    public boolean refused() {
        return refused;
    }

    public long allowance() {
        return allowance;
    }

    public List<Query> queries() {
        return queries;
    }
}
