package dev.assay.internal.model.exchange;

import dev.assay.internal.model.KidneyPool;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A list of a situation's exchanges, by rising anchor, with any number of values for each. Immutable. */
public final class Exchanges {
    public static final int MOST = 4_000_000;

    private final KidneyPool pool;
    private final int[] starts;
    private final int[] arcs;
    private final List<long[]> values;

    private Exchanges(KidneyPool pool, int[] starts, int[] arcs, List<long[]> values) {
        this.pool = pool;
        this.starts = starts;
        this.arcs = arcs;
        this.values = values;
    }

    /** Those that pass all the sieves. Empty if they are more than {@code most}. */
    public static Optional<Exchanges> upTo(int most, Situation at, List<ArcSum.Sieve> sieves) {
        Growing list = new Growing();
        return ExchangeWalk.visit(at, most, sieves, list)
                ? Optional.of(new Exchanges(
                        at.pool,
                        Arrays.copyOf(list.starts, list.size + 1),
                        Arrays.copyOf(list.arcs, list.starts[list.size]),
                        List.of()))
                : Optional.empty();
    }

    private static final class Growing implements ExchangeWalk.Visitor {
        private int[] starts = new int[KidneyPool.LONGEST];
        private int[] arcs = new int[KidneyPool.LONGEST];
        private int size;

        @Override
        public void visit(int[] path, int length) {
            int end = starts[size];
            if (size + 1 == starts.length) {
                starts = Arrays.copyOf(starts, 2 * starts.length);
            }
            if (end + length > arcs.length) {
                arcs = Arrays.copyOf(arcs, 2 * arcs.length);
            }
            System.arraycopy(path, 0, arcs, end, length);
            starts[++size] = end + length;
        }
    }

    /** With one more value for each. The function is called from several threads. */
    public Exchanges with(ToLongFunction<int[]> value) {
        long[] added = new long[size()];
        Arrays.parallelSetAll(added, exchange -> value.applyAsLong(arcs(exchange)));
        return new Exchanges(
                pool,
                starts,
                arcs,
                Stream.concat(values.stream(), Stream.of(added)).toList());
    }

    /** Numbered anew. */
    public Exchanges only(IntPredicate wanted) {
        int[] kept = IntStream.range(0, size()).filter(wanted).toArray();
        if (kept.length == size()) {
            return this;
        }
        int[] keptStarts = new int[kept.length + 1];
        for (int place = 0; place < kept.length; place++) {
            keptStarts[place + 1] = keptStarts[place] + length(kept[place]);
        }
        int[] keptArcs = new int[keptStarts[kept.length]];
        for (int place = 0; place < kept.length; place++) {
            System.arraycopy(arcs, starts[kept[place]], keptArcs, keptStarts[place], length(kept[place]));
        }
        return new Exchanges(
                pool,
                keptStarts,
                keptArcs,
                values.stream()
                        .map(all -> Arrays.stream(kept)
                                .mapToLong(exchange -> all[exchange])
                                .toArray())
                        .toList());
    }

    public int size() {
        return starts.length - 1;
    }

    /** In the order in which they were added, each by exchange. They must not be changed. */
    public List<long[]> values() {
        return values;
    }

    public int[] arcs(int exchange) {
        return Arrays.copyOfRange(arcs, starts[exchange], starts[exchange + 1]);
    }

    public int length(int exchange) {
        return starts[exchange + 1] - starts[exchange];
    }

    public int arc(int exchange, int place) {
        return arcs[starts[exchange] + place];
    }

    public int recipient(int exchange, int place) {
        return pool.recipientOf()[arc(exchange, place)];
    }

    /** The member that it starts at. A plan has at most one exchange for each. */
    public int anchor(int exchange) {
        return pool.giver(arc(exchange, 0));
    }

    public boolean isChain(int exchange) {
        return pool.fromAltruist(arc(exchange, 0));
    }

    /** Those that can be in a plan which has all the arcs {@code with}, and none of those {@code without}. */
    public Exchanges agreeing(BitSet with, BitSet without) {
        int[] demanded = new int[pool.recipients().size() + pool.donors().size()];
        with.stream().forEach(arc -> {
            demanded[pool.giver(arc)]++;
            demanded[pool.recipientOf()[arc]]++;
        });
        return only(exchange -> {
            // Each arc that is demanded of one of its members must be its own, and then it is demanded of two.
            int unmet = isChain(exchange) ? demanded[anchor(exchange)] : 0;
            for (int place = 0; place < length(exchange); place++) {
                if (without.get(arc(exchange, place))) {
                    return false;
                }
                unmet += demanded[recipient(exchange, place)] - (with.get(arc(exchange, place)) ? 2 : 0);
            }
            return unmet == 0;
        });
    }
}
