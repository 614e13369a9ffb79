package dev.assay.internal.planner.flow;

import dev.assay.internal.formats.ProblemFile;
import dev.assay.internal.model.Problem;
import dev.assay.internal.planner.store.Campaign;
import dev.assay.internal.planner.store.Campaigns;
import dev.assay.internal.planner.store.Documents;
import dev.assay.internal.planner.store.KnownPasses;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jdbi.v3.core.Jdbi;

/** Keeps idle workbenches, dropping the longest unused when they hold too many items. One in use belongs to its thread alone. */
@ApplicationScoped
public class Workbenches {
    /** What a solver takes up however small its problem, counted in items. */
    private static final int OVERHEAD = 10_000;

    private final Jdbi jdbi;
    private final long capacity;
    private final Map<String, Workbench> idle = new LinkedHashMap<>();

    Workbenches(Jdbi jdbi, @ConfigProperty(name = "assay.cached-items") long capacity) {
        this.jdbi = jdbi;
        this.capacity = capacity;
    }

    /** The caller must give it back or close it. */
    Workbench take(Campaign campaign) {
        List<String> expired = expired(campaign);
        Workbench workbench =
                remove(campaign.id()).orElseGet(() -> new Workbench(load(campaign.id()), expired, campaign.options()));
        if (!workbench.cancellation.requested() && workbench.expired.equals(expired)) {
            return workbench;
        }
        // Cancelled just as its last solve ended, or made for passes that no longer hold.
        workbench.close();
        return new Workbench(workbench.submitted, expired, campaign.options());
    }

    List<String> expired(Campaign campaign) {
        return campaign.setup().lab().passValidMillis() == null
                ? List.of()
                : jdbi.withHandle(sql -> new KnownPasses(sql, campaign.id()).expired());
    }

    synchronized void giveBack(String id, Workbench workbench) {
        forget(id);
        idle.put(id, workbench);
        while (idle.size() > 1
                && idle.values().stream()
                                .mapToLong(kept -> kept.problem.size() + OVERHEAD)
                                .sum()
                        > capacity) {
            forget(idle.keySet().iterator().next());
        }
    }

    void forget(String id) {
        remove(id).ifPresent(Workbench::close);
    }

    /** The campaign's problem as it was submitted, from memory if it is there. */
    public Problem problem(String id) {
        return peek(id).orElseGet(() -> load(id));
    }

    synchronized List<String> campaignIds() {
        return List.copyOf(idle.keySet());
    }

    private synchronized Optional<Problem> peek(String id) {
        return Optional.ofNullable(idle.get(id)).map(workbench -> workbench.submitted);
    }

    private synchronized Optional<Workbench> remove(String id) {
        return Optional.ofNullable(idle.remove(id));
    }

    private Problem load(String id) {
        return ProblemFile.stored(jdbi.withHandle(sql -> new Documents(sql, id).problem()));
    }

    /** Another replica may have finished or deleted a campaign that is cached here. */
    @Scheduled(every = "10s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void forgetEnded() {
        List<String> cached = campaignIds();
        if (!cached.isEmpty()) {
            Set<String> live = jdbi.withHandle(sql -> new Campaigns(sql).unfinished(cached));
            cached.stream().filter(id -> !live.contains(id)).forEach(this::forget);
        }
    }
}
