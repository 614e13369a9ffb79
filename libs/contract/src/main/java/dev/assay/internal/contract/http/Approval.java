package dev.assay.internal.contract.http;

/** The version of the proposal that was seen. */
public record Approval(long version) {}
