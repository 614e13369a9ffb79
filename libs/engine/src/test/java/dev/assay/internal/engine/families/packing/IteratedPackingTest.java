package dev.assay.internal.engine.families.packing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.lp.LinearSolver;
import dev.assay.internal.engine.lp.ResourceRows;
import dev.assay.internal.engine.testing.Shape;
import dev.assay.internal.model.Packing;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IteratedPackingTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void everyItemFindsRoomWhereTheRatioIsProven(int k) {
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            int size = 5 + seed % 40;
            int resources = 4 + seed % 7;
            int[][] uses = Stream.generate(
                            () -> random.ints(0, resources).distinct().limit(k).toArray())
                    .limit(size)
                    .toArray(int[][]::new);
            long[][] amounts = Stream.generate(() -> random.longs(k, 1, 101).toArray())
                    .limit(size)
                    .toArray(long[][]::new);
            if (k > 2) {
                Arrays.stream(amounts).forEach(column -> Arrays.fill(column, column[0]));
            }
            Packing packing = new Packing(
                    Shape.names(resources), random.longs(resources, 100, 200).toArray(), uses, amounts);
            long[] weights = Arrays.stream(amounts)
                    .mapToLong(column -> Arrays.stream(column).sum() + random.nextInt(40))
                    .toArray();
            try (LinearSolver lp = new LinearSolver(
                    size, new ResourceRows(packing, (shares, unused) -> new int[0]), new Cancellation())) {
                IteratedPacking packed =
                        new IteratedPacking(packing, lp.optimise(weights).shares());

                assertThat(IteratedPacking.proven(packing) && packed.complete())
                        .as("seed %d", seed)
                        .isTrue();
                assertThat(packing.violation(packed.best(weights))).isEmpty();
            }
        }
    }
}
