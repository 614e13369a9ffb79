package dev.assay.internal.engine.lp;

import dev.assay.internal.audit.Proof;
import dev.assay.internal.engine.family.Bound;
import dev.assay.internal.engine.family.Effort;
import dev.assay.internal.engine.family.Optimum;
import dev.assay.internal.engine.family.Plan;
import dev.assay.internal.engine.highs.Cancellation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Closes the gap that a relaxation leaves, and keeps the tree as the proof (Land and Doig 1960). It plunges from the open case
 * with the highest bound, and branches by pseudo-costs (Bénichou and others 1971). The tree can be exponential. When the work
 * runs out, an open case keeps the prices of its parent, so the result is a proof at any time.
 */
public final class BranchAndBound {
    /** A family's relaxation, for one vector of weights. */
    public interface Cases {
        /** For the plans that hold all of the first items and none of the second. Empty if there are none. */
        Optional<Relaxed> solve(BitSet with, BitSet without);

        /** The work so far, in the units of {@link Lp#work}. */
        long work();
    }

    /**
     * A case that has been solved.
     *
     * @param bound what {@code duals} prove of it, in the solver's units and not yet rounded down
     * @param plan any plan that was come by
     * @param candidates items that it can be split by; none if that cannot help
     * @param shares how much the relaxation takes of each item
     */
    public record Relaxed(double bound, Duals duals, Plan plan, int[] candidates, double[] shares) {}

    private static final long ROUTINE_WORK = 10_000_000;

    private static final class Node {
        final @Nullable Node parent;
        final boolean holds;
        final int serial;

        /** Null if the case is impossible. */
        @Nullable
        Duals duals;

        double bound = Double.POSITIVE_INFINITY;
        int item = -1;
        double share;
        List<Node> children = List.of();

        Node(@Nullable Node parent, boolean holds, int serial) {
            this.parent = parent;
            this.holds = holds;
            this.serial = serial;
            if (parent != null) {
                duals = parent.duals;
                bound = parent.bound;
            }
        }
    }

    private final Cases cases;
    private final LpUnits units;
    private final Cancellation cancellation;
    private final PseudoCosts costs = new PseudoCosts();
    private final PriorityQueue<Node> open = new PriorityQueue<>(
            Comparator.<Node>comparingDouble(node -> -node.bound).thenComparingInt(node -> -node.serial));
    private final List<Node> nodes = new ArrayList<>();
    private Plan best = Plan.EMPTY;

    public BranchAndBound(Cases cases, LpUnits units, Cancellation cancellation) {
        this.cases = cases;
        this.units = units;
        this.cancellation = cancellation;
    }

    /** Searches until the bound is at most {@code goal} or within the share {@code gap} of the plan, or the effort is spent. */
    public Optimum search(Optimum known, long goal, double gap, Effort effort) {
        best = known.plan();
        long workLimit = cases.work() + ROUTINE_WORK * effort.factor();
        Node root = newNode(null, false);
        for (Node node = root; node != null && cases.work() < workLimit && !cancellation.hurried(); ) {
            cancellation.check();
            Node next = settled(node, goal, gap) ? null : visit(node, goal, gap);
            node = next != null ? next : open.poll();
        }
        long bound = nodes.stream()
                .filter(node -> node.children.isEmpty())
                .mapToLong(this::boundOf)
                .max()
                .orElseThrow();
        return new Optimum(best, known.bound().orTighter(new Bound(bound, () -> proof(root))), known.believed());
    }

    private long boundOf(Node node) {
        return units.floor(node.bound);
    }

    private boolean settled(Node node, long goal, double gap) {
        long bound = boundOf(node);
        return bound <= goal || bound - best.value() <= gap * bound;
    }

    /** Solves a case, and splits it if it must. Returns the child to go on with. */
    private @Nullable Node visit(Node node, long goal, double gap) {
        BitSet with = new BitSet();
        BitSet without = new BitSet();
        for (Node above = node; above.parent != null; above = above.parent) {
            (above.holds ? with : without).set(above.parent.item);
        }
        Relaxed relaxed = cases.solve(with, without).orElse(null);
        if (relaxed == null) {
            node.duals = null;
            node.bound = 0;
            return null;
        }
        best = best.orBetter(relaxed.plan());
        if (node.parent != null) {
            costs.observe(node.parent.item, node.parent.share, node.holds, node.parent.bound - relaxed.bound());
        }
        if (relaxed.bound() < node.bound) {
            node.bound = relaxed.bound();
            node.duals = relaxed.duals();
        }
        if (settled(node, goal, gap) || relaxed.candidates().length == 0) {
            return null;
        }
        node.item = costs.choose(relaxed.candidates(), relaxed.shares());
        node.share = relaxed.shares()[node.item];
        node.children = List.of(newNode(node, true), newNode(node, false));
        open.add(node.children.get(1));
        return node.children.get(0);
    }

    private Node newNode(@Nullable Node parent, boolean holds) {
        Node node = new Node(parent, holds, nodes.size());
        nodes.add(node);
        return node;
    }

    private Proof proof(Node root) {
        ProofBuilder builder = new ProofBuilder(units.grid());
        for (Deque<Node> pending = new ArrayDeque<>(List.of(root)); !pending.isEmpty(); ) {
            Node node = pending.pop();
            if (!node.children.isEmpty()) {
                builder.add(new Proof.Branch(node.item));
                pending.push(node.children.get(1));
                pending.push(node.children.get(0));
            } else if (node.duals == null) {
                builder.add(new Proof.Impossible());
            } else {
                builder.leaf(node.duals);
            }
        }
        return builder.build();
    }
}
