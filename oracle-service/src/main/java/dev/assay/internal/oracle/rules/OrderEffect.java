package dev.assay.internal.oracle.rules;

import dev.assay.internal.contract.events.AnswersRecorded;
import java.time.Duration;

/** What is to be done in the transaction that stores an order's new state. */
public sealed interface OrderEffect {
    /** Appends an entry about this attempt to the answer log, and tells the planner. */
    record Log(AnswersRecorded.Kind kind, int attempt, String reason) implements OrderEffect {
        public Log(AnswersRecorded.Kind kind, int attempt) {
            this(kind, attempt, "");
        }
    }

    /** Has the lab cancel an attempt that it may be working on. */
    record Recall(Reference attempt) implements OrderEffect {}

    /** Begins the order's new attempt, which goes out after the delay if the order is open. */
    record Begin(Duration delay) implements OrderEffect {}

    /** A person has decided, so the lab's results need nobody any more. */
    record ReleaseHeld() implements OrderEffect {}
}
