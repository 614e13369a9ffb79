package dev.assay.internal.audit;

import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Merits;
import dev.assay.internal.model.Weights;
import dev.assay.internal.model.exchange.ArcSum;
import dev.assay.internal.model.exchange.Exchanges;
import dev.assay.internal.model.exchange.Objective;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Works out what a proof shows of a ranked objective. A level's bound holds for the plans that are at least as good as a given one on
 * every level above. Levels that are sums are priced, at O(length · arcs) for each member. From the first that looks inside exchanges,
 * those are listed which the prices above do not rule out. Each level then rules out more, and a leaf costs time linear in the rest.
 */
public final class LevelChecker {
    private static final Proof.Prices NO_PRICES = new Proof.Prices(new int[0], List.of());

    private final Objective objective;
    private final Merits merits;
    private final Proof proof;
    private final List<ArcSum> sums = new ArrayList<>();
    private final List<ArcSum.Sieve> sieves = new ArrayList<>();
    private boolean listingTried;

    /** Null while levels are priced. If the list would be too long they stay so, each by a sum that is no less. */
    private @Nullable Exchanges left;

    private LevelChecker(Objective objective, Merits merits, Proof proof) {
        this.objective = objective;
        this.merits = merits;
        this.proof = proof;
    }

    /**
     * The bounds beside a plan with these merits.
     *
     * @throws Rejection if the proof is not valid for this pool
     */
    public static CheckedBound bound(Objective objective, Merits merits, Proof proof) {
        LevelChecker checker = new LevelChecker(objective, merits, proof);
        long[] bounds = new long[merits.size()];
        for (int rank = 0; rank < bounds.length; rank++) {
            int level = rank;
            bounds[rank] = Rejection.at(() -> "level " + level, () -> checker.bound(level));
        }
        return new CheckedBound(Merits.of(bounds), proof, merits);
    }

    private long bound(int rank) {
        sums.add(objective.sum(rank));
        List<Proof.Node> nodes = rank < proof.levels().size() ? proof.levels().get(rank) : List.of();
        BigDecimal added = Arrays.stream(sums.get(rank).bestOffers())
                .mapToObj(BigDecimal::valueOf)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        if (!nodes.isEmpty() || proof.listsAll()) {
            added = added.min(proven(rank, nodes.isEmpty() ? List.of(NO_PRICES) : nodes));
        }
        return added.add(BigDecimal.valueOf(objective.base(rank)))
                .min(BigDecimal.valueOf(Decimals.LARGEST_TOTAL))
                .max(BigDecimal.valueOf(merits.get(rank)))
                .longValueExact();
    }

    private BigDecimal proven(int rank, List<Proof.Node> nodes) {
        list(rank);
        long reached = merits.get(rank) - objective.base(rank);
        Case all = new Case(new BitSet(), new BitSet());
        BigDecimal first;
        long grid;
        if (left == null) {
            PricedLevel level = priced(rank, nodes.get(0), all);
            first = level.bound();
            sieves.add(level.within(reached));
            grid = rank < objective.sums() ? sums.get(rank).grid() : 1;
        } else {
            ListedLevel level = listed(rank, nodes.get(0), all, left);
            first = level.bound();
            left = level.within(reached);
            grid = Weights.grid(
                    Arrays.stream(left.values().get(rank)).map(Math::abs).toArray());
        }
        BigDecimal added = nodes.size() == 1
                ? first
                : first.min(CaseTree.highestLeaf(
                        nodes.subList(1, nodes.size()),
                        objective.at.pool.donorOf().length,
                        (node, plans) -> left == null
                                ? priced(rank, node, plans).bound()
                                : listed(rank, node, plans, left.agreeing(plans.with(), plans.without()))
                                        .bound()));
        return added.divide(BigDecimal.valueOf(grid), 0, RoundingMode.FLOOR).multiply(BigDecimal.valueOf(grid));
    }

    private void list(int rank) {
        if (!listingTried && (proof.listsAll() || rank >= objective.sums())) {
            listingTried = true;
            left = Exchanges.upTo(Exchanges.MOST, objective.at, sieves).orElse(null);
        }
        while (left != null && left.values().size() <= rank) {
            int next = left.values().size();
            left = left.with(arcs -> objective.merit(next, arcs));
        }
    }

    private PricedLevel priced(int rank, Proof.Node node, Case plans) {
        return at(rank, node, plans, prices -> new PricedLevel(objective, sums, prices, plans));
    }

    private ListedLevel listed(int rank, Proof.Node node, Case plans, Exchanges exchanges) {
        return at(rank, node, plans, prices -> new ListedLevel(exchanges, prices));
    }

    /** Amounts that are too large for the fine scale get a coarse one. */
    private <T> T at(int rank, Proof.Node node, Case plans, Function<LevelPrices, T> duality) {
        if (!(node instanceof Proof.Prices given)) {
            throw new Rejection("prices must stand here");
        }
        CaseTree.requireWellFormed(given);
        long[] above = Arrays.copyOf(merits.toArray(), rank);
        try {
            return duality.apply(new LevelPrices(objective, above, proof.rows(), given, plans, LevelPrices.FINE));
        } catch (ArithmeticException e) {
            return duality.apply(new LevelPrices(objective, above, proof.rows(), given, plans, 1));
        }
    }
}
