package dev.assay.internal.cli.stack;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;

/** Tells a process that keeps dying from one that has died now and then over months. */
final class Restarts {
    private static final int MOST = 20;
    private static final Duration WITHIN = Duration.ofHours(1);

    private final Deque<Instant> recent = new ArrayDeque<>();

    /** Counts one, and says whether it is worth making. */
    boolean allow(Instant now) {
        recent.removeIf(now.minus(WITHIN)::isAfter);
        recent.add(now);
        return recent.size() <= MOST;
    }
}
