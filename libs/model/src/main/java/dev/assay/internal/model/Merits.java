package dev.assay.internal.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a plan is worth on each level of its objective, or a bound on that, in millionths. A plain value is the list of one. More is
 * better, so a count that is to be low is negative. Plans are compared by the first level on which they differ. Immutable.
 */
public final class Merits implements Comparable<Merits> {
    private final long[] levels;

    private Merits(long[] levels) {
        this.levels = levels;
    }

    public static Merits of(long... levels) {
        return new Merits(levels.clone());
    }

    public int size() {
        return levels.length;
    }

    public long get(int rank) {
        return levels[rank];
    }

    public long first() {
        return levels[0];
    }

    /** The first level as a report gives it, where no count is negative. */
    public long value() {
        return Math.abs(levels[0]);
    }

    public long[] toArray() {
        return levels.clone();
    }

    public boolean beats(Merits other) {
        return compareTo(other) > 0;
    }

    /** Whether it is at least as good on every level. */
    public boolean covers(Merits other) {
        return IntStream.range(0, size()).allMatch(rank -> levels[rank] >= other.levels[rank]);
    }

    /** The first level on which the two differ, or the last if there is none. */
    public int decidingRank(Merits other) {
        int rank = Arrays.mismatch(levels, other.levels);
        return rank < 0 ? size() - 1 : rank;
    }

    public Merits map(LongUnaryOperator change) {
        return new Merits(Arrays.stream(levels).map(change).toArray());
    }

    public Merits combine(Merits other, LongBinaryOperator both) {
        return new Merits(IntStream.range(0, size())
                .mapToLong(rank -> both.applyAsLong(levels[rank], other.levels[rank]))
                .toArray());
    }

    /** This share of the way to the other, on each level. */
    public Merits toward(Merits other, double share) {
        return combine(other, (from, to) -> from + (long) (share * (to - from)));
    }

    /** Of a bound: the least merits that are within this share of it. A count that is to be low may be as far above its own. */
    public Merits target(BigDecimal share) {
        return map(bound -> (bound >= 0
                        ? BigDecimal.valueOf(bound).multiply(share).setScale(0, RoundingMode.CEILING)
                        : BigDecimal.valueOf(bound)
                                .divide(share, 0, RoundingMode.CEILING)
                                .max(BigDecimal.valueOf(-Long.MAX_VALUE)))
                .longValueExact());
    }

    /** Of a plan: the highest bounds that it is within this share of. */
    public Merits highestReached(BigDecimal share) {
        return map(merit -> (merit >= 0
                        ? BigDecimal.valueOf(merit)
                                .divide(share, 0, RoundingMode.FLOOR)
                                .min(BigDecimal.valueOf(Long.MAX_VALUE))
                        : BigDecimal.valueOf(merit).multiply(share).setScale(0, RoundingMode.FLOOR))
                .longValueExact());
    }

    /** Whether it is within this share of its bound on every level. */
    public boolean reaches(Merits bounds, BigDecimal share) {
        return share.signum() == 0 || covers(bounds.target(share));
    }

    /** The share of these others that it reaches on its weakest level, rounded down to four places. */
    public BigDecimal shareOf(Merits others) {
        return IntStream.range(0, Math.min(size(), others.size()))
                .mapToObj(rank -> share(levels[rank], others.levels[rank]))
                .reduce(BigDecimal.ONE, BigDecimal::min)
                .stripTrailingZeros();
    }

    private static BigDecimal share(long merit, long other) {
        if (merit >= other) {
            return BigDecimal.ONE;
        }
        return BigDecimal.valueOf(merit >= 0 ? merit : Math.min(0, other))
                .divide(BigDecimal.valueOf(merit >= 0 ? other : merit), 4, RoundingMode.DOWN);
    }

    @Override
    public int compareTo(Merits other) {
        return Arrays.compare(levels, other.levels);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Merits merits && Arrays.equals(levels, merits.levels);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(levels);
    }

    @Override
    public String toString() {
        return Arrays.toString(levels);
    }
}
