package dev.assay.internal.audit;

import dev.assay.internal.model.Decimals;
import java.math.BigDecimal;
import java.util.Arrays;

/** In every plan, the coefficients of its items add up to at most the limit. All are in millionths. */
record Inequality(int[] items, long[] coefficients, BigDecimal limit) {
    static Inequality atMost(int count, int[] items) {
        long[] ones = new long[items.length];
        Arrays.fill(ones, Decimals.ONE);
        return new Inequality(items, ones, BigDecimal.valueOf(count * Decimals.ONE));
    }
}
