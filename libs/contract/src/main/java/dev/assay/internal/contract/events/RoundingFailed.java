package dev.assay.internal.contract.events;

/** No plan could be made for this version of the campaign, which therefore fails. */
public record RoundingFailed(String campaignId, long version, String reason) implements Event {}
