package dev.assay.internal.oracle.answers;

import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.contract.events.AnswersRecorded;
import dev.assay.internal.contract.events.Doubt;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.oracle.store.Decision;
import dev.assay.internal.oracle.store.Order;
import java.util.List;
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
        @Nullable Integer seen) {
    /** A person speaks of the test as a whole. */
    public static final int BY_HAND = 0;

    public static Statement of(Order order, AnswersRecorded.Kind kind, @Nullable String value, int attempt) {
        return new Statement(order.campaignId(), order.itemId(), kind, value, attempt, 0, null);
    }

    public Statement having(@Nullable Integer sequence) {
        return new Statement(campaignId, itemId, kind, value, attempt, line, sequence);
    }

    /**
     * The order as this leaves it; empty if it says nothing new.
     *
     * @throws InvalidInputException if it cannot be taken
     */
    Optional<Revision> applyTo(Order order, Findings.Digest lab, long now) {
        Optional<Revision> revision = switch (kind) {
            case RESULT, CORRECTION ->
                answer(order, lab)
                        .map(given -> decide(
                                order,
                                new Decision(given, attempt == BY_HAND ? order.attempt() : attempt, now, lab.last()),
                                now));
            case RETRACTION ->
                retracted(order).map(last -> decide(order, new Decision(null, last, now, lab.last()), now));
            case FAILURE -> lose(order);
        };
        if (revision.isPresent() && seen != null && seen != order.progress().sequence()) {
            throw new InvalidInputException("something has been said of it since you looked. Look at it again.");
        }
        return revision;
    }

    /** A decision covers all that the lab has said, so the rule needs none of that. */
    private Revision decide(Order order, Decision decision, long now) {
        Order decided = order.with(order.basis().decided(decision));
        Revision revision = Revision.of(decided, AnswerRule.rule(decided, List.of(), now));
        return kind.hasValue() ? new Revision(revision.order(), kind, revision.attempt()) : revision;
    }

    private Optional<Long> answer(Order order, Findings.Digest lab) {
        long given = order.domain().parse(requireNonNullElse(value, ""));
        Order.Progress now = order.progress();
        boolean same = order.domain().format(given).equals(now.value());
        if (now.state() == Order.State.ANSWERED && same) {
            return Optional.empty();
        }
        if (kind == AnswersRecorded.Kind.CORRECTION) {
            return Optional.of(given);
        }
        if (now.state() == Order.State.ANSWERED) {
            throw new InvalidInputException("it has already been answered with " + now.value()
                    + ". If that was wrong, mark this as a correction.");
        }
        // An old sheet that is handed in again must not bring an answer back, nor overrule what its writer has not
        // seen.
        Doubt doubt = now.doubt();
        if (doubt != null && given > order.domain().worst() && !(doubt.aged() && now.state() == Order.State.OPEN)) {
            throw new InvalidInputException(
                    "its answer is suspended. " + doubt.reason() + " To settle it, mark this as a correction.");
        }
        if (now.state() == Order.State.RETRACTED && same) {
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
        if (now.state() == Order.State.ANSWERED || now.doubt() != null) {
            return Optional.of(now.state() == Order.State.OPEN ? order.attempt() - 1 : order.attempt());
        }
        if (now.value() == null && now.state() != Order.State.RETRACTED) {
            throw new InvalidInputException("it has no answer to retract.");
        }
        return Optional.empty();
    }

    private Optional<Revision> lose(Order order) {
        Order.Progress now = order.progress();
        if (attempt == BY_HAND && now.state() == Order.State.ANSWERED) {
            throw new InvalidInputException("it has been answered. Retract the answer instead.");
        }
        if (now.state() != Order.State.OPEN || (attempt != BY_HAND && attempt != order.attempt())) {
            return Optional.empty();
        }
        Order lost = order.with(order.basis().lost(order.attempt()));
        return Optional.of(new Revision(
                lost.after(Order.State.FAILED, now.value(), now.valueAttempt(), now.doubt()),
                AnswersRecorded.Kind.FAILURE,
                order.attempt()));
    }
}
