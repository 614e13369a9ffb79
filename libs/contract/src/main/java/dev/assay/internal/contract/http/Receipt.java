package dev.assay.internal.contract.http;

/** How many statements were new, and how many only repeated what was known. */
public record Receipt(int recorded, int repeated) {}
