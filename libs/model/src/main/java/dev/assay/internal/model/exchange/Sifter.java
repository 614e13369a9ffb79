package dev.assay.internal.model.exchange;

import dev.assay.internal.model.KidneyPool;
import java.util.Arrays;

/** Follows a path through a sieve. The best walks onward, which take O(length · arcs) to find, tell when the path has no hope. */
final class Sifter {
    private final ArcSum.Sieve sieve;

    /** For each number of arcs and each recipient, the most that a walk from there with no more arcs can add. */
    private final long[][] onward;

    /** Of the path, by its number of arcs. */
    private final long[] sums = new long[KidneyPool.LONGEST + 1];

    Sifter(Situation at, ArcSum.Sieve sieve) {
        this.sieve = sieve;
        ArcSum sum = sieve.sum();
        onward = new long[Math.max(1, Math.max(at.pool.maxCycle(), at.pool.maxChain()))][];
        onward[0] = Arrays.stream(sum.ends()).map(end -> Math.max(0, end)).toArray();
        for (int arcs = 1; arcs < onward.length; arcs++) {
            onward[arcs] = onward[0].clone();
            for (int giver = 0; giver < onward[arcs].length; giver++) {
                for (int arc : at.outgoing(giver)) {
                    onward[arcs][giver] = Math.max(
                            onward[arcs][giver],
                            sum.arcs()[arc] + onward[arcs - 1][at.pool.recipientOf()[arc]]);
                }
            }
        }
    }

    /** Takes this arc as the path's in this place, after which so many more may follow. */
    boolean mayPass(int arc, int place, int more) {
        sums[place + 1] = sums[place] + sieve.sum().arcs()[arc];
        return sums[place + 1] + onward[more][sieve.sum().pool().recipientOf()[arc]] >= sieve.least();
    }

    boolean passes(int[] exchange) {
        return sieve.sum().of(exchange) >= sieve.least();
    }
}
