package dev.assay.internal.engine.testing;

import dev.assay.internal.model.Conflicts;
import dev.assay.internal.model.Constraints;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Hypergraph;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Otherwise;
import dev.assay.internal.model.Packing;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Seeds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small random problems of each family, with ties, zeros, certain items, loops, parallel edges and misfits. */
public enum Shape {
    BIPARTITE((size, random) -> graph(size, 7, 1, random, () -> new int[] {random.nextInt(3), 3 + random.nextInt(4)})),
    BIPARTITE_B((size, random) ->
            graph(size, 6, 3, random, () -> new int[] {random.nextInt(3), 3 + random.nextInt(3)})),
    KNAPSACK((size, random) -> packing(size, 1, 1, random)),
    TWO_SPARSE((size, random) -> packing(size, 5, 2, random)),
    PACKING((size, random) -> packing(size, 6, 4, random)),
    KIDNEY(Shape::pool),
    MATCHING((size, random) -> graph(
            size, 4 + size / 3, 1, random, () -> random.ints(2, 0, 4 + size / 3).toArray())),
    B_MATCHING((size, random) ->
            graph(size, 5, 3, random, () -> random.ints(2, 0, 5).toArray())),
    HYPERGRAPH((size, random) -> graph(
            size,
            8,
            1,
            random,
            () -> random.ints(0, 8).distinct().limit(random.nextInt(2, 5)).toArray())),
    HYPERGRAPH_B((size, random) ->
            graph(size, 6, 2, random, () -> random.ints(3, 0, 6).toArray())),
    MATROID((size, random) -> RandomMatroids.intersection(size, 1, random)),
    TWO_MATROIDS((size, random) -> RandomMatroids.intersection(size, 2, random)),
    THREE_MATROIDS((size, random) -> RandomMatroids.intersection(size, 3, random)),
    MATCHOID(RandomMatroids::matchoid),
    DEGREE_BOUNDED(RandomMatroids::degreeBounded),
    CHORDAL(Shape::intervals),
    BIPARTITE_STABLE((size, random) -> conflicts(size, (a, b) -> (a + b) % 2 == 1 && random.nextBoolean())),
    STABLE((size, random) -> conflicts(size, (a, b) -> random.nextInt(a.equals(b) ? 20 : 3) == 0));

    private final BiFunction<Integer, Random, Constraints> constraints;

    Shape(BiFunction<Integer, Random, Constraints> constraints) {
        this.constraints = constraints;
    }

    /** Seed 0 gives the empty problem. */
    public Problem problem(int seed) {
        return problem(seed == 0 ? 0 : 1 + seed % 12, seed);
    }

    public Problem problem(int size, int seed) {
        Random random = new Random(Seeds.derive(seed, name()));
        Constraints built = constraints.apply(size, random);
        long step = random.nextInt(4) == 0 ? 1 : Decimals.ONE;
        int spread = step == 1 ? 90_000_000 : random.nextBoolean() ? 3 : 40;
        List<Item> items = new ArrayList<>();
        for (int index = 0; index < size; index++) {
            int high = random.nextInt(10) == 0 ? 0 : 1 + random.nextInt(spread);
            int low = built.passOrFail() || random.nextBoolean() ? 0 : random.nextInt(high + 1);
            items.add(new Item(
                    "i" + index,
                    low * step,
                    high * step,
                    (3 + random.nextInt(8)) / 10.0,
                    random.nextInt(4) * Decimals.ONE));
        }
        return new Problem(items, built, random.nextBoolean() ? Otherwise.LOW : Otherwise.UNIFORM);
    }

    public static List<String> names(int count) {
        return IntStream.range(0, count).mapToObj(index -> "n" + index).toList();
    }

    private static Hypergraph graph(int size, int vertices, int mostCapacity, Random random, Supplier<int[]> edge) {
        int[] capacities = IntStream.range(0, vertices)
                .map(vertex -> random.nextInt(15) == 0 ? 0 : 1 + random.nextInt(mostCapacity))
                .toArray();
        return new Hypergraph(
                names(vertices), capacities, Stream.generate(edge).limit(size).toArray(int[][]::new));
    }

    private static Packing packing(int size, int resources, int sparsity, Random random) {
        int[][] uses = Stream.generate(
                        () -> random.ints(sparsity, 0, resources).distinct().toArray())
                .limit(size)
                .toArray(int[][]::new);
        long[][] amounts = Arrays.stream(uses)
                .map(used -> random.longs(used.length, 1, 12)
                        .map(amount -> amount * Decimals.ONE / 2)
                        .toArray())
                .toArray(long[][]::new);
        return new Packing(
                names(resources),
                random.longs(resources, 4, 12)
                        .map(amount -> amount * Decimals.ONE)
                        .toArray(),
                uses,
                amounts);
    }

    public static Conflicts conflicts(int size, java.util.function.BiPredicate<Integer, Integer> clash) {
        return new Conflicts(IntStream.range(0, size)
                .boxed()
                .flatMap(a ->
                        IntStream.range(a, size).filter(b -> clash.test(a, b)).mapToObj(b -> new int[] {a, b}))
                .toArray(int[][]::new));
    }

    private static Conflicts intervals(int size, Random random) {
        int[] starts = random.ints(size, 0, 12).toArray();
        int[] ends =
                Arrays.stream(starts).map(start -> start + random.nextInt(1, 6)).toArray();
        return conflicts(size, (a, b) -> a < b && starts[a] < ends[b] && starts[b] < ends[a]);
    }

    public static Hypergraph fano() {
        return new Hypergraph(names(7), new int[] {1, 1, 1, 1, 1, 1, 1}, new int[][] {
            {0, 1, 2}, {0, 3, 4}, {0, 5, 6}, {1, 3, 5}, {1, 4, 6}, {2, 3, 6}, {2, 4, 5}
        });
    }

    /** Each item worth 1 for certain. */
    public static Problem unit(int size, Constraints constraints) {
        return new Problem(
                names(size).stream()
                        .map(id -> new Item(id, Decimals.ONE, Decimals.ONE, 1, 0))
                        .toList(),
                constraints,
                Otherwise.LOW);
    }

    private static KidneyPool pool(int size, Random random) {
        int[] pairedWith = {0, 1, 2, 3, 4, 0, KidneyPool.ALTRUIST, random.nextBoolean() ? KidneyPool.ALTRUIST : 1};
        return new KidneyPool(
                names(pairedWith.length),
                names(5),
                pairedWith,
                random.ints(size, 0, pairedWith.length).toArray(),
                random.ints(size, 0, 5).toArray(),
                random.nextInt(5),
                random.nextInt(5));
    }
}
