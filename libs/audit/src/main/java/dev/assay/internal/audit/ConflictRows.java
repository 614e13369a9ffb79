package dev.assay.internal.audit;

import dev.assay.internal.model.Conflicts;
import java.util.Arrays;

/** Cliques and cycles of conflicts. */
final class ConflictRows {
    /** For each item, those that it conflicts with, in rising order. */
    private final int[][] neighbours;

    ConflictRows(int items, Conflicts conflicts) {
        int[] counts = new int[items];
        Arrays.stream(conflicts.pairs()).flatMapToInt(Arrays::stream).forEach(item -> counts[item]++);
        neighbours = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (int[] pair : conflicts.pairs()) {
            neighbours[pair[0]][--counts[pair[0]]] = pair[1];
            neighbours[pair[1]][--counts[pair[1]]] = pair[0];
        }
        Arrays.stream(neighbours).forEach(Arrays::sort);
    }

    Inequality of(Witness witness) {
        if (witness instanceof Witness.Clique clique) {
            int[] items = Rows.distinct(clique.items());
            for (int i = 0; i < items.length; i++) {
                for (int j = 0; j < i; j++) {
                    requireConflict(items[i], items[j]);
                }
            }
            return Inequality.atMost(1, items);
        }
        if (witness instanceof Witness.OddCycle cycle) {
            int[] items = Rows.distinct(cycle.items());
            for (int i = 0; i < items.length; i++) {
                requireConflict(items[i], items[(i + 1) % items.length]);
            }
            return Inequality.atMost(items.length / 2, items);
        }
        throw Rows.unsuited();
    }

    private void requireConflict(int first, int second) {
        Rejection.unless(Arrays.binarySearch(neighbours[first], second) >= 0, "two of its items do not conflict");
    }
}
