package dev.assay.internal.formats.proof;

import static dev.assay.internal.model.Weights.ABSENT;

import dev.assay.internal.audit.Evidence;
import dev.assay.internal.audit.Rejection;
import dev.assay.internal.contract.report.ProgrammeReport;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.model.Check;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Domain;
import dev.assay.internal.model.Problem;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Set;

/** What a report says is known of a problem's items. It must be consistent, and is otherwise taken on trust. */
final class ListedEvidence {
    private ListedEvidence() {}

    /** A suspended answer counts as none, whatever the report lists for it. */
    static Evidence of(Problem given, Report report) {
        Problem problem =
                Expiry.apply(Expiry.apply(CarriedAnswers.apply(given, report), report.expired()), report.suspended());
        Evidence evidence = new Evidence(problem);
        Set<String> suspended = new HashSet<>(report.suspended());
        BigDecimal cost = BigDecimal.ZERO;
        for (Report.Asked query : report.queries()) {
            Rejection.unless(
                    !Check.isOther(query.check()) || problem.tests().find(query.testId()) >= 0,
                    "The problem has no check '" + query.check() + "' of '" + query.id()
                            + "'. Give the campaign's --check options");
            int item = Check.isOther(query.check())
                    ? problem.tests().find(query.testId())
                    : ProofCheck.item(problem, query.id());
            cost = cost.add(Decimals.decimal(problem.item(item).cost()));
            Rejection.unless(
                    query.outcome() == null
                            || (query.value() != null && problem.constraints().passOrFail()),
                    "The answer for '" + query.id() + "' has an outcome that does not go with its value");
            if (query.value() != null && !suspended.contains(query.testId())) {
                evidence.answer(item, answer(query, query.value(), problem.domain(item)));
            }
        }
        Rejection.unless(
                report.queryCount() == report.queries().size()
                        && report.queryCost().compareTo(cost) >= 0,
                "The queries are not as many, or cost more, than the report says");
        report.withdrawn().forEach(id -> evidence.withdraw(ProofCheck.item(problem, id)));
        ProgrammeReport programme = report.programme();
        if (programme != null) {
            evidence.commit(
                    programme.locked().stream()
                            .mapToInt(id -> ProofCheck.item(problem, id))
                            .toArray(),
                    programme.withdrawnDonors());
        }
        return evidence;
    }

    private static long answer(Report.Asked query, BigDecimal given, Domain domain) {
        long value = ProofCheck.score(domain.units(), given, "the answer for '" + query.id() + "'");
        if (!domain.passOrFail()) {
            return value;
        }
        boolean failed = "fail".equals(query.outcome());
        Rejection.unless(
                failed ? value == 0 : "pass".equals(query.outcome()),
                "The answer for '" + query.id() + "' does not agree with its outcome");
        return failed ? ABSENT : value;
    }
}
