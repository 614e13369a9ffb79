package dev.assay.internal.contract.events;

/** The oracle cannot serve the campaign at all, which therefore fails. */
public record OrdersRefused(String campaignId, String reason) implements Event {}
