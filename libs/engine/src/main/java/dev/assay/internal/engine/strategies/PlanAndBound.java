package dev.assay.internal.engine.strategies;

import static dev.assay.internal.model.Weights.ABSENT;

import dev.assay.internal.audit.CheckedBound;
import dev.assay.internal.engine.belief.Beliefs;
import dev.assay.internal.engine.campaign.ClaimChecker;
import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.campaign.Query;
import dev.assay.internal.engine.family.Effort;
import dev.assay.internal.engine.family.Family;
import dev.assay.internal.engine.family.Lazy;
import dev.assay.internal.engine.family.Optimum;
import dev.assay.internal.engine.family.Plan;
import dev.assay.internal.engine.family.Relaxation;
import dev.assay.internal.engine.family.Solver;
import dev.assay.internal.model.Checks;
import dev.assay.internal.model.Merits;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Standing;
import dev.assay.internal.model.options.StopReason;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Where a campaign stands between two rounds: the plan that is sure, and the bound. More effort can tighten both. */
public final class PlanAndBound {
    /** What lasts from round to round. */
    public record Tools(Options options, Solvers solvers, ClaimChecker claims, LowestBound lowestBound) {}

    /** With fewer items, a second core costs more than it brings. */
    private static final int LARGE = 10_000;

    public final Ledger ledger;
    public final Problem problem;
    public final Options options;
    public final Solvers solvers;

    /** The weights for choosing queries. */
    public final long[] hopeful;

    private final long[] optimistic;
    private final long[] pessimistic;
    private final ClaimChecker claims;
    private final BestSoFar bestSoFar;
    private final Ceiling ceiling;
    private final Function<int[], Plan> sureRating;
    private final Lazy<Beliefs> beliefs;
    private final Lazy<long[]> gains;
    private final Lazy<UnaryOperator<int[]>> supports;

    /** The sure plan, which has been checked, and what any plan is believed to be sure of at most, on the first level. */
    private Plan sure;

    private long mostSure = Long.MAX_VALUE;
    private @Nullable Optimum best;
    private Effort spent = Effort.QUICK;
    private boolean settled;

    /** {@code lastSure} is an earlier sure plan. A search that is limited by work might not find as good a one again. */
    public PlanAndBound(
            Ledger ledger, Tools tools, BestSoFar bestSoFar, int[] lastSure, Consumer<PlanAndBound> preparation) {
        this.ledger = ledger;
        this.bestSoFar = bestSoFar;
        options = tools.options();
        solvers = tools.solvers();
        claims = tools.claims();
        problem = ledger.problem();
        hopeful = ledger.hopeful();
        optimistic = ledger.optimistic();
        pessimistic = ledger.pessimistic();
        sure = bestSoFar.plan();
        sureRating = ledger.rating(pessimistic);
        beliefs = new Lazy<>(() -> Beliefs.of(ledger, options));
        gains = new Lazy<>(() -> solvers.family().gains(hopeful));
        supports = new Lazy<>(() -> solvers.family()
                .supports(hopeful, ledger::open, item -> beliefs().chance(item)));
        solvers.keep(ledger.commitments());
        solvers.get("pessimistic").watch(progress -> bestSoFar.claimPlan(progress.plan()));
        ceiling = new Ceiling(ledger, tools, bestSoFar);
        if (ceiling.needsThePlan()) {
            adoptSure(solvers.get("pessimistic").solve(pessimistic, Effort.ROUTINE, 0));
            consider(lastSure);
            whileBounding(() -> preparation.accept(this));
        } else {
            whileBounding(() -> {
                adoptSure(solvers.get("pessimistic").solve(pessimistic, Effort.QUICK, 0));
                preparation.accept(this);
                claims.prepare();
            });
            consider(lastSure);
            if (mayBeSurer() && !solvers.hurried()) {
                improveSure(Effort.ROUTINE);
            }
        }
    }

    /** The two sides share no solver, so the result is the same on any number of cores. */
    private void whileBounding(Runnable other) {
        Merits known = sure.merits();
        ForkJoinTask<?> bounding = ForkJoinTask.adapt(() -> ceiling.start(known));
        if (!large()) {
            other.run();
            bounding.invoke();
            return;
        }
        bounding.fork();
        try {
            other.run();
        } finally {
            bounding.quietlyJoin();
        }
        bounding.join();
    }

    public boolean large() {
        return problem.size() >= LARGE;
    }

    /** The items that a plan worth the bound could have, if a solver knows. */
    public Optional<IntPredicate> contenders() {
        return solvers.get("optimistic").contenders(hopeful);
    }

    /** They are fitted only if a strategy asks. */
    public Beliefs beliefs() {
        return beliefs.get();
    }

    /** The hopeful weights as {@link Family#gains}. */
    public long[] gains() {
        return gains.get();
    }

    /** The open items outside a part that its hopeful worth rests on. */
    public int[] supports(int[] part) {
        return supports.get().apply(part);
    }

    /** Of this round's randomness. */
    public long seed() {
        return options.plannerSeed(ledger.rounds().size());
    }

    public Plan sure() {
        return sure;
    }

    /** What no plan is believed to be surer of, on the first level. */
    public long mostSure() {
        return mostSure;
    }

    /** The proven bound, or a lower one on a solver's word. It guides the choice of tests. */
    public Merits bound() {
        return ceiling.believed(sure.merits());
    }

    /** The merits that would be certified against the present bound. */
    public Merits target() {
        return options.target(bound());
    }

    public boolean certified() {
        return sure.merits().covers(target());
    }

    public boolean budgeted() {
        return options.budget() != Options.UNLIMITED;
    }

    public long budgetLeft() {
        return options.budget() - ledger.spent();
    }

    public long roundsLeft() {
        return options.rounds() - ledger.rounds().size();
    }

    /** The optimistic LP as the paper's strategies draw from it. */
    public Relaxation hopefulLp() {
        return ceiling.relaxation()
                .filter(unused -> Arrays.equals(hopeful, optimistic))
                .orElseGet(() -> solvers.get("hopeful").relax(hopeful));
    }

    public double pessimisticLpValue() {
        return solvers.get("pessimistic").relax(pessimistic).value();
    }

    /** Works on the integer problems, for a lower bound and a better sure plan. Returns the best plan to hope for. */
    public Plan tighten(Effort effort) {
        double gap = options.epsilon() / 10;
        if (best == null
                || (effort.compareTo(spent) > 0
                        && (!best.within(gap) || best.plan().merits().size() > 1))) {
            best = solvers.get("optimistic").solve(optimistic, effort, gap);
            ceiling.adopt(best);
        }
        spent = effort;
        Plan hope = Arrays.equals(hopeful, optimistic)
                ? best.plan()
                : solvers.get("hopeful").solve(hopeful, effort, gap).plan();
        consider(hope.items());
        if (mayBeSurer()) {
            improveSure(effort);
        }
        weigh(hope, effort);
        return hope;
    }

    /** Learns of a plan that could be had. If that gains little, and only on the last level, a closer look may show a certificate. */
    public void weigh(Plan hope, Effort effort) {
        Merits merits = sure.merits();
        int last = merits.size() - 1;
        boolean close = !hope.beats(sure)
                || (merits.decidingRank(hope.merits()) == last
                        && merits.get(last)
                                >= hope.merits()
                                        .target(options.certifyingShare())
                                        .get(last));
        if (close && !certified()) {
            ceiling.close(merits, effort);
        }
    }

    /** Whether the optimistic integer problem has been solved, so that no better plan is left to hope for. */
    public boolean solved() {
        return best != null && best.within(options.epsilon() / 10);
    }

    /** Takes a plan that was found for another purpose as the sure one, if it is usable and better. */
    public void consider(int[] items) {
        if (Arrays.stream(items).allMatch(item -> pessimistic[item] != ABSENT)
                && sureRating.apply(items).beats(sure)
                && (!problem.ranked() || ledger.commitments().keptBy(items, pessimistic, problem.constraints()))) {
            sure = sure.orBetter(claims.surePlan(items, ledger));
            bestSoFar.offer(sure);
        }
    }

    private boolean mayBeSurer() {
        return !certified() && mostSure >= target().first();
    }

    private void improveSure(Effort effort) {
        double enough = problem.ranked()
                ? 0
                : Math.max(options.epsilon() / 10, 0.9 * (1 - (double) target().first() / mostSure));
        adoptSure(solvers.get("pessimistic").solve(pessimistic, effort, enough));
    }

    private void adoptSure(Optimum found) {
        consider(found.plan().items());
        mostSure = Math.max(sure.value(), Math.min(mostSure, found.believed()));
    }

    /** Of all the tests that these open items lack, in a round of their own. */
    public long cost(int[] items) {
        return problem.cost(
                problem.tests().several()
                        ? Arrays.stream(items)
                                .flatMap(item -> Arrays.stream(ledger.lacking(item)))
                                .distinct()
                                .toArray()
                        : items);
    }

    public long cost(int item) {
        return Checks.NONE.equals(problem.checks()) ? problem.item(item).cost() : cost(new int[] {item});
    }

    public Decision.Ask ask(List<Query> queries, long iterations, String note) {
        CheckedBound proven = ceiling.proven(sure.merits());
        return new Decision.Ask(
                List.copyOf(queries),
                sure.merits().value(),
                proven.value(),
                iterations,
                note,
                Standing.of(problem, sure.items(), sure.merits(), proven.merits()));
    }

    /** Finishes, after a last effort for the certificate. */
    public Decision.Finish finish(StopReason reason) {
        if (!certified() && !ledger.waiting()) {
            if (ceiling.needsThePlan()) {
                settle();
                ceiling.close(sure.merits(), Effort.ROUTINE);
            } else {
                tighten(Effort.THOROUGH);
            }
        }
        return finishNow(reason);
    }

    /** Only what is proven is reported. */
    public Decision.Finish finishNow(StopReason reason) {
        boolean wasCertified = certified();
        settle();
        if (wasCertified && !certified()) {
            ceiling.close(sure.merits(), Effort.THOROUGH);
        }
        CheckedBound proven = ceiling.conclude(sure.merits());
        StopReason otherwise = reason == StopReason.CERTIFIED ? StopReason.CONVERGED : reason;
        return new Decision.Finish(
                sure, proven, options.certifies(sure.merits(), proven.merits()) ? StopReason.CERTIFIED : otherwise);
    }

    /** Where people act on each part, the plan is made the best here, and keeps what it can of the last one. No later step breaks ties. */
    private void settle() {
        if (settled || !problem.constraints().passOrFail() || ledger.waiting()) {
            return;
        }
        settled = true;
        Solver solver = solvers.get("pessimistic");
        if (!sure.merits().equals(bound()) && !solvers.hurried()) {
            adoptSure(solver.solve(pessimistic, problem.ranked() ? Effort.THOROUGH : Effort.ROUTINE, 0));
        }
        if (ledger.lastPlan().length > 0) {
            solver.steadiest(pessimistic, ledger.lastPlan())
                    .ifPresent(items -> sure = claims.surePlan(items, ledger).orBetter(sure));
        }
    }
}
