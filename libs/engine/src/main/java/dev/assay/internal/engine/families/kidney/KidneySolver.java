package dev.assay.internal.engine.families.kidney;

import dev.assay.internal.engine.family.Bound;
import dev.assay.internal.engine.family.Effort;
import dev.assay.internal.engine.family.Optimum;
import dev.assay.internal.engine.family.Plan;
import dev.assay.internal.engine.family.Prospects;
import dev.assay.internal.engine.family.Relaxation;
import dev.assay.internal.engine.family.Solver;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.lp.BranchAndBound;
import dev.assay.internal.engine.lp.SolverTrust;
import dev.assay.internal.engine.lp.Units;
import dev.assay.internal.model.KidneyPool;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Column generation for the bound, a dive for the plan, a MIP for any gap between them, and branch and price for the rest. */
final class KidneySolver implements Solver {
    private static final int RETRIES = 10;

    private final KidneyPool pool;
    private final ExchangeGraph graph;
    private final Cancellation cancellation;
    private final MasterLp master;
    private Consumer<Progress> watcher = progress -> {};

    KidneySolver(KidneyPool pool, ExchangeGraph graph, Cancellation cancellation) {
        this.pool = pool;
        this.graph = graph;
        this.cancellation = cancellation;
        master = new MasterLp(graph, cancellation);
    }

    static Plan planOf(List<int[]> exchanges, long[] weights) {
        return Plan.of(arcsOf(exchanges), weights);
    }

    private static int[] arcsOf(List<int[]> exchanges) {
        return exchanges.stream().flatMapToInt(Arrays::stream).toArray();
    }

    @Override
    public Relaxation relax(long[] weights) {
        Objective objective = new Objective(graph, weights, null);
        MasterLp.Point point = watched(objective);
        return new Relaxation(objective.units.millionths(point.value()), bound(point, objective), point.columns());
    }

    @Override
    public void watch(Consumer<Progress> next) {
        watcher = next;
    }

    private MasterLp.Point watched(Objective objective) {
        return master.solve(
                objective,
                point -> watcher.accept(new Progress(
                        () -> arcsOf(new Dive(graph, master, objective, cancellation).greedily(point)),
                        () -> bound(point, objective).proof().get())));
    }

    /** Early passes prove less than that each recipient gets at most their best arc. */
    private Bound bound(MasterLp.Point point, Objective objective) {
        Units units = objective.units;
        Objective.Adjacency in = objective.incoming;
        double[] best = IntStream.range(0, graph.vertices())
                .mapToDouble(vertex -> Arrays.stream(in.gains(), in.starts()[vertex], in.starts()[vertex + 1])
                        .max()
                        .orElse(0))
                .toArray();
        double total = Arrays.stream(best).sum() * (1 + graph.vertices() * 0x1p-50);
        return new Bound(units.floor(point.bound()), graph.duals(point.proving(), units)::proof)
                .orTighter(new Bound(units.floor(total), graph.duals(best, units)::proof));
    }

    @Override
    public Plan round(long[] weights) {
        return solve(weights, Effort.QUICK, 0).plan();
    }

    @Override
    public Optimum solve(long[] weights, Effort effort, double gap) {
        Objective objective = new Objective(graph, weights, null);
        MasterLp.Point root = watched(objective);
        Bound bound = bound(root, objective);
        double wanted = objective.units.cost(bound.value()) * (1 - gap);
        List<int[]> exchanges =
                new Dive(graph, master, objective, cancellation).run(root, wanted, RETRIES * (1 + effort.factor()));
        Optimum dived = new Optimum(planOf(exchanges, weights), bound);
        if (effort == Effort.QUICK || dived.within(gap) || cancellation.hurried()) {
            return dived;
        }
        Optimum closed =
                new GapClosing(graph, objective, cancellation).improve(root, exchanges, dived, weights, effort, gap);
        Optimum known = SolverTrust.admits(pool, weights) ? closed : closed.provenOnly();
        return known.within(gap) ? known : branch(weights, known, 0, gap, effort);
    }

    @Override
    public Optimum prove(long[] weights, Optimum known, long goal) {
        return branch(weights, known, goal, 0, Effort.THOROUGH);
    }

    private Optimum branch(long[] weights, Optimum known, long goal, double gap, Effort effort) {
        try (ArcCases cases = new ArcCases(graph, weights, cancellation)) {
            return new BranchAndBound(cases, Units.of(weights), cancellation).search(known, goal, gap, effort);
        }
    }

    @Override
    public int[] choose(Prospects prospects) {
        Objective objective = new Objective(graph, prospects);
        MasterLp.Point root = master.solve(objective);
        return arcsOf(new Dive(graph, master, objective, cancellation)
                .run(root, root.value(), prospects.precise() ? RETRIES : 0));
    }

    @Override
    public void close() {
        master.close();
    }
}
