package dev.assay.internal.contract.programme;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * New cells for one person. A role that is not named stays as it is, and an empty list clears it.
 *
 * @param name with the side before it, where a donor and a recipient share it
 * @param seen if given, the edit is refused unless this is still the person's version
 */
public record PersonEdit(
        @Nullable String name,
        @Nullable Map<String, List<String>> cells,
        @Nullable String reason,
        @Nullable Long seen) {}
