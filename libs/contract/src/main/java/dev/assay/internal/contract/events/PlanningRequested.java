package dev.assay.internal.contract.events;

/** Planning work, which is void once the campaign has moved past this version. */
public record PlanningRequested(String campaignId, long version) implements Event {}
