package dev.assay.internal.audit;

import static dev.assay.internal.model.Weights.ABSENT;

import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Merits;
import dev.assay.internal.model.Problem;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;

/**
 * Works out what a proof proves. The leaves of its tree cover all plans, so the highest of their bounds holds for all. Each
 * leaf costs time linear in the items and its rows. One checker serves one problem, on one thread at a time.
 */
public final class Checker {

    private final Problem problem;
    private final Rows rows;

    public Checker(Problem problem) {
        this.problem = problem;
        rows = new Rows(problem);
    }

    /**
     * The bound on every plan's value under these weights.
     *
     * @throws Rejection if the proof is not valid for this problem
     */
    public CheckedBound bound(long[] weights, Proof proof) {
        Rejection.unless(!problem.ranked(), "it is not of a ranked objective");
        long step = proof.step();
        Rejection.unless(step >= 1 && step <= Decimals.LARGEST, "the step is out of range");
        long[] steps = Arrays.stream(weights)
                .map(weight -> weight == ABSENT ? ABSENT : (weight + step - 1) / step)
                .toArray();
        Duality duality = problem.constraints() instanceof KidneyPool pool
                ? new ExchangeDuality(pool, proof, steps)
                : new RowDuality(rows, proof, steps);
        BigDecimal total = BigDecimal.valueOf(
                Arrays.stream(weights).filter(weight -> weight > 0).sum());
        long proven = CaseTree.highestLeaf(
                        proof.tree(), problem.size(), (node, plans) -> leaf(node, plans, duality, weights))
                .max(BigDecimal.ZERO)
                .divide(BigDecimal.valueOf(step), 0, RoundingMode.FLOOR)
                .multiply(BigDecimal.valueOf(step))
                .min(total)
                .longValueExact();
        return new CheckedBound(Merits.of(proven), proof, null);
    }

    private BigDecimal leaf(Proof.Node node, Case plans, Duality duality, long[] weights) {
        if (plans.with().stream().anyMatch(item -> weights[item] == ABSENT)) {
            return BigDecimal.ZERO;
        }
        if (node instanceof Proof.Prices prices) {
            CaseTree.requireWellFormed(prices);
            prices.multipliers()
                    .forEach(multiplier -> Rejection.unless(multiplier.signum() >= 0, "a multiplier is negative"));
            return duality.bound(prices, plans);
        }
        // Arcs that are no plan yet may become one with further arcs. Elsewhere more items never help.
        Rejection.unless(
                !(problem.constraints() instanceof KidneyPool)
                        && problem.constraints()
                                .violation(plans.with().stream().toArray())
                                .isPresent(),
                "the case is not impossible");
        return BigDecimal.ZERO;
    }
}
