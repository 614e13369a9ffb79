package dev.assay.internal.engine.planning;

import dev.assay.internal.audit.Proof;
import dev.assay.internal.engine.campaign.ClaimChecker;
import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.estimate.LikelyBound;
import dev.assay.internal.engine.family.Family;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.strategies.BestSoFar;
import dev.assay.internal.engine.strategies.LowestBound;
import dev.assay.internal.engine.strategies.PlanAndBound;
import dev.assay.internal.engine.strategies.Solvers;
import dev.assay.internal.engine.strategies.Strategy;
import dev.assay.internal.engine.strategies.frugal.Frugal;
import dev.assay.internal.engine.strategies.paper.PaperStrategy;
import dev.assay.internal.engine.strategies.practice.MatchRun;
import dev.assay.internal.engine.strategies.practice.PlanAndTest;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.options.StopReason;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One decision after another, by the strategy that the options name. It keeps what makes the next one cheap. */
final class Procedure implements AutoCloseable {
    private final PlanAndBound.Tools tools;
    private final Strategy strategy;
    private final Cancellation cancellation;
    private volatile @Nullable BestSoFar running;
    private int[] lastSure = new int[0];
    private int[] surePlan = new int[0];
    private long mostSure = Long.MAX_VALUE;

    Procedure(Problem problem, ClaimChecker claims, Family family, Options options, Cancellation cancellation) {
        this.cancellation = cancellation;
        tools = new PlanAndBound.Tools(
                options, new Solvers(family, cancellation), claims, new LowestBound(claims, options));
        strategy = switch (options.strategy()) {
            case FRUGAL -> new Frugal();
            case PLAN_AND_TEST -> new PlanAndTest();
            case MATCH_RUN -> new MatchRun(false);
            case FAILURE_AWARE -> new MatchRun(true);
            case PAPER_ADAPTIVE, PAPER_NONADAPTIVE -> new PaperStrategy(problem, family, options, cancellation);
        };
    }

    Decision next(Ledger ledger) {
        BestSoFar best = new BestSoFar(ledger);
        running = best;
        try {
            PlanAndBound now = new PlanAndBound(ledger, tools, best, lastSure, strategy::prepare);
            Decision decision = isLikely(now) ? now.finishNow(StopReason.LIKELY) : strategy.decide(now);
            mostSure = now.mostSure();
            lastSure = decision instanceof Decision.Ask ? now.sure().items() : lastSure;
            return decision;
        } finally {
            running = null;
            surePlan = best.plan().items().length > 0 ? best.plan().items() : surePlan;
        }
    }

    private boolean isLikely(PlanAndBound now) {
        return now.options.confidence().isPresent()
                && !now.certified()
                && !now.ledger.waiting()
                && new LikelyBound(now.ledger, now.options, now.solvers.family(), cancellation)
                        .isMetBy(now.sure().merits());
    }

    Decision.Finish stop(Ledger ledger) {
        PlanAndBound now = new PlanAndBound(ledger, tools, new BestSoFar(ledger), lastSure, unprepared -> {});
        mostSure = now.mostSure();
        return now.finishNow(StopReason.STOPPED);
    }

    /** From any thread, while {@link #next} runs. */
    Optional<Decision.Finish> bestSoFar() {
        return Optional.ofNullable(running).flatMap(BestSoFar::look);
    }

    /** As of the last decision, the value that no plan is believed to be surer of. */
    long mostSure() {
        return mostSure;
    }

    int[] surePlan() {
        return surePlan;
    }

    void recall(int[] earlier) {
        lastSure = earlier;
    }

    Proof proof() {
        return tools.lowestBound().proof();
    }

    void recall(Proof proof) {
        tools.lowestBound().recall(proof);
    }

    @Override
    public void close() {
        strategy.close();
        tools.solvers().close();
    }
}
