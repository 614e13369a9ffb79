package dev.assay.internal.contract.events;

/** The oracle has carried out a {@link CampaignDeleted}. */
public record CampaignErased(String campaignId) implements Event {}
