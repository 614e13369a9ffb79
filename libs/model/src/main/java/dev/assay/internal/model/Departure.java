package dev.assay.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One person or item that leaves a problem, with what goes with them.
 *
 * @param role empty for an item
 * @param donors those who can then end no chain
 */
public record Departure(Optional<Role> role, String name, List<String> itemIds, List<String> donors) {
    /** Refuses all if one name is unknown, or if there is none. */
    public static List<Departure> of(Problem problem, Map<Role, List<String>> people, List<String> itemIds) {
        List<Departure> departures = new ArrayList<>();
        people.forEach((role, names) -> names.forEach(name -> departures.add(new Departure(
                Optional.of(role),
                name,
                problem.ids(Participants.involving(problem.constraints(), role, name)),
                Participants.donor(problem.constraints(), role, name).stream().toList()))));
        known(problem, itemIds)
                .forEach(item -> departures.add(new Departure(Optional.empty(), item, List.of(item), List.of())));
        if (departures.isEmpty()) {
            throw new InvalidInputException("Name an item or a participant to withdraw.");
        }
        return departures;
    }

    /** Refuses an id that the problem does not have. */
    public static List<String> known(Problem problem, List<String> itemIds) {
        itemIds.stream().filter(item -> problem.indexOf(item) < 0).findFirst().ifPresent(item -> {
            throw new InvalidInputException("The problem has no item '" + item + "'. Use its own ids.");
        });
        return itemIds.stream().distinct().toList();
    }

    /** The same, of ids that may be of any check. */
    public static List<String> knownTests(Problem problem, List<String> ids) {
        known(problem, ids.stream().filter(id -> problem.tests().find(id) < 0).toList());
        return ids.stream().distinct().toList();
    }

    public String title() {
        return role.map(each -> new Member(each.label(), name, new int[0]).title())
                .orElse("the item " + name);
    }
}
