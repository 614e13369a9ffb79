package dev.assay.internal.contract.events;

/** Everything about the campaign is to be erased, and no order of it taken ever again. */
public record CampaignDeleted(String campaignId) implements Event {}
