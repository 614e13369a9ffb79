package dev.assay.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Which sets of items are allowed. Items are named by their index in the problem. */
public interface Constraints {
    /** Checks distinct items in exact arithmetic, and says what they break, if anything. */
    Optional<String> violation(int[] selected);

    /** False for an item that no plan can hold. */
    boolean fits(int item);

    /** Whether an item must pass a test to be usable at all, instead of having a value to find out. */
    default boolean passOrFail() {
        return false;
    }

    /** Splits a feasible plan into the groups of items that stand or fall together. */
    default List<int[]> parts(int[] selected) {
        return Arrays.stream(selected).mapToObj(item -> new int[] {item}).toList();
    }

    /** Names a part in the user's terms. */
    default String describe(int[] part, List<Item> items) {
        return items.get(part[0]).id();
    }

    /** How large the constraints are, in words. */
    String summary();
}
