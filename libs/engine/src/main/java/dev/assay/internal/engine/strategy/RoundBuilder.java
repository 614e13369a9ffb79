package dev.assay.internal.engine.strategy;

import dev.assay.internal.engine.campaign.Query;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The queries of a round as they are gathered: each at most once, and together within an allowance. */
final class RoundBuilder {
    private final PlanAndBound planAndBound;
    private final List<Query> queries = new ArrayList<>();
    private final BitSet chosen = new BitSet();
    private long allowance;
    private boolean refused;

    RoundBuilder(PlanAndBound planAndBound, long allowance) {
        this.planAndBound = planAndBound;
        this.allowance = allowance;
    }

    /** The open items among these that are not in the basket yet. */
    int[] missing(int[] items) {
        return Arrays.stream(items)
                .filter(item -> planAndBound.ledger.open(item) && !chosen.get(item))
                .toArray();
    }

    /** Adds all that is missing of these items, or nothing if that costs too much. Says whether anything was added. */
    boolean add(int[] items, String reason) {
        int[] missing = missing(items);
        long cost = planAndBound.cost(missing);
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

    boolean contains(int item) {
        return chosen.get(item);
    }

    boolean isEmpty() {
        return queries.isEmpty();
    }

    /** Whether something has been turned away for its cost. */
    boolean refused() {
        return refused;
    }

    long allowance() {
        return allowance;
    }

    List<Query> queries() {
        return queries;
    }
}
