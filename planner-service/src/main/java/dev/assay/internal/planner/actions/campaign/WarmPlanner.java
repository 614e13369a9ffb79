package dev.assay.internal.planner.actions.campaign;

import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.planning.Planner;
import dev.assay.internal.model.Problem;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A campaign's problem and warm planner, in memory. It is a cache: losing it costs only time. */
public final class WarmPlanner implements AutoCloseable {
    final Problem submitted;

    /** As {@link Ties#edition}. */
    final long edition;

    public final List<String> expired;

    /** Without the known passes that have expired. */
    public final Problem problem;

    final Map<String, String> options;
    public final Cancellation cancellation = new Cancellation();
    private final Options parsed;
    private int[] surePlan = new int[0];
    private @Nullable Planner planner;

    /** Of the last proof that the planner has seen. */
    @Nullable
    public String proofDigest;

    WarmPlanner(Problem submitted, long edition, List<String> expired, Options options) {
        this.edition = edition;
        this.submitted = submitted;
        this.expired = expired;
        this.options = options.given();
        problem = submitted.forgetting(expired);
        parsed = options;
    }

    public Planner planner() {
        if (planner == null) {
            planner = new Planner(problem, parsed, cancellation);
        }
        return planner;
    }

    /** Of this planner, or of one that it has replaced. */
    public int[] surePlan() {
        return surePlan;
    }

    /** Closes this one. */
    public WarmPlanner replaced(List<String> nowExpired, Options nowOptions) {
        close();
        WarmPlanner next = new WarmPlanner(submitted, edition, nowExpired, nowOptions);
        next.surePlan = surePlan;
        return next;
    }

    @Override
    public void close() {
        if (planner != null) {
            surePlan = planner.surePlan();
            planner.close();
            planner = null;
        }
    }
}
