package dev.assay.internal.oracle.rules;

import dev.assay.internal.contract.events.Doubt;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * What an order's answer is: a value, a doubt, or neither.
 *
 * @param attempt the one that the value or the doubt comes from
 * @param failed whether the latest attempt will give no value
 * @param held the findings that need a person, by number, and why
 * @param expires when the value will be too old, in milliseconds since 1970
 */
public record Ruling(
        OptionalLong value,
        @Nullable Doubt doubt,
        int attempt,
        boolean failed,
        Map<Long, String> held,
        OptionalLong expires) {}
