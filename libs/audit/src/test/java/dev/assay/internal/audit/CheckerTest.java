package dev.assay.internal.audit;

import static dev.assay.internal.model.Weights.ABSENT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.internal.model.Conflicts;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Packing;
import dev.assay.internal.model.Problem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CheckerTest {
    /** Any two of three items worth 10 overrun the resource. */
    private static final Problem KNAPSACK = Small.problem(
            3, new Packing(Small.names(1), new long[] {3}, new int[][] {{0}, {0}, {0}}, new long[][] {{2}, {2}, {2}}));

    private static final List<Witness> ROW = List.of(new Witness.Capacity(0));
    private static final Proof.Node IMPOSSIBLE = new Proof.Impossible();

    private static Proof.Node price(String multiplier) {
        return new Proof.Prices(new int[] {0}, List.of(new BigDecimal(multiplier)));
    }

    private static Proof.Node on(int item) {
        return new Proof.Branch(item);
    }

    private static long bound(long step, long[] weights, Proof.Node... tree) {
        return new Checker(KNAPSACK)
                .bound(weights, Small.proof(step, ROW, tree))
                .value();
    }

    private static void assertRejected(String fault, long step, Proof.Node... tree) {
        assertThatThrownBy(() -> bound(step, KNAPSACK.bestCase(), tree))
                .isInstanceOf(Rejection.class)
                .hasMessageContaining(fault);
    }

    @Test
    void aLeafIsWorthItsPaymentsAndTheSurpluses() {
        long[] tens = KNAPSACK.bestCase();
        assertThat(bound(1, tens, price("5"))).isEqualTo(15);
        assertThat(bound(1, tens, price("4"))).isEqualTo(12 + 3 * 2);
        assertThat(bound(1, tens, price("6"))).isEqualTo(18);
        assertThat(bound(1, tens, price("5.3"))).isEqualTo(15);
        assertThat(bound(1, tens, price("1e100"))).isEqualTo(30);
        assertThat(bound(1, new long[] {10, ABSENT, 10}, price("0"))).isEqualTo(20);
        assertThat(bound(1, new long[] {10, ABSENT, 10}, price("4"))).isEqualTo(16);
    }

    @Test
    void anItemPaysEachRowByItsOwnCoefficient() {
        Problem problem = Small.problem(
                3, new Packing(Small.names(2), new long[] {4, 1}, new int[][] {{0}, {0, 1}, {0}}, new long[][] {
                    {1}, {3, 1}, {4}
                }));
        Proof proof = Small.proof(
                1,
                List.of(new Witness.Capacity(0), new Witness.Capacity(1)),
                new Proof.Prices(new int[] {0, 1}, List.of(new BigDecimal(2), BigDecimal.ONE)));
        assertThat(new Checker(problem).bound(problem.bestCase(), proof).value())
                .isEqualTo(8 + 1 + (10 - 2) + (10 - 7) + (10 - 8));
    }

    @Test
    void weightsAreRoundedUpToTheStepAndTheBoundDown() {
        assertThat(bound(10, new long[] {10, 10, 10}, price("5"))).isEqualTo(10);
        assertThat(bound(10, new long[] {1, 9, 10}, price("5"))).isEqualTo(10);
        assertThat(bound(10, new long[] {11, 10, 10}, price("5"))).isEqualTo(20);
        assertThat(bound(Decimals.LARGEST, new long[] {11, 10, 10}, price("5"))).isEqualTo(31);
    }

    @Test
    void aTreeIsWorthItsHighestLeaf() {
        for (int best = 0; best < 3; best++) {
            long[] weights = {10, 10, 10};
            weights[best] = 12;
            assertThat(bound(
                            1,
                            weights,
                            on(0),
                            on(1),
                            IMPOSSIBLE,
                            on(2),
                            IMPOSSIBLE,
                            price("0"),
                            on(1),
                            on(2),
                            IMPOSSIBLE,
                            price("0"),
                            price("0")))
                    .isEqualTo(12);
        }
        // An item that is held pays its charge in full: 24 + (10 − 16), and then 20 without it.
        assertThat(bound(1, new long[] {10, 8, 8}, on(0), price("8"), price("0")))
                .isEqualTo(18);
        assertThat(bound(1, new long[] {ABSENT, 8, 8}, on(0), price("100"), price("4")))
                .isEqualTo(12);
    }

    @Test
    void aTreeThatDoesNotCoverAllPlansIsRejected() {
        assertRejected("ends before", 1);
        assertRejected("ends before", 1, on(0), price("5"));
        assertRejected("node 0: the tree is complete", 1, price("5"), price("5"));
        assertRejected("node 1: its item is decided", 1, on(0), on(0), price("5"), price("5"), price("5"));
        assertRejected("node 2: its item is decided", 1, on(0), price("5"), on(0), price("5"), price("5"));
        assertRejected("no such item", 1, on(3), price("5"), price("5"));
        assertRejected("no such item", 1, on(-1), price("5"), price("5"));
        assertRejected("node 1: the case is not impossible", 1, on(0), IMPOSSIBLE, price("5"));
        assertRejected("node 3: the case is not impossible", 1, on(0), on(1), IMPOSSIBLE, IMPOSSIBLE, price("5"));
    }

    @Test
    void badNumbersAreRejected() {
        assertRejected("negative", 1, price("-0.001"));
        assertRejected("too many places", 1, price("1e999999999"));
        assertRejected("too many places", 1, price("1e-101"));
        assertRejected("one multiplier", 1, new Proof.Prices(new int[] {0}, List.of()));
        assertRejected("does not exist", 1, Small.prices(1, 1));
        assertRejected("step", 0, price("5"));
        assertRejected("step", Decimals.LARGEST + 1, price("5"));
    }

    @Test
    void aDeepTreeNeedsNoDeepStack() {
        Problem problem = Small.problem(30_000, new Conflicts(new int[0][]));
        long[] weights = new long[problem.size()];
        Arrays.fill(weights, ABSENT);
        weights[29_999] = 7;
        List<Proof.Node> tree = new ArrayList<>();
        IntStream.range(0, 29_999).forEach(item -> tree.addAll(List.of(on(item), IMPOSSIBLE)));
        tree.add(Small.prices());
        assertThat(new Checker(problem)
                        .bound(weights, new Proof(1, List.of(), tree))
                        .value())
                .isEqualTo(7);
    }
}
