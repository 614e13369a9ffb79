package dev.assay.internal.oracle.rules;

import dev.assay.internal.contract.events.Suspension;
import dev.assay.internal.model.Domain;
import dev.assay.internal.model.InvalidInputException;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;

/**
 * What one campaign's answer for a subject is, given all that every campaign has heard of it. It is a pure function of
 * the set of their testimonies and of the time, and linear in their findings but quadratic in their number.
 *
 * <p>A pass counts only within its programme, and only while nothing speaks against it anywhere. docs/labs.md has the rule in words.
 */
public final class SubjectRule {
    private static final int MOST_LINES = 12;

    /** A testimony, as the {@link AnswerRule} reads it for the campaign that asks. */
    private record Witness(
            Testimony said, Ruling ruling, boolean hasFail, List<String> lines, Optional<String> change) {
        boolean isFail() {
            Domain domain = said.order().domain();
            return domain.passOrFail() && ruling.value().equals(OptionalLong.of(domain.worst()));
        }

        boolean isPass() {
            return ruling.value().isPresent() && !isFail();
        }

        boolean isAged() {
            return ruling.suspension() != null && ruling.suspension().aged();
        }

        boolean isUnclear() {
            return ruling.suspension() != null && !isAged();
        }

        boolean objects() {
            return isFail() || (hasFail && ruling.value().isEmpty());
        }
    }

    private final Order order;
    private final Witness own;

    /** Those that no person has overruled, the latest test first. */
    private final List<Witness> standing;

    private SubjectRule(Testimony asking, Collection<Testimony> others, long now) {
        order = asking.order();
        own = witness(asking, now);
        List<Witness> all = Stream.concat(Stream.of(own), others.stream().map(other -> witness(other, now)))
                .toList();
        standing = all.stream()
                .filter(each -> all.stream()
                        .noneMatch(judge -> judge.said.overrules(each.said)
                                && (isOurs(judge) || judge.said.programme().equals(each.said.programme()))))
                .sorted(Comparator.<Witness>comparingLong(each -> -each.ruling.testedAt())
                        .thenComparing(each -> each.said.order().id()))
                .toList();
    }

    public static Ruling rule(Testimony asking, Collection<Testimony> others, long now) {
        SubjectRule rule = new SubjectRule(asking, others, now);
        return asking.order().domain().passOrFail() ? rule.ofCrossmatch() : rule.ofMeasurement();
    }

    /** A pass ages by the terms of the campaign that would rest on it. */
    private Witness witness(Testimony said, long now) {
        AnswerRule rule = new AnswerRule(said.order().validFor(order.passValidMillis()), said.findings(), now);
        Ruling ruling = rule.rule();
        return new Witness(
                said,
                ruling,
                said.order().domain().passOrFail() && rule.hasFail(),
                rule.lines(),
                said.changeSince(ruling));
    }

    private boolean isOurs(Witness witness) {
        return witness.said.programme().equals(own.said.programme());
    }

    private boolean ownStands() {
        return standing.contains(own);
    }

    /** Two measurements may well differ, so a run keeps its own, and takes the latest of the others where it has none. */
    private Ruling ofMeasurement() {
        if (ownStands() && (own.ruling.value().isPresent() || own.isUnclear())) {
            return own.ruling;
        }
        return standing.stream()
                .filter(each -> each.change.isEmpty() && inOwnUnits(each).isPresent())
                .findFirst()
                .map(each -> shared(each, inOwnUnits(each).getAsLong()))
                .orElseGet(this::withoutAnswer);
    }

    /** Each run has scores of its own, so a value goes by its text. Empty if it has none that fits. */
    private OptionalLong inOwnUnits(Witness other) {
        try {
            return other.ruling.value().stream()
                    .map(value ->
                            order.domain().parse(other.said.order().domain().format(value)))
                    .findFirst();
        } catch (InvalidInputException e) {
            return OptionalLong.empty();
        }
    }

    private Ruling ofCrossmatch() {
        if (ownStands() && own.isFail()) {
            return own.ruling;
        }
        List<Witness> passes = standing.stream()
                .filter(each -> isOurs(each) && each.isPass() && each.change.isEmpty())
                .toList();
        // A new test is the very remedy for an unclear result, but not for a fail.
        List<Witness> against = standing.stream()
                .filter(each -> each.objects()
                        || (each.isUnclear()
                                && passes.stream().noneMatch(pass -> pass.ruling.testedAt() > each.said.heardAt())))
                .toList();
        if (!against.isEmpty()) {
            return contested(passes, against);
        }
        return passes.contains(own)
                ? own.ruling
                : passes.isEmpty()
                        ? withoutAnswer()
                        : shared(passes.get(0), order.domain().high());
    }

    private Ruling contested(List<Witness> passes, List<Witness> against) {
        Optional<Witness> fail = against.stream()
                .filter(each -> each.isFail()
                        && !passes.contains(own)
                        && passes.stream()
                                .allMatch(pass -> isOurs(each) && pass.ruling.testedAt() < each.ruling.testedAt()))
                .findFirst();
        if (fail.isPresent()) {
            return shared(fail.get(), order.domain().worst());
        }
        boolean dropped = own.ruling.value().isEmpty()
                && own.ruling.suspension() == null
                && Stream.concat(passes.stream(), against.stream())
                        .allMatch(each -> each.equals(own) || own.said.decidedAfter(each.said));
        if (dropped || (against.contains(own) && own.isUnclear())) {
            return own.ruling;
        }
        Witness gravest = against.stream().filter(Witness::objects).findFirst().orElse(against.get(0));
        if (passes.isEmpty() && !gravest.objects() && !own.isPass()) {
            return withoutAnswer();
        }
        return suspension(
                gravest,
                (gravest.objects()
                                ? "A fail of the same two people stands in "
                                : "A test of the same two people is suspended in ")
                        + gravest.said.source() + ".",
                false);
    }

    /** Says why what is known does not count, unless a new test is under way or was given up. */
    private Ruling withoutAnswer() {
        if (ownStands() && own.isPass()) {
            return suspension(own, own.change.orElseThrow(), true);
        }
        if (ownStands() && own.ruling.suspension() != null) {
            return own.ruling;
        }
        boolean concerned =
                order.attempt() == 0 || (order.progress().value() != null && order.state() != OrderState.OPEN);
        return standing.stream()
                .filter(each -> concerned
                        && !each.equals(own)
                        && (each.isUnclear() || (isOurs(each) && (each.isAged() || each.isPass()))))
                .findFirst()
                .map(each -> suspension(
                        each,
                        each.ruling.suspension() != null
                                ? each.ruling.suspension().reason()
                                : each.change.orElse("The earlier result is outside the item's range."),
                        true))
                .orElseGet(() -> ownStands()
                        ? own.ruling
                        : own.ruling.replacedBy(
                                OptionalLong.empty(),
                                null,
                                OptionalLong.empty(),
                                0,
                                standing.get(0).said.source()));
    }

    /** A pass of its own that its register has outdated is tested again, as one that has aged is. */
    private boolean isRenewable(Witness from) {
        return from.equals(own) && order.attempt() > 0 && own.change.isPresent() && own.said.isUpToDate();
    }

    private Ruling shared(Witness from, long value) {
        return own.ruling.replacedBy(
                OptionalLong.of(value), null, from.ruling.expires(), from.ruling.testedAt(), from.said.source());
    }

    private Ruling suspension(Witness from, String reason, boolean remediable) {
        List<String> lines = standing.stream()
                .flatMap(each -> each.lines.stream()
                        .map(line -> each.equals(own) ? line : line + " (in " + each.said.source() + ")"))
                .limit(MOST_LINES)
                .toList();
        return own.ruling.replacedBy(
                OptionalLong.empty(),
                new Suspension(
                        reason,
                        lines,
                        remediable && (from.isAged() || isRenewable(from)),
                        remediable && order.attempt() == 0),
                OptionalLong.empty(),
                0,
                from.equals(own) ? "this run" : from.said.source());
    }
}
