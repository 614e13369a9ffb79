package dev.assay.internal.oracle.rules;

import org.jspecify.annotations.Nullable;

/**
 * A person's last word on an order. The simulated lab's plain answers are stored so too, since they need no weighing.
 *
 * @param value null for a retraction
 * @param attempt the last that it speaks of
 * @param at in milliseconds since 1970
 * @param covers the number of the last finding that had come by then
 */
public record PersonsDecision(@Nullable Long value, int attempt, long at, long covers) {}
