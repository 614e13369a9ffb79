package dev.assay.internal.contract.http;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Transplants that have been done.
 *
 * @param names for each exchange one of its people or transplants. A chain is done as far as them
 * @param date like 2026-03-14; today if it is left out
 * @param only whether just the named transplant was done, and not the rest of its exchange
 * @param undo whether to take back what was recorded by mistake
 */
public record Surgery(
        @Nullable List<String> names,
        @Nullable String date,
        @Nullable Boolean only,
        @Nullable Boolean undo) {}
