package dev.assay.internal.contract.report;

/** The campaign that a report is of, and when its plan was made. */
public record Origin(String id, String name, String madeAt) {}
