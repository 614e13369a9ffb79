package dev.assay.internal.formats.proof;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.audit.Audit;
import dev.assay.internal.audit.CheckedBound;
import dev.assay.internal.audit.Evidence;
import dev.assay.internal.audit.Rejection;
import dev.assay.internal.contract.report.Goal;
import dev.assay.internal.contract.report.LevelResult;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.contract.report.Scenario;
import dev.assay.internal.contract.report.Verification;
import dev.assay.internal.contract.report.Wording;
import dev.assay.internal.contract.report.Worth;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Merits;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Programme;
import dev.assay.internal.model.Units;
import dev.assay.internal.model.exchange.Level;
import dev.assay.internal.model.exchange.Levels;
import dev.assay.internal.model.options.StopReason;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Checks all that a proof file says of its plan and its bound, from the problem and the answers that the file lists. */
public final class ProofCheck {
    private final Problem problem;
    private final ProofFile file;
    private final Report report;
    private final Evidence evidence;

    private ProofCheck(Problem given, ProofFile file) {
        this.file = file;
        report = file.report();
        evidence = ListedEvidence.of(given, report);
        problem = evidence.problem();
    }

    public static Verification of(Problem problem, Path path) {
        try {
            ProofFile file = ProofFile.read(path, problem);
            SameRules.require(problem, file.report());
            Rejection.unless(
                    Objects.equals(Goal.of(problem.units()), file.report().goal()),
                    "The report is of other units than the problem. Give the campaign's --sense, --scale and --widen");
            return problem.units().plain()
                    ? new ProofCheck(problem, file).check()
                    : new ProofCheck(problem, file).checkInOwnUnits();
        } catch (Rejection e) {
            return Verification.failed(String.valueOf(e.getMessage()));
        }
    }

    private Verification checkInOwnUnits() {
        int[] selected =
                report.selected().stream().mapToInt(id -> item(problem, id)).toArray();
        StatedFigures figures = StatedFigures.of(evidence, selected, file.proof());
        new Restatements(evidence, report, selected).check();
        BigDecimal target = target();
        boolean certified = report.stopReason().equals(StopReason.CERTIFIED.label());
        figures.require(
                report.value(), report.upperBound(), report.certifiedRatio().max(certified ? target : BigDecimal.ZERO));
        Rejection.unless(
                report.value().compareTo(problem.units().total(figures.plan())) == 0
                        && Objects.compare(
                                        report.provenBound(),
                                        report.upperBound(),
                                        Comparator.nullsFirst(Comparator.<BigDecimal>naturalOrder()))
                                == 0,
                "The value and provenBound are not those of the plan and its proof");
        return new Verification(
                true,
                report.revision(),
                report.value(),
                report.upperBound(),
                false,
                report.upperBound(),
                certified,
                target,
                null,
                List.of(),
                Wording.cautions(report),
                TakenOnTrust.of(file),
                List.of(),
                report.goal());
    }

    private BigDecimal statedBound() {
        return Optional.ofNullable(report.upperBound())
                .orElseThrow(() -> new InvalidInputException(
                        "its 'upperBound' is missing or holds a null. Save it again with --proof."));
    }

    private Verification check() {
        long value = amount(report.value(), "value");
        long bound = amount(statedBound(), "upperBound");
        int[] selected =
                report.selected().stream().mapToInt(id -> item(problem, id)).toArray();
        checkValue(selected, value);
        new Restatements(evidence, report, selected).check();
        BigDecimal target = target();
        boolean certified = report.stopReason().equals(StopReason.CERTIFIED.label());
        long proven = problem.ranked()
                ? checkLevels(selected, bound, certified ? target : BigDecimal.ZERO)
                : checkBound(value, bound, certified ? target : BigDecimal.ZERO);
        Rejection.unless(
                report.provenBound() == null || amount(report.provenBound(), "provenBound") == proven,
                "The proof does not give the provenBound");
        Rejection.unless(
                bound == 0 || report.certifiedRatio().multiply(statedBound()).compareTo(report.value()) <= 0,
                "The value is not the certifiedRatio of the bound");
        boolean solversWord = proven != bound;
        return new Verification(
                !solversWord,
                report.revision(),
                report.value(),
                report.upperBound(),
                solversWord,
                Decimals.decimal(proven),
                certified && !solversWord,
                target,
                report.levels(),
                solversWord
                        ? List.of("The report's bound of " + Decimals.text(bound)
                                + ", and any certificate, have only an integer solver's word. The plan is feasible and sure of "
                                + Decimals.text(value) + ", and what is proven is that no plan could exceed "
                                + Decimals.text(proven) + ".")
                        : List.of(),
                Stream.concat(
                                Wording.cautions(report).stream(),
                                Stream.ofNullable(report.programme()).flatMap(rules -> rules.warnings().stream()))
                        .toList(),
                TakenOnTrust.of(file),
                Stream.ofNullable(report.programme())
                        .flatMap(rules -> Stream.concat(rules.lockNote().stream(), rules.doubtNote().stream()))
                        .toList(),
                null);
    }

    private BigDecimal target() {
        Rejection.unless(file.epsilon() < Decimals.ONE, "The proof's epsilon must be below 1");
        BigDecimal target = Decimals.decimal(Decimals.ONE - file.epsilon());
        Rejection.unless(
                report.target() == null || report.target().compareTo(target) == 0,
                "The report's target is not 1 less the proof's epsilon");
        Rejection.unless(
                report.stopReason().equals(Scenario.SO_FAR)
                        || Stream.of(StopReason.values())
                                .anyMatch(reason -> reason.label().equals(report.stopReason())),
                "The stopReason is unknown");
        Rejection.unless(
                amount(report.certifiedRatio(), "certifiedRatio") <= Decimals.ONE || problem.ranked(),
                "The certifiedRatio is above 1");
        return target;
    }

    private void checkValue(int[] selected, long value) {
        Audit audit = new Audit(evidence);
        audit.plan(selected, value);
        long[] sure = evidence.atWorst();
        long worth = problem.ranked()
                ? audit.merits(selected).value()
                : Arrays.stream(selected).mapToLong(item -> sure[item]).sum();
        Rejection.unless(worth == value, "The plan is worth " + Decimals.text(worth) + ", not " + Decimals.text(value));
    }

    /** Returns what is proven. That is above the bound only in a stored report which says that its bound has a solver's word. */
    private long checkBound(long value, long bound, BigDecimal share) {
        long claimed = report.boundRestsOnSolver() && report.provenBound() != null
                ? Math.max(bound, amount(report.provenBound(), "provenBound"))
                : bound;
        new Audit(evidence).bound(file.proof(), claimed);
        Audit.share(value, bound, share);
        return claimed;
    }

    private long checkLevels(int[] selected, long bound, BigDecimal share) {
        List<Level> levels = Levels.of(Programme.of(problem));
        Audit audit = new Audit(evidence);
        Merits merits = audit.merits(selected);
        CheckedBound checked = audit.levels(file.proof(), merits);
        // In a file without "priced", the ratio is that of the first level.
        Rejection.unless(
                file.proof().listsAll()
                        || report.certifiedRatio().compareTo(Worth.of(report).share(report.upperBound())) <= 0,
                "The certifiedRatio is not that of the weakest level");
        for (int rank = 0; rank < merits.size(); rank++) {
            Level level = levels.get(rank);
            LevelResult stated = requireNonNull(report.levels()).get(rank);
            String name = "level " + level.name();
            long claimed = level.sign() * amount(stated.bound(), name);
            Rejection.unless(
                    level.sign() * amount(stated.value(), name) == merits.get(rank),
                    "On " + name + " the plan has " + Decimals.text(Math.abs(merits.get(rank))) + ", not "
                            + stated.value().toPlainString());
            Rejection.unless(
                    checked.merits().get(rank) <= claimed && (rank > 0 || Math.abs(claimed) == bound),
                    "On " + name + " the proof gives the bound "
                            + Decimals.text(Math.abs(checked.merits().get(rank))) + ", which is not the report's");
            Rejection.unless(
                    Merits.of(merits.get(rank)).reaches(Merits.of(claimed), share),
                    "The plan is called certified, but " + name + " is not within epsilon of its bound");
        }
        return bound;
    }

    static int item(Problem problem, String id) {
        Rejection.unless(problem.indexOf(id) >= 0, "The problem has no item '" + id + "'");
        return problem.indexOf(id);
    }

    /** Of one item. */
    static long score(Units units, BigDecimal value, String name) {
        try {
            return units.plain() ? amount(value, name) : units.score(value, name);
        } catch (InvalidInputException e) {
            throw new Rejection("In the report, " + e.getMessage());
        }
    }

    static long amount(BigDecimal number, String name) {
        try {
            return Decimals.total(number, name);
        } catch (InvalidInputException e) {
            throw new Rejection("In the report, " + e.getMessage());
        }
    }
}
