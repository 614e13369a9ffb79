package dev.assay.internal.contract.http;

/** The value of the option {@code truth} for a campaign that is to use it. */
public record StoredTruth(String id) {}
