package dev.assay.internal.oracle.rules;

/** What can happen to an order. Times are in milliseconds since 1970. */
public sealed interface OrderEvent {
    /** The rule has been applied to all that the lab has said. */
    record Ruled(Ruling ruling) implements OrderEvent {}

    /** A person, or the simulated lab, says something, with this much heard from the lab. */
    record Stated(Statement statement, Heard lab, long now) implements OrderEvent {}

    /** A person takes back what they entered for the present attempt, with the log at this entry. */
    record TakenBack(int seen, long now) implements OrderEvent {}

    /** The planner orders this attempt. */
    record Retried(int attempt) implements OrderEvent {}

    /** The planner cancels this attempt and all before it. */
    record Cancelled(int attempt) implements OrderEvent {}
}
