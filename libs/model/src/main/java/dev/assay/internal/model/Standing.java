package dev.assay.internal.model;

import dev.assay.internal.model.exchange.Level;
import dev.assay.internal.model.exchange.Levels;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a kidney plan gives, where its value alone would not say. Campaigns store this, so add fields, but change none.
 *
 * @param levels of a ranked objective, in rank order; empty under the plain score
 */
public record Standing(int transplants, List<Rank> levels) {
    /** A level, with the plan's {@link Merits merit} on it, and the bound beside that plan. */
    public record Rank(String name, long merit, long bound) {}

    /** Null unless the problem is a kidney pool. */
    public static @Nullable Standing of(Problem problem, int[] plan, Merits merits, Merits bounds) {
        if (!(problem.constraints() instanceof KidneyPool pool)) {
            return null;
        }
        List<Level> levels = problem.ranked() ? Levels.of(pool.programme()) : List.of();
        return new Standing(
                plan.length,
                IntStream.range(0, levels.size())
                        .mapToObj(rank -> new Rank(levels.get(rank).name(), merits.get(rank), bounds.get(rank)))
                        .toList());
    }

    /** Of a plan with this value, and perhaps this standing. */
    public static Merits merits(long value, @Nullable Standing standing) {
        return standing == null || standing.levels.isEmpty()
                ? Merits.of(value)
                : Merits.of(standing.levels.stream().mapToLong(Rank::merit).toArray());
    }

    /** Likewise, of a bound. */
    public static Merits bounds(long upperBound, @Nullable Standing standing) {
        return standing == null || standing.levels.isEmpty()
                ? Merits.of(upperBound)
                : Merits.of(standing.levels.stream().mapToLong(Rank::bound).toArray());
    }
}
