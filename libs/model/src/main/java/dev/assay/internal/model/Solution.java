package dev.assay.internal.model;

import org.jspecify.annotations.Nullable;

/**
 * The checked plan that a campaign ends with, and the method that found it.
 *
 * @param relaxed on request, a second plan that may break each bound by d − 1
 */
public record Solution(int[] items, long value, String method, int @Nullable [] relaxed) {}
