package dev.assay.internal.engine.families.stable;

import dev.assay.internal.engine.graph.Buckets;
import dev.assay.internal.model.Conflicts;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Each item's neighbours in rising order, without repeats and without the items that never fit. */
record ConflictGraph(int[][] neighbours) {
    static ConflictGraph of(int items, Conflicts conflicts) {
        int[][] pairs = Arrays.stream(conflicts.pairs())
                .filter(pair -> conflicts.fits(pair[0]) && conflicts.fits(pair[1]))
                .toArray(int[][]::new);
        Buckets halves =
                Buckets.of(items, IntStream.range(0, 2 * pairs.length).toArray(), half -> pairs[half >> 1][half & 1]);
        return new ConflictGraph(IntStream.range(0, items)
                .mapToObj(item -> Arrays.stream(halves.get(item))
                        .map(half -> pairs[half >> 1][1 - (half & 1)])
                        .sorted()
                        .distinct()
                        .toArray())
                .toArray(int[][]::new));
    }

    int size() {
        return neighbours.length;
    }

    boolean adjacent(int first, int second) {
        return Arrays.binarySearch(neighbours[first], second) >= 0;
    }

    int[][] edges() {
        return IntStream.range(0, size())
                .boxed()
                .flatMap(item -> Arrays.stream(neighbours[item])
                        .filter(other -> other > item)
                        .mapToObj(other -> new int[] {item, other}))
                .toArray(int[][]::new);
    }

    /** Starts an empty stable set. The predicate adds an item if it can, and says whether it did. */
    IntPredicate newPlan() {
        BitSet blocked = new BitSet();
        return item -> {
            if (blocked.get(item)) {
                return false;
            }
            for (int other : neighbours[item]) {
                blocked.set(other);
            }
            return true;
        };
    }

    /** Grows a clique until no item can join it. */
    int[] maximal(int[] clique) {
        IntArrayList members = new IntArrayList(clique);
        for (int candidate : neighbours[clique[0]]) {
            int checked = 1;
            while (checked < members.size() && adjacent(candidate, members.getInt(checked))) {
                checked++;
            }
            if (checked == members.size()) {
                members.add(candidate);
            }
        }
        return members.intStream().sorted().toArray();
    }
}
