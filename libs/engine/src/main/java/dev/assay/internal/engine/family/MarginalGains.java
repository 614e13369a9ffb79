package dev.assay.internal.engine.family;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;

/** Estimates what further tests would add to the best plan among the items that pass, over one set of 64 worlds. */
public interface MarginalGains {
    /**
     * What is believed of items that pass or fail.
     *
     * @param weights what each is worth if it passes, or {@code ABSENT}
     * @param open those that could be tested, and are not in the round
     * @param passes for any other, the worlds in which it passes, a bit for each
     */
    record Odds(
            long[] weights,
            IntPredicate open,
            IntToLongFunction passes,
            IntToDoubleFunction chance,
            IntToLongFunction cost) {}

    /** A part of a plan, and what testing its open items is expected to gain for each unit of cost. */
    record Offer(int[] part, double rate) {}

    /** The best offers within the allowance, as the round stands now: best first, and no two in each other's way. */
    List<Offer> offers(List<int[]> proposed, long allowance);
}
