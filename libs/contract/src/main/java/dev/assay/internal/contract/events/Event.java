package dev.assay.internal.contract.events;

/** The data of a CloudEvent. Every event is about one campaign, whose id is the record's key. */
public interface Event {
    String campaignId();
}
