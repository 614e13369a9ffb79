package dev.assay.internal.formats.proof;

import static dev.assay.internal.model.Weights.ABSENT;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.assay.internal.audit.Audit;
import dev.assay.internal.audit.CheckedBound;
import dev.assay.internal.audit.Evidence;
import dev.assay.internal.audit.Rejection;
import dev.assay.internal.contract.report.ExchangeNumbers;
import dev.assay.internal.contract.report.LevelResult;
import dev.assay.internal.contract.report.ProgrammeReport;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.contract.report.StopReason;
import dev.assay.internal.contract.report.Verification;
import dev.assay.internal.contract.report.Wording;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Domain;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.exchange.Level;
import dev.assay.internal.model.exchange.Levels;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks all that a proof file says of its plan and its bound, from the problem and the answers that the file lists. */
public final class ProofCheck {
    private final Problem problem;
    private final Report report;
    private final Evidence evidence;

    private ProofCheck(Problem problem, Report report) {
        this.problem = problem;
        this.report = report;
        evidence = new Evidence(problem);
    }

    public static Verification of(Problem problem, Path path) {
        try {
            ProofFile file = ProofFile.read(path, problem);
            return new ProofCheck(
                            Expiry.apply(
                                    CarriedAnswers.apply(problem, file.report()),
                                    file.report().expired()),
                            file.report())
                    .check(file);
        } catch (Rejection e) {
            return Verification.failed(String.valueOf(e.getMessage()));
        }
    }

    private Verification check(ProofFile file) {
        try {
            long value = amount(report.value(), "value");
            long bound = amount(report.upperBound(), "upperBound");
            takeAnswers();
            checkPlan(value);
            Rejection.unless(
                    problem.ranked() == (report.levels() != null),
                    "The report and the problem do not both have levels. Give the campaign's --objective and its other rules");
            CheckedBound checked =
                    problem.ranked() ? checkLevels(file, bound) : new Audit(evidence).bound(file.proof(), bound);
            boolean solversWord = checked.proven() > bound;
            Rejection.unless(
                    !solversWord || report.boundRestsOnSolver(),
                    "The bound rests on the solver, and the report does not say so");
            Rejection.unless(
                    report.provenBound() == null || amount(report.provenBound(), "provenBound") >= checked.proven(),
                    "The proof does not give the provenBound");
            Audit.share(value, bound, Decimals.decimal(amount(report.certifiedRatio(), "certifiedRatio")));
            boolean certified = report.stopReason().equals(StopReason.CERTIFIED.label());
            if (certified) {
                Audit.share(value, bound, Decimals.decimal(Decimals.ONE - file.epsilon()));
            }
            return new Verification(
                    true,
                    report.revision(),
                    report.value(),
                    report.upperBound(),
                    solversWord,
                    Decimals.decimal(Math.max(bound, checked.proven())),
                    List.of(),
                    notes());
        } catch (Rejection e) {
            return Verification.failed(String.valueOf(e.getMessage()));
        }
    }

    private CheckedBound checkLevels(ProofFile file, long bound) {
        List<Level> levels = Levels.of(((KidneyPool) problem.constraints()).programme());
        List<LevelResult> stated = requireNonNullElse(report.levels(), List.of());
        Rejection.unless(
                stated.stream()
                        .map(level -> level == null ? "" : level.name())
                        .toList()
                        .equals(levels.stream().map(Level::name).toList()),
                "The report's levels are not the problem's. Give the campaign's --objective and --require");
        Audit audit = new Audit(evidence);
        long[] merits = audit.merits(selected());
        CheckedBound checked = audit.levels(file.proof(), merits);
        for (int rank = 0; rank < merits.length; rank++) {
            Level level = levels.get(rank);
            String name = "level " + level.name();
            Rejection.unless(
                    stated.get(rank).value() != null && stated.get(rank).bound() != null,
                    "The " + name + " needs a value and a bound");
            long claimed = level.sign() * amount(stated.get(rank).bound(), name);
            Rejection.unless(
                    level.sign() * amount(stated.get(rank).value(), name) == merits[rank],
                    "On " + name + " the plan has " + Decimals.text(Math.abs(merits[rank])) + ", not "
                            + stated.get(rank).value().toPlainString());
            Rejection.unless(
                    checked.levels()[rank] <= claimed && (rank > 0 || Math.abs(claimed) == bound),
                    "On " + name + " the proof gives the bound " + Decimals.text(Math.abs(checked.levels()[rank]))
                            + ", which is not the report's");
            Rejection.unless(
                    !report.stopReason().equals(StopReason.CERTIFIED.label())
                            || Levels.reaches(merits[rank], claimed, Decimals.decimal(Decimals.ONE - file.epsilon())),
                    "The plan is called certified, but " + name + " is not within epsilon of its bound");
        }
        return checked;
    }

    private int[] selected() {
        return report.selected().stream().mapToInt(this::item).toArray();
    }

    private void checkProgramme(ProgrammeReport stated, int[] selected) {
        ProgrammeReport actual = ProgrammeReport.of(
                problem,
                evidence.sureSituation(),
                selected,
                ExchangeNumbers.of(
                        requireNonNull(Report.exchanges(problem, selected, false)),
                        requireNonNull(Report.exchanges(problem, selected, true)),
                        null),
                recipient -> "");
        Rejection.unless(
                same(stated.chainEnds(), actual.chainEnds(), ProgrammeReport.ChainEnd::donor)
                        && same(
                                stated.fallbacks(),
                                actual.fallbacks(),
                                fallback -> new HashSet<>(fallback.transplants())),
                "The chain ends and fallbacks are not those of the plan");
        Rejection.unless(
                actual.required().equals(stated.required())
                        && same(stated.unmatched(), actual.unmatched(), ProgrammeReport.Unmatched::recipient),
                "The required and unmatched recipients are not those of problem and plan");
        Rejection.unless(
                same(stated.lockedInDoubt(), actual.lockedInDoubt(), id -> id),
                "The locked arcs that are in doubt are not those that the report names");
    }

    private static <T> boolean same(@Nullable List<T> stated, List<T> actual, Function<T, Object> key) {
        return stated != null
                && stated.stream().allMatch(Objects::nonNull)
                && stated.stream()
                        .map(key)
                        .collect(Collectors.toSet())
                        .equals(actual.stream().map(key).collect(Collectors.toSet()));
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>(Wording.cautions(report));
        if (report.carried() != null) {
            notes.add("It takes as true " + Wording.count(report.carried().size(), "answer")
                    + " from an earlier campaign.");
        }
        if (report.levels() != null) {
            notes.add("Those are of the first level. All are verified: "
                    + report.levels().stream().map(LevelResult::sentence).collect(joining("; ")) + ".");
        }
        if (report.programme() != null) {
            report.programme().lockNote().ifPresent(notes::add);
        }
        long answers =
                report.queries().stream().filter(query -> query.value() != null).count();
        notes.add("The check takes as true the " + Wording.count(answers, "answer")
                + (report.withdrawn().isEmpty()
                        ? ""
                        : " and " + Wording.count(report.withdrawn().size(), "withdrawn item"))
                + " that the file lists.");
        if (!report.expired().isEmpty()) {
            notes.add("It leaves out " + Wording.count(report.expired().size(), "known result")
                    + " that the file calls too old.");
        }
        if (report.likelyBound() != null || report.forecast() != null) {
            notes.add("What the report calls likely, or an estimate, has no proof and was not checked.");
        }
        if (report.superseded()) {
            notes.add("This revision is SUPERSEDED, since some of that has changed: do not act on it.");
        }
        return notes;
    }

    private void takeAnswers() {
        BigDecimal cost = BigDecimal.ZERO;
        for (Report.Asked query : report.queries()) {
            int item = item(query.id());
            cost = cost.add(Decimals.decimal(problem.item(item).cost()));
            if (query.value() != null) {
                evidence.answer(item, answer(query, query.value(), problem.domain(item)));
            } else {
                Rejection.unless(
                        query.outcome() == null, "The answer for '" + query.id() + "' has an outcome but no value");
            }
        }
        Rejection.unless(
                report.queryCount() == report.queries().size()
                        && report.queryCost().compareTo(cost) >= 0,
                "The queries are not as many, or cost more, than the report says");
        report.withdrawn().forEach(id -> evidence.withdraw(item(id)));
        ProgrammeReport programme = report.programme();
        if (programme != null) {
            Rejection.unless(
                    problem.constraints().passOrFail()
                            && Stream.of(programme.locked(), programme.withdrawnDonors())
                                    .allMatch(names -> names != null && !names.contains(null)),
                    "The report's programme is not whole, or the problem is no kidney pool");
            evidence.commit(programme.locked().stream().mapToInt(this::item).toArray(), programme.withdrawnDonors());
        }
    }

    private static long answer(Report.Asked query, BigDecimal given, Domain domain) {
        long value = amount(given, "the answer for '" + query.id() + "'");
        if (!domain.passOrFail()) {
            return value;
        }
        boolean failed = "fail".equals(query.outcome());
        Rejection.unless(
                failed ? value == 0 : "pass".equals(query.outcome()),
                "The answer for '" + query.id() + "' does not agree with its outcome");
        return failed ? ABSENT : value;
    }

    private void checkPlan(long value) {
        int[] selected = selected();
        new Audit(evidence).plan(selected, value);
        long[] sure = evidence.atWorst();
        long[] values = Arrays.stream(selected).mapToLong(item -> sure[item]).toArray();
        long worth = problem.ranked()
                ? Math.abs(new Audit(evidence).merits(selected)[0])
                : Arrays.stream(values).sum();
        Rejection.unless(worth == value, "The plan is worth " + Decimals.text(worth) + ", not " + Decimals.text(value));
        if (report.programme() != null) {
            checkProgramme(report.programme(), selected);
        }
        Rejection.unless(
                Arrays.equals(
                        values,
                        report.selectedValues().stream()
                                .mapToLong(each -> amount(each, "a selected value"))
                                .toArray()),
                "The selectedValues are not those of the plan's items");
        Rejection.unless(
                same(report.cycles(), Report.exchanges(problem, selected, false))
                        && same(report.chains(), Report.exchanges(problem, selected, true)),
                "The cycles and chains are not those of the plan");
    }

    private static boolean same(
            @Nullable List<List<Report.Transplant>> stated, @Nullable List<List<Report.Transplant>> actual) {
        return stated == null
                || (actual != null
                        && stated.size() == actual.size()
                        && new HashSet<>(stated).equals(new HashSet<>(actual)));
    }

    private int item(String id) {
        Rejection.unless(problem.indexOf(id) >= 0, "The problem has no item '" + id + "'");
        return problem.indexOf(id);
    }

    private static long amount(BigDecimal number, String name) {
        try {
            return Decimals.total(number, name);
        } catch (InvalidInputException e) {
            throw new Rejection("In the report, " + e.getMessage());
        }
    }
}
