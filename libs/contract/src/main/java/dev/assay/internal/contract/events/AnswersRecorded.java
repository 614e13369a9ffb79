package dev.assay.internal.contract.events;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Entries of the oracle's answer log. They may come twice and in any order. */
public record AnswersRecorded(String campaignId, List<Answer> answers) implements Event {
    /** What an entry says. */
    public enum Kind {
        RESULT,
        /** Replaces the earlier value. */
        CORRECTION,
        /** Takes the earlier value back. */
        RETRACTION,
        /** The attempt will give no value. */
        FAILURE;

        @JsonValue
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }

        public static Kind parse(String label) {
            return valueOf(label.toUpperCase(Locale.ROOT));
        }

        public boolean hasValue() {
            return this == RESULT || this == CORRECTION;
        }
    }

    /**
     * One entry. Of an order's entries, the one with the highest sequence number stands.
     *
     * @param value a decimal, or pass or fail; absent for a retraction or failure
     * @param at an instant in ISO 8601
     * @param doubt on a retraction or failure, if the answer is suspended and a person should settle it
     * @param reason why a person corrected or retracted it, if they said
     */
    public record Answer(
            String orderId,
            int attempt,
            int sequence,
            Kind kind,
            @Nullable String value,
            String by,
            String at,
            @Nullable Doubt doubt,
            @Nullable String reason) {
        public Answer(
                String orderId, int attempt, int sequence, Kind kind, @Nullable String value, String by, String at) {
            this(orderId, attempt, sequence, kind, value, by, at, null, null);
        }
    }
}
