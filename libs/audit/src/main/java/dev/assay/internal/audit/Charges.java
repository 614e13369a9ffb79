package dev.assay.internal.audit;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** What rows charge each item, exactly. Whole millionths are kept apart from the rest, since a matching has millions of them. */
final class Charges {
    private static final long LARGEST = 1L << 61;
    private static final int MOST_DIGITS = 18;

    private final long[] whole;
    private final @Nullable BigDecimal[] rest;

    Charges(int items) {
        whole = new long[items];
        rest = new BigDecimal[items];
    }

    void add(Inequality row, BigDecimal multiplier) {
        BigDecimal charge = BigDecimal.ZERO;
        long small = 0;
        for (int i = 0; i < row.items().length; i++) {
            int item = row.items()[i];
            // Most rows have one coefficient throughout.
            if (i == 0 || row.coefficients()[i] != row.coefficients()[i - 1]) {
                charge = multiplier.multiply(BigDecimal.valueOf(row.coefficients()[i]));
                small = charge.precision() <= MOST_DIGITS
                                && charge.scale() >= 0
                                && BigDecimal.valueOf(charge.longValue()).compareTo(charge) == 0
                        ? charge.longValue()
                        : -1;
            }
            if (small >= 0 && whole[item] < LARGEST) {
                whole[item] += small;
            } else {
                rest[item] = rest[item] == null ? charge : charge.add(rest[item]);
            }
        }
    }

    boolean surelyCover(int item, long weight) {
        return rest[item] == null && whole[item] >= weight;
    }

    BigDecimal of(int item) {
        return BigDecimal.valueOf(whole[item]).add(requireNonNullElse(rest[item], BigDecimal.ZERO));
    }
}
