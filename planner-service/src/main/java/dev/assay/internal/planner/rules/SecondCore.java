package dev.assay.internal.planner.rules;

import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Shares work with another core, if it is large enough to gain from that. */
public final class SecondCore {
    /** With fewer items, a second core costs more than it brings. */
    private static final int MANY = 10_000;

    private SecondCore() {}

    /** Ask for the result once. Small work is done only then. */
    public static <T> Supplier<T> start(int items, Supplier<T> work) {
        return items < MANY ? work : ForkJoinTask.adapt(work::get).fork()::join;
    }

    /** The results for 0 up to {@code items}, in order. */
    public static <T> List<T> map(int items, IntFunction<T> work) {
        IntStream places = IntStream.range(0, items);
        return (items < MANY ? places : places.parallel()).mapToObj(work).toList();
    }
}
