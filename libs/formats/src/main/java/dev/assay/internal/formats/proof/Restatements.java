package dev.assay.internal.formats.proof;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.audit.Evidence;
import dev.assay.internal.audit.Rejection;
import dev.assay.internal.contract.report.ExchangeNumbers;
import dev.assay.internal.contract.report.ProgrammeReport;
import dev.assay.internal.contract.report.RelaxedPlan;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.model.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks the fields that say a feasible plan again in other terms, since those are what people act on. */
record Restatements(Evidence evidence, Report report, int[] selected) {
    void check() {
        Problem problem = evidence.problem();
        long[] sure = evidence.atWorst();
        Rejection.unless(
                Arrays.equals(
                        Arrays.stream(selected).mapToLong(item -> sure[item]).toArray(),
                        report.selectedValues().stream()
                                .mapToLong(each -> ProofCheck.score(problem.units(), each, "a selected value"))
                                .toArray()),
                "The selectedValues are not those of the plan's items");
        Rejection.unless(
                (report.pairs() == null || report.pairs().equals(Report.pairs(problem, selected)))
                        && (report.sides() == null || report.sides().equals(Report.sides(problem))),
                "The pairs and sides are not those of the plan");
        Rejection.unless(
                same(report.cycles(), Report.exchanges(problem, selected, false), Restatements::round)
                        && same(report.chains(), Report.exchanges(problem, selected, true), chain -> chain),
                "The cycles and chains are not those of the plan");
        if (report.programme() != null) {
            checkProgramme(report.programme());
        } else {
            Rejection.unless(report.exchangeNumbers() == null, "Only a kidney plan has exchangeNumbers");
        }
        if (report.relaxedPlan() != null) {
            checkRelaxed(report.relaxedPlan(), sure);
        }
    }

    /** Who follows whom, wherever the list starts. */
    private static Object round(List<Report.Transplant> cycle) {
        return List.of(
                cycle.size(),
                IntStream.range(0, cycle.size())
                        .mapToObj(place -> List.of(cycle.get(place), cycle.get((place + 1) % cycle.size())))
                        .collect(Collectors.toSet()));
    }

    /** In any order. */
    private static <T> boolean same(@Nullable List<T> stated, @Nullable List<T> actual, Function<T, Object> key) {
        if (stated == null || actual == null) {
            return stated == null && actual == null;
        }
        return stated.size() == actual.size()
                && stated.stream()
                        .map(key)
                        .collect(Collectors.toSet())
                        .equals(actual.stream().map(key).collect(Collectors.toSet()));
    }

    private void checkProgramme(ProgrammeReport stated) {
        Problem problem = evidence.problem();
        ProgrammeReport actual =
                ProgrammeReport.of(problem, evidence.sureSituation(), selected, numbers(), recipient -> "");
        Rejection.unless(
                same(stated.chainEnds(), actual.chainEnds(), end -> end)
                        && fallbacksHold(stated.fallbacks(), actual.fallbacks()),
                "The chain ends and fallbacks are not those of the plan");
        Rejection.unless(
                same(stated.unmatched(), actual.unmatched(), ProgrammeReport.Unmatched::recipient),
                "The unmatched recipients are not those of the plan");
        Rejection.unless(
                same(stated.lockedInDoubt(), actual.lockedInDoubt(), id -> id),
                "The locked arcs that are in doubt are not those that the report names");
        Rejection.unless(
                same(stated.compatiblePairs(), actual.compatiblePairs(), pair -> pair)
                        && Objects.equals(stated.doubtfulOffers(), actual.doubtfulOffers()),
                "The compatible pairs, or the offers left out for doubt, are not those of problem and plan");
    }

    /** Each must be true. Beside cycles of four or more, a released proof has only some. */
    private boolean fallbacksHold(List<ProgrammeReport.Fallback> stated, List<ProgrammeReport.Fallback> actual) {
        Function<ProgrammeReport.Fallback, Object> key =
                fallback -> List.of(fallback.cycle(), round(fallback.transplants()));
        return requireNonNull(report.cycles()).stream().allMatch(cycle -> cycle.size() <= 3)
                ? same(stated, actual, key)
                : stated != null
                        && actual.stream()
                                .map(key)
                                .collect(Collectors.toSet())
                                .containsAll(stated.stream().map(key).toList());
    }

    /** The report's own numbers, in the order in which the plan's exchanges are found here. */
    private ExchangeNumbers numbers() {
        ExchangeNumbers stated = report.exchangeNumbers();
        Rejection.unless(
                stated == null
                        || (numbers(
                                        stated.cycles(),
                                        requireNonNull(report.cycles()).size(),
                                        stated.lastCycle())
                                && numbers(
                                        stated.chains(),
                                        requireNonNull(report.chains()).size(),
                                        stated.lastChain())),
                "The exchangeNumbers do not give each cycle and chain a number of its own");
        return ExchangeNumbers.of(
                requireNonNull(Report.exchanges(evidence.problem(), selected, false)),
                requireNonNull(Report.exchanges(evidence.problem(), selected, true)),
                List.of(report));
    }

    private static boolean numbers(List<Integer> given, int exchanges, int last) {
        return given.stream()
                        .limit(exchanges)
                        .filter(number -> number >= 1 && number <= last)
                        .distinct()
                        .count()
                == exchanges;
    }

    private void checkRelaxed(RelaxedPlan stated, long[] sure) {
        Problem problem = evidence.problem();
        int[] items = stated.selected().stream()
                .mapToInt(id -> ProofCheck.item(problem, id))
                .toArray();
        try {
            RelaxedPlan actual = RelaxedPlan.of(problem, items, sure);
            Rejection.unless(
                    stated.value().compareTo(actual.value()) == 0
                            && stated.violations().equals(actual.violations()),
                    "The relaxed plan's value and violations are not those of its items");
        } catch (IllegalStateException e) {
            throw new Rejection("The relaxed plan is not valid. " + e.getMessage());
        }
    }
}
