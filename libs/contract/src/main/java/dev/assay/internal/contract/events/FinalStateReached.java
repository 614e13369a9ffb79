package dev.assay.internal.contract.events;

/** A campaign has asked all that it will. The payload is a {@link RoundingInput}. */
public record FinalStateReached(String campaignId, long version, Payload state) implements Event {}
