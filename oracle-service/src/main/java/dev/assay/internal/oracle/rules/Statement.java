package dev.assay.internal.oracle.rules;

import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.contract.events.AnswersRecorded;
import dev.assay.internal.contract.events.Suspension;
import dev.assay.internal.contract.http.GivenAnswer;
import dev.assay.internal.contract.http.Reasons;
import dev.assay.internal.model.Check;
import dev.assay.internal.model.InvalidInputException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a person, or the simulated lab, says about one item's test. The value is as they wrote it.
 *
 * @param attempt the attempt that it speaks of, or {@link #BY_HAND} for the latest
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

    public static final String NOT_ORDERED =
            "this test has not been ordered, and is none that you could be asked for. Check its id.";

    public static Statement of(Order order, AnswersRecorded.Kind kind, @Nullable String value, int attempt) {
        return new Statement(order.campaignId(), order.itemId(), kind, value, attempt, 0, null, "");
    }

    public static Statement of(String campaignId, @Nullable GivenAnswer given) {
        AnswersRecorded.Kind kind = given == null || given.kind() == null ? AnswersRecorded.Kind.RESULT : given.kind();
        if (given == null || given.id() == null || kind.hasValue() == (given.value() == null)) {
            throw new InvalidInputException(
                    "Each answer needs an id, and a value unless it is a retraction or failure.");
        }
        return new Statement(
                campaignId,
                Check.testId(given.id(), given.check()),
                kind,
                given.value() == null ? null : Check.answer(given.value(), given.check()),
                BY_HAND,
                0,
                given.sequence(),
                Reasons.checked(given.reason()));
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
        requireOrdered(order);
        // To drop an answer that is suspended only goes on without it.
        return kind.hasValue()
                ? answer(order, lab)
                        .map(given -> new PersonsDecision(
                                given,
                                attempt == BY_HAND ? order.attempt() : attempt,
                                now,
                                lab.last(),
                                kind == AnswersRecorded.Kind.CORRECTION))
                : retracted(order)
                        .map(last ->
                                new PersonsDecision(null, last, now, lab.last(), order.state() == OrderState.ANSWERED));
    }

    /** A result counts without an order, and what came from elsewhere can be corrected or retracted all the same. */
    private void requireOrdered(Order order) {
        if (order.attempt() == 0
                && (kind == AnswersRecorded.Kind.FAILURE
                        || (order.state() == OrderState.UNASKED && kind != AnswersRecorded.Kind.RESULT))) {
            throw new InvalidInputException("this test has not been ordered, and has no result to change.");
        }
    }

    private Optional<Long> answer(Order order, Heard lab) {
        long given = order.domain().parseGiven(requireNonNullElse(value, ""));
        Order.Progress now = order.progress();
        boolean same = order.domain().format(given).equals(now.value());
        boolean fails = given == order.domain().worst();
        boolean oldPass = !fails && attempt != BY_HAND && attempt < order.attempt();
        if (attempt > order.attempt() || (oldPass && attempt == order.basis().lostAttempt())) {
            throw new InvalidInputException("it is for attempt " + attempt
                    + (attempt > order.attempt() ? ", which was never ordered" : ", whose sample was reported lost")
                    + ". The test's reference is now " + order.reference() + ".");
        }
        // An old sheet must not pass for the new test.
        if (oldPass && attempt <= now.valueAttempt() && same) {
            return Optional.empty();
        }
        if (followsOneFromElsewhere(order)) {
            return Optional.of(given);
        }
        if (now.state() == OrderState.ANSWERED && same) {
            return Optional.empty();
        }
        if (kind != AnswersRecorded.Kind.CORRECTION) {
            requireNoCorrection(order, lab, same, fails);
        }
        return Optional.of(given);
    }

    /** The lab's own result is news, also where one from another run has come first. */
    private boolean followsOneFromElsewhere(Order order) {
        PersonsDecision last = order.basis().decision();
        return order.state() == OrderState.ANSWERED
                && order.progress().valueAttempt() == 0
                && order.attempt() > 0
                && kind == AnswersRecorded.Kind.RESULT
                && (last == null || last.attempt() < order.attempt());
    }

    /** An old sheet that is handed in again must not bring an answer back, nor overrule what its writer has not seen. */
    private static void requireNoCorrection(Order order, Heard lab, boolean same, boolean fails) {
        Order.Progress now = order.progress();
        if (now.state() == OrderState.ANSWERED) {
            throw new InvalidInputException("it has already been answered with " + now.value()
                    + ". If that was wrong, mark this as a correction.");
        }
        Suspension suspension = now.suspension();
        if (suspension != null
                && !fails
                && !((suspension.aged() || suspension.remediable()) && now.state() == OrderState.OPEN)) {
            throw new InvalidInputException(
                    "its answer is suspended. " + suspension.reason() + " To settle it, mark this as a correction.");
        }
        if (now.state().hasLostItsAnswer() && same) {
            throw new InvalidInputException("the answer " + now.value()
                    + " has been retracted. If it holds after all, mark this as a correction.");
        }
        if (!fails && lab.values().contains(order.domain().worst())) {
            throw new InvalidInputException(
                    "the lab has sent a result that is a fail. If yours holds all the same, mark it as a correction.");
        }
    }

    /** The last attempt that a retraction speaks of. One that is still out is not among them. */
    private static Optional<Integer> retracted(Order order) {
        Order.Progress now = order.progress();
        if (now.state() == OrderState.ANSWERED || now.suspension() != null) {
            return Optional.of(now.state() == OrderState.OPEN ? order.attempt() - 1 : order.attempt());
        }
        if (now.value() == null && !now.state().hasLostItsAnswer()) {
            throw new InvalidInputException("it has no answer to retract.");
        }
        return Optional.empty();
    }

    /** Whether a failure ends the attempt that is out. One that has ended so already is a repeat. */
    public boolean losesAttempt(Order order) {
        requireOrdered(order);
        if (order.state() == OrderState.ANSWERED) {
            throw new InvalidInputException("it has been answered. Retract the answer instead.");
        }
        if (attempt != BY_HAND
                && attempt != order.attempt()
                && attempt != order.basis().lostAttempt()) {
            throw new InvalidInputException(
                    "it has been ordered again since. The test's reference is now " + order.reference() + ".");
        }
        return order.state() == OrderState.OPEN && (attempt == BY_HAND || attempt == order.attempt());
    }
}
