package dev.assay.internal.engine.campaign;

import dev.assay.internal.audit.CheckedBound;
import dev.assay.internal.audit.Checker;
import dev.assay.internal.audit.LevelChecker;
import dev.assay.internal.audit.Proof;
import dev.assay.internal.audit.Rejection;
import dev.assay.internal.engine.family.Bound;
import dev.assay.internal.engine.family.Lazy;
import dev.assay.internal.engine.family.Plan;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Merits;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.exchange.Objective;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Stands between the solvers and whatever is said to a user. It takes no plan and no bound that the checker has not accepted,
 * and where a solver is at fault it logs that and goes on with less. Not safe for concurrent use.
 */
public final class ClaimChecker {

    private final Problem problem;
    private final Lazy<Checker> checker;

    /** The last bound that was checked, with its weights. The same proof of the same weights needs no second check. */
    private @Nullable CheckedBound last;

    private long[] lastWeights = new long[0];

    public ClaimChecker(Problem problem) {
        this.problem = problem;
        checker = new Lazy<>(() -> new Checker(problem));
    }

    /** Sets the checker up ahead. Any thread may call this. */
    public void prepare() {
        checker.get();
    }

    boolean serves(Problem other) {
        return problem.equals(other);
    }

    /** What was last checked, if that was for these weights. */
    public Optional<CheckedBound> known(long[] weights) {
        return Optional.ofNullable(last).filter(bound -> Arrays.equals(lastWeights, weights));
    }

    /** The plan with its exact value, or the empty one if it does not fit. */
    public Plan plan(int[] items, long[] weights) {
        try {
            problem.checkedValue(items, weights);
            return Plan.of(items, weights);
        } catch (IllegalStateException e) {
            // The cause would name patients.
            warn("The checker rejected a solver's plan, which is left out");
            return Plan.EMPTY;
        }
    }

    /** The sure plan of these items, with its exact merits. If it does not fit, it is the plan that only keeps the locks. */
    public Plan surePlan(int[] items, Ledger ledger) {
        long[] sure = ledger.pessimistic();
        int[] held = ledger.commitments().held(sure);
        int[] whole = held.length == 0
                ? items
                : IntStream.concat(Arrays.stream(items), Arrays.stream(held))
                        .distinct()
                        .toArray();
        int[] checked = plan(whole, sure).items();
        return ledger.rating(sure)
                .apply(ledger.commitments().keptBy(checked, sure, problem.constraints()) ? checked : held);
    }

    /** What the claim's proof does prove, which may be less than it claims. */
    public CheckedBound bound(long[] weights, Bound claim) {
        CheckedBound checked = bound(weights, claim.proof().get());
        if (checked.value() > claim.value()) {
            warn("A solver claimed the bound " + Decimals.text(claim.value()) + ", but the checker accepts only "
                    + Decimals.text(checked.value()));
        }
        return checked;
    }

    /** What a proof shows of a ledger's omniscient optimum, beside a sure plan with these merits. */
    public CheckedBound bound(Ledger ledger, Merits sure, Proof proof) {
        if (!problem.ranked()) {
            return bound(ledger.optimistic(), proof);
        }
        Objective objective = new Objective(ledger.bestSituation());
        try {
            return LevelChecker.bound(objective, sure, proof);
        } catch (Rejection e) {
            warn("The checker rejected a proof, so weaker bounds are used: " + e.getMessage());
            return LevelChecker.bound(objective, sure, Proof.TRIVIAL);
        }
    }

    /** What the proof proves, or if it is rejected, what holds with no proof at all. */
    @SuppressWarnings("ReferenceEquality") // To compare two proofs would take as long as to check one.
    public CheckedBound bound(long[] weights, Proof proof) {
        CheckedBound checked =
                known(weights).filter(bound -> bound.proof() == proof).orElseGet(() -> check(weights, proof));
        last = checked;
        lastWeights = weights.clone();
        return checked;
    }

    private CheckedBound check(long[] weights, Proof proof) {
        try {
            return checker.get().bound(weights, proof);
        } catch (Rejection e) {
            warn("The checker rejected a proof, so a weaker bound is used: " + e.getMessage());
            return checker.get().bound(weights, Proof.TRIVIAL);
        }
    }

    private static void warn(String message) {
        System.getLogger(ClaimChecker.class.getName()).log(System.Logger.Level.WARNING, message);
    }
}
