package dev.assay.internal.engine.belief;

import static dev.assay.internal.model.Weights.ABSENT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.simulation.Simulation;
import dev.assay.internal.model.Check;
import dev.assay.internal.model.Checks;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.PoolDraft;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Programme;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two rounds of reviews and crossmatches on tiny pools, against the best policy there is, which is found by trying all of them. */
class BestPolicyTest {
    private static final int ARCS = 4;
    private static final int TESTS = 2 * ARCS;
    private static final double[] CHANCES = {0.85, 0.55, 0.7, 0.85, 0.7, 0.7, 0.7, 0.7};
    /** In twentieths of a crossmatch. */
    private static final int[] COSTS = {20, 20, 20, 20, 1, 1, 1, 1};

    /** The pool's arcs, and every plan that it has as a set of them. */
    private record Shape(List<String> arcs, List<Integer> plans) {}

    private static final List<Shape> SHAPES = List.of(
            new Shape(List.of("D1>R2", "D2>R1", "D1>R3", "D3>R1"), List.of(0b0011, 0b1100)),
            new Shape(List.of("N>R1", "N>R2", "D1>R3", "D2>R3"), List.of(0b0001, 0b0010, 0b0101, 0b1010)),
            new Shape(List.of("D1>R2", "D2>R1", "D2>R3", "D3>R1"), List.of(0b0011, 0b1101)));

    private static double chance(int asked, int passed) {
        return IntStream.range(0, TESTS)
                .filter(test -> (asked >> test & 1) == 1)
                .mapToDouble(test -> (passed >> test & 1) == 1 ? CHANCES[test] : 1 - CHANCES[test])
                .reduce(1, (a, b) -> a * b);
    }

    private static IntStream subsets(int all) {
        return IntStream.rangeClosed(0, all).filter(some -> (some & ~all) == 0);
    }

    private static double best(Shape shape, int asked, int passed, int budget, int rounds) {
        if (rounds == 0) {
            return shape.plans.stream()
                    .filter(plan -> (plan & passed & passed >> ARCS) == plan)
                    .mapToInt(Integer::bitCount)
                    .max()
                    .orElse(0);
        }
        return subsets((1 << TESTS) - 1 & ~asked)
                .mapToDouble(round -> {
                    int left = budget
                            - IntStream.range(0, TESTS)
                                    .map(test -> (round >> test & 1) * COSTS[test])
                                    .sum();
                    return left < 0
                            ? 0
                            : subsets(round)
                                    .mapToDouble(good -> chance(round, good)
                                            * best(shape, asked | round, passed | good, left, rounds - 1))
                                    .sum();
                })
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"0,44", "0,64", "1,44", "1,64", "2,64"})
    void theStrategyComesCloseToIt(int number, int budget) {
        Shape shape = SHAPES.get(number);
        PoolDraft draft = new PoolDraft();
        IntStream.rangeClosed(1, 3).forEach(pair -> draft.donor("D" + pair, "R" + pair));
        draft.donor("N", null);
        IntStream.range(0, ARCS)
                .forEach(arc -> draft.arc(
                        new Item(shape.arcs.get(arc), 0, Decimals.ONE, CHANCES[arc], Decimals.ONE),
                        shape.arcs.get(arc).split(">")[0],
                        shape.arcs.get(arc).split(">")[1]));
        Problem pool = draft.build(3, 2, Programme.NONE)
                .with(new Checks(
                        List.of(new Check("review", Decimals.ONE / 20, 0.7, false, null, null, null)),
                        Map.of(),
                        Map.of()));
        Options options = Options.of(Map.of("epsilon", "0", "rounds", "2", "budget", Double.toString(budget / 20.0)));

        double mean = IntStream.range(0, 1 << TESTS)
                .parallel()
                .mapToDouble(passed -> chance((1 << TESTS) - 1, passed)
                        * Simulation.run(
                                        pool,
                                        options,
                                        IntStream.range(0, TESTS)
                                                .mapToLong(test -> (passed >> test & 1) == 1 ? Decimals.ONE : ABSENT)
                                                .toArray())
                                .solution()
                                .value()
                        / Decimals.ONE)
                .sum();

        double best = best(shape, 0, 0, budget, 2);
        assertThat(mean).isBetween(0.9 * best, best + 1e-9);
    }
}
