package dev.assay.internal.audit;

import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Sets;
import dev.assay.internal.model.exchange.Exchanges;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Weak duality for one level in one case. An exchange's profit is its merit, plus those on the levels above times their multipliers,
 * less its members' prices. A plan has at most one exchange at each anchor, so it adds no more than the prices and each anchor's best
 * profit, less what the levels above must add times their multipliers. Amounts are whole units of a fine scale, and round safely.
 */
final class LevelDuality {
    private static final long FINE = 1 << 14;

    /** In a millionth. */
    private final BigDecimal units;

    private final Exchanges all;
    private final int[] exchanges;
    private final long[] prices;
    private final BigDecimal[] multipliers;
    private final long[] profits;
    private final long[] bestProfits;
    private BigDecimal total = BigDecimal.ZERO;

    /** For the level that follows those of the merits {@code above}. Amounts that are too large for the fine scale get a coarse one. */
    static LevelDuality of(
            Exchanges all, long[] above, List<Witness> rows, Proof.Prices given, Case plans, int[] exchanges) {
        try {
            return new LevelDuality(all, above, rows, given, plans, exchanges, FINE);
        } catch (ArithmeticException e) {
            return new LevelDuality(all, above, rows, given, plans, exchanges, 1);
        }
    }

    private LevelDuality(
            Exchanges all,
            long[] above,
            List<Witness> rows,
            Proof.Prices given,
            Case plans,
            int[] exchanges,
            long scale) {
        units = BigDecimal.valueOf(scale);
        this.all = all;
        this.exchanges = exchanges;
        prices = new long[all.at.members()];
        multipliers = new BigDecimal[above.length];
        Arrays.fill(multipliers, BigDecimal.ZERO);
        BitSet receiving = Sets.of(
                plans.with().stream().map(arc -> all.at.pool.recipientOf()[arc]).toArray());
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
        profits = Arrays.stream(exchanges).mapToLong(this::plainProfit).toArray();
        IntStream.range(0, above.length)
                .filter(rank -> multipliers[rank].signum() > 0)
                .forEach(this::addLevel);
        bestProfits = new long[prices.length];
        for (int i = 0; i < exchanges.length; i++) {
            bestProfits[all.anchor(exchanges[i])] = Math.max(bestProfits[all.anchor(exchanges[i])], profits[i]);
        }
        Arrays.stream(bestProfits)
                .filter(profit -> profit > 0)
                .forEach(profit -> total = total.add(BigDecimal.valueOf(profit)));
    }

    private void take(Witness row, BigDecimal multiplier, long[] above) {
        KidneyPool pool = all.at.pool;
        if (row instanceof Witness.Recipient own) {
            charge(
                    IntStream.of(Objects.checkIndex(
                            own.recipient(), pool.recipients().size())),
                    multiplier,
                    1);
        } else if (row instanceof Witness.Altruist own && pool.pairedWith()[own.donor()] == KidneyPool.ALTRUIST) {
            charge(IntStream.of(pool.recipients().size() + own.donor()), multiplier, 1);
        } else if (row instanceof Witness.Centre centre) {
            Exchanges.Quota quota = all.quotas.stream()
                    .filter(each -> each.centre().equals(centre.name()))
                    .findFirst()
                    .orElseThrow(Rows::unsuited);
            charge(quota.recipients().stream(), multiplier, quota.left());
        } else if (row instanceof Witness.Level level && level.rank() < above.length) {
            multipliers[level.rank()] = multipliers[level.rank()].add(multiplier);
            total = total.subtract(multiplier
                    .multiply(BigDecimal.valueOf(above[level.rank()] - all.base(level.rank())))
                    .multiply(units));
        } else {
            throw Rows.unsuited();
        }
    }

    /** For the row that at most so many of these members are in a plan. */
    private void charge(IntStream members, BigDecimal multiplier, int most) {
        long price = multiplier
                .movePointRight(Decimals.PLACES)
                .multiply(units)
                .setScale(0, RoundingMode.HALF_UP)
                .longValueExact();
        members.forEach(member -> prices[member] = Math.addExact(prices[member], price));
        total = total.add(BigDecimal.valueOf(price).multiply(BigDecimal.valueOf(most)));
    }

    private long plainProfit(int exchange) {
        long profit = Math.subtractExact(
                Math.multiplyExact(all.merit(multipliers.length, exchange), units.longValue()),
                all.isChain(exchange) ? prices[all.anchor(exchange)] : 0);
        for (int place = 0; place < all.length(exchange); place++) {
            profit = Math.subtractExact(profit, prices[all.recipient(exchange, place)]);
        }
        return profit;
    }

    private void addLevel(int rank) {
        Map<Long, Long> products = new HashMap<>();
        Function<Long, Long> product = merit -> multipliers[rank]
                .multiply(BigDecimal.valueOf(merit))
                .multiply(units)
                .setScale(0, RoundingMode.CEILING)
                .longValueExact();
        for (int i = 0; i < exchanges.length; i++) {
            profits[i] = Math.addExact(profits[i], products.computeIfAbsent(all.merit(rank, exchanges[i]), product));
        }
    }

    /** In millionths: the most that a plan's exchanges add to the level's base. */
    BigDecimal bound() {
        return total.divide(units);
    }

    /** The exchanges that can be in a plan which adds at least this much. */
    int[] within(long added) {
        BigDecimal slack =
                total.subtract(BigDecimal.valueOf(added).multiply(units)).setScale(0, RoundingMode.CEILING);
        if (slack.signum() < 0) {
            return new int[0];
        }
        long most = slack.min(BigDecimal.valueOf(Long.MAX_VALUE)).longValueExact();
        return most == Long.MAX_VALUE
                ? exchanges
                : IntStream.range(0, exchanges.length)
                        .filter(i -> profits[i] >= bestProfits[all.anchor(exchanges[i])] - most)
                        .map(i -> exchanges[i])
                        .toArray();
    }
}
