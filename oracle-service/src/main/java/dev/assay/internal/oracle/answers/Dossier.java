package dev.assay.internal.oracle.answers;

import dev.assay.internal.messaging.events.AnswersRecorded;
import dev.assay.internal.model.Domain;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.oracle.store.Order;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** One attempt's findings, and the answer that they add up to: the least of its results, once all of them are final. */
final class Dossier {
    private record Result(Verdict verdict, @Nullable Long issued) {
        boolean is(Verdict.Effect effect) {
            return verdict.effect() == effect;
        }
    }

    private static final Result NOTHING = new Result(Verdict.REPEAT, null);

    private final Vocabulary vocabulary;
    private final Domain domain;
    private final Map<String, Result> results = new HashMap<>();
    private final Map<String, Finding> preliminary = new HashMap<>();
    private boolean revised;

    Dossier(Vocabulary vocabulary, Domain domain) {
        this.vocabulary = vocabulary;
        this.domain = domain;
    }

    void add(Finding finding, Verdict verdict) {
        for (String part : vocabulary.partsOf(finding)) {
            if (finding.status() == Finding.Status.PRELIMINARY) {
                preliminary.put(part, finding);
            }
            if (verdict.effect() != Verdict.Effect.NONE) {
                revised |=
                        finding.status() == Finding.Status.CORRECTED || verdict.effect() == Verdict.Effect.TAKES_BACK;
                results.put(part, new Result(verdict, finding.issued()));
            }
        }
    }

    Verdict judge(Finding finding) {
        List<String> parts = vocabulary.partsOf(finding);
        if (parts.isEmpty()) {
            return Verdict.held("It is of a test that the lab's settings do not name.");
        }
        Result last = results.getOrDefault(parts.get(0), NOTHING);
        if (compare(finding.issued(), last.issued()) < 0) {
            return Verdict.held("It is older than a result that came before it.");
        }
        return switch (finding.status()) {
            case PRELIMINARY -> Verdict.held("It is preliminary.");
            case FINAL -> first(finding, finding.issued(), last);
            case CONFIRMED -> confirmed(preliminary.get(parts.get(0)), finding, last);
            case CORRECTED -> corrected(finding);
            case WITHDRAWN -> Verdict.of(Verdict.Effect.TAKES_BACK);
            case FAILED -> failed(finding, last);
        };
    }

    /** 0 where a time is missing. */
    private static int compare(@Nullable Long first, @Nullable Long second) {
        return first == null || second == null ? 0 : Long.compare(first, second);
    }

    private Verdict first(Finding finding, @Nullable Long issued, Result last) {
        Verdict read = read(finding, Verdict.Effect.NONE);
        if (read.effect() == Verdict.Effect.GIVES && last.is(Verdict.Effect.GIVES)) {
            return read.value() == last.verdict().value()
                    ? Verdict.REPEAT
                    : Verdict.held("It differs from an earlier result, and is not marked as a correction.");
        }
        if (last.is(Verdict.Effect.TAKES_BACK) && compare(issued, last.issued()) == 0) {
            return Verdict.held("A result was withdrawn, and nothing shows that this one is newer.");
        }
        return read;
    }

    private Verdict confirmed(@Nullable Finding earlier, Finding finding, Result last) {
        if (earlier != null) {
            return first(earlier, finding.issued(), last);
        }
        return last.is(Verdict.Effect.GIVES)
                ? Verdict.REPEAT
                : Verdict.held("It confirms a preliminary result that never came.");
    }

    /** Even if the new value cannot be read, the old one no longer holds. */
    private Verdict corrected(Finding finding) {
        return read(finding, Verdict.Effect.TAKES_BACK);
    }

    private Verdict failed(Finding finding, Result last) {
        if (finding.code().isEmpty() && value().isPresent()) {
            return Verdict.held("The lab has closed as failed an order that it had answered.");
        }
        return Verdict.of(
                !finding.code().isEmpty() && last.is(Verdict.Effect.GIVES)
                        ? Verdict.Effect.TAKES_BACK
                        : Verdict.Effect.FAILS);
    }

    private Verdict read(Finding finding, Verdict.Effect otherwise) {
        try {
            return new Verdict(Verdict.Effect.GIVES, vocabulary.valueOf(finding, domain), null);
        } catch (InvalidInputException e) {
            return new Verdict(otherwise, 0, "It gives no value: " + e.getMessage());
        }
    }

    OptionalLong value() {
        List<Result> all = vocabulary.parts().stream()
                .map(part -> results.getOrDefault(part, NOTHING))
                .toList();
        return all.stream().allMatch(result -> result.is(Verdict.Effect.GIVES))
                ? all.stream().mapToLong(result -> result.verdict().value()).min()
                : OptionalLong.empty();
    }

    /** What to tell the answer book, given the value before the latest message. */
    Optional<Statement> conclusion(Order order, int attempt, OptionalLong before) {
        OptionalLong value = value();
        if (value.isPresent()) {
            return value.equals(before) && !revised
                    ? Optional.empty()
                    : Optional.of(Statement.of(
                            order,
                            revised ? AnswersRecorded.Kind.CORRECTION : AnswersRecorded.Kind.RESULT,
                            domain.format(value.getAsLong()),
                            attempt));
        }
        if (before.isPresent()) {
            return Optional.of(Statement.of(order, AnswersRecorded.Kind.RETRACTION, null, attempt));
        }
        return results.values().stream()
                .filter(result -> result.is(Verdict.Effect.FAILS))
                .findAny()
                .map(failed -> Statement.of(order, AnswersRecorded.Kind.FAILURE, null, attempt));
    }
}
