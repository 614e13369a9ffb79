package dev.assay.internal.oracle.rules;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * A person's last word on an order. Known results and the simulated lab's plain answers are stored so too, since they need no weighing.
 *
 * @param value null for a retraction
 * @param attempt the last that it speaks of
 * @param at in milliseconds since 1970. For a known pass, the time of its test
 * @param covers the number of the last finding about its subject that had come by then
 * @param overrules whether it says that what stood before was wrong, also in other runs
 */
public record PersonsDecision(
        @Nullable Long value,
        int attempt,
        long at,
        long covers,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean overrules) {}
