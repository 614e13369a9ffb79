package dev.assay.internal.contract.http;

/** How many of a campaign's orders have arrived. Fewer than the planner's order count means that some are on their way. */
public record Arrivals(int orders) {}
