package dev.assay.internal.contract.record;

import java.util.List;

/**
 * The campaigns whose logs have changed, oldest change first.
 *
 *  @param labs those that are set up
 */
public record LogChanges(List<Change> campaigns, List<String> labs) {
    /** {@code head} is the place of its last page, and {@code mark} is where to ask from after it. */
    public record Change(String id, long head, boolean deleted, long mark) {}
}
