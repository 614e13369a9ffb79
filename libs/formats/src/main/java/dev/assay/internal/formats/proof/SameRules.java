package dev.assay.internal.formats.proof;

import dev.assay.internal.audit.Rejection;
import dev.assay.internal.contract.report.LevelResult;
import dev.assay.internal.contract.report.ProgrammeReport;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.contract.report.RuleFlags;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Programme;
import dev.assay.internal.model.exchange.Level;
import dev.assay.internal.model.exchange.Levels;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The rules of a check are those of the problem and the flags. A file that names others is of another question. */
final class SameRules {
    private SameRules() {}

    static void require(Problem problem, Report report) {
        ProgrammeReport stated = report.programme();
        if (!(problem.constraints() instanceof KidneyPool pool)) {
            Rejection.unless(
                    stated == null && report.levels() == null,
                    "The report is of a kidney pool, and the problem is none");
            return;
        }
        if (stated == null) {
            throw new Rejection("The report has no programme, which that of a kidney pool needs");
        }
        Programme own = pool.programme();
        String end = own.bridge() ? "bridge" : "waiting-list";
        // A report from before its limits were recorded has none of the three.
        boolean sameLimits = (stated.maxCycle() == null && stated.maxChain() == null && stated.centreLimits() == null)
                || (Objects.equals(stated.maxCycle(), pool.maxCycle())
                        && Objects.equals(stated.maxChain(), pool.maxChain())
                        && Objects.equals(stated.centreLimits(), RuleFlags.centreLimits(own)));
        boolean same = sameLevels(problem, report.levels())
                && stated.required().equals(own.required())
                && sameLimits
                && stated.chainEnds().stream().allMatch(chain -> chain.to().equals(end))
                && Objects.equals(stated.asOf(), Objects.toString(own.asOf(), null));
        String flags = RuleFlags.of(report.levels(), stated);
        Rejection.unless(
                same,
                "The proof was made under other rules than those of the problem and the flags. If they are the rules that you mean, verify with "
                        + (flags.isEmpty() ? "no objective and no required recipients" : flags)
                        + " and the other options of its campaign");
    }

    /** Where every transplant scores 1, the score is the number of transplants under another name. */
    private static boolean sameLevels(Problem problem, @Nullable List<LevelResult> stated) {
        if (stated == null || !problem.ranked()) {
            return stated == null && !problem.ranked();
        }
        Programme own = Programme.of(problem);
        boolean counts = problem.items().stream().allMatch(item -> item.high() == Decimals.ONE)
                && own.donors().values().stream().allMatch(donor -> donor.endValue() == 0);
        UnaryOperator<String> meaning =
                name -> counts && name.equals(Levels.SCORE.name()) ? Levels.TRANSPLANTS.name() : name;
        return stated.stream()
                .map(LevelResult::name)
                .map(meaning)
                .toList()
                .equals(Levels.of(own).stream().map(Level::name).map(meaning).toList());
    }
}
