package dev.assay.internal.contract.events;

import java.util.List;

/** Tests that are no longer needed. This may overtake the event that placed them. */
public record OrdersCancelled(String campaignId, List<Attempt> orders) implements Event {
    /** Cancels this attempt and all earlier ones. */
    public record Attempt(String orderId, int attempt) {}
}
