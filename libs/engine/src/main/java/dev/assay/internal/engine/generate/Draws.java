package dev.assay.internal.engine.generate;

import dev.assay.internal.engine.graph.Buckets;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Group;
import dev.assay.internal.model.Item;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Small random choices that the recipes share. */
final class Draws {
    private Draws() {}

    static List<String> names(String prefix, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> prefix + number)
                .toList();
    }

    static List<Item> candidates(String prefix, int count, Random random) {
        return names(prefix, count).stream()
                .map(id -> candidate(id, 1, 100, random))
                .toList();
    }

    /** The items from 0 to {@code size}, grouped by a key below {@code keys}, with the same limit on each group. */
    static List<Group> groups(int size, int keys, int limit, IntUnaryOperator keyOf) {
        int[] keysOf = IntStream.range(0, size).map(keyOf).toArray();
        Buckets buckets = Buckets.of(keys, IntStream.range(0, size).toArray(), item -> keysOf[item]);
        return IntStream.range(0, keys)
                .filter(key -> buckets.size(key) > 0)
                .mapToObj(key -> new Group(buckets.get(key), limit))
                .toList();
    }

    /** Distinct numbers below {@code bound}, in rising order. */
    static int[] distinct(int count, int bound, Random random) {
        return random.ints(0, bound)
                .distinct()
                .limit(Math.min(count, bound))
                .sorted()
                .toArray();
    }

    /** A candidate that is worth nothing, or a whole number from {@code least} to {@code most}, with a chance of 0.4 to 0.8. */
    static Item candidate(String id, int least, int most, Random random) {
        return new Item(
                id, 0, random.nextInt(least, most + 1) * Decimals.ONE, random.nextInt(4, 9) / 10.0, Decimals.ONE);
    }
}
