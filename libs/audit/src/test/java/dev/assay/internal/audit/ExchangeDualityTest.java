package dev.assay.internal.audit;

import static dev.assay.internal.model.Weights.ABSENT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Sets;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExchangeDualityTest {
    private static final int[] PAIRED_WITH = {KidneyPool.ALTRUIST, 0, 1, 2, 3, 4, 0, KidneyPool.ALTRUIST};
    private static final List<Witness> ROWS = Stream.<Witness>concat(
                    IntStream.range(0, 5).mapToObj(Witness.Recipient::new),
                    IntStream.of(0, 7).mapToObj(Witness.Altruist::new))
            .toList();

    private static Problem pool(int maxCycle, int maxChain, int[] donorOf, int[] recipientOf) {
        return Small.problem(
                donorOf.length,
                new KidneyPool(Small.names(8), Small.names(5), PAIRED_WITH, donorOf, recipientOf, maxCycle, maxChain));
    }

    private static long bound(Problem problem, Proof.Node... tree) {
        return new Checker(problem)
                .bound(problem.bestCase(), Small.proof(1, ROWS, tree))
                .value();
    }

    @Test
    void aCaseIsWorthAtLeastThePricesAndTheProfitOfAnyOfItsPlans() {
        for (int seed = 0; seed < 600; seed++) {
            Random random = new Random(seed);
            int[] donorOf = random.ints(10, 0, 8).toArray();
            int[] recipientOf = random.ints(10, 0, 5).toArray();
            Problem problem = pool(random.nextInt(5), random.nextInt(5), donorOf, recipientOf);
            long[] steps = random.longs(10, -1, 12).toArray();
            long step = random.nextInt(1, 4);
            long[] prices = random.longs(7, 0, 8 * step).toArray();
            Case plans = new Case(
                    Sets.of(random.ints(seed % 3, 0, 5).toArray()),
                    Sets.of(random.ints(seed % 2, 5, 10).toArray()));
            long profit = Small.plans(problem)
                    .filter(plan -> plans.with().stream().allMatch(arc -> Small.has(plan, arc)))
                    .filter(plan -> Arrays.stream(plan)
                            .noneMatch(arc ->
                                    steps[arc] == ABSENT || plans.without().get(arc)))
                    .mapToLong(plan -> Arrays.stream(plan)
                            .mapToLong(arc -> steps[arc] * step
                                    - prices[recipientOf[arc]]
                                    - (donorOf[arc] == 0 ? prices[5] : donorOf[arc] == 7 ? prices[6] : 0))
                            .sum())
                    .max()
                    .orElse(0);
            BigDecimal bound = new ExchangeDuality((KidneyPool) problem.constraints(), Small.proof(step, ROWS), steps)
                    .bound(Small.prices(prices), plans);

            assertThat(bound)
                    .as("seed %d", seed)
                    .isGreaterThanOrEqualTo(
                            BigDecimal.valueOf(Arrays.stream(prices).sum() + profit));
        }
    }

    @Test
    void pricesThatNoExchangeBeatsAreTheBound() {
        // Cycles of three on 0, 1, 2 and of two on 2, 3.
        int[] donors = {1, 2, 3, 3, 4};
        int[] recipients = {1, 2, 0, 3, 2};
        assertThat(bound(pool(3, 0, donors, recipients), Small.prices(10, 0, 20)))
                .isEqualTo(30);
        assertThat(bound(pool(2, 0, donors, recipients), Small.prices(0, 0, 20)))
                .isEqualTo(20);
        assertThat(bound(pool(3, 0, donors, recipients), Small.prices(0, 0, 20)))
                .isEqualTo(30);
        assertThat(bound(pool(1, 0, donors, recipients), Small.prices())).isZero();
        assertThat(bound(
                        pool(3, 0, donors, recipients),
                        new Proof.Prices(new int[] {2, 2}, List.of(new BigDecimal("1e-5"), new BigDecimal("2e-5")))))
                .isEqualTo(30);
    }

    @Test
    void pricesMayBeFinerThanTheStep() {
        // Three cycles of two on a triangle: a price of one step each gives 3, and of 1.1 no more than that.
        Problem triangle = pool(2, 0, new int[] {1, 2, 2, 3, 3, 1}, new int[] {1, 0, 2, 1, 0, 2});
        assertThat(new Checker(triangle)
                        .bound(triangle.bestCase(), Small.proof(10, ROWS, Small.prices(11, 11, 11)))
                        .value())
                .isEqualTo(30);
    }

    @Test
    void aChainCannotGoRound() {
        int[] donors = {0, 1, 2, 2, 5};
        int[] recipients = {0, 1, 0, 2, 3};
        assertThat(bound(pool(0, 6, donors, recipients), Small.prices())).isEqualTo(30);
        assertThat(bound(pool(0, 2, donors, recipients), Small.prices())).isEqualTo(20);
        assertThat(bound(pool(0, 2, donors, recipients), Small.prices(0, 0, 0, 0, 0, 7)))
                .isEqualTo(20);
    }

    @Test
    void aBranchTakesAwayTheArcOrItsRivals() {
        // Two altruists could give to one recipient.
        Problem problem = pool(0, 1, new int[] {0, 7}, new int[] {0, 0});
        assertThat(bound(problem, Small.prices())).isEqualTo(20);
        assertThat(bound(problem, new Proof.Branch(0), Small.prices(), Small.prices()))
                .isEqualTo(10);
        Problem fork = pool(0, 2, new int[] {0, 0, 2}, new int[] {0, 1, 2});
        assertThat(bound(fork, new Proof.Branch(0), Small.prices(5), Small.prices()))
                .isEqualTo(20);
    }

    @Test
    void theLongestSearchSettlesForWalksAndNothingOverflows() {
        int size = 19;
        int[] donorOf =
                IntStream.range(0, (size + 1) * size).map(arc -> arc / size).toArray();
        int[] recipientOf =
                IntStream.range(0, donorOf.length).map(arc -> arc % size).toArray();
        KidneyPool pool = new KidneyPool(
                Small.names(size + 1),
                Small.names(size),
                IntStream.range(-1, size).toArray(),
                donorOf,
                recipientOf,
                0,
                20);
        long[] steps = new long[donorOf.length];
        Arrays.fill(steps, Decimals.LARGEST);
        List<Witness> rows = IntStream.range(0, size)
                .<Witness>mapToObj(Witness.Recipient::new)
                .toList();
        ExchangeDuality duality = new ExchangeDuality(pool, Small.proof(1, rows), steps);
        Case all = new Case(new BitSet(), new BitSet());
        long[] huge = new long[size];
        Arrays.fill(huge, Long.MAX_VALUE);

        assertThat(duality.bound(Small.prices(), all)).isEqualByComparingTo(BigDecimal.valueOf(20 * Decimals.LARGEST));
        assertThat(duality.bound(Small.prices(huge), all)).isEqualByComparingTo(BigDecimal.valueOf((1L << 58) * size));
    }

    @Test
    void whatDoesNotSuitAPoolIsRejected() {
        Problem problem = pool(2, 0, new int[] {1, 2}, new int[] {1, 0});
        for (Witness row : List.of(new Witness.Altruist(1), new Witness.Recipient(5), new Witness.Capacity(0))) {
            assertThatThrownBy(() -> new Checker(problem)
                            .bound(problem.bestCase(), Small.proof(1, List.of(row), Small.prices(1))))
                    .hasMessageStartingWith("row 0: ");
        }
        // One arc of a cycle is no plan, yet plans hold it.
        assertThatThrownBy(() -> bound(problem, new Proof.Branch(0), new Proof.Impossible(), Small.prices()))
                .hasMessageContaining("not impossible");
    }
}
