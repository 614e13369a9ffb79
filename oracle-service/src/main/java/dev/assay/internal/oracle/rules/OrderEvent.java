package dev.assay.internal.oracle.rules;

import dev.assay.internal.contract.events.AnswersRecorded;
import java.time.Duration;
import java.util.List;

/** What can happen to an order. Times are in milliseconds since 1970. */
public sealed interface OrderEvent {
    /** The rule has been applied to all that the lab has said. */
    record Ruled(Ruling ruling) implements OrderEvent {}

    /** A person, or the simulated lab, says something, with this much heard from the lab. */
    record Stated(Statement statement, Heard lab, long now) implements OrderEvent {}

    /** The planner orders this attempt, to go out after a delay. */
    record Retried(int attempt, Duration delay) implements OrderEvent {}

    /** The planner cancels this attempt and all before it. */
    record Cancelled(int attempt) implements OrderEvent {}

    /**
     * The log has gained entries that only the planner had, as after a restore.
     *
     * @param lastFinding the number of the last that has come from the lab
     */
    record Restored(List<AnswersRecorded.Answer> log, long lastFinding) implements OrderEvent {}
}
