package dev.assay.internal.model.exchange;

import static dev.assay.internal.model.Weights.ABSENT;

import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Programme;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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

    /** For each member its usable arcs, by rising recipient, and those recipients. */
    private final int[][] outgoing;

    private final int[][] heads;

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
        outgoing = byMember(
                IntStream.range(0, weights.length)
                        .filter(arc -> weights[arc] != ABSENT)
                        .boxed()
                        .sorted(Comparator.comparingInt(arc -> pool.recipientOf()[arc])),
                pool::giver);
        heads = Arrays.stream(outgoing)
                .map(arcs ->
                        Arrays.stream(arcs).map(arc -> pool.recipientOf()[arc]).toArray())
                .toArray(int[][]::new);
        givers = byMember(
                IntStream.range(0, donors.length)
                        .filter(donor ->
                                !commitments.departed().contains(pool.donors().get(donor)))
                        .boxed()
                        .sorted(Comparator.comparing(pool.donors()::get)),
                donor -> pool.pairedWith()[donor] == KidneyPool.ALTRUIST
                        ? recipients.length + donor
                        : pool.pairedWith()[donor]);
    }

    private int[][] byMember(Stream<Integer> elements, Function<Integer, Integer> member) {
        Map<Integer, List<Integer>> groups = elements.collect(Collectors.groupingBy(member));
        return IntStream.range(0, members())
                .mapToObj(each -> groups.getOrDefault(each, List.of()).stream()
                        .mapToInt(Integer::intValue)
                        .toArray())
                .toArray(int[][]::new);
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
        return outgoing[member];
    }

    int[] givers(int member) {
        return givers[member];
    }

    /** Whether one of a member's donors can give to this recipient. */
    public boolean links(int member, int recipient) {
        return Arrays.binarySearch(heads[member], recipient) >= 0;
    }

    /** The arcs by which they can. */
    public int[] arcs(int member, int recipient) {
        int from = Arrays.binarySearch(heads[member], recipient);
        int to = from + 1;
        while (from > 0 && heads[member][from - 1] == recipient) {
            from--;
        }
        while (from >= 0 && to < heads[member].length && heads[member][to] == recipient) {
            to++;
        }
        return from < 0 ? new int[0] : Arrays.copyOfRange(outgoing[member], from, to);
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
    public long[] merits(List<Level> levels, int[] plan) {
        List<Exchange> exchanges = pool.parts(plan).stream().map(this::exchange).toList();
        return levels.stream()
                .mapToLong(level -> level.sign()
                        * (exchanges.stream().mapToLong(level::of).sum()
                                + Arrays.stream(idleAltruists(plan))
                                        .mapToLong(donor -> level.ofIdle(this, donor))
                                        .sum()))
                .toArray();
    }
}
