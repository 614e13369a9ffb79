package dev.assay.internal.contract.events;

import org.jspecify.annotations.Nullable;

/**
 * A campaign has asked all that it will.
 *
 * @param state a {@link RoundingInput}
 * @param settled a {@link Solution}, if the planner has one that rounding is not to improve on
 */
public record FinalStateReached(
        String campaignId,
        long version,
        Payload state,
        @Nullable Payload settled) implements Event {}
