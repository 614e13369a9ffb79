package dev.assay.internal.planner.store;

import dev.assay.internal.contract.json.Json;
import dev.assay.internal.contract.events.Doubt;
import org.jspecify.annotations.Nullable;

/** A doubt as a column holds it. */
final class Doubts {
    private Doubts() {}

    static @Nullable String write(@Nullable Doubt doubt) {
        return doubt == null ? null : Json.write(doubt);
    }

    static @Nullable Doubt read(@Nullable String json) {
        return json == null ? null : Json.read(json, Doubt.class);
    }
}
