package dev.assay.internal.oracle.rules;

import dev.assay.internal.contract.events.AnswersRecorded.Kind;
import dev.assay.internal.model.InvalidInputException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * An order's rules, as one pure function. What the answer is, given what has been said, is for the {@link AnswerRule} to say.
 * {@code docs/architecture.md} has the diagram.
 */
public final class OrderMachine {
    /** An event that changes nothing leaves the order as it was, and has no effects. */
    public record Transition(Order order, List<OrderEffect> effects) {
        Transition(Order order, OrderEffect... effects) {
            this(order, List.of(effects));
        }

        private Transition and(boolean wanted, OrderEffect effect) {
            return wanted
                    ? new Transition(
                            order,
                            Stream.concat(effects.stream(), Stream.of(effect)).toList())
                    : this;
        }

        private Transition because(String reason) {
            return new Transition(
                    order,
                    effects.stream()
                            .map(effect -> effect instanceof OrderEffect.Log log
                                    ? new OrderEffect.Log(log.kind(), log.attempt(), reason, log.ruling())
                                    : effect)
                            .toList());
        }

        /** Only an open attempt that has been sent can be at the lab. */
        private Transition recalling(boolean needless, Order before) {
            return and(
                    needless && before.state() == OrderState.OPEN && before.tries() > 0,
                    new OrderEffect.Recall(before.reference()));
        }
    }

    private OrderMachine() {}

    /** Throws {@link InvalidInputException} for a statement that cannot be taken. */
    public static Transition next(Order order, OrderEvent event) {
        if (event instanceof OrderEvent.Ruled ruled) {
            Ruling ruling = ruled.ruling();
            // An answer from an earlier attempt, or from elsewhere, makes the present one needless.
            return follow(order, ruling)
                    .recalling(ruling.value().isPresent() && ruling.attempt() < order.attempt(), order);
        } else if (event instanceof OrderEvent.Stated stated) {
            return state(order, stated);
        } else if (event instanceof OrderEvent.TakenBack back) {
            return takeBack(order, back);
        } else if (event instanceof OrderEvent.Retried retried) {
            return retry(order, retried);
        }
        return order.state() == OrderState.OPEN && order.attempt() <= ((OrderEvent.Cancelled) event).attempt()
                ? new Transition(order.in(OrderState.CANCELLED)).recalling(true, order)
                : new Transition(order);
    }

    /** The log gains an entry only if the ruling changes what the planner knows. */
    private static Transition follow(Order ruled, Ruling ruling) {
        Order order = ruled.with(ruled.basis().reviewedAt(ruling.expires()));
        Order.Progress now = order.progress();
        boolean answered = now.state() == OrderState.ANSWERED;
        if (ruling.value().isPresent()) {
            String value = order.domain().format(ruling.value().getAsLong());
            boolean same = answered && value.equals(now.value());
            Kind kind = !same && (answered || now.state().hasLostItsAnswer()) ? Kind.CORRECTION : Kind.RESULT;
            return same && (ruling.attempt() == 0) == (now.valueAttempt() == 0)
                    ? new Transition(order)
                    : new Transition(
                            order.after(OrderState.ANSWERED, value, ruling.attempt(), null),
                            new OrderEffect.Log(kind, ruling.attempt(), "", ruling));
        }
        boolean open = now.state() == OrderState.OPEN;
        Function<OrderState, Order> next =
                state -> order.after(state, now.value(), now.valueAttempt(), ruling.suspension());
        if (open && ruling.failed()) {
            return new Transition(next.apply(OrderState.FAILED), new OrderEffect.Log(Kind.FAILURE, order.attempt()));
        }
        if (!answered && Objects.equals(ruling.suspension(), now.suspension())) {
            return new Transition(order);
        }
        // News of an earlier attempt, or from elsewhere, does not end the one that is out.
        boolean goesOn = open && ruling.attempt() < order.attempt();
        return new Transition(
                next.apply(
                        goesOn
                                ? OrderState.OPEN
                                : ruling.suspension() == null ? OrderState.RETRACTED : OrderState.SUSPENDED),
                new OrderEffect.Log(Kind.RETRACTION, order.attempt() - (goesOn ? 1 : 0), "", ruling));
    }

    private static Transition state(Order order, OrderEvent.Stated stated) {
        Statement statement = stated.statement();
        Optional<Transition> news = statement.kind() == Kind.FAILURE
                ? Optional.of(order).filter(statement::losesAttempt).map(OrderMachine::lose)
                : statement
                        .decision(order, stated.lab(), stated.now())
                        .map(decision -> decide(order, statement.kind(), decision));
        if (news.isPresent()
                && statement.seen() != null
                && statement.seen() != order.progress().sequence()) {
            throw new InvalidInputException("something has been said of it since you looked. Look at it again.");
        }
        return news.map(change -> change.because(statement.reason())).orElseGet(() -> new Transition(order));
    }

    /** A decision covers all that the lab has said, so the rule needs none of that. */
    private static Transition decide(Order order, Kind said, PersonsDecision decision) {
        Order decided = order.with(order.basis().decided(decision));
        Transition followed = follow(decided, AnswerRule.rule(decided, List.of(), decision.at()));
        // The log keeps the person's own word for it. A retry is needless once its suspension is settled, or an earlier
        // attempt has answered.
        return (said.hasValue()
                        ? new Transition(followed.order(), new OrderEffect.Log(said, decision.attempt()))
                        : followed)
                .and(decision.covers() > 0, new OrderEffect.ReleaseHeld())
                .recalling(
                        said.hasValue()
                                && (order.progress().suspension() != null || decision.attempt() < order.attempt()),
                        order);
    }

    private static Transition lose(Order order) {
        Order.Progress now = order.progress();
        return new Transition(
                order.with(order.basis().lost(order.attempt()))
                        .after(OrderState.FAILED, now.value(), now.valueAttempt(), now.suspension()),
                new OrderEffect.Log(Kind.FAILURE, order.attempt()));
    }

    /** The attempt is open again, and is not paid for twice. What the person had overruled counts again. */
    private static Transition takeBack(Order order, OrderEvent.TakenBack back) {
        if (back.seen() != order.progress().sequence()) {
            throw new InvalidInputException("Something has been said of this test since you looked. Look at it again.");
        }
        if (!order.canBeTakenBack()) {
            throw new InvalidInputException(
                    "Only what a person has entered for an ordered test can be taken back. Correct the result instead.");
        }
        int before = order.attempt() - 1;
        Order.Progress now = order.progress();
        boolean lost = now.state() == OrderState.FAILED;
        Order open = lost
                ? order.with(order.basis().lost(0))
                        .after(OrderState.OPEN, now.value(), now.valueAttempt(), now.suspension())
                : order.with(order.basis()
                                .decided(new PersonsDecision(null, before, back.now(), 0, false))
                                .lost(0))
                        .after(OrderState.OPEN, null, 0, null);
        return new Transition(open, new OrderEffect.Log(Kind.RETRACTION, before))
                .because(
                        lost
                                ? "The sample was not lost after all."
                                : "It was entered by mistake, and the test is open again.");
    }

    /** A further attempt takes the place of the last. If an answer has crossed it on its way, it is not carried out. */
    private static Transition retry(Order order, OrderEvent.Retried retried) {
        if (retried.attempt() <= order.attempt()) {
            return new Transition(order);
        }
        Order next = order.atAttempt(retried.attempt());
        return new Transition(order.state() == OrderState.ANSWERED ? next : next.in(OrderState.OPEN))
                .recalling(true, order);
    }
}
