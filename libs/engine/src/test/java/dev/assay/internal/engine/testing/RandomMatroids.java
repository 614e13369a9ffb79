package dev.assay.internal.engine.testing;

import dev.assay.internal.model.Group;
import dev.assay.internal.model.Matroid;
import dev.assay.internal.model.Matroids;
import dev.assay.internal.model.Sets;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small matroids of every type, with loops and parallel elements. */
public final class RandomMatroids {
    private RandomMatroids() {}

    public static Matroid on(int[] items, Random random) {
        int size = items.length;
        int rank = 2 + size / 4;
        return switch (random.nextInt(5)) {
            case 0 -> laminar(items, random);
            case 1 ->
                new Matroid.Graphic(
                        items,
                        Shape.names(rank + 1),
                        Stream.generate(() -> random.ints(2, 0, rank + 1).toArray())
                                .limit(size)
                                .toArray(int[][]::new));
            case 2 ->
                new Matroid.Transversal(
                        items,
                        Shape.names(rank),
                        Stream.generate(() -> random.ints(random.nextInt(10) == 0 ? 0 : 2, 0, rank)
                                        .distinct()
                                        .toArray())
                                .limit(size)
                                .toArray(int[][]::new));
            case 3 ->
                Matroid.Linear.of(
                        items,
                        Stream.generate(() -> random.ints(rank, -4, 5)
                                        .mapToObj(entry -> BigDecimal.valueOf(5L * (entry / 3), 1))
                                        .toList())
                                .limit(size)
                                .toList());
            default -> {
                Matroid hidden = on(items, random);
                yield new Matroid.Custom(hidden.items(), hidden::independent);
            }
        };
    }

    private static Matroid laminar(int[] items, Random random) {
        int[] leaves = random.ints(items.length, 0, 4).toArray();
        List<Group> groups = new ArrayList<>();
        for (int height = 0; height < 3; height++) {
            for (int node = 0; node < 4 >> height; node++) {
                int shift = height;
                int key = node;
                groups.add(new Group(
                        IntStream.range(0, items.length)
                                .filter(i -> leaves[i] >> shift == key)
                                .map(i -> items[i])
                                .toArray(),
                        random.nextInt(15) == 0 ? 0 : 1 + height + random.nextInt(2)));
            }
        }
        return Matroid.Laminar.of(groups);
    }

    static Matroids intersection(int size, int count, Random random) {
        return new Matroids(
                Stream.generate(() -> on(
                                IntStream.range(0, size)
                                        .filter(item -> random.nextInt(10) > 0)
                                        .toArray(),
                                random))
                        .limit(count)
                        .toList(),
                List.of());
    }

    static Matroids matchoid(int size, Random random) {
        return new Matroids(
                stars(size, 3 + size / 4, 2, random).stream()
                        .map(star -> random.nextBoolean()
                                ? on(star, random)
                                : Matroid.Laminar.of(List.of(new Group(star, 1))))
                        .toList(),
                List.of());
    }

    static Matroids degreeBounded(int size, Random random) {
        return new Matroids(
                List.of(on(IntStream.range(0, size).toArray(), random)),
                stars(size, 3 + size / 3, random.nextInt(1, 4), random).stream()
                        .map(star -> new Group(star, random.nextInt(1, 3)))
                        .toList());
    }

    /** Sets of items, such that each item is in {@code degree} of them. */
    private static List<int[]> stars(int size, int count, int degree, Random random) {
        List<BitSet> ends = Stream.generate(() ->
                        Sets.of(random.ints(0, count).distinct().limit(degree).toArray()))
                .limit(size)
                .toList();
        return IntStream.range(0, count)
                .mapToObj(star -> IntStream.range(0, size)
                        .filter(item -> ends.get(item).get(star))
                        .toArray())
                .toList();
    }
}
