package dev.assay.internal.engine.campaign;

/** One of the problem's tests, by its number, and in a few words why it is worth doing. */
public record Query(int item, String reason) {}
