package dev.assay.internal.engine.lp;

import dev.assay.internal.audit.Witness;
import dev.assay.internal.model.Sets;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds sets of which a point takes more items than one resource has room for (Balas 1975; Crowder, Johnson and Padberg 1983).
 * A heuristic, in O(n log n).
 */
record CoverCuts(int resource, int[] users, long[] amounts, long capacity) {
    private static final double BROKEN = 1e-3;

    /** Whole items that overrun the resource, as a solver's tolerance can let them by a hair. */
    Optional<Row> overrun(double[] shares) {
        int[] whole = IntStream.range(0, users.length)
                .filter(user -> shares[users[user]] == 1)
                .toArray();
        return whole.length == mostThatFit(whole) ? Optional.empty() : Optional.of(row(whole));
    }

    Stream<Row> find(double[] shares) {
        return Stream.of(largest(shares), extendedCover(shares))
                .map(this::row)
                .filter(row -> row.activity(shares) > row.limit() + BROKEN);
    }

    /** Of the sets of all users from some size up, the one that is most broken. */
    private int[] largest(double[] shares) {
        int[] order = IntStream.range(0, users.length).toArray();
        IntArrays.mergeSort(order, (a, b) -> Long.compare(amounts[b], amounts[a]));
        double taken = 0;
        double worst = 0;
        int length = 0;
        long load = 0;
        // The users from first to last are the smallest so far that fit together.
        int first = 0;
        for (int last = 0; last < order.length; last++) {
            taken += shares[users[order[last]]];
            for (load += amounts[order[last]]; load > capacity; first++) {
                load -= amounts[order[first]];
            }
            double excess = taken - (last + 1 - first);
            if (excess >= worst) {
                worst = excess;
                length = last + 1;
            }
        }
        return Arrays.copyOf(order, length);
    }

    /** Users that the point nearly takes and that do not fit together, with all that are no smaller than any of those. */
    private int[] extendedCover(double[] shares) {
        int[] order = IntStream.range(0, users.length)
                .filter(user -> shares[users[user]] > LpPoint.TOLERANCE)
                .toArray();
        IntArrays.mergeSort(
                order,
                (a, b) -> Double.compare((1 - shares[users[a]]) / amounts[a], (1 - shares[users[b]]) / amounts[b]));
        int count = 0;
        for (long load = 0; count < order.length && load <= capacity; count++) {
            load += amounts[order[count]];
        }
        BitSet cover = Sets.of(Arrays.copyOf(order, count));
        long largest = cover.stream().mapToLong(user -> amounts[user]).max().orElse(Long.MAX_VALUE);
        return IntStream.range(0, users.length)
                .filter(user -> cover.get(user) || amounts[user] >= largest)
                .toArray();
    }

    private Row row(int[] some) {
        int[] items = Arrays.stream(some).map(user -> users[user]).toArray();
        return Row.atMost(mostThatFit(some), items, new Witness.Cover(resource, items));
    }

    private int mostThatFit(int[] some) {
        long[] smallestFirst =
                Arrays.stream(some).mapToLong(user -> amounts[user]).sorted().toArray();
        int count = 0;
        for (long room = capacity; count < some.length && smallestFirst[count] <= room; count++) {
            room -= smallestFirst[count];
        }
        return count;
    }
}
