package dev.assay.internal.contract.events;

/** The checked plan for one version of a campaign. The payload is the engine's solution as JSON. */
public record SolutionFound(String campaignId, long version, Payload solution) implements Event {}
