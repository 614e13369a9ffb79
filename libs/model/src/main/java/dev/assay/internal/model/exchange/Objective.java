package dev.assay.internal.model.exchange;

import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Programme;
import dev.assay.internal.model.Sets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The levels of a situation, as they are searched and bounded. A plan's merit on a level is the {@link #base}, of the locked exchanges
 * and all altruists idle, plus what each of its other exchanges adds. Immutable.
 */
public final class Objective {
    /** A centre whose transplants are limited, and how many of them the locks leave. */
    public record Quota(String centre, BitSet recipients, int left) {}

    public final Situation at;
    public final List<Level> levels;
    public final List<Quota> quotas;
    private final long[] bases;
    private final BitSet locked;

    /** Of every plan: the arcs of the locked exchanges that can be had. */
    private final int[] held;

    /** With the programme's own levels. */
    public Objective(Situation at) {
        this.at = at;
        levels = Levels.of(at.pool.programme());
        locked = at.commitments.members(at.pool);
        held = at.commitments.locked().stream()
                .filter(lock -> Arrays.stream(lock).allMatch(at::usable))
                .flatMapToInt(Arrays::stream)
                .toArray();
        bases = at.merits(levels, held).toArray();
        // A bound must hold whether or not such an exchange goes ahead, so it does not count against a level.
        for (int[] lock : at.locksInDoubt) {
            Arrays.setAll(
                    bases,
                    rank -> bases[rank]
                            - Math.min(
                                    0,
                                    levels.get(rank).sign() * levels.get(rank).of(at.exchange(lock))));
        }
        quotas = at.pool.programme().limits().entrySet().stream()
                .filter(centre -> centre.getValue().transplants() != Programme.Limits.ANY)
                .map(centre -> quota(centre.getKey(), centre.getValue().transplants()))
                .toList();
    }

    private Quota quota(String centre, int most) {
        BitSet recipients = Sets.of(IntStream.range(0, at.pool.recipients().size())
                .filter(recipient -> centre.equals(at.pool.centreOf(recipient)))
                .toArray());
        long taken = Arrays.stream(at.commitments.lockedArcs())
                .filter(arc -> recipients.get(at.pool.recipientOf()[arc]))
                .count();
        return new Quota(centre, recipients, most - (int) taken);
    }

    /** How many levels at the top are sums over transplants and ends, and so can be priced. */
    public int sums() {
        return (int) levels.stream().takeWhile(level -> !level.looksInside()).count();
    }

    /** Whether an exchange beside the locked ones can have this arc. */
    public boolean free(int arc) {
        return at.usable(arc)
                && (locked.isEmpty()
                        || !(locked.get(at.pool.giver(arc))
                                || locked.get(at.pool.recipientOf()[arc])));
    }

    public long base(int rank) {
        return bases[rank];
    }

    /** What an exchange adds to the base. */
    public long merit(int rank, int[] arcs) {
        Exchange exchange = at.exchange(arcs);
        Level level = levels.get(rank);
        return level.sign() * (level.of(exchange) - (exchange.isChain() ? level.ofIdle(at, exchange.donor(0)) : 0));
    }

    /** The level as a sum: exactly so for the first {@link #sums}, and otherwise no less than it is. */
    public ArcSum sum(int rank) {
        Level level = levels.get(rank);
        KidneyPool pool = at.pool;
        long[] arcs = new long[pool.donorOf().length];
        for (int arc = 0; arc < arcs.length; arc++) {
            if (free(arc)) {
                arcs[arc] = level.sign()
                        * (level.ofArc(at, arc) - (pool.fromAltruist(arc) ? level.ofIdle(at, pool.donorOf()[arc]) : 0));
            }
        }
        return new ArcSum(
                pool,
                arcs,
                IntStream.range(0, pool.recipients().size())
                        .mapToLong(recipient -> level.sign() * level.ofEnd(at, recipient))
                        .toArray());
    }

    /** The arcs of the plan that has these exchanges beside the locked ones. */
    public int[] plan(List<int[]> exchanges) {
        return IntStream.concat(Arrays.stream(held), exchanges.stream().flatMapToInt(Arrays::stream))
                .sorted()
                .toArray();
    }
}
