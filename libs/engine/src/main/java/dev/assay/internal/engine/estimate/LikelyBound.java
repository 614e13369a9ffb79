package dev.assay.internal.engine.estimate;

import dev.assay.internal.engine.belief.Beliefs;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.family.Effort;
import dev.assay.internal.engine.family.Family;
import dev.assay.internal.engine.family.Solver;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.model.Merits;
import dev.assay.internal.model.Seeds;
import java.util.ArrayList;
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
 * stops on this bound is wrong with probability at most α. With several levels, a world is a miss if it is above the plan's reach on any.
 * It costs up to n solves, but few while the answer is clearly no.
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
    private final Beliefs beliefs;
    private final int worlds;
    private final int allowedMisses;

    /** For options with a confidence. */
    public LikelyBound(Ledger ledger, Options options, Family family, Cancellation cancellation) {
        this.ledger = ledger;
        this.options = options;
        this.family = family.keeping(ledger.commitments());
        this.cancellation = cancellation;
        beliefs = Beliefs.stated(ledger);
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

    /** Whether a plan with these merits is within ε of the likely bound. */
    public boolean isMetBy(Merits sure) {
        List<Merits> bounds = bounds(sure, true);
        return bounds.size() == worlds && misses(sure, bounds) <= allowedMisses;
    }

    /** The bound itself, on the first level. It is worked out most closely near what a plan with these merits needs. */
    public long of(Merits sure) {
        return bounds(sure, false).stream().mapToLong(Merits::first).sorted().toArray()[worlds - 1 - allowedMisses];
    }

    private long misses(Merits sure, List<Merits> bounds) {
        return bounds.stream().filter(bound -> !options.certifies(sure, bound)).count();
    }

    /** Each lane has a solver of its own, so the result does not depend on the number of threads. */
    private List<Merits> bounds(Merits sure, boolean mayGiveUp) {
        List<Merits> bounds = new ArrayList<>();
        try (Solver first = family.open(cancellation);
                Solver second = family.open(cancellation)) {
            List<Solver> lanes = List.of(first, second);
            long misses = 0;
            while (bounds.size() < worlds && !(mayGiveUp && isHopeless(misses, bounds.size()))) {
                int start = bounds.size();
                int end = Math.min(worlds, start + Math.max(LANES, Math.min(start, LANES * BATCH)));
                List<Merits> found = IntStream.range(0, LANES)
                        .parallel()
                        .mapToObj(lane -> IntStream.iterate(start + lane, world -> world < end, world -> world + LANES)
                                .mapToObj(world -> optimum(lanes.get(lane), world, sure))
                                .toList())
                        .toList()
                        .stream()
                        .flatMap(List::stream)
                        .toList();
                bounds.addAll(found);
                misses += misses(sure, found);
            }
        }
        return bounds;
    }

    private boolean isHopeless(long misses, int drawn) {
        double tolerable = (allowedMisses + 1.0) * drawn / worlds;
        return misses > allowedMisses || misses > tolerable + 1 + HOPELESS * Math.sqrt(tolerable);
    }

    /** Never below the world's optimum. */
    private Merits optimum(Solver solver, int world, Merits sure) {
        cancellation.check();
        long[] weights = beliefs.weights(
                ledger,
                Seeds.derive(Seeds.derive(options.plannerSeed(ledger.rounds().size()), "likely"), world));
        return solver.boundBeside(
                        weights,
                        new Solver.SurePlan(sure, ledger.pessimistic(), options.certifyingShare()),
                        Effort.ROUTINE)
                .merits();
    }
}
