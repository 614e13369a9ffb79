package dev.assay.internal.contract.http;

import dev.assay.internal.model.Role;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Items by their ids and, for a withdrawal, people by their names. A participant's name must not fit two unrelated people.
 *
 * @param seen if given, the request is refused unless this is still the items' attempt, or for a lock, the last revision
 */
public record Selection(
        @Nullable List<String> items,
        @Nullable List<String> participants,
        @Nullable List<String> donors,
        @Nullable List<String> recipients,
        @Nullable List<String> left,
        @Nullable List<String> right,
        @Nullable String reason,
        @Nullable Integer seen) {
    public static final Selection NOTHING = new Selection(null, null, null, null, null, null, null, null);

    public static Selection ofItems(List<String> ids) {
        return new Selection(ids, null, null, null, null, null, null, null);
    }

    public Selection because(@Nullable String why) {
        return new Selection(items, participants, donors, recipients, left, right, why, seen);
    }

    public boolean selectsNothing() {
        return itemIds().isEmpty() && people().values().stream().allMatch(List::isEmpty);
    }

    public List<String> itemIds() {
        return names(items);
    }

    public Map<Role, List<String>> people() {
        return new EnumMap<>(Map.of(
                Role.PARTICIPANT,
                names(participants),
                Role.DONOR,
                names(donors),
                Role.RECIPIENT,
                names(recipients),
                Role.LEFT,
                names(left),
                Role.RIGHT,
                names(right)));
    }

    /** A list from JSON may hold nulls. */
    public static List<String> names(@Nullable List<String> given) {
        return given == null ? List.of() : given.stream().map(String::valueOf).toList();
    }
}
