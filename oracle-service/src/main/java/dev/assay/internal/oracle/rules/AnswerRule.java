package dev.assay.internal.oracle.rules;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.contract.events.AnswersRecorded;
import dev.assay.internal.contract.events.Suspension;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one rule for what an order's answer is. It is a pure function of the set of all that its lab has said, by any protocol,
 * of a person's last decision, and of the time. docs/labs.md has it in words.
 */
public final class AnswerRule {
    private static final int MOST_LINES = 12;

    private final Order order;
    private final long worst;
    private final long now;
    private final List<StoredFinding> heard;
    private final NavigableMap<Integer, AttemptResults> attempts = new TreeMap<>();
    private final @Nullable PersonsDecision decision;

    AnswerRule(Order order, Collection<StoredFinding> all, long now) {
        this.order = order;
        this.now = now;
        worst = order.domain().worst();
        decision = order.basis().decision();
        // Of a finding that has come several times, the first coming counts.
        heard = List.copyOf(all.stream()
                .filter(each -> each.reading().scope() != Reading.Scope.NOTE
                        && each.reading().scope() != Reading.Scope.IGNORED)
                .collect(Collectors.toMap(
                        each -> each.finding().content(),
                        each -> each,
                        BinaryOperator.minBy(Comparator.comparingLong(StoredFinding::number))))
                .values());
        heard.stream()
                .collect(Collectors.groupingBy(StoredFinding::attempt))
                .forEach((attempt, own) -> attempts.put(attempt, new AttemptResults(own, worst)));
    }

    public static Ruling rule(Order order, Collection<StoredFinding> heard, long now) {
        return new AnswerRule(order, heard, now).rule();
    }

    Ruling rule() {
        for (Map.Entry<Integer, AttemptResults> attempt :
                attempts.descendingMap().entrySet()) {
            boolean decided = decision != null && attempt.getKey() <= decision.attempt();
            if (!decided
                    && (attempt.getValue().wasComplete
                            || attempt.getValue().value().isPresent())) {
                return byTheLab(attempt.getKey(), attempt.getValue());
            }
        }
        return decision != null ? byAPerson(decision) : ruling(OptionalLong.empty(), null, 0, List.of());
    }

    /** The newest attempt with results gives the value, unless anything of any attempt speaks against it. */
    private Ruling byTheLab(int attempt, AttemptResults results) {
        OptionalLong value = results.value();
        if (value.isEmpty()) {
            return suspended(attempt, results.dissent().toList());
        }
        List<StoredFinding> objections = undecided()
                .filter(each -> speaksAgainst(each, value.getAsLong(), each.attempt() < attempt))
                .toList();
        long since = results.standing.stream()
                .filter(StoredFinding::counts)
                .mapToLong(StoredFinding::since)
                .min()
                .orElseThrow();
        return objections.isEmpty() ? unlessTooOld(value.getAsLong(), attempt, since) : suspended(attempt, objections);
    }

    /** A decision stands against all that came before it. What the lab says afterwards can suspend it, but not replace it. */
    private Ruling byAPerson(PersonsDecision made) {
        Long value = made.value();
        List<StoredFinding> objections = undecided()
                .filter(each -> {
                    AttemptResults results = requireNonNull(attempts.get(each.attempt()));
                    boolean differs = each.counts()
                            && results.value().stream().anyMatch(other -> value == null || other != value);
                    return differs
                            || (value != null
                                    && (speaksAgainst(each, value, false)
                                            || (value > worst
                                                    && each.takesBack()
                                                    && results.wasComplete
                                                    && each.reading().scope() != Reading.Scope.OTHER)));
                })
                .toList();
        if (!objections.isEmpty()) {
            return suspended(made.attempt(), objections);
        }
        return value == null
                ? ruling(OptionalLong.empty(), null, made.attempt(), List.of())
                : unlessTooOld(value, made.attempt(), made.at());
    }

    /** Whether a fail of the lab's stands, whatever else it has said. To go on without an answer does not take it back. */
    boolean hasFail() {
        long covered = decision != null && (decision.value() != null || decision.overrules()) ? decision.covers() : 0;
        return attempts.values().stream()
                .flatMap(results -> results.standing.stream())
                .anyMatch(each -> each.number() > covered && each.reads(worst));
    }

    /** What stands, and no person has decided on. */
    private Stream<StoredFinding> undecided() {
        return attempts.values().stream()
                .flatMap(results -> results.standing.stream())
                .filter(each -> decision == null || each.number() > decision.covers());
    }

    /** A replaced attempt does so only by a clear fail, since a new test is the very remedy for an unclear one. */
    private boolean speaksAgainst(StoredFinding each, long value, boolean replaced) {
        Reading reading = each.reading();
        if (value == worst) {
            return false;
        }
        if (each.reads(worst) || replaced) {
            return each.reads(worst);
        }
        if (reading.stranger() || each.preliminary()) {
            return reading.stranger();
        }
        return switch (reading.scope()) {
            case TEST -> reading.value() == null ? !each.takesBack() : reading.value() < value;
            case RELATED -> reading.value() == null;
            default -> false;
        };
    }

    private Ruling unlessTooOld(long value, int attempt, long since) {
        Long valid = order.passValidMillis();
        String source = attempt == 0 && decision != null && !decision.overrules() ? AnswersRecorded.Answer.KNOWN : null;
        OptionalLong until = valid == null || value == worst ? OptionalLong.empty() : OptionalLong.of(since + valid);
        if (now < until.orElse(Long.MAX_VALUE)) {
            return ruling(OptionalLong.of(value), null, attempt, List.of()).tested(since, until, source);
        }
        String reason = since == 0
                ? "The result has no date, and passes hold only for a time."
                : "The result of " + Instant.ofEpochMilli(since) + " held only until "
                        + Instant.ofEpochMilli(until.getAsLong()) + ".";
        return ruling(OptionalLong.empty(), new Suspension(reason, lines(), true, false), attempt, List.of())
                .tested(since, OptionalLong.empty(), source);
    }

    private Ruling suspended(int attempt, List<StoredFinding> objections) {
        String reason = objections.stream()
                .map(this::objection)
                .sorted()
                .findFirst()
                .orElse("The lab's results do not add up to an answer.");
        return ruling(OptionalLong.empty(), new Suspension(reason, lines(), false, false), attempt, objections);
    }

    private Ruling ruling(
            OptionalLong value, @Nullable Suspension suspension, int attempt, List<StoredFinding> objections) {
        AttemptResults latest = attempts.get(order.attempt());
        boolean failed = value.isEmpty()
                && order.attempt() > 0
                && (order.basis().lostAttempt() == order.attempt() || (latest != null && latest.failed()));
        return new Ruling(
                value, suspension, attempt, failed, held(value.isPresent(), objections), OptionalLong.empty(), 0, null);
    }

    /** The objections, any stranger's result, and while there is no answer, what of the latest attempt falls short of one. */
    private Map<Long, String> held(boolean answered, List<StoredFinding> objections) {
        Map<Long, String> held = new TreeMap<>();
        undecided()
                .filter(each -> each.reading().stranger()
                        || (!answered && each.attempt() == order.attempt() && !each.counts() && !each.takesBack()))
                .forEach(each -> held.put(each.number(), shortfall(each)));
        objections.forEach(each -> held.merge(each.number(), objection(each), (first, second) -> second));
        return held;
    }

    private static String shortfall(StoredFinding each) {
        if (each.reading().stranger()) {
            return "A result names another patient or specimen than its order.";
        }
        if (each.reading().scope() != Reading.Scope.TEST) {
            return "A result is of a test that the lab's settings do not name.";
        }
        return each.preliminary()
                ? "A result is preliminary."
                : "A result gives no value: " + each.reading().fault();
    }

    private String objection(StoredFinding each) {
        if (each.takesBack()) {
            return "The lab has withdrawn or cancelled a result.";
        }
        if (each.reading().value() == null || each.reading().scope() != Reading.Scope.TEST) {
            return shortfall(each);
        }
        if (decision != null && each.attempt() <= decision.attempt()) {
            return "The lab has sent a result that differs from what a person decided.";
        }
        return "A result differs from another, and is not marked as a correction of it with a later time.";
    }

    /** All that has been said, oldest first by the lab's times; the newest, if that is too much. */
    List<String> lines() {
        List<String> lines = new ArrayList<>(heard.stream()
                .sorted(Comparator.comparingInt(StoredFinding::attempt)
                        .thenComparingLong(
                                each -> requireNonNullElse(each.finding().issued(), 0L))
                        .thenComparing(StoredFinding::line))
                .map(StoredFinding::line)
                .skip(Math.max(0, heard.size() - MOST_LINES))
                .toList());
        if (decision != null) {
            lines.add((decision.value() == null
                            ? "Retracted"
                            : "Recorded as " + order.domain().format(decision.value()))
                    + " on " + Instant.ofEpochMilli(decision.at()));
        }
        return lines;
    }
}
