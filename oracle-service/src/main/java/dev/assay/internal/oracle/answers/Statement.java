package dev.assay.internal.oracle.answers;

import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.messaging.events.AnswersRecorded;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.oracle.store.Order;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a lab or a person says about one item's test. The value is as they wrote it.
 *
 * @param attempt the attempt that a lab speaks of, or {@link #BY_HAND}
 * @param line where it stands in a person's sheet, or 0
 */
public record Statement(
        String campaignId,
        String itemId,
        AnswersRecorded.Kind kind,
        @Nullable String value,
        int attempt,
        int line) {
    /** A person speaks of the test as a whole. */
    public static final int BY_HAND = 0;

    public static Statement of(Order order, AnswersRecorded.Kind kind, @Nullable String value, int attempt) {
        return new Statement(order.campaignId(), order.itemId(), kind, value, attempt, 0);
    }

    /**
     * The order as this leaves it; empty if it says nothing new.
     *
     * @throws InvalidInputException if it cannot be taken
     */
    public Optional<Order> applyTo(Order order) {
        Order.Progress now = order.progress();
        // A lab can change only what the same attempt gave.
        boolean ownAnswer = attempt == BY_HAND || attempt == now.valueAttempt();
        if (kind.hasValue()) {
            return answer(order, kind == AnswersRecorded.Kind.CORRECTION && ownAnswer);
        }
        if (kind == AnswersRecorded.Kind.RETRACTION && now.state() == Order.State.ANSWERED && ownAnswer) {
            return Optional.of(order.after(Order.State.RETRACTED, now.value(), now.valueAttempt()));
        }
        if (kind == AnswersRecorded.Kind.FAILURE
                && now.state() == Order.State.OPEN
                && (attempt == BY_HAND || attempt == order.attempt())) {
            return Optional.of(order.after(Order.State.FAILED, now.value(), now.valueAttempt()));
        }
        if (attempt == BY_HAND && kind == AnswersRecorded.Kind.FAILURE && now.state() == Order.State.ANSWERED) {
            throw new InvalidInputException("it has been answered. Retract the answer instead.");
        }
        if (attempt == BY_HAND && kind == AnswersRecorded.Kind.RETRACTION && now.value() == null) {
            throw new InvalidInputException("it has no answer to retract.");
        }
        return Optional.empty();
    }

    private Optional<Order> answer(Order order, boolean corrects) {
        String given = order.domain().format(order.domain().parse(requireNonNullElse(value, "")));
        Order.Progress now = order.progress();
        if (now.state() == Order.State.ANSWERED && given.equals(now.value())) {
            return Optional.empty();
        }
        if (now.state() == Order.State.ANSWERED && !corrects) {
            throw new InvalidInputException("it has already been answered with " + now.value()
                    + ". If that was wrong, mark this as a correction.");
        }
        // An old sheet that is handed in again must not bring a retracted answer back.
        if (now.state() == Order.State.RETRACTED && given.equals(now.value()) && !corrects) {
            throw new InvalidInputException(
                    "the answer " + given + " has been retracted. If it holds after all, mark this as a correction.");
        }
        int source = attempt != BY_HAND
                ? attempt
                : now.state() == Order.State.ANSWERED ? now.valueAttempt() : order.attempt();
        return Optional.of(order.after(Order.State.ANSWERED, given, source));
    }
}
