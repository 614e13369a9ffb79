package dev.assay.internal.engine.strategy;

import dev.assay.internal.audit.CheckedBound;
import dev.assay.internal.audit.Proof;
import dev.assay.internal.contract.report.StopReason;
import dev.assay.internal.engine.campaign.ClaimChecker;
import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.campaign.Query;
import dev.assay.internal.engine.family.Effort;
import dev.assay.internal.engine.family.Plan;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.ranked.LevelProver;
import dev.assay.internal.engine.ranked.RankedSearch;
import dev.assay.internal.model.exchange.Exchanges;
import dev.assay.internal.model.exchange.Levels;
import java.util.Arrays;
import java.util.List;

/**
 * For a kidney programme's ranked objective. Each round tests a plan that would be better than the sure one, back-arcs included, until
 * every level is proven close enough or no such plan is left. At ε = 0 it so ends at the omniscient levels.
 */
final class RankedProcedure implements Procedure {
    private final Options options;
    private final Cancellation cancellation;
    private Proof proof = Proof.ofLevels(List.of(), List.of());

    /** The sure plan, and all exchanges that have not failed. */
    private record Standing(Exchanges possible, int[] plan, long[] merits) {}

    RankedProcedure(Options options, Cancellation cancellation) {
        this.options = options;
        this.cancellation = cancellation;
    }

    private Standing standing(Ledger ledger) {
        Exchanges passed = Exchanges.of(ledger.sureSituation());
        RankedSearch search = new RankedSearch(passed, cancellation);
        int[] plan = passed.plan(
                search.best(KeepLastPlan.after(search.levels(), passed, ledger.lastPlan()), Effort.THOROUGH));
        ledger.problem().checkedValue(plan, ledger.pessimistic());
        return new Standing(Exchanges.of(ledger.bestSituation()), plan, passed.at.merits(passed.levels, plan));
    }

    @Override
    public Decision next(Ledger ledger) {
        Standing now = standing(ledger);
        if (ledger.rounds().size() >= options.rounds()) {
            return finish(now, StopReason.ROUNDS, Effort.ROUTINE);
        }
        Exchanges hopeful = Arrays.equals(ledger.hopeful(), ledger.optimistic())
                ? now.possible()
                : Exchanges.of(ledger.situation(ledger.hopeful()));
        RankedRound round = new RankedRound(ledger, options, hopeful, cancellation);
        int[] hope = round.promisingPlan();
        if (mayBeCertified(now.merits(), round.merits(hope))) {
            Decision.Finish finish = finish(now, StopReason.CONVERGED, Effort.ROUTINE);
            if (finish.reason() == StopReason.CERTIFIED) {
                return finish;
            }
        }
        if (Arrays.compare(round.merits(hope), now.merits()) <= 0 || !round.lacksTests(hope)) {
            hope = round.bestPlan();
        }
        if (Arrays.compare(round.merits(hope), now.merits()) <= 0 || !round.lacksTests(hope)) {
            return finish(now, StopReason.CONVERGED, Effort.THOROUGH);
        }
        List<Query> queries = round.queries(hope, now.merits());
        return queries.isEmpty()
                ? finish(now, StopReason.BUDGET, Effort.ROUTINE)
                : new Decision.Ask(queries, Math.abs(now.merits()[0]), firstBound(now, round.merits(hope)[0]), 0, "");
    }

    /** Not if a plan that could be had is far better on some level, and no worse on any above it. */
    private boolean mayBeCertified(long[] sure, long[] possible) {
        for (int rank = 0; rank < sure.length && possible[rank] >= sure[rank]; rank++) {
            if (!Levels.reaches(sure[rank], possible[rank], options.certifyingShare())) {
                return false;
            }
        }
        return true;
    }

    /** The last proof is kept while it is as good as any can be. */
    private long firstBound(Standing now, long possible) {
        long[] first = {now.merits()[0]};
        CheckedBound bound = ClaimChecker.levels(now.possible(), first, proof);
        if (bound.levels()[0] > possible) {
            CheckedBound fresh = ClaimChecker.levels(
                    now.possible(),
                    first,
                    LevelProver.prove(now.possible(), first, options.certifyingShare(), Effort.QUICK, cancellation));
            bound = fresh.levels()[0] <= bound.levels()[0] ? fresh : bound;
        }
        proof = bound.proof();
        return bound.value();
    }

    @Override
    public Decision.Finish stop(Ledger ledger) {
        return finish(standing(ledger), StopReason.STOPPED, Effort.QUICK);
    }

    private Decision.Finish finish(Standing now, StopReason otherwise, Effort effort) {
        CheckedBound bound = ClaimChecker.levels(now.possible(), now.merits(), proof);
        if (!options.certifies(now.merits(), bound.levels())
                && !(cancellation.hurried() && !proof.levels().isEmpty())) {
            bound = ClaimChecker.levels(
                    now.possible(),
                    now.merits(),
                    LevelProver.prove(now.possible(), now.merits(), options.certifyingShare(), effort, cancellation));
        }
        proof = bound.proof();
        return new Decision.Finish(
                new Plan(now.plan(), Math.abs(now.merits()[0])),
                bound,
                options.certifies(now.merits(), bound.levels()) ? StopReason.CERTIFIED : otherwise,
                proof,
                now.merits());
    }

    @Override
    public Proof proof() {
        return proof;
    }

    @Override
    public void recall(Proof earlier) {
        proof = earlier;
    }
}
