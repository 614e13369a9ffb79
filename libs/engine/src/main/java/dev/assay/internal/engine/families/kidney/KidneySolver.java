package dev.assay.internal.engine.families.kidney;

import dev.assay.internal.audit.Proof;
import dev.assay.internal.engine.family.Bound;
import dev.assay.internal.engine.family.Effort;
import dev.assay.internal.engine.family.Optimum;
import dev.assay.internal.engine.family.Plan;
import dev.assay.internal.engine.family.Prospects;
import dev.assay.internal.engine.family.Relaxation;
import dev.assay.internal.engine.family.Solver;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.model.exchange.Commitments;
import dev.assay.internal.model.exchange.Exchanges;
import dev.assay.internal.model.exchange.Situation;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Optimises an objective's levels one after another, each by column generation and among the plans that hold all earlier ones. */
final class KidneySolver implements Solver {

    private final ExchangeGraph graph;
    private final Commitments commitments;
    private final Cancellation cancellation;
    private final Masters masters;
    private final Descent descent;

    private Consumer<Progress> watcher = progress -> {};

    KidneySolver(ExchangeGraph graph, Commitments commitments, Cancellation cancellation) {
        this.graph = graph;
        this.commitments = commitments;
        this.cancellation = cancellation;
        masters = new Masters(cancellation);

        descent = new Descent(masters, cancellation);
    }

    private Ranks ranks(long[] weights) {
        return new Ranks(graph, new Situation(graph.pool(), weights, commitments));
    }

    @Override
    public void watch(Consumer<Progress> next) {
        watcher = next;
    }

    /** Only the first stage shows a bound by itself. */
    private MasterLp.Point root(Ranks ranks, Stage stage, List<int[]> seeds) {
        Dive.Lp master = masters.of(stage);
        return masters.root(
                stage,
                seeds,
                point -> watcher.accept(new Progress(
                        () -> ranks.objective.plan(new Dive(stage, master, cancellation).greedily(point)),
                        () -> stage.rows.floors().isEmpty()
                                ? ranks.bound(stage, stage.bound(point)).proof().get()
                                : Proof.TRIVIAL)));
    }

    @Override
    public Relaxation relax(long[] weights) {
        Ranks ranks = ranks(weights);
        Stage stage = ranks.first(ranks.levels.get(0));
        MasterLp.Point point = root(ranks, stage, List.of());
        return new Relaxation(
                ranks.objective.base(0) + stage.units.millionths(point.value()),
                ranks.bound(stage, stage.bound(point)),
                point.columns());
    }

    @Override
    public Plan round(long[] weights) {
        return solve(weights, Effort.QUICK, 0).plan();
    }

    /** Only the last level may keep a gap. */
    @Override
    public Optimum solve(long[] weights, Effort effort, double gap) {
        Ranks ranks = ranks(weights);
        return optimise(ranks, ranks.levels, effort, gap);
    }

    @Override
    public Optional<int[]> steadiest(long[] weights, int[] lastPlan) {
        Ranks ranks = ranks(weights);
        return Optional.of(optimise(ranks, Remaining.and(ranks.levels, ranks.keeping(lastPlan)), Effort.THOROUGH, 0)
                .plan()
                .items());
    }

    private Optimum optimise(Ranks ranks, List<Goal> goals, Effort effort, double gap) {
        Stage stage = ranks.first(goals.get(0));
        MasterLp.Point root = root(ranks, stage, List.of());
        Optimum top = masters.optimise(stage, root, List.of(), effort, goals.size() == 1 ? gap : 0);
        Bound bound = ranks.bound(stage, top.bound());
        long believed = ranks.merit(stage, top.believed());
        List<int[]> plan = graph.pool().parts(top.plan().items());
        for (int rank = 1; rank < goals.size(); rank++) {
            long reached = stage.goal.of(plan);
            stage = stage.within(root, reached)
                    .then(
                            reached,
                            ranks.objective.at,
                            goals.get(rank),
                            rank < ranks.levels.size() ? Exchanges.MOST : Stage.FEW_EXCHANGES);
            root = root(
                    ranks,
                    stage,
                    Stream.concat(plan.stream(), root.exchanges().stream()).toList());
            plan = graph.pool()
                    .parts(masters.optimise(stage, root, plan, effort, rank + 1 == goals.size() ? gap : 0)
                            .plan()
                            .items());
        }
        return new Optimum(ranks.plan(plan), bound, believed);
    }

    /** For the plain score. */
    @Override
    public Optimum prove(long[] weights, Optimum known, long goal) {
        Ranks ranks = ranks(weights);
        return masters.branch(ranks.first(ranks.levels.get(0)), List.of(), known, goal, 0, Effort.THOROUGH);
    }

    @Override
    public Bound boundBeside(long[] weights, SurePlan sure, Effort effort) {
        if (!graph.pool().programme().ranked()) {
            return Solver.super.boundBeside(weights, sure, effort);
        }
        Ranks ranks = new Ranks(graph, new Situation(graph.pool(), weights, sure.weights(), commitments));
        return LevelBounds.of(
                ranks,
                sure,
                effort,
                masters,
                bound -> watcher.accept(new Progress(() -> new int[0], bound.proof())),
                cancellation);
    }

    @Override
    public int[] choose(Prospects prospects) {
        return descent.choose(ranks(prospects.gains()), prospects);
    }

    @Override
    public void close() {
        masters.close();
    }
}
