package dev.assay.internal.engine.strategy;

import dev.assay.internal.audit.Proof;
import dev.assay.internal.contract.events.Solution;
import dev.assay.internal.contract.report.Estimates;
import dev.assay.internal.contract.report.StopReason;
import dev.assay.internal.engine.campaign.ClaimChecker;
import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.campaign.Outcome;
import dev.assay.internal.engine.campaign.Query;
import dev.assay.internal.engine.campaign.QueryState;
import dev.assay.internal.engine.campaign.Rounding;
import dev.assay.internal.engine.estimate.Estimator;
import dev.assay.internal.engine.families.Families;
import dev.assay.internal.engine.family.Family;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Packing;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.exchange.ExchangeWalk;
import dev.assay.internal.model.exchange.Exchanges;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Planning as a function: from a ledger to the next decision. The solvers that it keeps are only a cache, so a new
 * planner can take over at any point. Not safe for concurrent use.
 */
public final class Planner implements AutoCloseable {
    private static final int MANY_ITEMS = 100_000;

    private final Options options;
    private final Family family;
    private final Cancellation cancellation;
    private final Procedure procedure;
    private final ClaimChecker claims;

    public Planner(Problem problem, Options options, Cancellation cancellation) {
        this.options = options;
        this.cancellation = cancellation;
        claims = new ClaimChecker(problem);
        family = familyFor(problem, options);
        procedure = problem.constraints() instanceof KidneyPool pool
                ? new SortedPool(
                        problem,
                        pool,
                        sorted -> sorted.ranked()
                                ? new RankedProcedure(options, cancellation)
                                : new PlainProcedure(
                                        sorted, new ClaimChecker(sorted), Families.of(sorted), options, cancellation))
                : new PlainProcedure(problem, claims, family, options, cancellation);
    }

    /** With the solvers of this family, for the plain value. */
    public Planner(Problem problem, Family family, Options options, Cancellation cancellation) {
        this.options = options;
        this.cancellation = cancellation;
        claims = new ClaimChecker(problem);
        this.family = family;
        procedure = new PlainProcedure(problem, claims, family, options, cancellation);
    }

    /** The problem's family, once it is known that the options suit it. */
    public static Family familyFor(Problem problem, Options options) {
        Family family = Families.of(problem);
        if (options.sparsify() && Packing.viewOf(problem.constraints()).isEmpty()) {
            throw unsuited("sparsify", "matchings and packing programs", family);
        }
        if (options.scaleByWidth() && family.scaledByWidth().isEmpty()) {
            throw unsuited("scale-by-width", "packing programs", family);
        }
        if (options.allowViolation() && family.violatingAlgorithm().isEmpty()) {
            throw unsuited("allow-violation", "one matroid with bounds", family);
        }
        if (problem.ranked()) {
            requireRankable(problem, options);
        }
        if (options.confidence().isPresent()) {
            requireStatedOdds(problem, options);
        }
        return family;
    }

    private static void requireRankable(Problem problem, Options options) {
        if (options.strategy().isThePapers() || options.confidence().isPresent()) {
            throw new InvalidInputException(
                    "the paper's strategies and confidence are for a plain score, but this pool has a programme's rules. Leave them out.");
        }
        if (!ExchangeWalk.visit(new Ledger(problem).bestSituation(), Exchanges.MOST, exchange -> {})) {
            throw Exchanges.tooMany();
        }
    }

    /** A fitted model can be far too sure, and a default is nobody's word. */
    private static void requireStatedOdds(Problem problem, Options options) {
        IntStream.range(0, problem.size())
                .filter(item ->
                        problem.uncertain(item) && !problem.item(item).prior().stated())
                .findFirst()
                .ifPresent(item -> {
                    throw new InvalidInputException("confidence needs stated odds, and '"
                            + problem.item(item).id() + "' has none. Give every item p, or mean and sd, or outcomes.");
                });
        if (options.learns(problem) && problem.statesOdds()) {
            throw new InvalidInputException(
                    "confidence rests on the stated odds, and never on learned ones. Leave out learn or confidence.");
        }
    }

    private static InvalidInputException unsuited(String option, String purpose, Family family) {
        return new InvalidInputException(option + " is for " + purpose + ", but this problem is of the family "
                + family.name() + ". Leave it out.");
    }

    public Family family() {
        return family;
    }

    /** The proof of the last bound that it gave. */
    public Proof proof() {
        return procedure.proof();
    }

    /** Takes over the last proof of another planner, so that the bound does not rise with the change. */
    public void recall(Proof proof) {
        procedure.recall(proof);
    }

    /** The items of the best sure plan that it has come by, also in a solve that was cancelled. */
    public int[] surePlan() {
        return procedure.surePlan();
    }

    /** Takes over such a plan, so that a hurried solve gives no less. */
    public void recall(int[] surePlan) {
        procedure.recall(surePlan);
    }

    /** The one method that another thread may call: the checked plan and bound that the running {@link #next} has so far. */
    public Optional<Decision.Finish> bestSoFar() {
        return procedure.bestSoFar();
    }

    /** The solution of the last decision, if it needs no rounding. */
    public Optional<Solution> settled(Ledger ledger, Decision.Finish finish) {
        return needsRounding(ledger.problem(), finish)
                ? Optional.empty()
                : Optional.of(Rounding.unchanged(family, finish.plan().items(), ledger.pessimistic()));
    }

    /**
     * Rounding knows nothing of levels, and an exact algorithm would only run again. In a large problem it takes long to find out
     * that a plan is the best, and after a stop nobody is to wait for that. But only rounding makes the second plan of allow-violation.
     */
    private boolean needsRounding(Problem problem, Decision.Finish finish) {
        if (problem.ranked() || options.allowViolation()) {
            return !problem.ranked();
        }
        boolean best = finish.plan().value() >= procedure.mostSure();
        return problem.size() >= MANY_ITEMS
                ? !best && !cancellation.hurried()
                : !(best && family.guarantee().isExact());
    }

    /** Rounds and checks here and now, which the services do in steps. */
    public Outcome conclude(Ledger ledger, Decision.Finish finish, Cancellation cancellation) {
        Solution solution = settled(ledger, finish)
                .orElseGet(() -> Rounding.run(
                        ledger.problem(),
                        family(),
                        options,
                        ledger.pessimistic(),
                        finish.plan().items(),
                        finish.bound().value(),
                        cancellation));
        return new Outcome(ledger, options, family().name(), solution, finish.proof(), finish.reason(), claims);
    }

    /** What can be said beside the proven figures, when a round goes out or the asking has ended. */
    public Estimates estimates(Ledger ledger, Estimator.Standpoint at) {
        return Estimator.of(ledger, options, family(), at, cancellation);
    }

    public Decision next(Ledger ledger) {
        if (ledger.waiting() && !enoughIsIn(ledger)) {
            return new Decision.Wait();
        }
        Decision decision = procedure.next(ledger);
        if (decision instanceof Decision.Ask round) {
            checkLimits(ledger, round);
        }
        // Short of a certificate, the answers that are still out may change everything.
        boolean premature = ledger.waiting()
                && decision instanceof Decision.Finish finish
                && finish.reason() != StopReason.CERTIFIED;
        return premature ? new Decision.Wait() : decision;
    }

    private boolean enoughIsIn(Ledger ledger) {
        List<Query> last = ledger.rounds().get(ledger.rounds().size() - 1).queries();
        return options.replansWith(
                last.stream()
                        .filter(query -> ledger.state(query.item()) == QueryState.OUT)
                        .count(),
                last.size());
    }

    /** Finishes now, with the best plan that the answers so far allow. */
    public Decision.Finish stop(Ledger ledger) {
        return procedure.stop(ledger);
    }

    /** A broken limit costs the user money, so it is not left to each strategy alone. */
    private void checkLimits(Ledger ledger, Decision.Ask round) {
        long cost = round.queries().stream()
                .mapToLong(query -> ledger.problem().item(query.item()).cost())
                .sum();
        if (round.queries().isEmpty()
                || ledger.rounds().size() >= options.rounds()
                || cost > options.budget() - ledger.spent()) {
            throw new IllegalStateException("The strategy chose a round that is empty or over a limit");
        }
    }

    @Override
    public void close() {
        procedure.close();
    }
}
