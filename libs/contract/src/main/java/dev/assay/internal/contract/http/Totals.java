package dev.assay.internal.contract.http;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** New totals for a campaign, as its options have them. One that is left out stays as it is. */
public record Totals(
        @Nullable BigDecimal budget,
        @Nullable Long rounds,
        @Nullable BigDecimal epsilon) {
    public static final Totals SAME = new Totals(null, null, null);

    /** By the options' names. */
    public Map<String, String> given() {
        Map<String, String> given = new TreeMap<>();
        // Not as plain text, which an exponent could make any length.
        Optional.ofNullable(budget).ifPresent(total -> given.put("budget", total.toString()));
        Optional.ofNullable(rounds).ifPresent(total -> given.put("rounds", total.toString()));
        Optional.ofNullable(epsilon).ifPresent(share -> given.put("epsilon", share.toString()));
        return given;
    }
}
