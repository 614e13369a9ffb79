package dev.assay.internal.audit;

import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Weights;
import dev.assay.internal.model.exchange.Exchanges;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Works out what a proof shows of a ranked objective. A level's bound holds for the plans that are at least as good as a given one
 * on every level above. Each level's first prices also rule out exchanges that no plan as good as that can have, so its tree and
 * all later levels speak only of the rest. A leaf costs time linear in those.
 */
public final class LevelChecker {
    private static final Proof.Prices NO_PRICES = new Proof.Prices(new int[0], List.of());

    private final Exchanges all;
    private final long[] merits;
    private final Proof proof;
    private int[] left;

    private LevelChecker(Exchanges all, long[] merits, Proof proof) {
        this.all = all;
        this.merits = merits;
        this.proof = proof;
        left = IntStream.range(0, all.size()).toArray();
    }

    /**
     * The bounds on as many levels as there are {@code merits}, which are the given plan's.
     *
     * @throws Rejection if the proof is not valid for this pool
     */
    public static CheckedBound bound(Exchanges all, long[] merits, Proof proof) {

        LevelChecker checker = new LevelChecker(all, merits, proof);
        long[] bounds = new long[merits.length];
        for (int rank = 0; rank < bounds.length; rank++) {
            int level = rank;
            bounds[rank] = Rejection.at(() -> "level " + level, () -> checker.bound(level));
        }
        return new CheckedBound(Math.abs(bounds[0]), proof, bounds);
    }

    private long bound(int rank) {
        List<Proof.Node> nodes =
                rank < proof.levels().size() && !proof.levels().get(rank).isEmpty()
                        ? proof.levels().get(rank)
                        : List.of(NO_PRICES);
        LevelDuality first = priced(rank, nodes.get(0), new Case(new BitSet(), new BitSet()), left);
        left = first.within(merits[rank] - all.base(rank));
        BigDecimal added = nodes.size() == 1
                ? first.bound()
                : first.bound()
                        .min(CaseTree.highestLeaf(
                                nodes.subList(1, nodes.size()),
                                all.at.pool.donorOf().length,
                                (node, plans) -> priced(
                                                rank,
                                                node,
                                                plans,
                                                Arrays.stream(left)
                                                        .filter(all.agreeing(plans.with(), plans.without()))
                                                        .toArray())
                                        .bound()));
        BigDecimal grid = BigDecimal.valueOf(Math.max(
                1,
                Arrays.stream(left)
                        .mapToLong(exchange -> Math.abs(all.merit(rank, exchange)))
                        .reduce(0, Weights::gcd)));
        // A count that is to be low cannot go below 0, whatever the prices.
        BigDecimal bound = added.divide(grid, 0, RoundingMode.FLOOR)
                .multiply(grid)
                .add(BigDecimal.valueOf(all.base(rank)))
                .min(BigDecimal.valueOf(all.levels.get(rank).sign() < 0 ? 0 : Decimals.LARGEST_TOTAL));
        return bound.max(BigDecimal.valueOf(merits[rank])).longValueExact();
    }

    private LevelDuality priced(int rank, Proof.Node node, Case plans, int[] exchanges) {
        if (!(node instanceof Proof.Prices prices)) {
            throw new Rejection("prices must stand here");
        }
        CaseTree.requireWellFormed(prices);
        return LevelDuality.of(all, Arrays.copyOf(merits, rank), proof.rows(), prices, plans, exchanges);
    }
}
