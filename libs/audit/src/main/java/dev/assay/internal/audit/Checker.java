package dev.assay.internal.audit;

import static dev.assay.internal.model.Weights.ABSENT;

import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Problem;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * Works out what a proof proves. The leaves of its tree cover all plans, so the highest of their bounds holds for all. Each
 * leaf costs time linear in the items and its rows. One checker serves one problem, on one thread at a time.
 */
public final class Checker {
    /** Keeps a number such as 1e999999999 from taking all memory. */
    private static final int MOST_PLACES = 100;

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
        long proven = highestLeaf(proof.tree(), duality, weights)
                .divide(BigDecimal.valueOf(step), 0, RoundingMode.FLOOR)
                .multiply(BigDecimal.valueOf(step))
                .min(total)
                .longValueExact();
        Rejection.unless(
                proof.solverBound().isEmpty() || SolverTrust.admits(problem.constraints(), weights),
                "a solver's word does not count for this problem, whose numbers are not small and whole");
        return new CheckedBound(Math.min(proven, proof.solverBound().orElse(proven)), proven, proof);
    }

    private BigDecimal highestLeaf(List<Proof.Node> tree, Duality duality, long[] weights) {
        Case plans = new Case(new BitSet(), new BitSet());
        Deque<Integer> path = new ArrayDeque<>();
        BigDecimal highest = BigDecimal.ZERO;
        for (int index = 0; index < tree.size(); index++) {
            Proof.Node node = tree.get(index);
            String place = "node " + index;
            if (node instanceof Proof.Branch branch) {
                int item = branch.item();
                Rejection.unless(item >= 0 && item < problem.size(), place + ": there is no such item");
                Rejection.unless(
                        !plans.with().get(item) && !plans.without().get(item), place + ": its item is decided already");
                path.push(item);
                plans.with().set(item);
                continue;
            }
            highest = highest.max(Rejection.at(() -> place, () -> leaf(node, plans, duality, weights)));
            while (!path.isEmpty() && plans.without().get(path.element())) {
                plans.without().clear(path.pop());
            }
            if (path.isEmpty()) {
                Rejection.unless(index == tree.size() - 1, place + ": the tree is complete, but more nodes follow");
                return highest;
            }
            plans.with().clear(path.element());
            plans.without().set(path.element());
        }
        throw new Rejection("the tree ends before all its cases are closed");
    }

    private BigDecimal leaf(Proof.Node node, Case plans, Duality duality, long[] weights) {
        if (plans.with().stream().anyMatch(item -> weights[item] == ABSENT)) {
            return BigDecimal.ZERO;
        }
        if (node instanceof Proof.Prices prices) {
            Rejection.unless(prices.rows().length == prices.multipliers().size(), "each row needs one multiplier");
            for (BigDecimal multiplier : prices.multipliers()) {
                Rejection.unless(multiplier.signum() >= 0, "a multiplier is negative");
                Rejection.unless(
                        Math.abs((long) multiplier.scale()) <= MOST_PLACES, "a multiplier has too many places");
            }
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
