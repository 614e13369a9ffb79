package dev.assay.internal.engine.planning;

import dev.assay.internal.audit.Proof;
import dev.assay.internal.engine.campaign.ClaimChecker;
import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.campaign.Outcome;
import dev.assay.internal.engine.campaign.Query;
import dev.assay.internal.engine.campaign.QueryState;
import dev.assay.internal.engine.campaign.Rounding;
import dev.assay.internal.engine.families.Families;
import dev.assay.internal.engine.family.Family;
import dev.assay.internal.engine.family.Plan;
import dev.assay.internal.engine.family.Reordered;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.model.Facet;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Packing;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Solution;
import dev.assay.internal.model.options.StopReason;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Planning as a function: from a ledger to the next decision. The solvers that it keeps are only a cache, so a new
 * planner can take over at any point. Not safe for concurrent use.
 */
public final class Planner implements AutoCloseable {
    private static final int MANY_ITEMS = 100_000;

    private final Problem problem;
    private final Options options;
    private final Family family;
    private final Cancellation cancellation;
    private final Procedure procedure;
    private final ClaimChecker claims;

    /** The order in which the procedure sees the problem, if the family has one of its own. */
    private final Optional<Reordered> order;

    public Planner(Problem problem, Options options, Cancellation cancellation) {
        this(problem, familyFor(problem, options), options, cancellation);
    }

    /** With the solvers of this family. */
    public Planner(Problem problem, Family family, Options given, Cancellation cancellation) {
        this.problem = problem;
        options = given.in(problem);
        this.cancellation = cancellation;
        this.family = family;
        claims = new ClaimChecker(problem);
        order = family.reordered();
        procedure = order.map(Reordered::problem)
                .map(sorted ->
                        new Procedure(sorted, new ClaimChecker(sorted), Families.of(sorted), options, cancellation))
                .orElseGet(() -> new Procedure(problem, claims, family, options, cancellation));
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
        if (problem.ranked() && options.strategy().isThePapers()) {
            throw new InvalidInputException(
                    "the paper's strategies are for a plain score, but this pool has a programme's rules. Choose another strategy.");
        }
        family.requireSearchable();
        requireSuitedToScreen(problem, options);
        if (options.confidence().isPresent()) {
            requireStatedOdds(problem, options);
        }
        return family;
    }

    private static void requireSuitedToScreen(Problem problem, Options options) {
        if (!problem.units().plain()
                && (options.strategy().isThePapers() || options.confidence().isPresent())) {
            throw new InvalidInputException(
                    "the paper's strategies and confidence need values from 0 up to a known limit, of which more is better. Leave them out.");
        }
        if (options.plateShares().map(kind -> Facet.kind(problem, kind)).isPresent()
                && problem.constraints().passOrFail()) {
            throw new InvalidInputException("plate-shares is for screens, and this is a kidney pool. Leave it out.");
        }
    }

    /** Refuses a campaign that would end only when everything has been tested. */
    public static void requireAnEnd(Problem problem, Options options) {
        if (problem.units().far() > 0
                && options.budget() == Options.UNLIMITED
                && options.rounds() == Options.UNLIMITED) {
            throw new InvalidInputException(
                    "these values have no known limit, so no certificate can end the campaign. Give a budget or a number of rounds.");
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

    public Cancellation cancellation() {
        return cancellation;
    }

    public Family family() {
        return family;
    }

    /** The proof of the last bound that it gave. */
    public Proof proof() {
        return order.map(sorted -> sorted.back().of(procedure.proof())).orElseGet(procedure::proof);
    }

    /** Takes over the last proof of another planner, so that the bound does not rise with the change. */
    public void recall(Proof proof) {
        procedure.recall(order.map(sorted -> sorted.there().of(proof)).orElse(proof));
    }

    /** The items of the best sure plan that it has come by, also in a solve that was cancelled. */
    public int[] surePlan() {
        return order.map(sorted -> sorted.back().of(procedure.surePlan())).orElseGet(procedure::surePlan);
    }

    /** Takes over such a plan, so that a hurried solve gives no less. */
    public void recall(int[] surePlan) {
        procedure.recall(order.map(sorted -> sorted.there().of(surePlan)).orElse(surePlan));
    }

    /** The one method that another thread may call: the checked plan and bound that the running {@link #next} has so far. */
    public Optional<Decision.Finish> bestSoFar() {
        return procedure.bestSoFar().map(this::own);
    }

    private Ledger sorted(Ledger ledger) {
        return order.map(sorted ->
                        ledger.renumbered(sorted.problem(), sorted.there().items()))
                .orElse(ledger);
    }

    private Decision own(Decision decision) {
        if (decision instanceof Decision.Ask round) {
            return order.map(sorted -> round.renumbered(test ->
                            sorted.problem().tests().in(problem, sorted.back().items(), test)))
                    .orElse(round);
        }
        return decision instanceof Decision.Finish finish ? own(finish) : decision;
    }

    private Decision.Finish own(Decision.Finish finish) {
        return order.map(Reordered::back)
                .map(back -> new Decision.Finish(
                        new Plan(back.of(finish.plan().items()), finish.plan().merits()),
                        finish.bound(),
                        finish.reason(),
                        back.of(finish.proof())))
                .orElse(finish);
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

    public Decision next(Ledger ledger) {
        if (ledger.waiting() && !enoughIsIn(ledger)) {
            return new Decision.Wait();
        }
        Decision decision = own(procedure.next(sorted(ledger)));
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
        return own(procedure.stop(sorted(ledger)));
    }

    /** A broken limit costs the user money, so it is not left to each strategy alone. */
    private void checkLimits(Ledger ledger, Decision.Ask round) {
        long cost = ledger.problem().cost(round.tests());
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
