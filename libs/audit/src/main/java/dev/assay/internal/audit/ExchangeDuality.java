package dev.assay.internal.audit;

import static dev.assay.internal.model.Weights.ABSENT;

import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Weights;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;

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
    private final int[] tails;

    private final int[] vertexOfRow;

    ExchangeDuality(KidneyPool pool, Proof proof, long[] steps) {
        this.pool = pool;
        this.steps = steps;
        shift = Math.max(0, BITS - Long.SIZE + Long.numberOfLeadingZeros(Weights.largest(steps)));
        unit = BigDecimal.valueOf(proof.step()).divide(BigDecimal.valueOf(1L << shift));
        tails = Arrays.stream(pool.donorOf())
                .map(donor -> pool.pairedWith()[donor] == KidneyPool.ALTRUIST
                        ? pool.recipients().size() + donor
                        : pool.pairedWith()[donor])
                .toArray();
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
        int[] heads = pool.recipientOf();
        ExchangeProfits profits =
                new ExchangeProfits(pool, tails, usable(plans), arc -> (steps[arc] << shift) - prices[heads[arc]]);
        BigDecimal total = BigDecimal.ZERO;
        for (int vertex = 0; vertex < prices.length; vertex++) {
            long profit = vertex < pool.recipients().size()
                    ? profits.ofCycles(vertex)
                    : profits.ofChains(vertex, prices[vertex]);
            total = total.add(BigDecimal.valueOf(prices[vertex])).add(BigDecimal.valueOf(profit));
        }
        return total.multiply(unit);
    }

    /** A plan with an arc has no other from the same tail, and no other to the same head. */
    private int[] usable(Case plans) {
        BitSet giving = new BitSet();
        BitSet receiving = new BitSet();
        plans.with().stream().forEach(arc -> {
            giving.set(tails[arc]);
            receiving.set(pool.recipientOf()[arc]);
        });
        return IntStream.range(0, steps.length)
                .filter(arc -> steps[arc] != ABSENT && !plans.without().get(arc))
                .filter(arc ->
                        plans.with().get(arc) || !(giving.get(tails[arc]) || receiving.get(pool.recipientOf()[arc])))
                .toArray();
    }
}
