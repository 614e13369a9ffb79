package dev.assay.internal.audit;

import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Sets;
import dev.assay.internal.model.exchange.Objective;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Weak duality for one level in one case. An exchange's profit is its merit, plus those on the levels above times their multipliers, less
 * its members' prices. A plan has at most one exchange at each anchor, so it adds no more than the prices and each anchor's best profit,
 * less what the levels above must add times their multipliers. Amounts are whole units of a fine scale, and round safely.
 */
final class LevelPrices {
    static final long FINE = 1 << 14;

    /** By member, with their centre's. */
    final long[] members;

    /** In a millionth. */
    private final BigDecimal units;

    private final Objective objective;
    private final BigDecimal[] multipliers;
    private BigDecimal total = BigDecimal.ZERO;

    /** For the level that follows those of the merits {@code above}. */
    LevelPrices(Objective objective, long[] above, List<Witness> rows, Proof.Prices given, Case plans, long scale) {
        this.objective = objective;
        units = BigDecimal.valueOf(scale);
        members = new long[objective.at.members()];
        multipliers = new BigDecimal[above.length];
        Arrays.fill(multipliers, BigDecimal.ZERO);
        BitSet receiving = Sets.of(plans.with().stream()
                .map(arc -> objective.at.pool.recipientOf()[arc])
                .toArray());
        for (int index = 0; index < given.rows().length; index++) {
            Witness row = rows.get(given.rows()[index]);
            BigDecimal multiplier = given.multipliers().get(index);
            // A recipient whose arc the case holds is in exactly one exchange, so that price may have either sign.
            Rejection.unless(
                    multiplier.signum() >= 0
                            || (row instanceof Witness.Recipient own && receiving.get(own.recipient())),
                    "a multiplier is negative");
            take(row, multiplier, above);
        }
    }

    private void take(Witness row, BigDecimal multiplier, long[] above) {
        KidneyPool pool = objective.at.pool;
        if (row instanceof Witness.Recipient own) {
            charge(
                    IntStream.of(Objects.checkIndex(
                            own.recipient(), pool.recipients().size())),
                    multiplier,
                    1);
        } else if (row instanceof Witness.Altruist own && pool.pairedWith()[own.donor()] == KidneyPool.ALTRUIST) {
            charge(IntStream.of(pool.recipients().size() + own.donor()), multiplier, 1);
        } else if (row instanceof Witness.Centre centre) {
            Objective.Quota quota = objective.quotas.stream()
                    .filter(each -> each.centre().equals(centre.name()))
                    .findFirst()
                    .orElseThrow(Rows::unsuited);
            charge(quota.recipients().stream(), multiplier, quota.left());
        } else if (row instanceof Witness.Level level && level.rank() < above.length) {
            multipliers[level.rank()] = multipliers[level.rank()].add(multiplier);
            total = total.subtract(multiplier
                    .multiply(BigDecimal.valueOf(above[level.rank()] - objective.base(level.rank())))
                    .multiply(units));
        } else {
            throw Rows.unsuited();
        }
    }

    /** For the row that at most so many of these members are in a plan. */
    private void charge(IntStream charged, BigDecimal multiplier, int most) {
        long price = multiplier
                .movePointRight(Decimals.PLACES)
                .multiply(units)
                .setScale(0, RoundingMode.HALF_UP)
                .longValueExact();
        charged.forEach(member -> members[member] = Math.addExact(members[member], price));
        total = total.add(BigDecimal.valueOf(price).multiply(BigDecimal.valueOf(most)));
    }

    /** Given some things' merits by rank: each one's on this level, plus those above times their multipliers, rounded up. */
    long[] gains(IntFunction<long[]> merits) {
        long scale = units.longValue();
        long[] gains = Arrays.stream(merits.apply(multipliers.length))
                .map(merit -> Math.multiplyExact(merit, scale))
                .toArray();
        for (int rank = 0; rank < multipliers.length; rank++) {
            if (multipliers[rank].signum() > 0) {
                add(gains, merits.apply(rank), multipliers[rank].multiply(units));
            }
        }
        return gains;
    }

    private static void add(long[] gains, long[] merits, BigDecimal factor) {
        Map<Long, Long> products = new HashMap<>();
        Function<Long, Long> product = merit -> factor.multiply(BigDecimal.valueOf(merit))
                .setScale(0, RoundingMode.CEILING)
                .longValueExact();
        Arrays.setAll(gains, place -> Math.addExact(gains[place], products.computeIfAbsent(merits[place], product)));
    }

    /** In millionths: the most that a plan's exchanges add to the level's base, if these are the anchors' best profits. */
    BigDecimal bound(long[] bestProfits) {
        return Arrays.stream(bestProfits)
                .filter(profit -> profit > 0)
                .mapToObj(BigDecimal::valueOf)
                .reduce(total, BigDecimal::add)
                .divide(units);
    }

    /** The most profit that an exchange can fall short by, in a plan that adds this much. */
    long slack(BigDecimal bound, long added) {
        BigDecimal limit = BigDecimal.valueOf(Long.MAX_VALUE);
        return bound.subtract(BigDecimal.valueOf(added))
                .multiply(units)
                .setScale(0, RoundingMode.CEILING)
                .min(limit)
                .max(limit.negate())
                .longValueExact();
    }
}
