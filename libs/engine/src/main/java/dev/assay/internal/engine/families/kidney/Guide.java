package dev.assay.internal.engine.families.kidney;

import dev.assay.internal.engine.family.Prospects;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.exchange.ArcSum;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Turns prospects into goals. Levels that are sums are blended into one, which the trusts then discount. Others keep their ranks. */
final class Guide {
    /** Of an expected level, so much is given up for those below. */
    private static final double SLACK = 0.02;

    /** In a blend, a usual amount on a level outweighs so many of the best transplants on those below. */
    private static final double DOMINANCE = 4;

    private static final double BLEND_RESOLUTION = 1L << 36;
    private static final double ROUGHLY = 0.002;
    private static final double CLOSELY = 1e-5;

    /** What a usual untested arc weighs in a tie. */
    private static final int BURDEN = 20;

    private static final int MOST_BURDENS = 10;

    /**
     * Goals in rank order.
     *
     * @param levels how many at the top are the objective's own
     * @param slack the share of each but the last that is given up for those below
     */
    record Ladder(List<Goal> goals, int levels, double slack) {}

    private final Ranks ranks;
    private final KidneyPool pool;
    private final double[] trust;

    private Guide(Ranks ranks, double[] trust) {
        this.ranks = ranks;
        this.trust = trust;
        pool = ranks.graph.pool();
    }

    static Ladder of(Ranks ranks, Prospects prospects) {
        Guide guide = new Guide(ranks, prospects.trust());
        List<Goal> levels = ranks.levels;
        boolean ties = prospects.aim() == Prospects.Aim.TIES;
        if (ranks.objective.sums() == levels.size() && (!ties || levels.size() == 1)) {
            return new Ladder(
                    List.of(new Goal(blend(levels), null, prospects.trust(), ties ? CLOSELY : ROUGHLY)), 0, 0);
        }
        int last = levels.size() - 1;
        return switch (prospects.aim()) {
            case TIES -> new Ladder(Remaining.and(levels, guide.fewestTests()), levels.size(), 0);
            case THRIFT -> new Ladder(Remaining.and(levels.subList(0, last), guide.thrifty(levels.get(last))), last, 0);
            case EXPECTATION -> new Ladder(Remaining.and(guide.expected(), guide.fewestTests()), 0, SLACK);
        };
    }

    /** One sum that ranks most plans as the levels do. */
    static ArcSum blend(List<Goal> levels) {
        if (levels.size() == 1) {
            return levels.get(0).sum();
        }
        KidneyPool pool = levels.get(0).sum().pool();
        int arcs = pool.donorOf().length;
        double[] blend = new double[arcs + pool.recipients().size()];
        for (int rank = levels.size() - 1; rank >= 0; rank--) {
            ArcSum sum = levels.get(rank).sum();
            double below = Arrays.stream(blend).max().orElse(0);
            double rate = below <= 0 ? 1 : DOMINANCE * below / usual(sum);
            Arrays.setAll(
                    blend,
                    place -> blend[place] + rate * (place < arcs ? sum.arcs()[place] : sum.ends()[place - arcs]));
        }
        double scale = BLEND_RESOLUTION
                / Math.max(1, Arrays.stream(blend).map(Math::abs).max().orElse(0));
        long[] whole = Arrays.stream(blend)
                .mapToLong(amount -> Math.round(amount * scale))
                .toArray();
        return new ArcSum(pool, Arrays.copyOf(whole, arcs), Arrays.copyOfRange(whole, arcs, whole.length));
    }

    private static double usual(ArcSum sum) {
        return Arrays.stream(sum.arcs()).filter(amount -> amount > 0).average().orElse(Decimals.ONE);
    }

    private double trust(int[] exchange) {
        double all = 1;
        for (int arc : exchange) {
            all *= trust[arc];
        }
        return all;
    }

    private ArcSum changed(ArcSum sum, IntToLongFunction arc) {
        return new ArcSum(pool, IntStream.range(0, trust.length).mapToLong(arc).toArray(), sum.ends());
    }

    /** The levels that are to be low are left out, since a failure is no gain on those. */
    private List<Goal> expected() {
        return IntStream.range(0, ranks.levels.size())
                .filter(rank -> ranks.objective.levels.get(rank).sign() > 0)
                .mapToObj(ranks.levels::get)
                .map(level -> new Goal(
                        changed(level.sum(), arc -> Math.round(level.sum().arcs()[arc] * trust[arc])),
                        exchange -> Math.round(level.of(exchange) * trust(exchange))))
                .toList();
    }

    /** An exchange loses a share of what its transplants usually add, which also holds where it adds nothing itself. */
    private Goal thrifty(Goal level) {
        double usual = usual(level.sum());
        double usualTrust =
                Arrays.stream(trust).filter(each -> each < 1).average().orElse(1);
        Predicate<int[]> unsupported = unsupported();
        return new Goal(
                changed(level.sum(), arc -> level.sum().arcs()[arc] - Math.round(usual * (1 - trust[arc]))),
                exchange -> level.of(exchange)
                        - Math.round(usual
                                * exchange.length
                                * (1 - trust(exchange) * (unsupported.test(exchange) ? usualTrust : 1))),
                null,
                CLOSELY);
    }

    private Goal fewestTests() {
        double usual = Arrays.stream(trust)
                .filter(each -> each < 1)
                .map(StrictMath::log)
                .average()
                .orElse(-1);
        ArcSum burdens = new ArcSum(
                pool,
                Arrays.stream(trust)
                        .mapToLong(each -> each < 1
                                ? -1 - Math.round(BURDEN * Math.min(MOST_BURDENS, StrictMath.log(each) / usual))
                                : 0)
                        .toArray());
        if (ranks.objective.sums() == ranks.levels.size()) {
            return new Goal(burdens, null, null, ROUGHLY);
        }
        Predicate<int[]> unsupported = unsupported();
        return new Goal(
                burdens, exchange -> burdens.of(exchange) - (unsupported.test(exchange) ? BURDEN : 0), null, ROUGHLY);
    }

    private Predicate<int[]> unsupported() {
        return new Supports(ranks.objective, arc -> trust[arc] < 1)::lacking;
    }
}
