package dev.assay.internal.contract.http;

import dev.assay.internal.contract.events.AnswersRecorded;
import org.jspecify.annotations.Nullable;

/**
 * An item's id, and its value: a decimal, or pass or fail.
 *
 * @param kind result (the default) or correction; or, with no value, retraction or failure
 * @param sequence if given, it is refused unless the order's log still ends at this entry
 * @param reason why it is corrected, retracted or declined, for the history
 * @param check which of the arc's checks it answers, where that has several
 */
public record GivenAnswer(
        @Nullable String id,
        @Nullable String value,
        AnswersRecorded.@Nullable Kind kind,
        @Nullable Integer sequence,
        @Nullable String reason,
        @Nullable String check) {
    public GivenAnswer(
            @Nullable String id,
            @Nullable String value,
            AnswersRecorded.@Nullable Kind kind,
            @Nullable Integer sequence,
            @Nullable String reason) {
        this(id, value, kind, sequence, reason, null);
    }
}
