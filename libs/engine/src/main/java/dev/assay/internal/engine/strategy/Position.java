package dev.assay.internal.engine.strategy;

import static dev.assay.internal.model.Weights.ABSENT;

import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.campaign.Query;
import dev.assay.internal.engine.campaign.StopReason;
import dev.assay.internal.engine.family.Bound;
import dev.assay.internal.engine.family.Effort;
import dev.assay.internal.engine.family.Optimum;
import dev.assay.internal.engine.family.Plan;
import dev.assay.internal.engine.family.Relaxation;
import dev.assay.internal.model.Problem;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a campaign stands between two rounds: the plan that is sure, and the bound. More effort can tighten both. */
final class Position {
    final Ledger ledger;
    final Problem problem;
    final Options options;
    final Solvers solvers;

    /** The weights for choosing queries. */
    final long[] hopeful;

    private final long[] optimistic;
    private final long[] pessimistic;
    private final Relaxation relaxation;
    private Bound bound;

    /** The sure plan, with a bound on what any plan is sure of. */
    private Optimum sure;

    private @Nullable Optimum best;
    private Effort spent = Effort.QUICK;

    Position(Ledger ledger, Options options, Solvers solvers) {
        this.ledger = ledger;
        this.options = options;
        this.solvers = solvers;
        problem = ledger.problem();
        hopeful = ledger.hopeful();
        optimistic = ledger.optimistic();
        pessimistic = ledger.pessimistic();
        relaxation = solvers.get("optimistic").relax(optimistic);
        bound = Bound.proven(relaxation.bound());
        sure = solvers.get("pessimistic").solve(pessimistic, Effort.QUICK, 0);
        consider(solvers.lastSure);
        if (!certified() && sure.bound().value() >= target()) {
            improveSure(Effort.ROUTINE);
        }
    }

    Plan sure() {
        return sure.plan();
    }

    long bound() {
        return bound.value();
    }

    /** The value that would be certified against the present bound. */
    long target() {
        return options.target(bound.value());
    }

    boolean certified() {
        return sure.plan().value() >= target();
    }

    long budgetLeft() {
        return options.budget() - ledger.spent();
    }

    long roundsLeft() {
        return options.rounds() - ledger.rounds().size();
    }

    /** The optimistic LP as the paper's strategies draw from it. */
    Relaxation hopefulLp() {
        return Arrays.equals(hopeful, optimistic)
                ? relaxation
                : solvers.get("hopeful").relax(hopeful);
    }

    double pessimisticLpValue() {
        return solvers.get("pessimistic").relax(pessimistic).value();
    }

    /** Works on the integer problems, for a lower bound and a better sure plan. Returns the best plan to hope for. */
    Plan tighten(Effort effort) {
        double gap = options.epsilon() / 10;
        if (best == null || (effort.compareTo(spent) > 0 && !best.within(gap))) {
            best = solvers.get("optimistic").solve(optimistic, effort, gap);
            bound = new Optimum(sure.plan(), bound).merge(best).bound();
        }
        spent = effort;
        Plan hope = Arrays.equals(hopeful, optimistic)
                ? best.plan()
                : solvers.get("hopeful").solve(hopeful, effort, gap).plan();
        consider(hope.items());
        if (!certified() && sure.bound().value() >= target()) {
            improveSure(effort);
        }
        return hope;
    }

    /** Whether the optimistic integer problem has been solved, so that no better plan is left to hope for. */
    boolean solved() {
        return best != null && best.within(options.epsilon() / 10);
    }

    /** Takes a plan that was found for another purpose as the sure one, if it is usable and better. */
    void consider(int[] items) {
        if (Arrays.stream(items).allMatch(item -> pessimistic[item] != ABSENT)) {
            sure = new Optimum(sure.plan().orBetter(Plan.of(items, pessimistic)), sure.bound());
        }
    }

    private void improveSure(Effort effort) {
        double enough = Math.max(
                options.epsilon() / 10,
                0.9 * (1 - (double) target() / sure.bound().value()));
        sure = sure.merge(solvers.get("pessimistic").solve(pessimistic, effort, enough));
    }

    long cost(int[] items) {
        return Arrays.stream(items).mapToLong(item -> problem.item(item).cost()).sum();
    }

    Decision.Ask ask(List<Query> queries, long iterations, String note) {
        solvers.lastSure = sure.plan().items();
        return new Decision.Ask(List.copyOf(queries), sure.plan().value(), bound.value(), iterations, note);
    }

    /** Finishes, after a last effort for the certificate. */
    Decision.Finish finish(StopReason reason) {
        if (!certified() && !ledger.waiting()) {
            tighten(Effort.THOROUGH);
        }
        return finishNow(reason);
    }

    Decision.Finish finishNow(StopReason reason) {
        return new Decision.Finish(sure.plan(), bound, certified() ? StopReason.CERTIFIED : reason);
    }
}
