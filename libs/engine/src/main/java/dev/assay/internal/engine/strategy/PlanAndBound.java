package dev.assay.internal.engine.strategy;

import static dev.assay.internal.model.Weights.ABSENT;
import static java.util.Objects.requireNonNull;

import dev.assay.internal.audit.CheckedBound;
import dev.assay.internal.contract.report.StopReason;
import dev.assay.internal.engine.belief.Beliefs;
import dev.assay.internal.engine.campaign.ClaimChecker;
import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.campaign.Query;
import dev.assay.internal.engine.family.Effort;
import dev.assay.internal.engine.family.Optimum;
import dev.assay.internal.engine.family.Plan;
import dev.assay.internal.engine.family.Relaxation;
import dev.assay.internal.model.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Where a campaign stands between two rounds: the plan that is sure, and the bound. More effort can tighten both. */
final class PlanAndBound {
    private record Ceiling(Relaxation relaxation, CheckedBound bound) {}

    /** With fewer items, a second core costs more than it brings. */
    private static final int LARGE = 10_000;

    final Ledger ledger;
    final Problem problem;
    final Options options;
    final Solvers solvers;

    /** The weights for choosing queries. */
    final long[] hopeful;

    private final long[] optimistic;
    private final long[] pessimistic;
    private final Relaxation relaxation;
    private final ClaimChecker claims;
    private final LowestBound lowestBound;
    private final BestSoFar bestSoFar;
    private CheckedBound proven;

    /** The proven bound, or a lower one on a solver's word. It guides the choice of tests. */
    private long believed;

    /** The sure plan, which has been checked, and what any plan is believed to be sure of at most. */
    private Plan sure = Plan.EMPTY;

    private long mostSure = Long.MAX_VALUE;

    private @Nullable Beliefs beliefs;
    private @Nullable Optimum best;
    private Effort spent = Effort.QUICK;

    PlanAndBound(
            Ledger ledger,
            Options options,
            Solvers solvers,
            ClaimChecker claims,
            LowestBound lowestBound,
            BestSoFar bestSoFar,
            Consumer<PlanAndBound> preparation) {
        this.bestSoFar = bestSoFar;
        this.claims = claims;
        this.lowestBound = lowestBound;
        this.ledger = ledger;
        this.options = options;
        this.solvers = solvers;
        problem = ledger.problem();
        hopeful = ledger.hopeful();
        optimistic = ledger.optimistic();
        pessimistic = ledger.pessimistic();
        solvers.get("optimistic").watch(progress -> bestSoFar.claimBound(progress.proof()));
        solvers.get("pessimistic").watch(progress -> bestSoFar.claimPlan(progress.plan()));
        // The two sides share no solver, so the result is the same on any number of cores.
        ForkJoinTask<Ceiling> bounding = ForkJoinTask.adapt(() -> {
            Relaxation relaxed = solvers.get("optimistic").relax(optimistic);
            CheckedBound checked = lowestBound.start(optimistic, relaxed.bound());
            bestSoFar.offer(checked);
            return new Ceiling(relaxed, checked);
        });
        ForkJoinTask<Ceiling> started = large() ? bounding.fork() : bounding;
        Optimum quick;
        try {
            quick = solvers.get("pessimistic").solve(pessimistic, Effort.QUICK, 0);
            bestSoFar.claimPlan(() -> quick.plan().items());
            preparation.accept(this);
            claims.prepare();
        } finally {
            if (large()) {
                started.quietlyJoin();
            }
        }
        Ceiling ceiling = large() ? started.join() : started.invoke();
        relaxation = ceiling.relaxation();
        proven = ceiling.bound();
        believed = proven.value();
        adoptSure(quick);
        consider(solvers.lastSure);
        if (!certified() && mostSure >= target() && !solvers.hurried()) {
            improveSure(Effort.ROUTINE);
        }
    }

    boolean large() {
        return problem.size() >= LARGE;
    }

    /** The items that a plan worth the bound could have, if a solver knows. */
    Optional<IntPredicate> contenders() {
        return solvers.get("optimistic").contenders(hopeful);
    }

    /** They are fitted only if a strategy asks. */
    synchronized Beliefs beliefs() {
        if (beliefs == null) {
            beliefs = Beliefs.of(ledger, options);
        }
        return beliefs;
    }

    /** Of this round's randomness. */
    long seed() {
        return options.plannerSeed(ledger.rounds().size());
    }

    Plan sure() {
        return sure;
    }

    /** What no plan is believed to be surer of. */
    long mostSure() {
        return mostSure;
    }

    long bound() {
        return believed;
    }

    /** The value that would be certified against the present bound. */
    long target() {
        return options.target(believed);
    }

    boolean certified() {
        return sure.value() >= target();
    }

    boolean budgeted() {
        return options.budget() != Options.UNLIMITED;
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
            adopt(solvers.get("optimistic").solve(optimistic, effort, gap));
        }
        spent = effort;
        Plan hope = Arrays.equals(hopeful, optimistic)
                ? requireNonNull(best).plan()
                : solvers.get("hopeful").solve(hopeful, effort, gap).plan();
        consider(hope.items());
        if (!certified() && mostSure >= target()) {
            improveSure(effort);
        }
        return hope;
    }

    private void adopt(Optimum found) {
        best = found;
        proven = lowestBound.tighten(optimistic, proven, found.bound());
        bestSoFar.offer(proven);
        boolean word = found.believed() < found.bound().value()
                && found.believed() >= Math.max(sure.value(), found.plan().value());
        believed = word ? Math.min(found.believed(), proven.value()) : proven.value();
    }

    /** Whether the optimistic integer problem has been solved, so that no better plan is left to hope for. */
    boolean solved() {
        return best != null && best.within(options.epsilon() / 10);
    }

    /** Takes a plan that was found for another purpose as the sure one, if it is usable and better. */
    void consider(int[] items) {
        if (Arrays.stream(items).allMatch(item -> pessimistic[item] != ABSENT)
                && Plan.of(items, pessimistic).value() > sure.value()) {
            sure = sure.orBetter(claims.plan(items, pessimistic));
            bestSoFar.offer(sure);
            believed = believed < sure.value() ? proven.value() : believed;
        }
    }

    private void improveSure(Effort effort) {
        double enough = Math.max(options.epsilon() / 10, 0.9 * (1 - (double) target() / mostSure));
        adoptSure(solvers.get("pessimistic").solve(pessimistic, effort, enough));
    }

    private void adoptSure(Optimum found) {
        consider(found.plan().items());
        mostSure = Math.max(sure.value(), Math.min(mostSure, found.believed()));
    }

    long cost(int[] items) {
        return Arrays.stream(items).mapToLong(item -> problem.item(item).cost()).sum();
    }

    Decision.Ask ask(List<Query> queries, long iterations, String note) {
        solvers.lastSure = sure.items();
        return new Decision.Ask(List.copyOf(queries), sure.value(), proven.value(), iterations, note);
    }

    /** Finishes, after a last effort for the certificate. */
    Decision.Finish finish(StopReason reason) {
        if (!certified() && !ledger.waiting()) {
            tighten(Effort.THOROUGH);
        }
        return finishNow(reason);
    }

    /** Where a solver's word was enough to stop testing, this looks for a proof in its place. Only what is proven is reported. */
    Decision.Finish finishNow(StopReason reason) {
        if (best != null && believed < proven.value() && !options.certifies(sure.value(), proven.value())) {
            long goal = Math.max(believed, options.highestCertified(sure.value()));
            adopt(solvers.get("optimistic").prove(optimistic, best, goal));
        }

        StopReason otherwise = reason == StopReason.CERTIFIED ? StopReason.CONVERGED : reason;
        return new Decision.Finish(
                sure, proven, options.certifies(sure.value(), proven.value()) ? StopReason.CERTIFIED : otherwise);
    }
}
