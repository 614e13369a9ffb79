package dev.assay.internal.contract.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.assay.internal.model.ExchangeOnlyIf;
import dev.assay.internal.model.KidneyPool;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a plan does for a recipient whose own donor is compatible.
 *
 * @param donor who gives to them; null if nobody does
 * @param reason a whole sentence, without its full stop
 */
public record CompatiblePair(
        String recipient,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String donor,
        String reason) {
    /** Null if the pool has no such pair. */
    static @Nullable List<CompatiblePair> of(KidneyPool pool, int[] plan) {
        Map<Integer, Integer> donors = new HashMap<>();
        Arrays.stream(plan).forEach(arc -> donors.put(pool.recipientOf()[arc], pool.donorOf()[arc]));
        List<CompatiblePair> pairs = new ArrayList<>();
        for (int recipient = 0; recipient < pool.recipients().size(); recipient++) {
            String name = pool.recipients().get(recipient);
            ExchangeOnlyIf rule = pool.programme().recipient(name).exchangeOnlyIf();
            Integer donor = donors.get(recipient);
            if (rule != null && donor != null) {
                String giver = pool.donors().get(donor);
                pairs.add(new CompatiblePair(
                        name,
                        giver,
                        pool.pairedWith()[donor] == recipient
                                ? name + " receives from their own donor, " + giver + ", who is compatible"
                                : name + " has a compatible donor of their own, and receives from " + giver + ", who "
                                        + rule.phrase + age(pool, giver, rule)));
            } else if (rule != null && rule != ExchangeOnlyIf.ANY) {
                pairs.add(
                        new CompatiblePair(
                                name,
                                null,
                                name
                                        + " is not matched. Their own donor is compatible by the lists, so they were offered only a donor who "
                                        + rule.phrase
                                        + ". If their own crossmatch has failed, give that as a known result in the next run, which then offers them every donor"));
            }
        }
        return pairs.isEmpty() ? null : pairs;
    }

    private static String age(KidneyPool pool, String donor, ExchangeOnlyIf rule) {
        Double age = pool.programme().donor(donor).age();
        return rule == ExchangeOnlyIf.YOUNGER && age != null
                ? ", at " + BigDecimal.valueOf(age).stripTrailingZeros().toPlainString()
                : "";
    }
}
