package dev.assay.internal.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How a user's values stand to the scores that Assay maximises. Usually a value is its own score, in millionths.
 *
 * <p>Where less is better, values are compared by their ratios, or some are negative, every item also scores a {@code step} that outweighs all
 * differences in value. So a plan takes as many items as it can, and a total tells both their number and their value. An item that has no known worst
 * scores 0 there, and is in no plan until it is measured. One that has no known best scores {@code far} there, which is more than any plan of readings.
 *
 * @param zero the worst value that can be stated, on the scale of scores
 * @param room how far the best that can be stated lies above that
 * @param far 0 if every item has a known best
 */
public record Units(boolean least, boolean ratios, long zero, long room, long far, long step) {
    public static final Units PLAIN = new Units(false, false, 0, 0, 0, 0);

    /** Logarithms are kept to eight places. */
    private static final double DECADE = 1e8;

    private static final long DECADES = 12;
    /** A range can be widened by this many times its width, at either end. */
    private static final long HEADROOM = 4;

    private static final long USUAL_REACH = 1_000_000 * Decimals.ONE;

    /**
     * For a problem of so many items, of which a plan has at most {@code most}.
     *
     * @param lowest of the stated limits, and likewise {@code highest}; null if some item has none at that end
     */
    public static Units of(
            boolean least,
            boolean ratios,
            @Nullable BigDecimal lowest,
            @Nullable BigDecimal highest,
            int items,
            int most) {
        boolean open = (least ? lowest : highest) == null;
        long share = Math.min(Decimals.LARGEST, Decimals.LARGEST_TOTAL / Math.max(1, items));
        if (!least && !ratios && lowest != null && lowest.signum() >= 0) {
            return open ? new Units(false, false, 0, share / (most + 1), share, 0) : PLAIN;
        }
        long zero = ratios ? -DECADES * (long) DECADE : -USUAL_REACH;
        long room = -2 * zero;
        if (!ratios && lowest != null && highest != null) {
            long width = Math.max(
                    1,
                    Decimals.scaled(
                            highest.subtract(lowest).abs().setScale(Decimals.PLACES, RoundingMode.UP), "the range"));
            zero = new Units(least, false, 0, 0, 0, 0).level(least ? highest : lowest) - HEADROOM * width;
            room = (2 * HEADROOM + 1) * width;
        }
        if (room * (open ? most + 1.0 : 1) * (most + 2.0) > share) {
            throw new InvalidInputException("the values range too widely for a plan of up to " + most + " among "
                    + items + " items. Give every item a low and a high, or use a larger unit.");
        }
        long far = open ? room * (most + 1) : 0;
        return new Units(least, ratios, zero, room, far, Math.max(room, far) * (most + 1));
    }

    public boolean plain() {
        return room == 0;
    }

    /** A difference of this much in value, or with ratios by this share, as one of scores. */
    public double difference(double stated) {
        return ratios ? StrictMath.log10(1 + stated) * DECADE : stated * Decimals.ONE;
    }

    private long level(BigDecimal value) {
        if (ratios ? !(value.doubleValue() > 0) : Math.abs(value.doubleValue()) * Decimals.ONE > Decimals.LARGEST) {
            throw new InvalidInputException("the value " + value
                    + (ratios
                            ? " cannot be compared by ratios. Give one above 0."
                            : " is too large. Use a larger unit."));
        }
        long level = ratios
                ? Math.round(StrictMath.log10(value.doubleValue()) * DECADE)
                : Math.abs(value.doubleValue()) < 1e-7
                        ? 0
                        : value.movePointRight(Decimals.PLACES)
                                .setScale(0, RoundingMode.HALF_EVEN)
                                .longValueExact();
        return least ? -level : level;
    }

    public long score(BigDecimal value, String name) {
        if (plain()) {
            return Decimals.scaled(value, name);
        }
        long above = level(value) - zero;
        if (above < 0 || above > room) {
            throw new InvalidInputException(
                    name + " (" + value
                            + ") is far outside the range that the problem was read with. Check it, or give the table a wider range.");
        }
        return step + above;
    }

    /** The inverse of {@link #score}, in the fewest digits. An end that is not known is taken as the furthest that can be stated. */
    public BigDecimal value(long score) {
        return plain() ? Decimals.decimal(score) : ofLevel(zero + Math.max(0, Math.min(room, score - step)));
    }

    private BigDecimal ofLevel(long level) {
        if (!ratios) {
            return Decimals.decimal(least ? -level : level);
        }
        BigDecimal exact = BigDecimal.valueOf(StrictMath.pow(10, (least ? -level : level) / DECADE));
        return new BigDecimal(IntStream.rangeClosed(1, 15)
                .mapToObj(digits -> exact.round(new MathContext(digits)))
                .filter(shown -> level(shown) == level)
                .findFirst()
                .orElse(exact)
                .stripTrailingZeros()
                .toPlainString());
    }

    public boolean isKnown(long score) {
        return plain() || (score >= step && score - step <= room);
    }

    /** The score of a best end that is not known. */
    public long unknownBest() {
        return step + far;
    }

    /** A plan's total score as its value: the sum of its items', or with ratios their geometric mean. That of no items is 0. */
    public BigDecimal total(long total) {
        return total(total, RoundingMode.FLOOR);
    }

    private BigDecimal total(long total, RoundingMode mode) {
        long count = step == 0 ? 0 : total / step;
        if (count == 0) {
            return Decimals.decimal(step == 0 ? total : 0);
        }
        return ofLevel(
                ratios
                        ? zero
                                + BigDecimal.valueOf(total % step)
                                        .divide(BigDecimal.valueOf(count), 0, mode)
                                        .longValueExact()
                        : total % step + count * zero);
    }

    /** A bound in the same terms. Empty if it rests on an unknown best, or if this plan has fewer items than it speaks of. */
    public Optional<BigDecimal> bound(long bound, long plan) {
        boolean holds = (far == 0 || (step == 0 ? bound : bound % step) < far)
                && (step == 0 || (bound / step == plan / step && bound % step <= bound / step * room));
        return holds
                ? Optional.of(total(bound, bound == plan ? RoundingMode.FLOOR : RoundingMode.CEILING))
                : Optional.empty();
    }

    /** The smaller of a value and its bound over the larger, rounded down to four places; 0 if their signs differ. */
    public static BigDecimal share(BigDecimal value, BigDecimal bound) {
        if (value.signum() != bound.signum() || value.compareTo(bound) == 0) {
            return value.signum() == bound.signum() ? BigDecimal.ONE : BigDecimal.ZERO;
        }
        return value.abs()
                .min(bound.abs())
                .divide(value.abs().max(bound.abs()), 4, RoundingMode.DOWN)
                .stripTrailingZeros();
    }

    /** Of a plan's merits and a bound's; 0 if there is no bound. */
    public BigDecimal share(Merits plan, Merits bound) {
        return plain()
                ? plan.shareOf(bound)
                : bound(bound.first(), plan.first())
                        .map(best -> share(total(plan.first()), best))
                        .orElse(BigDecimal.ZERO);
    }

    /** The least merits that are within this share of a bound, in the user's own terms. */
    public Merits target(Merits bound, BigDecimal share) {
        if (plain()) {
            return bound.target(share);
        }
        long enough = bound.first();
        long tooLittle = (step == 0 ? 0 : enough / step * step) - 1;
        while (share.compareTo(BigDecimal.ONE) < 0 && enough - tooLittle > 1) {
            long middle = tooLittle + (enough - tooLittle) / 2;
            if (share(Merits.of(middle), bound).compareTo(share) >= 0) {
                enough = middle;
            } else {
                tooLittle = middle;
            }
        }
        return Merits.of(enough);
    }
}
