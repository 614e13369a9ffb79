package dev.assay.internal.contract.http;

import java.math.BigDecimal;
import java.util.List;

/**
 * A round that waits for a person's approval.
 *
 * @param version to be sent with the approval, so that only what was seen is approved
 */
public record Proposal(long version, int round, BigDecimal cost, List<Test> queries) {
    /** A query that would be ordered. */
    public record Test(String id, String reason) {}
}
