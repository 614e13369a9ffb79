package dev.assay.internal.planner.actions.planning;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.planning.Planner;
import dev.assay.internal.messaging.Unavailable;
import dev.assay.internal.model.Merits;
import dev.assay.internal.model.Standing;
import dev.assay.internal.planner.actions.campaign.LockedCampaign;
import dev.assay.internal.planner.actions.campaign.WarmPlanner;
import dev.assay.internal.planner.rules.Campaign;
import dev.assay.internal.planner.rules.CampaignEvent;
import dev.assay.internal.planner.rules.CampaignProgress;
import dev.assay.internal.planner.store.PlannerStore;
import dev.assay.internal.planner.store.Proofs;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/** Publishes the sure value and the proven bound of a solve that takes long, as they improve. */
@ApplicationScoped
public class LiveFigures {
    private static final Logger LOG = Logger.getLogger(LiveFigures.class);
    private static final Duration FIRST_FIGURES = Duration.ofSeconds(2);
    private static final Duration LATER_FIGURES = Duration.ofSeconds(8);
    /** Checking and storing a proof gets one part in this many of the time. */
    private static final int SHARE = 10;

    private static final class Watch {
        final Campaign campaign;
        final WarmPlanner warm;
        final Planner planner;
        long dueAt;
        CampaignProgress.Figures shown;

        Watch(Campaign campaign, WarmPlanner warm) {
            this.campaign = campaign;
            this.warm = warm;
            planner = warm.planner();
            shown = campaign.progress().figures();
            dueAt = System.nanoTime() + (shown.upperBound() == null ? FIRST_FIGURES : LATER_FIGURES).toNanos();
        }
    }

    private final PlannerStore store;
    private final Set<Watch> watches = ConcurrentHashMap.newKeySet();

    LiveFigures(PlannerStore store) {
        this.store = store;
    }

    <T> T during(Campaign campaign, WarmPlanner warm, Supplier<T> solve) {
        Watch watch = new Watch(campaign, warm);
        watches.add(watch);
        try {
            return solve.get();
        } finally {
            watches.remove(watch);
        }
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void publishWhatIsDue() {
        for (Watch watch : watches) {
            long start = System.nanoTime();
            if (start - watch.dueAt >= 0) {
                try {
                    watch.planner.bestSoFar().ifPresent(best -> publish(watch, best));
                } catch (RuntimeException e) {
                    LOG.debugf("No figures were published, after: %s", Unavailable.describe(e));
                }
                watch.dueAt = start + SHARE * (System.nanoTime() - start);
            }
        }
    }

    /** Only what improves on the figures that are shown. Those of the last round may be the better ones for a while. */
    private void publish(Watch watch, Decision.Finish best) {
        CampaignProgress.Figures figures = CampaignProgress.Figures.of(best, watch.warm.problem);
        if (figures.equals(watch.shown)
                || (watch.shown.upperBound() != null
                        && (watch.shown.sure().beats(figures.sure()) || loosens(figures, watch.shown)))) {
            return;
        }
        Campaign campaign = watch.campaign;
        Proofs.Stored proof = Proofs.Stored.of(watch.warm.problem, best.proof(), campaign.options());
        store.run(tables -> LockedCampaign.find(tables, campaign.id())
                .ifPresent(
                        locked -> locked.apply(new CampaignEvent.SolveAdvanced(campaign.version(), figures), proof)));
        watch.shown = figures;
    }

    /** Beside the same plan, a running solve may know less of the lower levels than the last round did. */
    private static boolean loosens(CampaignProgress.Figures next, CampaignProgress.Figures shown) {
        Merits bounds = Standing.bounds(requireNonNull(next.upperBound()), next.standing());
        Merits before = Standing.bounds(requireNonNull(shown.upperBound()), shown.standing());
        return next.sure().beats(shown.sure()) ? bounds.first() > before.first() : bounds.beats(before);
    }
}
