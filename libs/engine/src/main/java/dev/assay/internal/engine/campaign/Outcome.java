package dev.assay.internal.engine.campaign;

import dev.assay.internal.audit.CheckedBound;
import dev.assay.internal.audit.Proof;
import dev.assay.internal.contract.events.Solution;
import dev.assay.internal.contract.report.StopReason;
import dev.assay.internal.model.Matroids;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.exchange.Exchanges;
import dev.assay.internal.model.exchange.Levels;
import dev.assay.internal.model.exchange.Situation;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A finished campaign. The only way to one is through the check of its plan and its proof, wherever they came from. */
public final class Outcome {
    private final Ledger ledger;
    private final Options options;
    private final String family;
    private final Solution solution;
    private final CheckedBound bound;
    private final StopReason stopReason;
    private final long[] merits;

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
        this.solution = completed(solution, ledger);
        merits = problem.ranked() ? merits(this.solution.items(), ledger) : new long[0];
        bound = problem.ranked()
                ? ClaimChecker.levels(Exchanges.of(ledger.bestSituation()), merits, proof)
                : (claims.serves(problem) ? claims : new ClaimChecker(problem)).bound(ledger.optimistic(), proof);
        if (this.solution.value() > bound.value() && !problem.ranked()) {
            throw new IllegalStateException(
                    "The plan is worth more than its bound. Maybe a matroid's test is not a matroid's");
        }
        boolean certified = problem.ranked()
                ? options.certifies(merits, bound.levels())
                : options.certifies(this.solution.value(), bound.value());
        stopReason = certified ? StopReason.CERTIFIED : reason == StopReason.CERTIFIED ? StopReason.CONVERGED : reason;
    }

    /** With the locked exchanges, which a solver leaves out if they score nothing, and with the first level's value if there are levels. */
    private static Solution completed(Solution found, Ledger ledger) {
        Problem problem = ledger.problem();
        if (!problem.constraints().passOrFail()) {
            return found;
        }
        long[] sure = ledger.pessimistic();
        int[] items = IntStream.concat(
                        Arrays.stream(found.items()),
                        Arrays.stream(ledger.commitments().held(sure)))
                .sorted()
                .distinct()
                .toArray();
        long score = problem.checkedValue(items, sure);
        if (!ledger.commitments().keptBy(items, sure, problem.constraints())) {
            throw new IllegalStateException("The plan does not keep to its locked exchanges");
        }
        return new Solution(items, problem.ranked() ? Math.abs(merits(items, ledger)[0]) : score, found.method(), null);
    }

    private static long[] merits(int[] plan, Ledger ledger) {
        Situation sure = ledger.sureSituation();
        return sure.merits(Levels.of(sure.pool.programme()), plan);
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

    /** The plan's, on the levels of a ranked objective. */
    public long[] merits() {
        return merits.clone();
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
