package dev.assay.internal.contract.report;

/** A mean, and the range from the 10th to the 90th percentile. */
public record Spread(double mean, double low, double high) {}
