package dev.assay.internal.contract.http;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A query as the API shows it.
 *
 * @param dueAt empty if it was not ordered
 * @param suspended whether it waits for a person. Its state is then abandoned
 * @param doubt why its answer does not count, if it is suspended
 * @param results what has been said of a test whose answer is suspended
 * @param sequence that of its latest entry in the oracle's log
 * @param needless whether it is out, though every exchange that it was to complete has failed
 */
public record QueryView(
        String id,
        String orderId,
        int attempt,
        int round,
        String state,
        @Nullable BigDecimal value,
        @Nullable String outcome,
        String reason,
        String dueAt,
        boolean overdue,
        boolean suspended,
        @Nullable String doubt,
        List<String> results,
        int sequence,
        boolean needless) {}
