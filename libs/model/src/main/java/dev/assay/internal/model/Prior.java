package dev.assay.internal.model;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What is thought of an item before any test. It guides the choice of tests, and no bound relies on it.
 *
 * @param stated whether the user has said anything of the odds. If not, the item's {@code p} is only the default
 * @param distribution in place of {@code p}
 * @param groups by kind, such as ligand: items of one group tend to turn out alike
 */
public record Prior(boolean stated, Optional<Distribution> distribution, Map<String, String> groups) {
    /** Just the item's {@code p}. */
    public static final Prior CHANCE = new Prior(true, Optional.empty(), Map.of());

    public static final Prior UNSTATED = new Prior(false, Optional.empty(), Map.of());

    private static final int MOST_GROUPS = 24;

    public Prior {
        if (groups.size() > MOST_GROUPS
                || groups.entrySet().stream().anyMatch(group -> !isName(group.getKey()) || !isName(group.getValue()))) {
            throw new InvalidInputException("an item may be in up to " + MOST_GROUPS
                    + " groups, each with a kind and a name of 1 to " + Item.LONGEST_ID + " characters.");
        }
        groups = groups.isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(groups));
    }

    private static boolean isName(String text) {
        return !text.isBlank() && text.length() <= Item.LONGEST_ID && text.indexOf('\0') < 0;
    }

    public Prior with(Distribution stating) {
        return new Prior(true, Optional.of(stating), groups);
    }

    public Prior in(Map<String, String> others) {
        return new Prior(stated, distribution, others);
    }

    Prior withChance() {
        return groups.isEmpty() ? CHANCE : CHANCE.in(groups);
    }
}
