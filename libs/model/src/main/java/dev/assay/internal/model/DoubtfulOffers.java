package dev.assay.internal.model;

import java.util.List;

/**
 * Offers of one donor that are left out of a pool only because something is not known.
 *
 * @param remedy the typing, or other fact, that would settle them
 */
public record DoubtfulOffers(String donor, List<String> recipients, String reason, String remedy) {
    public DoubtfulOffers {
        recipients = List.copyOf(recipients);
    }
}
