package dev.assay.internal.reporting;

import dev.assay.internal.engine.campaign.ClaimChecker;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.campaign.Outcome;
import dev.assay.internal.engine.families.Families;
import dev.assay.internal.engine.family.Effort;
import dev.assay.internal.engine.family.Plan;
import dev.assay.internal.engine.family.Solver;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.planning.Planner;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Standing;
import dev.assay.internal.model.options.Catalogue;
import java.util.Collection;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The best plan for the answers that a ledger has, with no more tests. It uses a planner of its own, and so disturbs no campaign. */
public final class BestNow {
    private BestNow() {}

    /** Rounded and checked, as a campaign's last plan is. */
    public static Outcome of(Ledger ledger, Options options, Cancellation cancellation) {
        try (Planner planner = new Planner(ledger.problem(), targetOf(options), cancellation)) {
            return planner.conclude(ledger, planner.stop(ledger), cancellation);
        }
    }

    /** A sure plan's value, and what else a kidney plan gives. */
    public record Sure(long value, @Nullable Standing standing) {
        public boolean beats(Sure other) {
            return Standing.merits(value, standing).beats(Standing.merits(other.value, other.standing));
        }
    }

    /** Of a checked plan that is quick to find. */
    public static Sure sure(Ledger ledger, Options options, Cancellation cancellation) {
        Problem problem = ledger.problem();
        if (problem.ranked()) {
            Outcome best = of(ledger, options, cancellation);
            return new Sure(best.merits().value(), best.standing());
        }
        long[] weights = ledger.pessimistic();
        try (Solver solver = Families.of(problem).open(cancellation)) {
            Plan plan = new ClaimChecker(problem)
                    .surePlan(solver.solve(weights, Effort.QUICK, 0).plan().items(), ledger);
            return new Sure(plan.value(), Standing.of(problem, plan.items(), plan.merits(), plan.merits()));
        }
    }

    private static Options targetOf(Options options) {
        return Options.of(
                Map.of(Catalogue.EPSILON.name(), options.exactEpsilon().toPlainString()));
    }

    /** A copy in which these items have turned out at their worst, whatever is known of them, and those have been withdrawn. */
    public static Ledger supposing(
            Ledger ledger, Collection<String> failing, Collection<String> leaving, Collection<String> departing) {
        Problem problem = ledger.problem().forgetting(failing);
        Ledger supposed =
                ledger.renumbered(problem, IntStream.range(0, problem.size()).toArray());
        failing.stream()
                .mapToInt(problem::indexOf)
                .forEach(item -> supposed.answer(item, problem.domain(item).worst()));
        leaving.stream().mapToInt(problem::indexOf).forEach(supposed::withdraw);
        supposed.commit(
                ledger.commitments().lockedArcs(),
                Stream.concat(ledger.commitments().departed().stream(), departing.stream())
                        .toList());
        return supposed;
    }
}
