package dev.assay.internal.contract.record;

import dev.assay.internal.contract.events.OrdersCancelled;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the oracle has made of open orders that were sent again.
 *
 * @param ended those that are not open there, each at its latest attempt
 * @param refusal why it cannot serve the campaign, if so
 */
public record Delivery(
        List<OrdersCancelled.Attempt> ended, @Nullable String refusal) {}
