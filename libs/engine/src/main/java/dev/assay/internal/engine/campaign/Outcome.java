package dev.assay.internal.engine.campaign;

import dev.assay.internal.audit.CheckedBound;
import dev.assay.internal.audit.Proof;
import dev.assay.internal.engine.family.Plan;
import dev.assay.internal.model.Matroids;
import dev.assay.internal.model.Merits;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Solution;
import dev.assay.internal.model.Standing;
import dev.assay.internal.model.options.StopReason;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A finished campaign. The only way to one is through the check of its plan and its proof, wherever they came from. */
public final class Outcome {
    private final Ledger ledger;
    private final Options options;
    private final String family;
    private final Solution solution;
    private final CheckedBound bound;
    private final StopReason stopReason;
    private final Merits merits;

    /** The bound is what the checker makes of the proof, and only that decides whether the campaign is certified. */
    public Outcome(Ledger ledger, Options options, String family, Solution solution, Proof proof, StopReason reason) {
        this(ledger, options, family, solution, proof, reason, new ClaimChecker(ledger.problem()));
    }

    /** With a checker that may have seen this proof already. */
    public Outcome(
            Ledger ledger,
            Options options,
            String family,
            Solution solution,
            Proof proof,
            StopReason reason,
            ClaimChecker claims) {
        Problem problem = ledger.problem();
        if (problem.checkedValue(solution.items(), ledger.pessimistic()) != solution.value()) {
            throw new IllegalStateException("The plan is not worth what it claims");
        }
        if (solution.relaxed() != null) {
            problem.with(((Matroids) problem.constraints()).loosened())
                    .checkedValue(solution.relaxed(), ledger.pessimistic());
        }
        this.ledger = ledger;
        this.options = options;
        this.family = family;
        Plan plan = ledger.rating(ledger.pessimistic()).apply(completed(solution.items(), ledger));
        merits = plan.merits();
        this.solution = new Solution(plan.items(), merits.value(), solution.method(), solution.relaxed());
        bound = (claims.serves(problem) ? claims : new ClaimChecker(problem)).bound(ledger, merits, proof);
        if (merits.beats(bound.merits())) {
            throw new IllegalStateException(
                    "The plan is worth more than its bound. Maybe a matroid's test is not a matroid's");
        }
        stopReason = options.in(problem).certifies(merits, bound.merits())
                ? StopReason.CERTIFIED
                : reason == StopReason.CERTIFIED ? StopReason.CONVERGED : reason;
    }

    /** With the locked exchanges, which a solver leaves out if they score nothing. */
    private static int[] completed(int[] found, Ledger ledger) {
        if (ledger.commitments().locked().isEmpty()) {
            return found;
        }
        long[] sure = ledger.pessimistic();
        int[] items = IntStream.concat(
                        Arrays.stream(found), Arrays.stream(ledger.commitments().held(sure)))
                .distinct()
                .toArray();
        ledger.problem().checkedValue(items, sure);
        if (!ledger.commitments().keptBy(items, sure, ledger.problem().constraints())) {
            throw new IllegalStateException("The plan does not keep to its locked exchanges");
        }
        return items;
    }

    public Ledger ledger() {
        return ledger;
    }

    public Options options() {
        return options;
    }

    public String family() {
        return family;
    }

    public Solution solution() {
        return solution;
    }

    public CheckedBound bound() {
        return bound;
    }

    /** The plan's. */
    public Merits merits() {
        return merits;
    }

    public StopReason stopReason() {
        return stopReason;
    }

    /** Value over bound on the weakest level, rounded down to four places; 1 where both are 0. */
    public BigDecimal certifiedRatio() {
        return ledger.problem().units().share(merits, bound.merits());
    }

    public @Nullable Standing standing() {
        return Standing.of(ledger.problem(), solution.items(), merits, bound.merits());
    }
}
