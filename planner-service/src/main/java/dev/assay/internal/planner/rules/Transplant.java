package dev.assay.internal.planner.rules;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A kidney that has been given.
 *
 * @param itemId with {@code recipient}, null for a gift to the waiting list
 * @param partner the donor's own recipient; null for an altruist
 * @param nextDonor the recipient's donor who is to give next in this programme
 */
public record Transplant(
        String campaignId,
        String donor,
        @Nullable String itemId,
        @Nullable String recipient,
        @Nullable String partner,
        @Nullable String nextDonor,
        LocalDate day,
        String doneBy,
        Instant doneAt) {
    /** As the history names it. */
    public String id() {
        return requireNonNullElse(itemId, donor);
    }
}
