package dev.assay.internal.contract.events;

import java.util.List;

/** Blocks in which the oracle's tally is not the planner's. With none, the two agree. */
public record TallyCompared(String campaignId, String stamp, List<Integer> differing) implements Event {}
