package dev.assay.api;

/**
 * An offer that a pool leaves out only because something is not known.
 *
 * @param remedy the typing, or other fact, that would settle it
 */
public record DoubtfulOffer(String donor, String recipient, String reason, String remedy) {}
