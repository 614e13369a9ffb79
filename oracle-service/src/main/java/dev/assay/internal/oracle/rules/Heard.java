package dev.assay.internal.oracle.rules;

import java.util.Set;

/**
 * What a person's word on an order must reckon with.
 *
 * @param last the number of its last finding
 * @param values those that the findings of its latest attempt were read as
 */
public record Heard(long last, Set<Long> values) {
    public static final Heard NOTHING = new Heard(0, Set.of());
}
