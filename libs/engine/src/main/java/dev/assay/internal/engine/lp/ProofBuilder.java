package dev.assay.internal.engine.lp;

import dev.assay.internal.audit.Proof;
import dev.assay.internal.audit.Witness;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;

/** Writes a tree out in preorder, and lists once each row that a leaf prices. */
final class ProofBuilder {
    private final long step;
    private final IdentityHashMap<Witness, Integer> places = new IdentityHashMap<>();
    private final List<Witness> rows = new ArrayList<>();
    private final List<Proof.Node> tree = new ArrayList<>();

    ProofBuilder(long step) {
        this.step = step;
    }

    void add(Proof.Node node) {
        tree.add(node);
    }

    void leaf(Duals duals) {
        int[] priced = duals.priced();
        add(new Proof.Prices(
                Arrays.stream(priced)
                        .map(row -> place(duals.rows().get(row).witness()))
                        .toArray(),
                Arrays.stream(priced).mapToObj(duals::multiplier).toList()));
    }

    private int place(Witness row) {
        return places.computeIfAbsent(row, unused -> {
            rows.add(row);
            return rows.size() - 1;
        });
    }

    Proof build() {
        return new Proof(step, rows, tree);
    }
}
