package dev.assay.internal.contract.events;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A page of a campaign's log at the oracle. Pages may come twice and in any order, and say themselves where they belong.
 *
 * @param after the place of the page before, or 0
 * @param place rises from page to page. It is the time in microseconds, so that a restore cannot give one out twice.
 *     An event of release 0.2.0 has neither
 */
public record AnswersRecorded(
        String campaignId, @Nullable Long after, @Nullable Long place, List<Answer> answers) implements Event {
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
     * One entry. Of an item's entries, the last stands.
     *
     * @param attempt 0 if it is of no test that this campaign ordered
     * @param value a decimal, or pass or fail; absent for a retraction or failure
     * @param at an instant in ISO 8601. For a value from elsewhere, that of its test
     * @param doubt why the answer is suspended, if it is. Only on a retraction or failure
     * @param reason why a person corrected or retracted it, if they said
     * @param source in words, where it comes from, if not from this campaign's lab or people
     */
    public record Answer(
            String orderId,
            @Nullable String itemId,
            int attempt,
            int sequence,
            Kind kind,
            @Nullable String value,
            String by,
            String at,
            @Nullable Suspension doubt,
            @Nullable String reason,
            @Nullable String source) {
        /** The source of what came with the campaign. */
        public static final String KNOWN = "the known results";

        /** Whether it only says again what the problem itself knows. */
        public boolean repeatsProblem() {
            return sequence == 1 && KNOWN.equals(source);
        }
    }
}
