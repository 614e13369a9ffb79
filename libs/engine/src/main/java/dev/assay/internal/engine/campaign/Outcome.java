package dev.assay.internal.engine.campaign;

import dev.assay.internal.audit.CheckedBound;
import dev.assay.internal.audit.Proof;
import dev.assay.internal.contract.events.Solution;
import dev.assay.internal.contract.report.StopReason;
import dev.assay.internal.model.Matroids;
import dev.assay.internal.model.Problem;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** A finished campaign. The only way to one is through the check of its plan and its proof, wherever they came from. */
public final class Outcome {
    private final Ledger ledger;
    private final Options options;
    private final String family;
    private final Solution solution;
    private final CheckedBound bound;
    private final StopReason stopReason;

    /** The bound is what the checker makes of the proof, and only that decides whether the campaign is certified. */
    public Outcome(Ledger ledger, Options options, String family, Solution solution, Proof proof, StopReason reason) {
        this(ledger, options, family, solution, proof, reason, new ClaimChecker(ledger.problem()));
    }

    /** With a referee that knows the ledger's problem already. */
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
        this.solution = solution;
        bound = checked(proof, claims);
        if (solution.value() > bound.value()) {
            throw new IllegalStateException(
                    "The plan is worth more than its bound. Maybe a matroid's test is not a matroid's");
        }
        stopReason = options.certifies(solution.value(), bound.value())
                ? StopReason.CERTIFIED
                : reason == StopReason.CERTIFIED ? StopReason.CONVERGED : reason;
    }

    /** A solver's word is dropped if the final plan refutes it, or does not need it. */
    private CheckedBound checked(Proof proof, ClaimChecker claims) {
        CheckedBound checked = claims.bound(ledger.optimistic(), proof);
        return checked.restsOnSolver()
                        && (checked.value() < solution.value() || options.certifies(solution.value(), checked.proven()))
                ? claims.bound(ledger.optimistic(), proof.withoutSolverBound())
                : checked;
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

    public StopReason stopReason() {
        return stopReason;
    }

    /** Value over bound, rounded down to four places; 1 where both are 0. */
    public BigDecimal certifiedRatio() {
        return bound.value() == 0
                ? BigDecimal.ONE
                : BigDecimal.valueOf(solution.value())
                        .divide(BigDecimal.valueOf(bound.value()), 4, RoundingMode.DOWN)
                        .stripTrailingZeros();
    }
}
