package dev.assay.internal.contract.events;

import java.util.Map;

/**
 * What the planner knows of a campaign's orders and answers, as a digest for each block of positions.
 *
 * @param stamp comes back in the {@link TallyCompared}
 */
public record TallyTaken(String campaignId, String stamp, Map<Integer, String> blocks) implements Event {}
