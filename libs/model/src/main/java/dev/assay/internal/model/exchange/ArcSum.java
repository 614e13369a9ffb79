package dev.assay.internal.model.exchange;

import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Weights;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A value of exchanges that adds up over their transplants.
 *
 * @param arcs what each adds
 * @param ends for each recipient, what it adds that a chain ends there
 */
public record ArcSum(KidneyPool pool, long[] arcs, long[] ends) {
    /** With nothing for a chain's end. */
    public ArcSum(KidneyPool pool, long[] arcs) {
        this(pool, arcs, new long[pool.recipients().size()]);
    }

    /** The exchanges with at least one of these arcs. */
    public static Sieve anyOf(KidneyPool pool, IntPredicate wanted) {
        return new Sieve(
                new ArcSum(
                        pool,
                        IntStream.range(0, pool.donorOf().length)
                                .mapToLong(arc -> wanted.test(arc) ? 1 : 0)
                                .toArray()),
                1);
    }

    /** Keeps the exchanges whose sum is at least this. */
    public record Sieve(ArcSum sum, long least) {}

    public long of(int[] exchange) {
        long sum = pool.fromAltruist(exchange[0]) ? ends[pool.recipientOf()[exchange[exchange.length - 1]]] : 0;
        for (int arc : exchange) {
            sum += arcs[arc];
        }
        return sum;
    }

    /** Divides every exchange's sum. */
    public long grid() {
        return Weights.grid(magnitudes());
    }

    /** Of all its amounts. */
    public long[] magnitudes() {
        long[] all = new long[arcs.length + ends.length];
        Arrays.setAll(all, place -> Math.abs(place < arcs.length ? arcs[place] : ends[place - arcs.length]));
        return all;
    }

    /** For each recipient, the most that their transplant can add. No plan adds more than all of these. */
    public long[] bestOffers() {
        long[] best = new long[ends.length];
        for (int arc = 0; arc < arcs.length; arc++) {
            int recipient = pool.recipientOf()[arc];
            best[recipient] = Math.max(best[recipient], arcs[arc] + Math.max(0, ends[recipient]));
        }
        return best;
    }
}
