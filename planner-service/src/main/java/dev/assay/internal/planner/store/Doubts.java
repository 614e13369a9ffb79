package dev.assay.internal.planner.store;

import dev.assay.internal.contract.events.Doubt;
import dev.assay.internal.contract.json.Json;
import org.jspecify.annotations.Nullable;

/** A doubt as a column holds it. */
public final class Doubts {
    private Doubts() {}

    public static @Nullable String write(@Nullable Doubt doubt) {
        return doubt == null ? null : Json.write(doubt);
    }

    public static @Nullable Doubt read(@Nullable String json) {
        return json == null ? null : Json.read(json, Doubt.class);
    }
}
