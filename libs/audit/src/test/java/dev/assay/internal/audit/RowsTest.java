package dev.assay.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.internal.model.Conflicts;
import dev.assay.internal.model.Constraints;
import dev.assay.internal.model.Group;
import dev.assay.internal.model.Hypergraph;
import dev.assay.internal.model.Matroid;
import dev.assay.internal.model.Matroids;
import dev.assay.internal.model.Packing;
import dev.assay.internal.model.Problem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each row against the definition of its kind, and against all plans. */
class RowsTest {
    private static final int ITEMS = 8;

    private static long[] dense(Inequality row, int size) {
        long[] coefficients = new long[size];
        IntStream.range(0, row.items().length).forEach(i -> coefficients[row.items()[i]] += row.coefficients()[i]);
        return coefficients;
    }

    private static long mostTaken(Problem problem, Inequality row) {
        long[] coefficients = dense(row, problem.size());
        return Small.plans(problem)
                .mapToLong(plan -> Small.sum(plan, coefficients))
                .max()
                .orElseThrow();
    }

    private static void assertRejected(Constraints constraints, int size, Witness witness, String fault) {
        Problem problem = Small.problem(size, constraints);
        assertThatThrownBy(() -> new Checker(problem)
                        .bound(problem.bestCase(), Small.proof(1, List.of(witness), Small.prices(1))))
                .isInstanceOf(Rejection.class)
                .hasMessageStartingWith("row 0: ")
                .hasMessageContaining(fault);
    }

    @Test
    void aCapacityIsTheProblemsOwnRowAndACoverCountsTheMostThatFit() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            long[] amounts = random.longs(ITEMS, 1, 9).toArray();
            long capacity = random.nextInt(20);
            Problem problem = Small.problem(
                    ITEMS,
                    new Packing(
                            Small.names(2),
                            new long[] {1000, capacity},
                            Collections.nCopies(ITEMS, new int[] {0, 1}).toArray(int[][]::new),
                            Arrays.stream(amounts)
                                    .mapToObj(amount -> new long[] {20, amount})
                                    .toArray(long[][]::new)));
            int[] some = random.ints(6, 0, ITEMS).distinct().toArray();
            Inequality own = new Rows(problem).of(new Witness.Capacity(1));
            Inequality cover = new Rows(problem).of(new Witness.Cover(1, some));

            assertThat(dense(own, ITEMS)).isEqualTo(amounts);
            assertThat(own.limit().longValueExact()).isEqualTo(capacity);
            assertThat(cover.items()).isEqualTo(some);
            assertThat(cover.coefficients()).containsOnly(1_000_000);
            assertThat(cover.limit().longValueExact()).isEqualTo(mostTaken(problem, cover));
        }
    }

    @Test
    void aLoopTakesTwoPlaces() {
        Inequality row = new Rows(Small.problem(3, new Hypergraph(Small.names(3), new int[] {3, 1, 1}, new int[][] {
                    {0, 0}, {0, 1}, {1, 2}
                })))
                .of(new Witness.Capacity(0));
        assertThat(dense(row, 3)).containsExactly(2_000_000, 1_000_000, 0);
        assertThat(row.limit()).isEqualByComparingTo("3000000");
    }

    @Test
    void cliquesAndCyclesAreTakenExactlyIfTheyAreThere() {
        for (int seed = 0; seed < 2000; seed++) {
            Random random = new Random(seed);
            int[][] pairs = Small.tuples(16, 2, 6, random);
            Problem problem = Small.problem(6, new Conflicts(pairs));
            int[] items = random.ints(random.nextInt(2, 6), 0, 6).toArray();
            BiPredicate<Integer, Integer> clash = (a, b) -> Arrays.stream(pairs)
                    .anyMatch(pair -> (pair[0] == items[a] && pair[1] == items[b])
                            || (pair[1] == items[a] && pair[0] == items[b]));
            boolean distinct = Arrays.stream(items).distinct().count() == items.length;
            boolean clique = IntStream.range(0, items.length)
                    .allMatch(a -> IntStream.range(0, a).allMatch(b -> clash.test(a, b)));
            boolean cycle = IntStream.range(0, items.length).allMatch(a -> clash.test(a, (a + 1) % items.length));

            assertThat(limit(problem, new Witness.Clique(items))).isEqualTo(distinct && clique ? 1_000_000 : -1);
            assertThat(limit(problem, new Witness.OddCycle(items)))
                    .isEqualTo(distinct && cycle ? items.length / 2 * 1_000_000 : -1);
        }
    }

    private static long limit(Problem problem, Witness witness) {
        try {
            return new Rows(problem).of(witness).limit().longValueExact();
        } catch (Rejection e) {
            return -1;
        }
    }

    private static Matroid matroid(int kind, int[] items, Random random) {
        return switch (kind) {
            case 0 ->
                Matroid.Laminar.of(List.of(
                        new Group(items, 4), new Group(Arrays.copyOf(items, 4), random.nextInt(4)),
                        new Group(Arrays.copyOf(items, 2), 1), new Group(Arrays.copyOfRange(items, 4, 7), 2)));
            case 1 -> new Matroid.Graphic(items, Small.names(6), Small.tuples(ITEMS, 2, 6, random));
            case 2 -> new Matroid.Transversal(items, Small.names(6), Small.tuples(ITEMS, 2, 6, random));
            case 3 ->
                Matroid.Linear.of(
                        items,
                        Stream.generate(() -> random.ints(4, -2, 3)
                                        .mapToObj(entry -> BigDecimal.valueOf(entry * random.nextLong(2)))
                                        .toList())
                                .limit(ITEMS)
                                .toList());
            default -> new Matroid.Custom(items, matroid(1, items, random)::independent);
        };
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4})
    void aRankRowsLimitIsItsHeaviestIndependentSet(int kind) {
        for (int seed = 0; seed < 100; seed++) {
            Random random = new Random(seed);
            Problem problem = Small.problem(
                    ITEMS,
                    new Matroids(
                            List.of(matroid(
                                    kind,
                                    random.ints(0, ITEMS)
                                            .distinct()
                                            .limit(ITEMS)
                                            .toArray(),
                                    random)),
                            List.of()));
            Rows rows = new Rows(problem);
            for (int again = 0; again < 2; again++) {
                int[] some = random.ints(14, 0, ITEMS).distinct().toArray();
                Inequality row = rows.of(new Witness.Rank(
                        0, some, random.longs(some.length, 0, 9).toArray()));
                assertThat(row.limit().longValueExact()).as("seed %d", seed).isEqualTo(mostTaken(problem, row));
            }
        }
    }

    @Test
    void aBoundIsTheProblemsOwnRow() {
        Inequality row = new Rows(Small.problem(
                        3,
                        new Matroids(List.of(), List.of(new Group(new int[] {0}, 1), new Group(new int[] {1, 2}, 2)))))
                .of(new Witness.Limit(1));
        assertThat(dense(row, 3)).containsExactly(0, 1_000_000, 1_000_000);
        assertThat(row.limit()).isEqualByComparingTo("2000000");
    }

    @Test
    void nestedOddSetsAreTheSumOfTheirInequalities() {
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(seed);
            int count = random.nextInt(1, 30);
            int vertices = random.nextInt(3, 12);
            int[] within = IntStream.range(0, count)
                    .map(set -> Math.max(-1, set - 1 - random.nextInt(3) * random.nextInt(3)))
                    .toArray();
            int[] innermost = random.ints(vertices, -1, count).toArray();
            Hypergraph graph = new Hypergraph(
                    Small.names(vertices),
                    random.ints(vertices, 1, 4).toArray(),
                    Small.tuples(ITEMS, 2, vertices, random));
            BiPredicate<Integer, Integer> inside = (inner, set) ->
                    IntStream.iterate(inner, at -> at >= 0, at -> within[at]).anyMatch(set::equals);
            // For each end of each edge, the set that names it as leaving, if any does.
            int[] namedBy = IntStream.range(0, 2 * ITEMS)
                    .map(end -> {
                        int set = random.nextInt(count);
                        int[] ends = graph.edges()[end / 2];
                        return inside.test(innermost[ends[end % 2]], set)
                                        && !inside.test(innermost[ends[1 - end % 2]], set)
                                ? set
                                : -1;
                    })
                    .toArray();
            List<Witness.OddSet> sets = new ArrayList<>();
            long[] coefficients = new long[ITEMS];
            long limit = 0;
            for (int index = 0; index < count; index++) {
                int set = index;
                long weight = random.nextInt(5);
                long size = IntStream.range(0, vertices)
                        .filter(vertex -> inside.test(innermost[vertex], set))
                        .map(vertex -> graph.capacities()[vertex])
                        .sum();
                for (int edge = 0; edge < ITEMS; edge++) {
                    long ends = Arrays.stream(graph.edges()[edge])
                            .filter(vertex -> inside.test(innermost[vertex], set))
                            .count();
                    boolean leaving = ends == 1
                            && (inside.test(namedBy[2 * edge], set) || inside.test(namedBy[2 * edge + 1], set));
                    size += leaving ? 1 : 0;
                    coefficients[edge] += leaving || ends == 2 ? weight : 0;
                }
                limit += weight * (size / 2);
                sets.add(new Witness.OddSet(
                        within[set],
                        IntStream.range(0, vertices)
                                .filter(vertex -> innermost[vertex] == set)
                                .toArray(),
                        IntStream.range(0, 2 * ITEMS)
                                .filter(end -> namedBy[end] == set)
                                .map(end -> end / 2)
                                .toArray(),
                        weight));
            }
            Problem problem = Small.problem(ITEMS, graph);
            Inequality row = new Rows(problem).of(new Witness.OddSets(sets));

            assertThat(dense(row, ITEMS)).as("seed %d", seed).isEqualTo(coefficients);
            assertThat(row.limit().longValueExact())
                    .as("seed %d", seed)
                    .isEqualTo(limit)
                    .isGreaterThanOrEqualTo(mostTaken(problem, row));
        }
    }

    private static Witness sets(Witness.OddSet... sets) {
        return new Witness.OddSets(List.of(sets));
    }

    private static Witness.OddSet set(int within, int[] vertices, int... edges) {
        return new Witness.OddSet(within, vertices, edges, 1);
    }

    @Test
    void falseOddSetsAreRejected() {
        Hypergraph graph =
                new Hypergraph(Small.names(4), new int[] {1, 1, 1, 1}, new int[][] {{0, 1}, {1, 2}, {2, 3}, {0, 2, 3}});
        int[] two = {0, 1};
        assertRejected(graph, 4, sets(set(0, two)), "within a later one");
        assertRejected(graph, 4, sets(set(-2, two)), "does not exist");
        assertRejected(graph, 4, sets(new Witness.OddSet(-1, two, new int[0], -1)), "negative weight");
        assertRejected(graph, 4, sets(set(-1, two), set(-1, new int[] {1})), "vertex twice");
        assertRejected(graph, 4, sets(set(-1, two, 0)), "does not leave");
        assertRejected(graph, 4, sets(set(-1, two, 2)), "does not leave");
        assertRejected(graph, 4, sets(set(-1, two, 3)), "does not leave");
        assertRejected(graph, 4, sets(set(-1, two, 1, 1)), "edge twice");
        assertRejected(graph, 4, sets(set(-1, new int[] {0}, 1), set(0, new int[] {1}, 1)), "edge twice");
        assertRejected(
                graph,
                4,
                sets(new Witness.OddSet(-1, two, new int[0], Long.MAX_VALUE), set(0, new int[0])),
                "too large");
        assertThat(dense(new Rows(Small.problem(4, graph)).of(sets(set(-1, new int[] {0, 1, 2}))), 4))
                .containsExactly(1, 1, 0, 0);
    }

    @Test
    void otherFalseRowsAreRejected() {
        Matroids matroids =
                new Matroids(List.of(Matroid.Laminar.of(List.of(new Group(new int[] {0, 1}, 1)))), List.of());
        Packing packing = new Packing(Small.names(1), new long[] {3}, new int[][] {{0}}, new long[][] {{2}});
        assertRejected(matroids, 3, new Witness.Rank(0, new int[] {0, 2}, new long[] {1, 1}), "not in the matroid");
        assertRejected(matroids, 3, new Witness.Rank(0, new int[] {0, 0}, new long[] {1, 1}), "twice");
        assertRejected(matroids, 3, new Witness.Rank(0, new int[] {0}, new long[] {-1}), "negative");
        assertRejected(matroids, 3, new Witness.Rank(0, new int[] {0, 1}, new long[] {1}), "one coefficient");
        assertRejected(matroids, 3, new Witness.Limit(0), "does not exist");
        assertRejected(matroids, 3, new Witness.Capacity(0), "does not suit");
        assertRejected(packing, 1, new Witness.Cover(0, new int[] {0, 0}), "twice");
        assertRejected(packing, 1, new Witness.Clique(new int[] {0}), "does not suit");
        assertRejected(new Conflicts(new int[0][]), 1, new Witness.Capacity(0), "does not suit");
        assertRejected(new Conflicts(new int[0][]), 1, new Witness.OddCycle(new int[] {0}), "do not conflict");
    }
}
