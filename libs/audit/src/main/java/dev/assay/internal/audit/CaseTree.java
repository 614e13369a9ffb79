package dev.assay.internal.audit;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.BiFunction;

/** Walks a proof's tree. Its leaves cover all plans, so the highest of their bounds holds for all. */
final class CaseTree {
    /** Keeps a number such as 1e999999999 from taking all memory. */
    private static final int MOST_PLACES = 100;

    private CaseTree() {}

    static BigDecimal highestLeaf(List<Proof.Node> tree, int items, BiFunction<Proof.Node, Case, BigDecimal> leaf) {
        Case plans = new Case(new BitSet(), new BitSet());
        Deque<Integer> path = new ArrayDeque<>();
        BigDecimal highest = null;
        for (int index = 0; index < tree.size(); index++) {
            Proof.Node node = tree.get(index);
            String place = "node " + index;
            if (node instanceof Proof.Branch branch) {
                int item = branch.item();
                Rejection.unless(item >= 0 && item < items, place + ": there is no such item");
                Rejection.unless(
                        !plans.with().get(item) && !plans.without().get(item), place + ": its item is decided already");
                path.push(item);
                plans.with().set(item);
                continue;
            }
            BigDecimal bound = Rejection.at(() -> place, () -> leaf.apply(node, plans));
            highest = highest == null ? bound : highest.max(bound);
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

    static void requireWellFormed(Proof.Prices prices) {
        Rejection.unless(prices.rows().length == prices.multipliers().size(), "each row needs one multiplier");
        prices.multipliers()
                .forEach(multiplier -> Rejection.unless(
                        Math.abs((long) multiplier.scale()) <= MOST_PLACES, "a multiplier has too many places"));
    }
}
