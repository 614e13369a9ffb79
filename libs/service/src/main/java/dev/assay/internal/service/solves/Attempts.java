package dev.assay.internal.service.solves;

/** The durable count of the attempts at one piece of work, and the lease that lets only one run. */
public interface Attempts {
    /** What {@link #begin} returns for work that nobody wants any more. */
    int STALE = 0;

    /** What it returns while another holds the lease. */
    int TAKEN = -1;

    /** Counts an attempt, and returns its number among those that have not ended. */
    int begin(String holder);

    /** Says whether the holder still has the lease, and the work is still wanted. */
    boolean renew(String holder);

    /** The process has outlived this attempt. If it got to an end, the earlier deaths are forgotten too. */
    void end(String holder, boolean complete);
}
