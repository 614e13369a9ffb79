package dev.assay.internal.formats.history;

import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.campaign.StopReason;
import dev.assay.internal.engine.families.Families;
import dev.assay.internal.engine.family.Effort;
import dev.assay.internal.engine.family.Optimum;
import dev.assay.internal.engine.family.Solver;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Problem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A history's last plan and bound, checked afresh from the problem and the answers. The plan is checked in exact
 * arithmetic; the bound by solving the optimistic problem again.
 *
 * @param faults what does not hold, or could not be confirmed
 */
public record Verification(
        boolean verified,
        int revision,
        BigDecimal value,
        BigDecimal upperBound,
        List<String> faults,
        List<String> notes) {
    public static Verification of(Problem problem, History history) {
        History.Entry plan = history.of(History.Event.PLAN)
                .max(Comparator.comparingInt(History.Entry::number))
                .orElseThrow(() -> new InvalidInputException(
                        "the history holds no plan yet. Export it once the campaign has finished."));
        int revision = plan.number();
        long value = Decimals.parse(plan.value(), "the plan's value");
        long bound = Decimals.parse(
                history.of(History.Event.BOUND)
                        .filter(entry -> entry.number() == revision)
                        .findFirst()
                        .orElseThrow(
                                () -> new InvalidInputException("the plan has no bound. Export the history again."))
                        .value(),
                "the bound");
        int[] selected = history.of(History.Event.SELECTED)
                .filter(entry -> entry.number() == revision)
                .mapToInt(entry -> index(problem, entry.id()))
                .toArray();
        Ledger ledger = ledger(problem, history);
        Options options = Options.of(history.of(History.Event.OPTION)
                .collect(Collectors.toMap(History.Entry::id, History.Entry::value, (first, second) -> second)));

        List<String> faults = new ArrayList<>();
        if (history.of(History.Event.SUPERSEDED).anyMatch(entry -> entry.number() == revision)) {
            faults.add("The plan is superseded, and no new revision has followed yet.");
        }
        checkPlan(ledger, selected, value).ifPresent(faults::add);
        checkBound(ledger, bound).ifPresent(faults::add);
        if (plan.id().equals(StopReason.CERTIFIED.label()) && !options.certifies(value, bound)) {
            faults.add("The plan is called certified, but is not within epsilon of its bound.");
        }
        if (Stream.concat(history.of(History.Event.ORDERED), history.of(History.Event.RETRIED))
                        .mapToLong(entry ->
                                problem.item(index(problem, entry.id())).cost())
                        .sum()
                > options.budget()) {
            faults.add("The tests cost more than the budget.");
        }
        String digest = History.digest(problem);
        List<String> notes = history.of(History.Event.SUBMITTED)
                        .allMatch(entry -> entry.value().equals(digest))
                ? List.of()
                : List.of(
                        "This is not quite the problem that was submitted. If that is unexpected, give the options that were given then.");
        return new Verification(
                faults.isEmpty(), revision, Decimals.decimal(value), Decimals.decimal(bound), faults, notes);
    }

    private static Ledger ledger(Problem problem, History history) {
        Ledger ledger = new Ledger(problem);
        history.answers()
                .forEach((id, answer) -> ledger.answer(
                        index(problem, id), problem.domain(index(problem, id)).parse(answer)));
        history.of(History.Event.WITHDRAWN).forEach(entry -> ledger.withdraw(index(problem, entry.id())));
        return ledger;
    }

    private static int index(Problem problem, String id) {
        if (problem.indexOf(id) < 0) {
            throw new InvalidInputException(
                    "the problem has no item '" + id + "'. Give the problem that was submitted.");
        }
        return problem.indexOf(id);
    }

    private static Optional<String> checkPlan(Ledger ledger, int[] selected, long claimed) {
        try {
            // An answer that came after the campaign had finished can only have raised it.
            long sure = ledger.problem().checkedValue(selected, ledger.pessimistic());
            return sure >= claimed
                    ? Optional.empty()
                    : Optional.of("The plan is sure of only " + Decimals.text(sure) + ".");
        } catch (IllegalStateException e) {
            return Optional.of(e.getMessage() + ".");
        }
    }

    private static Optional<String> checkBound(Ledger ledger, long claimed) {
        try (Solver solver = Families.of(ledger.problem()).open(new Cancellation())) {
            if (solver.relax(ledger.optimistic()).bound() <= claimed) {
                return Optional.empty();
            }
            Optimum best = solver.solve(ledger.optimistic(), Effort.THOROUGH, 0);
            if (best.plan().value() > claimed) {
                return Optional.of("The bound is wrong: a plan could be worth "
                        + Decimals.text(best.plan().value()) + ".");
            }
            return best.bound().value() <= claimed
                    ? Optional.empty()
                    : Optional.of("The bound is neither confirmed nor refuted: this check could prove only "
                            + Decimals.text(best.bound().value()) + ".");
        }
    }

    public List<String> lines() {
        return verified
                ? List.of("Verified: revision " + revision + " is feasible and sure of " + value.toPlainString()
                        + ", and no plan could exceed " + upperBound.toPlainString() + ".")
                : Stream.concat(Stream.of("Not verified."), faults.stream()).toList();
    }
}
