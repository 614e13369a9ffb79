package dev.assay.internal.audit;

import static dev.assay.internal.model.Weights.ABSENT;

import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Weights;
import dev.assay.internal.model.exchange.ArcSum;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Recipients and altruists have prices, and each is in at most one exchange. So a plan is worth at most all the prices, plus
 * what its exchanges are worth beyond the prices of their members, which {@link ExchangeProfits} bounds. That holds for any
 * prices, so they are rounded here to whole units of a fine scale, and all the rest is exact in a {@code long}.
 */
final class ExchangeDuality implements Duality {
    /** A weight has about this many bits in units, and never more than 57. */
    private static final int BITS = 52;

    /** With that, the prices of the 21 members of an exchange cannot overflow. */
    private static final BigDecimal HIGHEST_PRICE = BigDecimal.valueOf(1L << 58);

    private final KidneyPool pool;
    private final long[] steps;
    private final int shift;

    /** In millionths. */
    private final BigDecimal unit;

    /** Vertices are the recipients, each for all their donors, and then the donors, of whom only altruists have arcs. */
    private final int[] vertexOfRow;

    ExchangeDuality(KidneyPool pool, Proof proof, long[] steps) {
        this.pool = pool;
        this.steps = steps;
        shift = Math.max(0, BITS - Long.SIZE + Long.numberOfLeadingZeros(Weights.largest(steps)));
        unit = BigDecimal.valueOf(proof.step()).divide(BigDecimal.valueOf(1L << shift));
        vertexOfRow = IntStream.range(0, proof.rows().size())
                .map(index -> Rejection.at(
                        () -> "row " + index, () -> vertex(proof.rows().get(index))))
                .toArray();
    }

    private int vertex(Witness witness) {
        if (witness instanceof Witness.Recipient row) {
            return Objects.checkIndex(row.recipient(), pool.recipients().size());
        }
        if (witness instanceof Witness.Altruist row && pool.pairedWith()[row.donor()] == KidneyPool.ALTRUIST) {
            return pool.recipients().size() + row.donor();
        }
        throw Rows.unsuited();
    }

    @Override
    public BigDecimal bound(Proof.Prices given, Case plans) {
        long[] prices = new long[pool.recipients().size() + pool.donors().size()];
        for (int index = 0; index < given.rows().length; index++) {
            int vertex = vertexOfRow[given.rows()[index]];
            prices[vertex] = given.multipliers()
                    .get(index)
                    .movePointRight(Decimals.PLACES)
                    .divide(unit, 0, RoundingMode.CEILING)
                    .add(BigDecimal.valueOf(prices[vertex]))
                    .min(HIGHEST_PRICE)
                    .longValueExact();
        }
        long[] profits = new long[steps.length];
        Arrays.setAll(
                profits,
                arc -> (steps[arc] << shift)
                        - prices[pool.recipientOf()[arc]]
                        - (pool.fromAltruist(arc) ? prices[pool.giver(arc)] : 0));
        long[] best =
                new ExchangeProfits(new ArcSum(pool, profits), plans.usable(pool, arc -> steps[arc] != ABSENT)).best();
        return LongStream.concat(Arrays.stream(prices), Arrays.stream(best))
                .mapToObj(BigDecimal::valueOf)
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .multiply(unit);
    }
}
