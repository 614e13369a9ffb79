package dev.assay.internal.planner.actions.campaign;

import dev.assay.internal.contract.report.History;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.formats.ProblemFile;
import dev.assay.internal.model.Problem;
import dev.assay.internal.planner.rules.Campaign;
import dev.assay.internal.planner.store.PlannerStore;
import dev.assay.internal.planner.store.PlannerTables;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongSupplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Keeps idle planners, dropping the longest unused when they hold too many items. One in use belongs to its thread alone. */
@ApplicationScoped
public class WarmPlanners {
    /** What a solver takes up however small its problem, counted in items. */
    private static final int OVERHEAD = 10_000;

    private final PlannerStore store;
    private final long capacity;
    private final Map<String, WarmPlanner> idle = new LinkedHashMap<>();

    WarmPlanners(PlannerStore store, @ConfigProperty(name = "assay.cached-items") long capacity) {
        this.store = store;
        this.capacity = capacity;
    }

    /** The caller must give it back or close it. */
    public WarmPlanner take(Campaign campaign) {
        List<String> expired = expired(campaign);
        Optional<WarmPlanner> kept = remove(campaign.id());
        kept.filter(stale -> stale.edition != campaign.ties().edition()).ifPresent(WarmPlanner::close);
        WarmPlanner warm = kept.filter(
                        current -> current.edition == campaign.ties().edition())
                .orElseGet(() ->
                        new WarmPlanner(load(campaign.id()), campaign.ties().edition(), expired, campaign.options()));
        if (!warm.cancellation.requested()
                && warm.expired.equals(expired)
                && warm.options.equals(campaign.options().given())) {
            return warm;
        }
        // Cancelled just as its last solve ended, or made for other totals, or for passes that no longer hold.
        return warm.replaced(expired, campaign.options());
    }

    /** Saves reading the problem again, if its first solve comes to this replica. */
    public void expect(String id, Problem problem, long edition, Options options) {
        giveBack(id, new WarmPlanner(problem, edition, List.of(), options));
    }

    public List<String> expired(Campaign campaign) {
        return !campaign.ties().reachBeyondOrders()
                ? List.of()
                : store.query(
                        tables -> List.copyOf(tables.journal(campaign.id()).ever(History.Event.EXPIRED)));
    }

    public synchronized void giveBack(String id, WarmPlanner warm) {
        forget(id);
        idle.put(id, warm);
        while (idle.size() > 1
                && idle.values().stream()
                                .mapToLong(kept -> kept.problem.size() + OVERHEAD)
                                .sum()
                        > capacity) {
            forget(idle.keySet().iterator().next());
        }
    }

    public void forget(String id) {
        remove(id).ifPresent(WarmPlanner::close);
    }

    /** The campaign's problem as it was submitted or last amended, from memory if it is there. */
    public Problem problem(String id) {
        return peek(id, () -> store.query(tables -> tables.editions(id).edition()))
                .orElseGet(() -> load(id));
    }

    /** The same within a transaction. */
    public Problem problem(PlannerTables tables, String id) {
        return peek(id, tables.editions(id)::edition)
                .orElseGet(() -> ProblemFile.stored(tables.documents(id).problem()));
    }

    synchronized List<String> campaignIds() {
        return List.copyOf(idle.keySet());
    }

    /** Another replica may have amended a run's problem, or widened a screen's ranges. */
    private Optional<Problem> peek(String id, LongSupplier edition) {
        return peek(id).filter(warm ->
                        (warm.edition == 0 && warm.submitted.constraints().passOrFail())
                                || warm.edition == edition.getAsLong())
                .map(warm -> warm.submitted);
    }

    private synchronized Optional<WarmPlanner> peek(String id) {
        return Optional.ofNullable(idle.get(id));
    }

    private synchronized Optional<WarmPlanner> remove(String id) {
        return Optional.ofNullable(idle.remove(id));
    }

    private Problem load(String id) {
        return ProblemFile.stored(store.query(tables -> tables.documents(id).problem()));
    }

    /** Another replica may have finished or deleted a campaign that is cached here. */
    @Scheduled(every = "10s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void forgetEnded() {
        List<String> cached = campaignIds();
        if (!cached.isEmpty()) {
            Set<String> live = store.query(tables -> tables.campaigns().unfinished(cached));
            cached.stream().filter(id -> !live.contains(id)).forEach(this::forget);
        }
    }
}
