package dev.assay.internal.planner.api;

import dev.assay.internal.formats.report.Report;
import dev.assay.internal.messaging.events.Doubt;
import dev.assay.internal.planner.store.QueryRow;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A query as the API shows it.
 *
 * @param suspended whether its doubt waits for a person. Its state is then abandoned
 * @param doubt why its answer does not count, if it is in doubt
 * @param results what has been said of a test that is in doubt
 * @param sequence that of its latest entry in the oracle's log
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
        int sequence) {
    public static QueryView of(QueryRow row) {
        Report.Asked asked = Report.Asked.of(
                row.item().id(), row.round(), row.domain(), row.standing().answer(), row.reason());
        Doubt doubt = row.withdrawn() ? null : row.standing().doubt();
        return new QueryView(
                asked.id(),
                row.orderId(),
                row.standing().attempt(),
                row.round(),
                row.stateLabel(),
                asked.value(),
                asked.outcome(),
                row.reason(),
                row.dueAt().toString(),
                row.overdue(),
                row.suspended(),
                doubt == null ? null : doubt.reason(),
                doubt == null ? List.of() : doubt.results(),
                row.standing().sequence());
    }
}
