package dev.assay.internal.engine.estimate;

import dev.assay.internal.engine.belief.StatedBeliefs;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.family.Effort;
import dev.assay.internal.engine.family.Family;
import dev.assay.internal.engine.family.Optimum;
import dev.assay.internal.engine.family.Solver;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.model.Seeds;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;

/**
 * A bound on the omniscient optimum that holds with the user's confidence C under the stated distributions. It draws n worlds
 * that agree with the answers, bounds each one's optimum, and takes the (k + 1)-th highest.
 *
 * <p>Of the risk α = 1 − C, four fifths are for the truth to lie above that bound. Items are independent, so this chance is the
 * same however the tests were chosen and whenever one stops. The last fifth is for the draws to mislead: look number r gets the
 * share 1 / (r (r + 1)) of it, and k is the most misses that an exact binomial test at that level allows. So a campaign that
 * stops on this bound is wrong with probability at most α. It costs up to n solves, but few while the answer is clearly no.
 */
public final class LikelyBound {
    private static final double FOR_TRUTH = 0.8;

    /** Misses that are expected at the limit of the risk. More bring the test closer to that limit, and cost more worlds. */
    private static final int MOST_MISSES = 80;

    private static final int FEWEST_MISSES = 16;

    /** Worlds times items. */
    private static final double WORK = 4e6;

    private static final int LANES = 2;
    private static final int BATCH = 8;

    /** A look is given up once misses are this many standard deviations above what could pass. That only ever delays a stop. */
    private static final double HOPELESS = 2.5;

    private final Ledger ledger;
    private final Options options;
    private final Family family;
    private final Cancellation cancellation;
    private final StatedBeliefs beliefs;
    private final int worlds;
    private final int allowedMisses;

    /** For options with a confidence. */
    public LikelyBound(Ledger ledger, Options options, Family family, Cancellation cancellation) {
        this.ledger = ledger;
        this.options = options;
        this.family = family;
        this.cancellation = cancellation;
        beliefs = new StatedBeliefs(ledger.problem());
        double risk = 1 - options.confidence().orElseThrow().doubleValue();
        double look = ledger.rounds().size() + 1.0;
        double level = (1 - FOR_TRUTH) * risk / (look * (look + 1));
        double miss = FOR_TRUTH * risk;
        double fewest = Math.max(FEWEST_MISSES, 1 - Math.log(level));
        worlds = (int) Math.ceil(Math.max(
                fewest / miss,
                Math.min(MOST_MISSES / miss, WORK / Math.max(1, ledger.problem().size()))));
        BinomialDistribution misses = new BinomialDistribution(null, worlds, miss);
        allowedMisses = (int) IntStream.range(1, worlds)
                .takeWhile(count -> misses.cumulativeProbability(count) <= level)
                .count();
    }

    /** Whether a plan of this value is within ε of the likely bound. */
    public boolean isMetBy(long value) {
        long limit = options.highestCertified(value);
        LongArrayList bounds = bounds(limit, true);
        return bounds.size() == worlds && bound(bounds) <= limit;
    }

    /** The bound itself. It is worked out most closely near what a plan of this value needs. */
    public long of(long value) {
        return bound(bounds(options.highestCertified(value), false));
    }

    private long bound(LongArrayList bounds) {
        return bounds.longStream().sorted().toArray()[worlds - 1 - allowedMisses];
    }

    /** Each lane has a solver of its own, so the result does not depend on the number of threads. */
    private LongArrayList bounds(long limit, boolean mayGiveUp) {
        LongArrayList bounds = new LongArrayList();
        try (Solver first = family.open(cancellation);
                Solver second = family.open(cancellation)) {
            List<Solver> lanes = List.of(first, second);
            long misses = 0;
            while (bounds.size() < worlds && !(mayGiveUp && isHopeless(misses, bounds.size()))) {
                int start = bounds.size();
                int end = Math.min(worlds, start + Math.max(LANES, Math.min(start, LANES * BATCH)));
                long[] found = IntStream.range(0, LANES)
                        .parallel()
                        .mapToObj(lane -> IntStream.iterate(start + lane, world -> world < end, world -> world + LANES)
                                .mapToLong(world -> optimum(lanes.get(lane), world, limit))
                                .toArray())
                        .toList()
                        .stream()
                        .flatMapToLong(Arrays::stream)
                        .toArray();
                bounds.addAll(LongArrayList.wrap(found));
                misses += Arrays.stream(found).filter(bound -> bound > limit).count();
            }
        }
        return bounds;
    }

    private boolean isHopeless(long misses, int drawn) {
        double tolerable = (allowedMisses + 1.0) * drawn / worlds;
        return misses > allowedMisses || misses > tolerable + 1 + HOPELESS * Math.sqrt(tolerable);
    }

    /** Never below the world's optimum. */
    private long optimum(Solver solver, int world, long limit) {
        cancellation.check();
        long[] weights = beliefs.weights(
                ledger,
                Seeds.derive(Seeds.derive(options.plannerSeed(ledger.rounds().size()), "likely"), world));
        Optimum quick = solver.solve(weights, Effort.QUICK, 0);
        return quick.bound().value() <= limit || quick.plan().value() > limit
                ? quick.bound().value()
                : solver.solve(weights, Effort.ROUTINE, 0).bound().value();
    }
}
