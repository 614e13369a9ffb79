package dev.assay.internal.contract.http;

import dev.assay.internal.model.InvalidInputException;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Part of a long list.
 *
 * @param next the value of {@code after} for the next page; null on the last
 */
public record Page<T>(List<T> items, @Nullable Long next) {
    private static final int LARGEST = 10_000;

    /** Checks the size of page that a client asks for. */
    public static int limit(int limit) {
        if (limit < 1 || limit > LARGEST) {
            throw new InvalidInputException("limit (" + limit + ") must lie between 1 and " + LARGEST + ".");
        }
        return limit;
    }

    /** From up to {@code limit + 1} rows, of which the last only shows that there are more. */
    public static <R, T> Page<T> of(
            List<R> rows, int limit, java.util.function.ToLongFunction<R> cursor, Function<R, T> view) {
        return new Page<>(
                rows.stream().limit(limit).map(view).toList(),
                rows.size() > limit ? cursor.applyAsLong(rows.get(limit - 1)) : null);
    }
}
