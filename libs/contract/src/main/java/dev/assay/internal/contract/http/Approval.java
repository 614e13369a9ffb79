package dev.assay.internal.contract.http;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A person's word on a proposed round.
 *
 * @param version of the proposal that was seen
 * @param without its tests that are struck out, and are not proposed again
 */
public record Approval(long version, @Nullable List<String> without) {}
