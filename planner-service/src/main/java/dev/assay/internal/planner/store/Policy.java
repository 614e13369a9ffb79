package dev.assay.internal.planner.store;

import dev.assay.internal.contract.options.Catalogue;
import dev.assay.internal.contract.options.OnDeadline;


import dev.assay.internal.contract.options.Settings;
import java.time.Instant;

/**
 * What is done about queries that get no answer, and whether rounds wait for a person.
 *
 * @param attempts how often a test is ordered at most, where the policy is to retry
 */
public record Policy(long deadlineMillis, OnDeadline onDeadline, int attempts, boolean approve) {

    public static Policy from(Settings settings) {
        return new Policy(settings.get(Catalogue.DEADLINE).toMillis(), settings.get(Catalogue.ON_DEADLINE), settings.get(Catalogue.ATTEMPTS).intValue(), settings.get(Catalogue.APPROVE));
    }

    public boolean retriesAfter(int attempt) {
        return onDeadline == OnDeadline.RETRY && attempt < attempts;
    }

    /** For an order placed now. */
    public Instant due() {
        return Instant.now().plusMillis(deadlineMillis);
    }
}
