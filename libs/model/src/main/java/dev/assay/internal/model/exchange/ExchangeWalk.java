package dev.assay.internal.model.exchange;

import dev.assay.internal.model.KidneyPool;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Finds every cycle and chain of a situation that is within the caps and clear of the locks. A cycle starts at its lowest member. */
public final class ExchangeWalk {
    /** Paths that are tried for each exchange that may be found. */
    private static final int STEPS_FOR_EACH = 40;

    private final Situation at;
    private final KidneyPool pool;
    private final Consumer<int[]> visitor;
    private final int[] path = new int[KidneyPool.LONGEST];
    private final BitSet taken;
    private final int[] longestCycle;
    private final int[] longestChain;
    private long room;
    private long steps;

    private ExchangeWalk(Situation at, long most, Consumer<int[]> visitor) {
        this.at = at;
        this.visitor = visitor;
        pool = at.pool;
        room = most;
        steps = most * STEPS_FOR_EACH;
        taken = at.commitments.members(pool);
        longestCycle = IntStream.range(0, at.members())
                .map(member -> pool.longest(member, false))
                .toArray();
        longestChain = IntStream.range(0, at.members())
                .map(member -> pool.longest(member, true))
                .toArray();
    }

    /** Says whether it has visited all. It gives up if there are more than {@code most}, or if finding them takes too long. */
    public static boolean visit(Situation at, long most, Consumer<int[]> visitor) {
        ExchangeWalk walk = new ExchangeWalk(at, most, visitor);
        for (int start = 0; start < at.members(); start++) {
            if (!walk.taken.get(start)) {
                if (start < at.pool.recipients().size()) {
                    walk.cycles(start, start, 0, walk.longestCycle[start]);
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

    private void cycles(int start, int end, int length, int longest) {
        steps--;
        if (length < longest && at.links(end, start)) {
            for (int arc : at.arcs(end, start)) {
                found(arc, length);
            }
        }
        if (length + 1 < longest && goesOn()) {
            taken.set(end);
            for (int arc : at.outgoing(end)) {
                int next = pool.recipientOf()[arc];
                if (next > start && !taken.get(next)) {
                    path[length] = arc;
                    cycles(start, next, length + 1, Math.min(longest, longestCycle[next]));
                }
            }
            taken.clear(end);
        }
    }

    private void chains(int end, int length, int longest) {
        if (length < longest && goesOn()) {
            taken.set(end);
            for (int arc : at.outgoing(end)) {
                int next = pool.recipientOf()[arc];
                if (!taken.get(next) && length < longestChain[next]) {
                    found(arc, length);
                    chains(next, length + 1, Math.min(longest, longestChain[next]));
                }
            }
            taken.clear(end);
        }
    }

    private void found(int last, int place) {
        path[place] = last;
        if (room-- > 0) {
            visitor.accept(Arrays.copyOf(path, place + 1));
        }
    }
}
