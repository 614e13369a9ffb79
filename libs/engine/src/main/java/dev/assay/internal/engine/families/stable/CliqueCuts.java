package dev.assay.internal.engine.families.stable;

import dev.assay.internal.engine.lp.LpPoint;
import dev.assay.internal.engine.lp.Row;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds cliques whose shares add up to more than 1, by branch and bound from each item. Exact until its steps run out. */
final class CliqueCuts {
    private static final double BROKEN = 1 + 1e-6;
    private static final int STEPS_PER_ITEM = 20_000;

    private final ConflictGraph graph;
    private final double[] shares;
    private final IntArrayList clique = new IntArrayList();
    private int stepsLeft;

    CliqueCuts(ConflictGraph graph, double[] shares) {
        this.graph = graph;
        this.shares = shares;
    }

    List<Row> find() {
        Set<IntList> found = new LinkedHashSet<>();
        for (int item : LpPoint.support(shares)) {
            int[] candidates = Arrays.stream(graph.neighbours()[item])
                    .filter(other -> other > item && shares[other] > LpPoint.TOLERANCE)
                    .toArray();
            IntArrays.mergeSort(candidates, (a, b) -> Double.compare(shares[b], shares[a]));
            clique.clear();
            clique.add(item);
            stepsLeft = STEPS_PER_ITEM;
            if (extend(candidates, shares[item])) {
                found.add(IntArrayList.wrap(graph.maximal(clique.toIntArray())));
            }
        }
        return found.stream()
                .map(members -> CliqueRows.row(members.toIntArray()))
                .toList();
    }

    /** Each level spends a step on each of its candidates, so the limit on steps keeps this about 200 deep at most. */
    private boolean extend(int[] candidates, double total) {
        double reachable = total
                + Arrays.stream(candidates).mapToDouble(item -> shares[item]).sum();
        for (int i = 0; i < candidates.length && reachable > BROKEN && stepsLeft > 0; i++) {
            int item = candidates[i];
            stepsLeft -= candidates.length - i;
            clique.add(item);
            if (extend(
                    Arrays.stream(candidates, i + 1, candidates.length)
                            .filter(other -> graph.adjacent(item, other))
                            .toArray(),
                    total + shares[item])) {
                return true;
            }
            clique.popInt();
            reachable -= shares[item];
        }
        return total > BROKEN;
    }
}
