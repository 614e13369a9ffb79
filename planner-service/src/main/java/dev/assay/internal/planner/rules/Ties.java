package dev.assay.internal.planner.rules;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What ties a campaign to the oracle's record, and to other runs.
 *
 * @param programme the id that all runs of its programme share
 * @param related whether that programme has another run
 * @param unsettled whether it has yet to be enrolled, or to follow another run's decision. It is not planned meanwhile
 * @param place the last page of its log that it has followed
 * @param edition of its problem; 0 while that is as it was submitted, outside a standing programme
 */
public record Ties(
        String programme,
        boolean related,
        Enrolled enrolled,
        boolean unsettled,
        long place,
        long edition,
        boolean labMissing,
        @Nullable Run run) {
    /** Its place in a standing programme.
     *
     * @param edition when the register last changed its problem, or else when it began, in milliseconds since 1970
     * @param followed whether a later run has started
     */
    public record Run(String programme, int number, LocalDate day, long edition, boolean followed) {}

    public @Nullable String programmeName() {
        return run == null ? null : run.programme;
    }

    /** What the oracle is told of a campaign beside its orders. */
    public enum Enrolled {
        NOTHING,
        KNOWN_RESULTS,
        PEOPLE
    }

    /** Whether anything may be known of items that it has not ordered. */
    public boolean reachBeyondOrders() {
        return unsettled || enrolled != Enrolled.NOTHING;
    }
}
