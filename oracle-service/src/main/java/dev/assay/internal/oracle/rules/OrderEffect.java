package dev.assay.internal.oracle.rules;

import dev.assay.internal.contract.events.AnswersRecorded;
import org.jspecify.annotations.Nullable;

/** What is to be done in the transaction that stores an order's new state. */
public sealed interface OrderEffect {
    /** Appends an entry about this attempt to its campaign's log. The ruling, if one led to it, says where it comes from. */
    record Log(
            AnswersRecorded.Kind kind,
            int attempt,
            String reason,
            @Nullable Ruling ruling) implements OrderEffect {
        public Log(AnswersRecorded.Kind kind, int attempt) {
            this(kind, attempt, "", null);
        }
    }

    /** Has the lab cancel an attempt that it may be working on. */
    record Recall(Reference attempt) implements OrderEffect {}

    /** A person has decided, so the lab's results need nobody any more. */
    record ReleaseHeld() implements OrderEffect {}
}
