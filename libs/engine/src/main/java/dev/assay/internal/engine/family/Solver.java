package dev.assay.internal.engine.family;

/**
 * Optimises over one problem's constraints for weights that change from call to call. It keeps what makes the next call
 * cheap, so give each series of similar weights a solver of its own. Not safe for concurrent use.
 */
public interface Solver extends AutoCloseable {
    Relaxation relax(long[] weights);

    /** The plan of the family's guaranteed algorithm alone. */
    Plan round(long[] weights);

    /** Searches until plan and bound are within the share {@code gap} of each other, or the effort is spent. */
    Optimum solve(long[] weights, Effort effort, double gap);

    /** Works on a proof of what is so far only believed, until it shows {@code goal} or a thorough effort is spent. */
    default Optimum prove(long[] weights, Optimum known, long goal) {
        return known;
    }

    /** The items of a plan that is good, but not proven best, for these prospects. */
    default int[] choose(Prospects prospects) {
        return solve(prospects.itemWeights(), Effort.QUICK, 0).plan().items();
    }

    @Override
    void close();
}
