package dev.assay.internal.model.exchange;

import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Programme;
import dev.assay.internal.model.Sets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * All exchanges of a situation, by number. A plan's merit on a level is the {@link #base}, of the locked exchanges and all altruists
 * idle, plus what each of its other exchanges adds. Immutable.
 */
public final class Exchanges {
    public static final int MOST = 4_000_000;

    /** A centre whose transplants are limited, and how many of them the locks leave. */
    public record Quota(String centre, BitSet recipients, int left) {}

    public final Situation at;
    public final List<Level> levels;
    public final List<Quota> quotas;
    private final int[] starts;
    private final int[] arcs;
    private final long[][] merits;
    private final long[] bases;

    /** Of every plan: those of the locked exchanges that can be had. */
    private final int[] held;

    private Exchanges(Situation at, List<Level> levels, int[] starts, int[] arcs) {
        this.at = at;
        this.levels = levels;
        this.starts = starts;
        this.arcs = arcs;
        held = at.commitments.locked().stream()
                .filter(locked -> Arrays.stream(locked).allMatch(at::usable))
                .flatMapToInt(Arrays::stream)
                .toArray();
        bases = at.merits(levels, held);
        // A bound must hold whether or not such an exchange goes ahead, so it does not count against a level.
        for (int[] lock : at.locksInDoubt) {
            Arrays.setAll(
                    bases,
                    rank -> bases[rank]
                            - Math.min(
                                    0,
                                    levels.get(rank).sign() * levels.get(rank).of(at.exchange(lock))));
        }
        merits = new long[levels.size()][size()];
        IntStream.range(0, size()).parallel().forEach(number -> {
            Exchange exchange = at.exchange(arcs(number));
            for (int rank = 0; rank < merits.length; rank++) {
                Level level = levels.get(rank);
                merits[rank][number] = level.sign()
                        * (level.of(exchange) - (exchange.isChain() ? level.ofIdle(at, exchange.donor(0)) : 0));
            }
        });
        quotas = at.pool.programme().limits().entrySet().stream()
                .filter(centre -> centre.getValue().transplants() != Programme.Limits.ANY)
                .map(centre -> quota(centre.getKey(), centre.getValue().transplants()))
                .toList();
    }

    private Quota quota(String centre, int most) {
        BitSet recipients = Sets.of(IntStream.range(0, at.pool.recipients().size())
                .filter(recipient -> centre.equals(at.pool.centreOf(recipient)))
                .toArray());
        return new Quota(
                centre,
                recipients,
                most
                        - (int) Arrays.stream(at.commitments.lockedArcs())
                                .filter(arc -> recipients.get(at.pool.recipientOf()[arc]))
                                .count());
    }

    /** Empty if there are more than {@code most}. */
    public static Optional<Exchanges> upTo(int most, Situation at, List<Level> levels) {
        IntStream.Builder starts = IntStream.builder().add(0);
        IntStream.Builder arcs = IntStream.builder();
        int[] count = {0};
        boolean all = ExchangeWalk.visit(at, most, exchange -> {
            for (int arc : exchange) {
                arcs.add(arc);
            }
            count[0] += exchange.length;
            starts.add(count[0]);
        });
        return all
                ? Optional.of(new Exchanges(
                        at, levels, starts.build().toArray(), arcs.build().toArray()))
                : Optional.empty();
    }

    /** With the programme's own levels. */
    public static Exchanges of(Situation at) {
        return upTo(MOST, at, Levels.of(at.pool.programme())).orElseThrow(Exchanges::tooMany);
    }

    public static InvalidInputException tooMany() {
        return new InvalidInputException(
                "ranked objectives, required recipients, end values and centres' limits take a pool of up to " + MOST
                        + " possible exchanges, and this one has more. Lower max-chain or max-cycle.");
    }

    public int size() {
        return starts.length - 1;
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
        return at.pool.recipientOf()[arc(exchange, place)];
    }

    /** The member that it starts at. A plan has at most one exchange for each. */
    public int anchor(int exchange) {
        return at.pool.giver(arc(exchange, 0));
    }

    public boolean isChain(int exchange) {
        return at.pool.fromAltruist(arc(exchange, 0));
    }

    public long merit(int rank, int exchange) {
        return merits[rank][exchange];
    }

    public long base(int rank) {
        return bases[rank];
    }

    /** The arcs of the plan that has these exchanges beside the locked ones. */
    public int[] plan(int[] chosen) {
        return IntStream.concat(
                        Arrays.stream(held), Arrays.stream(chosen).flatMap(exchange -> Arrays.stream(arcs(exchange))))
                .sorted()
                .toArray();
    }

    /** Those that can be in a plan which has all the arcs {@code with}, and none of those {@code without}. */
    public IntPredicate agreeing(BitSet with, BitSet without) {
        int[] demanded = new int[at.members()];
        with.stream().forEach(arc -> {
            demanded[at.pool.giver(arc)]++;
            demanded[at.pool.recipientOf()[arc]]++;
        });
        return exchange -> {
            // Each arc that is demanded of one of its members must be its own, and then it is demanded of two.
            int unmet = isChain(exchange) ? demanded[anchor(exchange)] : 0;
            for (int place = 0; place < length(exchange); place++) {
                if (without.get(arc(exchange, place))) {
                    return false;
                }
                unmet += demanded[recipient(exchange, place)] - (with.get(arc(exchange, place)) ? 2 : 0);
            }
            return unmet == 0;
        };
    }
}
