package dev.assay.internal.contract.events;

/** Work on a preview, whose id stands where a campaign's would. */
public record PreviewRequested(String campaignId) implements Event {}
