package dev.assay.internal.contract.record;

import dev.assay.internal.contract.events.OrdersPlaced;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Part of a campaign's items and people, by which the oracle finds the results that bear on them. It may come twice.
 *
 * @param programme passes are shared only within it
 * @param openedAt when the campaign was submitted, in milliseconds since 1970
 * @param statedAt when its people's profiles were stated, which is later if a register has changed them
 */
public record Enrolment(
        String campaignId,
        String programme,
        @Nullable String programmeName,
        long openedAt,
        long statedAt,
        OrdersPlaced.Lab lab,
        List<Person> people,
        List<Subject> subjects) {
    /**
     * Somebody in the campaign. Two who share an alias are the same.
     *
     * @param profile what a pass depends on, by kind
     */
    public record Person(String name, List<String> aliases, Map<String, List<String>> profile) {}

    /**
     * An item, as the order that would test it, at attempt 0.
     *
     * @param first with {@code second}, the names of the people whom it is about. Absent if it shares nothing
     * @param known its result from beforehand, if it has one
     * @param knownAt when that test was done, in milliseconds since 1970; 0 if nobody knows
     */
    public record Subject(
            OrdersPlaced.Order order,
            @Nullable String first,
            @Nullable String second,
            @Nullable String known,
            long knownAt) {}
}
