package dev.assay.internal.oracle.rules;

import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.contract.events.AnswersRecorded;
import dev.assay.internal.contract.events.Doubt;
import dev.assay.internal.contract.http.Reasons;
import dev.assay.internal.model.InvalidInputException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a person, or the simulated lab, says about one item's test. The value is as they wrote it.
 *
 * @param attempt the attempt that it speaks of, or {@link #BY_HAND}
 * @param line where it stands in a person's sheet, or 0
 * @param seen the last entry of the order's log that the person had before them, if they say so
 */
public record Statement(
        String campaignId,
        String itemId,
        AnswersRecorded.Kind kind,
        @Nullable String value,
        int attempt,
        int line,
        @Nullable Integer seen,
        String reason) {
    /** A person speaks of the test as a whole. */
    public static final int BY_HAND = 0;

    public static Statement of(Order order, AnswersRecorded.Kind kind, @Nullable String value, int attempt) {
        return new Statement(order.campaignId(), order.itemId(), kind, value, attempt, 0, null, "");
    }

    public Statement having(@Nullable Integer sequence) {
        return new Statement(campaignId, itemId, kind, value, attempt, line, sequence, reason);
    }

    /** With the person's own reason, for the history. */
    public Statement because(@Nullable String given) {
        return new Statement(campaignId, itemId, kind, value, attempt, line, seen, Reasons.checked(given));
    }

    /**
     * What a result, correction or retraction decides; empty if it says nothing new.
     *
     * @throws InvalidInputException if it cannot be taken
     */
    public Optional<PersonsDecision> decision(Order order, Heard lab, long now) {
        return kind.hasValue()
                ? answer(order, lab)
                        .map(given -> new PersonsDecision(
                                given, attempt == BY_HAND ? order.attempt() : attempt, now, lab.last()))
                : retracted(order).map(last -> new PersonsDecision(null, last, now, lab.last()));
    }

    private Optional<Long> answer(Order order, Heard lab) {
        long given = order.domain().parseGiven(requireNonNullElse(value, ""));
        Order.Progress now = order.progress();
        boolean same = order.domain().format(given).equals(now.value());
        if (now.state() == OrderState.ANSWERED && same) {
            return Optional.empty();
        }
        if (kind == AnswersRecorded.Kind.CORRECTION) {
            return Optional.of(given);
        }
        if (now.state() == OrderState.ANSWERED) {
            throw new InvalidInputException("it has already been answered with " + now.value()
                    + ". If that was wrong, mark this as a correction.");
        }
        // An old sheet that is handed in again must not bring an answer back, nor overrule what its writer has not
        // seen.
        Doubt doubt = now.doubt();
        if (doubt != null && given > order.domain().worst() && !(doubt.aged() && now.state() == OrderState.OPEN)) {
            throw new InvalidInputException(
                    "its answer is suspended. " + doubt.reason() + " To settle it, mark this as a correction.");
        }
        if (now.state() == OrderState.RETRACTED && same) {
            throw new InvalidInputException("the answer " + now.value()
                    + " has been retracted. If it holds after all, mark this as a correction.");
        }
        if (given > order.domain().worst()
                && lab.values().contains(order.domain().worst())) {
            throw new InvalidInputException(
                    "the lab has sent a result that is a fail. If yours holds all the same, mark it as a correction.");
        }
        return Optional.of(given);
    }

    /** The last attempt that a retraction speaks of. One that is still out is not among them. */
    private static Optional<Integer> retracted(Order order) {
        Order.Progress now = order.progress();
        if (now.state() == OrderState.ANSWERED || now.doubt() != null) {
            return Optional.of(now.state() == OrderState.OPEN ? order.attempt() - 1 : order.attempt());
        }
        if (now.value() == null && now.state() != OrderState.RETRACTED) {
            throw new InvalidInputException("it has no answer to retract.");
        }
        return Optional.empty();
    }

    /** Whether a failure ends the attempt that is out. */
    public boolean losesAttempt(Order order) {
        Order.Progress now = order.progress();
        if (attempt == BY_HAND && now.state() == OrderState.ANSWERED) {
            throw new InvalidInputException("it has been answered. Retract the answer instead.");
        }
        return now.state() == OrderState.OPEN && (attempt == BY_HAND || attempt == order.attempt());
    }
}
