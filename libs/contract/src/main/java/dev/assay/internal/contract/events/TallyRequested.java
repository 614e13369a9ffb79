package dev.assay.internal.contract.events;

import org.jspecify.annotations.Nullable;

/**
 * The oracle is not sure that the planner has heard everything, and asks for a {@link TallyTaken}.
 *
 * @param firstOrderedAt when its oldest order was placed, in ISO 8601; absent if it has none
 */
public record TallyRequested(String campaignId, @Nullable String firstOrderedAt) implements Event {}
