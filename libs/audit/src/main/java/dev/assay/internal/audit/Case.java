package dev.assay.internal.audit;

import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Sets;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The plans that hold all the items {@code with}, and none of those {@code without}. */
record Case(BitSet with, BitSet without) {
    /** Of some arcs. A plan with an arc has no other from the same giver, and no other to the same recipient. */
    int[] usable(KidneyPool pool, IntPredicate arcs) {
        BitSet giving = Sets.of(with.stream().map(pool::giver).toArray());
        BitSet receiving =
                Sets.of(with.stream().map(arc -> pool.recipientOf()[arc]).toArray());
        return IntStream.range(0, pool.donorOf().length)
                .filter(arc -> arcs.test(arc) && !without.get(arc))
                .filter(arc ->
                        with.get(arc) || !(giving.get(pool.giver(arc)) || receiving.get(pool.recipientOf()[arc])))
                .toArray();
    }
}
