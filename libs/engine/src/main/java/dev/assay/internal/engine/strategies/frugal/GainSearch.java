package dev.assay.internal.engine.strategies.frugal;

import static dev.assay.internal.model.Weights.ABSENT;

import dev.assay.internal.engine.belief.Beliefs;
import dev.assay.internal.engine.campaign.QueryState;
import dev.assay.internal.engine.family.MarginalGains;
import dev.assay.internal.engine.strategies.PlanAndBound;
import dev.assay.internal.engine.strategies.RoundBuilder;
import dev.assay.internal.model.Seeds;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** Fills a round with the tests of the highest {@link MarginalGains marginal gain} for their cost, a few at a time. */
final class GainSearch {
    private static final int INSTALMENTS = 16;
    private static final int MOST_STEPS = 3 * INSTALMENTS;

    /** Of one step's offers, those are taken that are nearly as good as its best. */
    private static final double NEARLY = 0.8;

    private final PlanAndBound now;
    private final RoundBuilder builder;
    private final MarginalGains gains;

    private GainSearch(PlanAndBound now, RoundBuilder builder, MarginalGains gains) {
        this.now = now;
        this.builder = builder;
        this.gains = gains;
    }

    static Optional<GainSearch> of(PlanAndBound now, RoundBuilder builder) {
        Beliefs beliefs = now.beliefs();
        List<IntToLongFunction> worlds = IntStream.range(0, Long.SIZE)
                .mapToObj(world -> beliefs.world(Seeds.derive(Seeds.derive(now.seed(), "gains"), world)))
                .toList();
        Map<Integer, Long> drawn = new HashMap<>();
        IntToLongFunction passes =
                item -> builder.contains(item) || now.ledger.open(item) || now.ledger.has(item, QueryState.OUT)
                        ? drawn.computeIfAbsent(item, unused -> passing(worlds, item))
                        : -1;
        return now.solvers
                .marginalGains(new MarginalGains.Odds(
                        now.gains(), builder::isMissing, passes, beliefs::chance, builder::costOf))
                .map(gains -> new GainSearch(now, builder, gains));
    }

    private static long passing(List<IntToLongFunction> worlds, int item) {
        return IntStream.range(0, worlds.size())
                .filter(world -> worlds.get(world).applyAsLong(item) != ABSENT)
                .mapToLong(world -> 1L << world)
                .sum();
    }

    void fill(List<int[]> proposed) {
        long instalment = builder.allowance() / INSTALMENTS;
        for (int step = 0; step < MOST_STEPS && builder.allowance() > 0; step++) {
            List<MarginalGains.Offer> offers = gains.offers(proposed, builder.allowance());
            long before = builder.allowance();
            for (MarginalGains.Offer offer : offers) {
                if (before - builder.allowance() > instalment
                        || (step < 2 * INSTALMENTS
                                && offer.rate() < NEARLY * offers.get(0).rate())) {
                    break;
                }
                builder.add(
                        offer.part(),
                        "if other tests fail, would confirm "
                                + now.problem.constraints().describe(offer.part(), now.problem.items()));
            }
            if (offers.isEmpty()) {
                return;
            }
        }
    }
}
