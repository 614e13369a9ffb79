package dev.assay.internal.engine.lp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.internal.audit.Witness;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DualBoundTest {
    @Test
    void isNeverBelowItsValueInExactArithmetic() {
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            List<Row> rows = Stream.generate(() -> new Row(
                            new int[] {0, 1, 2, 3},
                            random.doubles(4, 0, 10).toArray(),
                            random.nextDouble(20),
                            new Witness.Capacity(0),
                            BigDecimal.ONE))
                    .limit(3)
                    .toList();
            double[] prices = random.doubles(3, -0.2, 1).toArray();
            double[] costs = random.doubles(4, 0, 12).toArray();
            BigDecimal exact = BigDecimal.ZERO;
            BigDecimal[] reduced =
                    Arrays.stream(costs).mapToObj(BigDecimal::new).toArray(BigDecimal[]::new);
            for (int row = 0; row < rows.size(); row++) {
                BigDecimal price = new BigDecimal(Math.max(0, prices[row]));
                exact = exact.add(price.multiply(new BigDecimal(rows.get(row).limit())));
                for (int item = 0; item < costs.length; item++) {
                    reduced[item] = reduced[item].subtract(
                            price.multiply(new BigDecimal(rows.get(row).coefficients()[item])));
                }
            }
            exact = Arrays.stream(reduced).map(BigDecimal.ZERO::max).reduce(exact, BigDecimal::add);
            assertThat(new BigDecimal(DualBound.of(rows, prices, costs).value()))
                    .isBetween(exact, exact.add(new BigDecimal("1e-10")));
        }
    }
}
