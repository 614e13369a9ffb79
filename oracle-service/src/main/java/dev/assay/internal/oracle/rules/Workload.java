package dev.assay.internal.oracle.rules;

/** How many orders a lab has open, and a sum that changes when they do. */
public record Workload(int count, long checksum) {}
