package dev.assay.internal.messaging.events;

/** The oracle has carried out a {@link CampaignDeleted}. */
public record CampaignErased(String campaignId) implements Event {}
