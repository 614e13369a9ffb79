package dev.assay.internal.oracle.rules;

import dev.assay.internal.contract.events.Suspension;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * What an order's answer is: a value, a suspension, or neither. Times are in milliseconds since 1970.
 *
 * @param attempt the one that the value or the suspension comes from; 0 if it is from none of this order's
 * @param failed whether the latest attempt will give no value
 * @param held the findings that need a person, by number, and why
 * @param expires when the value will be too old
 * @param testedAt when the test that gave the value was done, also if that is too long ago
 * @param source in words, where it comes from, if not from this order's lab or people
 */
public record Ruling(
        OptionalLong value,
        @Nullable Suspension suspension,
        int attempt,
        boolean failed,
        Map<Long, String> held,
        OptionalLong expires,
        long testedAt,
        @Nullable String source) {
    /** With what comes from elsewhere in place of its own answer. A suspension ends the attempt whose answer it is about. */
    Ruling replacedBy(
            OptionalLong other, @Nullable Suspension otherSuspension, OptionalLong until, long tested, String from) {
        return new Ruling(
                other,
                otherSuspension,
                otherSuspension == null ? 0 : attempt,
                failed && other.isEmpty(),
                held,
                until,
                tested,
                from);
    }

    Ruling tested(long at, OptionalLong until, @Nullable String from) {
        return new Ruling(value, suspension, attempt, failed, held, until, at, from);
    }
}
