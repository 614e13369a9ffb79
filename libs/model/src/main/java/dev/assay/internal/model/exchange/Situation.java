package dev.assay.internal.model.exchange;

import static dev.assay.internal.model.Weights.ABSENT;

import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Merits;
import dev.assay.internal.model.Programme;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A pool with the arcs that count: those that have passed, for a plan, or those that have not failed, for a bound. Its members are
 * the recipients, each standing for all their donors, and then the donors, of whom only altruists take part. Immutable.
 */
public final class Situation {
    public final KidneyPool pool;
    public final Commitments commitments;

    /** The locked exchanges that may yet go ahead, or not. */
    final List<int[]> locksInDoubt;

    /** Whether the objective has the UK's bonus for age, and no end values above it. */
    final boolean agesComeFirst;

    private final long[] weights;
    private final Programme.Donor[] donors;
    private final Programme.Recipient[] recipients;

    /** Only listing needs them, so they are made on first use. */
    private volatile @Nullable Offers offers;

    /** For each member its usable arcs, by rising recipient, and those recipients. In a dense pool they are also bits, by member. */
    private record Offers(
            int[][] arcs, int[][] heads, @Nullable BitSet links) {}

    /** For each member, its donors who have not withdrawn. */
    private final int[][] givers;

    public Situation(KidneyPool pool, long[] weights, Commitments commitments) {
        this(pool, weights, weights, commitments);
    }

    /** For a bound, beside the weights {@code sure} of the plan. */
    public Situation(KidneyPool pool, long[] weights, long[] sure, Commitments commitments) {
        locksInDoubt = commitments.locked().stream()
                .filter(lock -> Arrays.stream(lock).allMatch(arc -> weights[arc] != ABSENT)
                        && Arrays.stream(lock).anyMatch(arc -> sure[arc] == ABSENT))
                .toList();
        agesComeFirst = pool.programme().objective().stream()
                .takeWhile(level -> !level.equals(Levels.SCORE.name()))
                .anyMatch(Levels.UK_SCORE.name()::equals);
        this.pool = pool;
        this.weights = weights.clone();
        this.commitments = commitments;
        donors = pool.donors().stream().map(pool.programme()::donor).toArray(Programme.Donor[]::new);
        recipients = pool.recipients().stream().map(pool.programme()::recipient).toArray(Programme.Recipient[]::new);
        givers = byMember(
                IntStream.range(0, donors.length)
                        .filter(donor ->
                                !commitments.departed().contains(pool.donors().get(donor)))
                        .boxed()
                        .sorted(Comparator.comparing(pool.donors()::get))
                        .mapToInt(Integer::intValue)
                        .toArray(),
                donor -> pool.pairedWith()[donor] == KidneyPool.ALTRUIST
                        ? recipients.length + donor
                        : pool.pairedWith()[donor]);
    }

    private int[][] byMember(int[] elements, IntUnaryOperator member) {
        int[] counts = new int[members()];
        Arrays.stream(elements).forEach(element -> counts[member.applyAsInt(element)]++);
        int[][] groups = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (int place = elements.length - 1; place >= 0; place--) {
            int group = member.applyAsInt(elements[place]);
            groups[group][--counts[group]] = elements[place];
        }
        return groups;
    }

    /** For each member the usable arcs to them, made anew. */
    int[][] incoming() {
        return byMember(
                IntStream.range(0, weights.length).filter(this::usable).toArray(), arc -> pool.recipientOf()[arc]);
    }

    private Offers offers() {
        Offers known = offers;
        if (known == null) {
            int[][] arcs = byMember(
                    Arrays.stream(incoming()).flatMapToInt(Arrays::stream).toArray(), pool::giver);
            int[][] heads = Arrays.stream(arcs)
                    .map(own -> Arrays.stream(own)
                            .map(arc -> pool.recipientOf()[arc])
                            .toArray())
                    .toArray(int[][]::new);
            BitSet links = (long) members() * members() < Math.min(Integer.MAX_VALUE, (long) Long.SIZE * weights.length)
                    ? new BitSet()
                    : null;
            for (int member = 0; links != null && member < heads.length; member++) {
                for (int head : heads[member]) {
                    links.set(member * members() + head);
                }
            }
            known = new Offers(arcs, heads, links);
            offers = known;
        }
        return known;
    }

    public int members() {
        return recipients.length + donors.length;
    }

    public boolean usable(int arc) {
        return weights[arc] != ABSENT;
    }

    long score(int arc) {
        return weights[arc];
    }

    Programme.Donor donor(int donor) {
        return donors[donor];
    }

    Programme.Recipient recipient(int recipient) {
        return recipients[recipient];
    }

    int[] outgoing(int member) {
        return offers().arcs()[member];
    }

    int[] givers(int member) {
        return givers[member];
    }

    /** Whether one of a member's donors can give to this recipient. */
    public boolean links(int member, int recipient) {
        Offers known = offers();
        return known.links() != null
                ? known.links().get(member * members() + recipient)
                : Arrays.binarySearch(known.heads()[member], recipient) >= 0;
    }

    /** The arcs by which they can. */
    public int[] arcs(int member, int recipient) {
        int[] heads = offers().heads()[member];
        int from = Arrays.binarySearch(heads, recipient);
        int to = from + 1;
        while (from > 0 && heads[from - 1] == recipient) {
            from--;
        }
        while (from >= 0 && to < heads.length && heads[to] == recipient) {
            to++;
        }
        return from < 0 ? new int[0] : Arrays.copyOfRange(outgoing(member), from, to);
    }

    public Exchange exchange(int[] arcs) {
        return new Exchange(this, arcs, this::links);
    }

    /** The altruists who have not withdrawn, and start none of these chains. A lock keeps its altruist. */
    public int[] idleAltruists(int[] plan) {
        BitSet busy = commitments.members(pool);
        Arrays.stream(plan).forEach(arc -> busy.set(pool.giver(arc)));
        return IntStream.range(0, donors.length)
                .filter(donor -> givers[recipients.length + donor].length > 0 && !busy.get(recipients.length + donor))
                .toArray();
    }

    /** A feasible plan's value on each level, such that more is better: a count that is to be low is negative. */
    public Merits merits(List<Level> levels, int[] plan) {
        List<Exchange> exchanges = pool.parts(plan).stream().map(this::exchange).toList();
        return Merits.of(levels.stream()
                .mapToLong(level -> level.sign()
                        * (exchanges.stream().mapToLong(level::of).sum()
                                + Arrays.stream(idleAltruists(plan))
                                        .mapToLong(donor -> level.ofIdle(this, donor))
                                        .sum()))
                .toArray());
    }
}
