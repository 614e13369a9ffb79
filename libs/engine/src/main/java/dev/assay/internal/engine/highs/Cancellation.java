package dev.assay.internal.engine.highs;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Lets another thread end a solve. Solvers look at it between steps, also inside HiGHS. */
public final class Cancellation {
    private volatile boolean requested;
    private volatile @Nullable Cancellation leader;
    private volatile @Nullable Long hurryFrom;

    /** From now on it is also requested whenever that one is, which suits a solver that is kept for several pieces of work. */
    public void follow(@Nullable Cancellation other) {
        leader = other;
    }

    public void request() {
        requested = true;
    }

    public boolean requested() {
        Cancellation other = leader;
        if (other != null && other.requested()) {
            requested = true;
        }
        return requested;
    }

    /** After this long, searches take their work as spent, and return the plan and the proven bound that they have. The first call counts. */
    public void hurryAfter(Duration patience) {
        if (hurryFrom == null) {
            hurryFrom = System.nanoTime() + patience.toNanos();
        }
    }

    public boolean hurried() {
        Long from = hurryFrom;
        Cancellation other = leader;
        return (from != null && System.nanoTime() - from >= 0) || (other != null && other.hurried());
    }

    /** Throws {@link CancellationException} once cancelled. A solver that this interrupts must be closed, not reused. */
    public void check() {
        if (requested()) {
            throw new CancellationException("The solve was cancelled");
        }
    }
}
