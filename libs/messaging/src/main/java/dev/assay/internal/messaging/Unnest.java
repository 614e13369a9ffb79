package dev.assay.internal.messaging;

import java.util.Collection;
import java.util.function.Function;
import org.jdbi.v3.core.statement.SqlStatement;
import org.jspecify.annotations.Nullable;

/** Binds many rows to one statement, as an array for each column. SQL's {@code unnest} makes rows of them again. */
public record Unnest<T, S extends SqlStatement<S>>(S statement, Collection<T> rows) {
    public <V> Unnest<T, S> column(String name, Class<V> type, Function<T, @Nullable V> value) {
        statement.bindArray(name, type, rows.stream().map(value).toList());
        return this;
    }

    public Unnest<T, S> texts(String name, Function<T, @Nullable String> value) {
        return column(name, String.class, value);
    }

    public Unnest<T, S> integers(String name, Function<T, @Nullable Integer> value) {
        return column(name, Integer.class, value);
    }
}
