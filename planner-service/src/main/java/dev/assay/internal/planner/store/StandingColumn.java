package dev.assay.internal.planner.store;

import dev.assay.internal.contract.json.Json;
import dev.assay.internal.model.Standing;
import org.jspecify.annotations.Nullable;

/** A kidney plan's figures as JSON. Other plans have none. */
final class StandingColumn {
    private StandingColumn() {}

    static @Nullable String write(@Nullable Standing standing) {
        return standing == null ? null : Json.write(standing);
    }

    static @Nullable Standing read(@Nullable String json) {
        return json == null ? null : Json.read(json, Standing.class);
    }
}
