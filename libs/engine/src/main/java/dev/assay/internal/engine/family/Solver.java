package dev.assay.internal.engine.family;

import dev.assay.internal.audit.Proof;
import dev.assay.internal.model.Merits;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/**
 * Optimises over one problem's constraints for weights that change from call to call. It keeps what makes the next call
 * cheap, so give each series of similar weights a solver of its own. Not safe for concurrent use.
 */
public interface Solver extends AutoCloseable {
    /** Where a long solve has got to. Either part may be worked out later, on another thread, and is only a claim. */
    record Progress(Supplier<int[]> plan, Supplier<Proof> proof) {}

    /** A plan's merits, the weights under which it has them, and the share of a bound that certifies it. */
    record SurePlan(Merits merits, long[] weights, BigDecimal share) {}

    /** For a solver whose single solves can be long. */
    default void watch(Consumer<Progress> watcher) {}

    /** Holds for every item of every best plan, and for few others. Empty unless these weights have just been relaxed exactly. */
    default Optional<IntPredicate> contenders(long[] weights) {
        return Optional.empty();
    }

    Relaxation relax(long[] weights);

    /** The plan of the family's guaranteed algorithm alone. */
    Plan round(long[] weights);

    /** Searches until plan and bound are within the share {@code gap} of each other, or the effort is spent. */
    Optimum solve(long[] weights, Effort effort, double gap);

    /** Works on a proof of what is so far only believed, until it shows {@code goal} or a thorough effort is spent. */
    default Optimum prove(long[] weights, Optimum known, long goal) {
        return known;
    }

    /**
     * A bound on each level, for the plans that are at least as good as the sure one on every level above. With any effort beyond the
     * least, it works on each until the sure plan is within the share of it.
     */
    default Bound boundBeside(long[] weights, SurePlan sure, Effort effort) {
        Optimum quick = solve(weights, Effort.QUICK, 0);
        boolean decided = sure.merits().reaches(quick.bound().merits(), sure.share())
                || !sure.merits().reaches(quick.plan().merits(), sure.share());
        return decided || effort == Effort.QUICK
                ? quick.bound()
                : solve(weights, effort, 0).bound();
    }

    /** Among the best plans, one that keeps most of the last. Empty in a family that has no such preference. */
    default Optional<int[]> steadiest(long[] weights, int[] lastPlan) {
        return Optional.empty();
    }

    /** The items of a plan that is good, but not proven best, for these prospects. */
    default int[] choose(Prospects prospects) {
        return solve(prospects.itemWeights(), Effort.QUICK, 0).plan().items();
    }

    @Override
    void close();
}
