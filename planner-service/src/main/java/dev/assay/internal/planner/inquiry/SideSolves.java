package dev.assay.internal.planner.inquiry;

import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.messaging.Unavailable;
import dev.assay.internal.model.Problem;
import dev.assay.internal.planner.PlannerStore;
import dev.assay.internal.planner.round.WarmPlanners;
import dev.assay.internal.service.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** Runs the solves that somebody waits for and no campaign needs: a few at a time, and none for long. */
@ApplicationScoped
public class SideSolves {
    private static final int AT_ONCE = 3;
    private static final int PATIENCE_SECONDS = 20;
    private static final int LONGEST_SECONDS = 300;

    private final Semaphore places = new Semaphore(AT_ONCE, true);
    private final PlannerStore store;
    private final WarmPlanners planners;

    SideSolves(PlannerStore store, WarmPlanners planners) {
        this.store = store;
        this.planners = planners;
    }

    public Standing standing(String id) {
        Problem problem = planners.problem(id);
        return store.snapshot(tables -> Standing.of(tables, id, problem));
    }

    <T> T run(Standing standing, Function<Cancellation, T> solve) {
        try {
            if (!places.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                throw new Refusal(429, "Too many plans are being worked out. Try again shortly.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Unavailable("Planning", e);
        }
        Cancellation cancellation = new Cancellation();
        CompletableFuture.delayedExecutor(LONGEST_SECONDS, TimeUnit.SECONDS).execute(cancellation::request);
        try {
            return solve.apply(cancellation);
        } catch (CancellationException e) {
            throw Refusal.conflict("That takes more than " + LONGEST_SECONDS
                    + " seconds for this problem. Wait for the campaign's own plan.");
        } finally {
            places.release();
        }
    }
}
