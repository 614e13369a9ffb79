package dev.assay.internal.planner.rules;

/**
 * What ties a campaign to the oracle's record, and to other runs.
 *
 * @param programme the id of its programme's first run
 * @param related whether that programme has another run
 * @param unsettled whether it has yet to be enrolled, or to follow another run's decision. It is not planned meanwhile
 * @param place the last page of its log that it has followed
 */
public record Ties(
        String programme, boolean related, Enrolled enrolled, boolean unsettled, long place, boolean labMissing) {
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
