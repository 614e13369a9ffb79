package dev.assay.internal.engine.families.packing;

import dev.assay.internal.engine.lp.LpPoint;
import dev.assay.internal.model.Packing;
import dev.assay.internal.model.graph.UnionFind;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Parekh's iterated packing (2011): the items of an LP vertex go one by one into a {@link Decomposition}, in an order that
 * always leaves room. Quadratic in the support at worst.
 *
 * <ul>
 * <li>Largest first, an item finds less than 2 blocked in each of its resources, so a length of 2k does. That needs one
 * order of size in all resources, as when each item takes the same amount of all that it uses. For other programs no
 * algorithm is known to reach 1/2k always.
 * <li>For k = 2 a length of 3 does, whatever the amounts. The fractional items form trees plus one edge each. The trees fit
 * in a length of 2 from the root down, and the extra edges, which are disjoint, in the third.
 * <li>Whole items go last. In each resource, the fractional ones overrun their own room on a length of less than 1.
 * </ul>
 */
final class IteratedPacking {
    private final Packing packing;
    private final double[] shares;
    private final Decomposition line;
    private boolean complete = true;

    IteratedPacking(Packing packing, double[] shares) {
        this.packing = packing;
        this.shares = shares;
        int k = packing.sparsity();
        line = new Decomposition(packing, length(k));
        int[] support = LpPoint.support(shares);
        int[] fractional = Arrays.stream(support)
                .filter(item -> !LpPoint.whole(shares[item]))
                .toArray();
        if (k == 2) {
            packTrees(fractional);
        } else {
            largestFirst(
                            fractional,
                            item -> Arrays.stream(packing.amounts()[item]).max().orElse(0))
                    .forEach(item -> insert(item, 0));
        }
        Arrays.stream(support).filter(item -> LpPoint.whole(shares[item])).forEach(item -> insert(item, 0));
    }

    /** The inverse of the ratio. */
    static int length(int k) {
        return k == 2 ? 3 : 2 * Math.max(1, k);
    }

    /** Whether the ratio is proven for this program. */
    static boolean proven(Packing packing) {
        return packing.sparsity() <= 2
                || Arrays.stream(packing.amounts())
                        .allMatch(amounts -> Arrays.stream(amounts).allMatch(amount -> amount == amounts[0]));
    }

    /** Whether every item found room, which proves the ratio for this vertex. */
    boolean complete() {
        return complete;
    }

    int[] best(long[] weights) {
        return line.best(weights);
    }

    private void insert(int item, long start) {
        complete &= line.insert(item, shares[item], start);
    }

    private static IntStream largestFirst(int[] items, IntToLongFunction size) {
        int[] order = items.clone();
        IntArrays.mergeSort(order, (a, b) -> Long.compare(size.applyAsLong(b), size.applyAsLong(a)));
        return Arrays.stream(order);
    }

    private void packTrees(int[] fractional) {
        int resources = packing.capacities().length;
        UnionFind trees = new UnionFind(resources);
        List<IntArrayList> itemsAt =
                Stream.generate(IntArrayList::new).limit(resources).toList();
        for (int item : fractional) {
            int[] uses = packing.uses()[item];
            if (uses.length == 2 && !trees.union(uses[0], uses[1])) {
                insert(item, 2 * Decomposition.UNIT);
            } else {
                Arrays.stream(uses).forEach(resource -> itemsAt.get(resource).add(item));
            }
        }
        BitSet packed = new BitSet();
        for (int root = 0; root < resources; root++) {
            for (IntArrayList reached = IntArrayList.of(root); !reached.isEmpty(); ) {
                int resource = reached.popInt();
                int[] below = itemsAt.get(resource)
                        .intStream()
                        .filter(item -> !packed.get(item))
                        .toArray();
                largestFirst(below, item -> packing.amounts()[item][packing.uses()[item][0] == resource ? 0 : 1])
                        .forEach(item -> {
                            packed.set(item);
                            insert(item, 0);
                            Arrays.stream(packing.uses()[item])
                                    .filter(other -> other != resource)
                                    .forEach(reached::add);
                        });
            }
        }
    }
}
