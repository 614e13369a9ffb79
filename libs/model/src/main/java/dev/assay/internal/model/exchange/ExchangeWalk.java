package dev.assay.internal.model.exchange;

import dev.assay.internal.model.KidneyPool;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Finds every cycle and chain of a situation that is within the caps and clear of the locks. A cycle starts at its lowest member. */
public final class ExchangeWalk {
    /** Takes the first so many arcs of a path, which then changes. */
    public interface Visitor {
        void visit(int[] path, int length);
    }

    /** Paths that are tried. */
    private static final long MOST_STEPS = 40L * Exchanges.MOST;

    private final Situation at;
    private final KidneyPool pool;
    private final Visitor visitor;

    /** For each recipient, their usable arcs. */
    private final int[][] incoming;

    /** Places among the start's incoming arcs, or -1: for each member its first, and for each arc the next of the same member. */
    private final int[] closing;

    private int[] further = new int[0];

    private final int[] path = new int[KidneyPool.LONGEST];
    private final BitSet taken;
    private final int[] longestCycle;
    private final int[] longestChain;
    private final Sifter[] sifters;
    private long room;
    private long steps = MOST_STEPS;

    private ExchangeWalk(Situation at, long most, List<ArcSum.Sieve> sieves, Visitor visitor) {
        this.at = at;
        this.visitor = visitor;
        pool = at.pool;
        room = most;
        sifters = sieves.stream().map(sieve -> new Sifter(at, sieve)).toArray(Sifter[]::new);
        taken = at.commitments.members(pool);
        incoming = at.incoming();
        closing = new int[at.members()];
        Arrays.fill(closing, -1);
        longestCycle = IntStream.range(0, at.members())
                .map(member -> pool.longest(member, false))
                .toArray();
        longestChain = IntStream.range(0, at.members())
                .map(member -> pool.longest(member, true))
                .toArray();
    }

    /** Visits those that pass the sieves, and says whether it has visited all. It gives up if there are more than {@code most}, or if finding them takes too long. */
    public static boolean visit(Situation at, long most, List<ArcSum.Sieve> sieves, Visitor visitor) {
        ExchangeWalk walk = new ExchangeWalk(at, most, sieves, visitor);
        for (int start = 0; start < at.members(); start++) {
            if (!walk.taken.get(start)) {
                if (start < at.pool.recipients().size()) {
                    walk.cyclesFrom(start);
                } else {
                    walk.chains(start, 0, walk.longestChain[start]);
                }
            }
        }
        return walk.goesOn();
    }

    private boolean goesOn() {
        return room >= 0 && steps >= 0;
    }

    private void cyclesFrom(int start) {
        int[] arcs = incoming[start];
        further = new int[arcs.length];
        for (int place = arcs.length - 1; place >= 0; place--) {
            further[place] = closing[pool.giver(arcs[place])];
            closing[pool.giver(arcs[place])] = place;
        }
        cycles(start, start, 0, longestCycle[start]);
        Arrays.stream(arcs).forEach(arc -> closing[pool.giver(arc)] = -1);
    }

    private void cycles(int start, int end, int length, int longest) {
        steps--;
        if (length < longest) {
            for (int place = closing[end]; place >= 0; place = further[place]) {
                found(incoming[start][place], length);
            }
        }
        if (length + 1 < longest && goesOn()) {
            taken.set(end);
            for (int arc : at.outgoing(end)) {
                int next = pool.recipientOf()[arc];
                if (next > start
                        && (length + 2 < longest || closing[next] >= 0)
                        && !taken.get(next)
                        && mayPass(arc, length, longest)) {
                    path[length] = arc;
                    cycles(start, next, length + 1, Math.min(longest, longestCycle[next]));
                }
            }
            taken.clear(end);
        }
    }

    private void chains(int end, int length, int longest) {
        steps--;
        if (length < longest && goesOn()) {
            taken.set(end);
            for (int arc : at.outgoing(end)) {
                int next = pool.recipientOf()[arc];
                if (!taken.get(next) && length < longestChain[next] && mayPass(arc, length, longest)) {
                    found(arc, length);
                    chains(next, length + 1, Math.min(longest, longestChain[next]));
                }
            }
            taken.clear(end);
        }
    }

    private boolean mayPass(int arc, int place, int longest) {
        for (Sifter sifter : sifters) {
            if (!sifter.mayPass(arc, place, longest - place - 1)) {
                return false;
            }
        }
        return true;
    }

    private void found(int last, int place) {
        path[place] = last;

        for (Sifter sifter : sifters) {
            if (!sifter.passes(Arrays.copyOf(path, place + 1))) {
                return;
            }
        }
        if (room-- > 0) {
            visitor.visit(path, place + 1);
        }
    }
}
