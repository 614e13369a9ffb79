package dev.assay.internal.formats.proof;

import static dev.assay.internal.model.Weights.ABSENT;

import dev.assay.internal.audit.Audit;
import dev.assay.internal.audit.CheckedBound;
import dev.assay.internal.audit.Evidence;
import dev.assay.internal.audit.Rejection;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.contract.report.StopReason;
import dev.assay.internal.contract.report.Verification;
import dev.assay.internal.contract.report.Wording;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Domain;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Problem;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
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
            return new ProofCheck(Expiry.apply(problem, file.report().expired()), file.report()).check(file);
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
            CheckedBound checked = new Audit(evidence).bound(file.proof(), bound);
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

    private List<String> notes() {
        List<String> notes = new ArrayList<>();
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
        int[] selected = report.selected().stream().mapToInt(this::item).toArray();
        new Audit(evidence).plan(selected, value);
        long[] sure = evidence.atWorst();
        long[] values = Arrays.stream(selected).mapToLong(item -> sure[item]).toArray();
        Rejection.unless(
                Arrays.stream(values).sum() == value,
                "The plan is worth " + Decimals.text(Arrays.stream(values).sum()) + ", not " + Decimals.text(value));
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
