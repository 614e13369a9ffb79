package dev.assay.internal.engine.family;

import dev.assay.internal.audit.Proof;
import dev.assay.internal.audit.Witness;
import dev.assay.internal.model.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** A problem in another order, and the ways there and back. */
public record Reordered(Problem problem, Numbers there, Numbers back) {
    /** What items and rows are called on the other side. */
    public record Numbers(int[] items, UnaryOperator<Witness> rows) {
        /** In rising order. */
        public int[] of(int[] plan) {
            return Arrays.stream(plan).map(item -> items[item]).sorted().toArray();
        }

        public Proof of(Proof proof) {
            return new Proof(
                    proof.step(),
                    proof.rows().stream().map(rows).toList(),
                    nodes(proof.tree()),
                    proof.levels().stream().map(this::nodes).toList(),
                    proof.listsAll());
        }

        private List<Proof.Node> nodes(List<Proof.Node> tree) {
            return tree.stream()
                    .map(node -> node instanceof Proof.Branch branch ? new Proof.Branch(items[branch.item()]) : node)
                    .toList();
        }
    }
}
