package dev.assay.internal.planner.rules;

import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.OnDeadline;
import dev.assay.internal.model.options.Settings;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is done about queries that get no answer, and whether rounds wait for a person.
 *
 * @param attempts how often a test is ordered at most, where the policy is to retry
 */
public record Policy(long deadlineMillis, OnDeadline onDeadline, int attempts, boolean approve) {

    public static Policy from(Settings settings) {
        return new Policy(
                settings.get(Catalogue.DEADLINE).toMillis(),
                settings.get(Catalogue.ON_DEADLINE),
                settings.get(Catalogue.ATTEMPTS).intValue(),
                settings.get(Catalogue.APPROVE));
    }

    /** Of queries that are overdue, failed or retracted, those that are ordered again, in turn while the budget lasts. */
    public List<QueryRow> retried(List<QueryRow> rows, long budget) {
        return affordable(
                rows.stream()
                        .filter(row ->
                                onDeadline == OnDeadline.RETRY && row.progress().attempt() < attempts)
                        .toList(),
                budget);
    }

    /** In turn, while the budget lasts. */
    public static List<QueryRow> affordable(List<QueryRow> rows, long budget) {
        List<QueryRow> again = new ArrayList<>();
        long left = budget;
        for (QueryRow row : rows) {
            if (row.item().cost() <= left) {
                left -= row.item().cost();
                again.add(row);
            }
        }
        return again;
    }

    public Instant due(Instant ordered, @Nullable Route route) {
        return route == null || route.deadline() == null
                ? ordered.plusMillis(deadlineMillis)
                : ordered.plus(Catalogue.DEADLINE.parse(route.deadline()));
    }
}
