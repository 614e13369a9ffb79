package dev.assay.internal.planner.actions.inquiry;

import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.model.Problem;
import dev.assay.internal.planner.actions.campaign.Standing;
import dev.assay.internal.planner.actions.campaign.WarmPlanners;
import dev.assay.internal.planner.actions.record.Relations;
import dev.assay.internal.planner.store.PlannerStore;
import dev.assay.internal.service.Refusal;
import dev.assay.internal.service.solves.Solves;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** Runs the solves that somebody waits for and no campaign needs: as there is room, and none for long. */
@ApplicationScoped
public class SideSolves {

    private static final int PATIENCE_SECONDS = 20;
    private static final int LONGEST_SECONDS = 300;

    private final Solves solves;
    private final PlannerStore store;
    private final WarmPlanners planners;
    private final Relations relations;

    SideSolves(PlannerStore store, WarmPlanners planners, Solves solves, Relations relations) {
        this.relations = relations;
        this.solves = solves;
        this.store = store;
        this.planners = planners;
    }

    public Standing standing(String id) {
        relations.settle(id);
        Problem problem = planners.problem(id);
        return store.snapshot(tables -> Standing.of(tables, id, problem));
    }

    public <T> T run(Standing standing, Function<Cancellation, T> solve) {
        Instant tooLate = Instant.now().plusSeconds(PATIENCE_SECONDS);
        Cancellation cancellation = new Cancellation();
        CompletableFuture.delayedExecutor(LONGEST_SECONDS, TimeUnit.SECONDS).execute(cancellation::request);
        try {
            return solves.admitted(
                    standing.problem().size(), () -> Instant.now().isAfter(tooLate), () -> solve.apply(cancellation));
        } catch (CancellationException e) {
            throw Refusal.conflict("That takes more than " + LONGEST_SECONDS
                    + " seconds for this problem. Wait for the campaign's own plan.");
        }
    }
}
