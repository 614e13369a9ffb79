package dev.assay.internal.contract.http;

/** An error as RFC 9457 has it. */
public record ProblemDetails(String type, String title, int status, String detail) {}
