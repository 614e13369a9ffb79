package dev.assay.internal.engine.strategy;

import dev.assay.internal.audit.Proof;
import dev.assay.internal.contract.report.StopReason;
import dev.assay.internal.engine.campaign.ClaimChecker;
import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.estimate.LikelyBound;
import dev.assay.internal.engine.family.Effort;
import dev.assay.internal.engine.family.Family;
import dev.assay.internal.engine.family.Plan;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.model.Problem;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** For the sum of the items' values, with the strategy that the options name. */
final class PlainProcedure implements Procedure {
    private final Options options;
    private final Solvers solvers;
    private final Strategy strategy;
    private final Cancellation cancellation;
    private final ClaimChecker claims;
    private final LowestBound lowestBound;
    private volatile @Nullable BestSoFar running;
    private int[] surePlan = new int[0];
    private long mostSure = Long.MAX_VALUE;

    PlainProcedure(Problem problem, ClaimChecker claims, Family family, Options options, Cancellation cancellation) {
        this.options = options;
        this.cancellation = cancellation;
        this.claims = claims;
        lowestBound = new LowestBound(claims);
        solvers = new Solvers(family, cancellation);
        strategy = switch (options.strategy()) {
            case FRUGAL -> new Frugal();
            case PLAN_AND_TEST -> new PlanAndTest();
            case PAPER_ADAPTIVE, PAPER_NONADAPTIVE -> new PaperStrategy(problem, family, options, cancellation);
        };
    }

    @Override
    public Decision next(Ledger ledger) {
        BestSoFar best = new BestSoFar(ledger);
        running = best;
        try {
            PlanAndBound now = new PlanAndBound(ledger, options, solvers, claims, lowestBound, best, strategy::prepare);
            Decision decision = isLikely(now) ? now.finishNow(StopReason.LIKELY) : strategy.decide(now);
            mostSure = now.mostSure();
            return decision instanceof Decision.Finish finish ? settled(ledger, finish) : decision;
        } finally {
            running = null;
            surePlan = best.items().length > 0 ? best.items() : surePlan;
        }
    }

    @Override
    public Optional<Decision.Finish> bestSoFar() {
        return Optional.ofNullable(running).flatMap(BestSoFar::look);
    }

    @Override
    public long mostSure() {
        return mostSure;
    }

    @Override
    public int[] surePlan() {
        return surePlan;
    }

    @Override
    public void recall(int[] earlier) {
        solvers.lastSure = earlier;
    }

    private boolean isLikely(PlanAndBound now) {
        return options.confidence().isPresent()
                && !now.certified()
                && !now.ledger.waiting()
                && new LikelyBound(now.ledger, options, solvers.family(), cancellation)
                        .isMetBy(now.sure().value());
    }

    @Override
    public Decision.Finish stop(Ledger ledger) {
        PlanAndBound now = new PlanAndBound(
                ledger, options, solvers, claims, lowestBound, new BestSoFar(ledger), unprepared -> {});
        mostSure = now.mostSure();
        return settled(ledger, now.finishNow(StopReason.STOPPED));
    }

    /** A kidney plan is made the best here, so that no later step has ties to break, and then it keeps what it can of the last one. */
    private Decision.Finish settled(Ledger ledger, Decision.Finish finish) {
        if (!ledger.problem().constraints().passOrFail() || ledger.waiting()) {
            return finish;
        }
        long[] sure = ledger.pessimistic();
        Plan best = finish.plan().value() == finish.bound().value() || cancellation.hurried()
                ? finish.plan()
                : finish.plan()
                        .orBetter(claims.plan(
                                solvers.get("pessimistic")
                                        .solve(sure, Effort.ROUTINE, 0)
                                        .plan()
                                        .items(),
                                sure));
        Plan plan = KeepLastPlan.bestScore(ledger, cancellation)
                .map(items -> claims.plan(items, sure).orBetter(best))
                .orElse(best);
        return new Decision.Finish(
                plan,
                finish.bound(),
                options.certifies(plan.value(), finish.bound().value()) ? StopReason.CERTIFIED : finish.reason());
    }

    @Override
    public Proof proof() {
        return lowestBound.proof();
    }

    @Override
    public void recall(Proof proof) {
        lowestBound.recall(proof);
    }

    @Override
    public void close() {
        strategy.close();
        solvers.close();
    }
}
