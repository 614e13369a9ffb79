package dev.assay.internal.model;

import static dev.assay.internal.model.Weights.ABSENT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelTest {
    /** Arcs: 0 a>b, 1 b>a, 2 b>c, 3 c>a, 4 altruist>a, 5 (a's second donor)>c. */
    private static final KidneyPool POOL = new KidneyPool(
            List.of("da", "db", "dc", "altruist", "da2"),
            List.of("a", "b", "c"),
            new int[] {0, 1, 2, KidneyPool.ALTRUIST, 0},
            new int[] {0, 1, 1, 2, 3, 4},
            new int[] {1, 0, 2, 0, 0, 2},
            2,
            2);

    @ParameterizedTest
    @CsvSource({
        "0 1,",
        "4,",
        "4 0,",
        "0,gets nothing",
        "0 2 3,too long",
        "4 0 2,too long",
        "0 1 4,receives twice",
        "4 0 5,gives twice"
    })
    void theKidneyCheckKnowsEachRule(String arcs, String complaint) {
        Optional<String> violation = POOL.violation(
                Arrays.stream(arcs.split(" ")).mapToInt(Integer::parseInt).toArray());
        assertThat(violation.isPresent()).isEqualTo(complaint != null);
        violation.ifPresent(text -> assertThat(text).contains(complaint));
    }

    @Test
    void anAnswerOutOfRangeIsRefusedNotClamped() {
        Domain domain = new Domain(Decimals.ONE, 5 * Decimals.ONE, false);
        assertThat(domain.parse("2.5")).isEqualTo(2_500_000);
        for (String answer : List.of("5.000001", "0.9", "-1", "1.0000001", "1e999999999", "maybe", "positive")) {
            assertThatThrownBy(() -> domain.parse(answer))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining("answer");
        }
    }

    @Test
    void anArcOfScoreZeroNeedsTheWords() {
        Domain domain = new Domain(0, 0, true);
        assertThat(domain.parse("PASS")).isZero();
        assertThat(domain.parse("fail")).isEqualTo(ABSENT);
        assertThatThrownBy(() -> domain.parse("0")).hasMessageContaining("pass or fail");
    }

    @Test
    void drawsFollowTheirDistribution() {
        Domain domain = new Domain(Decimals.ONE, 4 * Decimals.ONE, false);
        Map<Long, Long> counts = IntStream.range(0, 20_000)
                .mapToObj(index ->
                        TruthSampler.answer(7, "item" + index, domain, 0.4, Optional.empty(), Otherwise.UNIFORM)
                                / Decimals.ONE)
                .collect(Collectors.groupingBy(value -> value, Collectors.counting()));
        assertThat(counts)
                .containsOnlyKeys(1L, 2L, 3L, 4L)
                .allSatisfy((value, count) -> assertThat(count).isCloseTo(value == 4 ? 8000 : 4000, within(250L)));
    }

    @Test
    void elementsGetSlotsExactlyWhereHallsConditionHolds() {
        for (int seed = 0; seed < 500; seed++) {
            Random random = new Random(seed);
            int size = 1 + seed % 8;
            int[][] slotsOf = Stream.generate(
                            () -> random.ints(random.nextInt(1, 4), 0, 8).toArray())
                    .limit(size)
                    .toArray(int[][]::new);
            int[] all = IntStream.range(0, size).toArray();
            boolean hall = IntStream.range(0, 1 << size)
                    .allMatch(subset -> Arrays.stream(all)
                                    .filter(element -> (subset >> element & 1) == 1)
                                    .flatMap(element -> Arrays.stream(slotsOf[element]))
                                    .distinct()
                                    .count()
                            >= Integer.bitCount(subset));
            assertThat(new Matroid.Transversal(all, Collections.nCopies(8, "slot"), slotsOf).independent(all))
                    .as("seed %d", seed)
                    .isEqualTo(hall);
        }
    }
}
