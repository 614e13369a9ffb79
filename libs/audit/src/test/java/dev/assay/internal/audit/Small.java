package dev.assay.internal.audit;

import dev.assay.internal.model.Constraints;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.Otherwise;
import dev.assay.internal.model.Problem;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Small problems, and all their plans. */
final class Small {
    private Small() {}

    static List<String> names(int count) {
        return IntStream.range(0, count).mapToObj(index -> "n" + index).toList();
    }

    static Problem problem(int size, Constraints constraints) {
        return new Problem(
                names(size).stream().map(id -> new Item(id, 0, 10, 0.5, 1)).toList(), constraints, Otherwise.LOW);
    }

    static Stream<int[]> subsets(int size) {
        return LongStream.range(0, 1L << size)
                .mapToObj(mask -> BitSet.valueOf(new long[] {mask}).stream().toArray());
    }

    static Stream<int[]> plans(Problem problem) {
        return subsets(problem.size())
                .filter(items -> problem.constraints().violation(items).isEmpty());
    }

    static int[][] tuples(int count, int length, int bound, Random random) {
        return Stream.generate(() -> random.ints(length, 0, bound).toArray())
                .limit(count)
                .toArray(int[][]::new);
    }

    static long sum(int[] items, long[] weights) {
        return Arrays.stream(items).mapToLong(item -> weights[item]).sum();
    }

    static boolean has(int[] items, int item) {
        return Arrays.stream(items).anyMatch(other -> other == item);
    }

    /** Multipliers of whole millionths, for the first rows. */
    static Proof.Prices prices(long... millionths) {
        return new Proof.Prices(
                IntStream.range(0, millionths.length).toArray(),
                Arrays.stream(millionths)
                        .mapToObj(price -> BigDecimal.valueOf(price, 6))
                        .toList());
    }

    static Proof proof(long step, List<Witness> rows, Proof.Node... tree) {
        return new Proof(step, rows, List.of(tree));
    }
}
