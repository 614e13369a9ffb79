package dev.assay.internal.reporting;

import dev.assay.internal.contract.report.Estimates;
import dev.assay.internal.contract.report.ExchangeNumbers;
import dev.assay.internal.contract.report.Goal;
import dev.assay.internal.contract.report.LevelResult;
import dev.assay.internal.contract.report.ProgrammeReport;
import dev.assay.internal.contract.report.RelaxedPlan;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.contract.report.Scenario;
import dev.assay.internal.contract.report.Worth;
import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Outcome;
import dev.assay.internal.engine.campaign.Query;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Solution;
import dev.assay.internal.model.Units;
import dev.assay.internal.model.Wells;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Makes the report of a campaign. */
public final class Reports {
    private Reports() {}

    public static Report of(Outcome outcome, Estimates estimates) {
        return of(outcome, estimates, Edition.first(false));
    }

    public static Report of(Outcome outcome, Estimates estimates, Edition edition) {
        Ledger ledger = outcome.ledger();
        Problem problem = ledger.problem();
        Units units = problem.units();

        Solution solution = outcome.solution();
        BigDecimal bound =
                units.bound(outcome.bound().value(), solution.value()).orElse(null);
        List<Report.Round> progress = IntStream.range(0, ledger.rounds().size())
                .mapToObj(place -> round(place + 1, ledger.rounds().get(place), units))
                .toList();
        long[] sure = ledger.pessimistic();
        Estimates last = estimates.endedAt(Decimals.decimal(solution.value()));
        List<List<Report.Transplant>> cycles = Report.exchanges(problem, solution.items(), false);
        List<List<Report.Transplant>> chains = Report.exchanges(problem, solution.items(), true);
        ExchangeNumbers numbers =
                cycles == null || chains == null ? null : ExchangeNumbers.of(cycles, chains, edition.before());
        return new Report(
                outcome.family(),
                outcome.options().strategy().label(),
                edition.scenario() != null && outcome.stopReason().fallsShort()
                        ? Scenario.SO_FAR
                        : outcome.stopReason().label(),
                units.total(solution.value()),
                bound,
                Goal.of(units),
                Estimator.trueValue(outcome).orElse(null),
                outcome.certifiedRatio(),
                progress.size(),
                ledger.queryCount(),
                Decimals.decimal(ledger.spent()),
                problem.possibleQueries(),
                edition.revision(),
                false,
                edition.simulated(),
                edition.campaign(),
                edition.scenario(),
                outcome.options().certifyingShare(),
                problem.ids(ledger.withdrawn()),
                List.of(),
                edition.expired(),
                edition.carried().isEmpty() ? null : edition.carried(),
                solution.method(),
                false,
                bound,
                last.likelyBound(),
                outcome.options().confidence().orElse(null),
                last.forecast(),
                last.learned(),
                problem.ids(solution.items()),
                Arrays.stream(solution.items())
                        .mapToObj(item -> units.value(sure[item]))
                        .toList(),
                cycles,
                chains,
                numbers,
                Report.sides(problem),
                Report.pairs(problem, solution.items()),
                LevelResult.of(outcome.standing()),
                numbers == null
                        ? null
                        : ProgrammeReport.of(
                                problem, ledger.sureSituation(), solution.items(), numbers, new Obstacles(outcome)::of),
                solution.relaxed() == null ? null : RelaxedPlan.of(problem, solution.relaxed(), sure),
                progress,
                queries(ledger, outcome.options().batch()));
    }

    private static List<Report.Asked> queries(Ledger ledger, Optional<Long> batch) {
        Problem problem = ledger.problem();
        List<Report.Asked> queries = new ArrayList<>();
        for (int round = 0; round < ledger.rounds().size(); round++) {
            int before = queries.size();
            for (Query query : ledger.rounds().get(round).queries()) {
                int test = query.item();
                queries.add(Report.Asked.of(
                                problem.item(test).id(),
                                problem.tests().checkName(test),
                                round + 1,
                                problem.domain(test),
                                ledger.answerOf(test),
                                query.reason())
                        .in(batch.map(size -> Wells.name(queries.size() - before, size))
                                .orElse(null)));
            }
        }
        return queries;
    }

    public static Report.Round round(int number, Decision.Ask ask, Units units) {
        return Report.Round.of(
                number,
                ask.queries().size(),
                Worth.of(ask.value(), ask.standing(), units),
                units.bound(ask.upperBound(), ask.value()).orElse(null),
                ask.note());
    }
}
