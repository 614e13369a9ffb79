package dev.assay.internal.engine.families.kidney;

import dev.assay.internal.engine.family.Bound;
import dev.assay.internal.engine.family.Effort;
import dev.assay.internal.engine.family.Optimum;
import dev.assay.internal.engine.family.Plan;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.lp.BranchAndBound;
import dev.assay.internal.engine.lp.SolverTrust;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A solver's warm LPs, one for each rank, and the searches of one stage that use them. */
final class Masters implements AutoCloseable {
    static final int RETRIES = 10;

    private final Cancellation cancellation;
    private final Map<Integer, MasterLp> byRank = new HashMap<>();
    private final Map<Integer, RoughLp> scouts = new HashMap<>();

    Masters(Cancellation cancellation) {
        this.cancellation = cancellation;
    }

    MasterLp of(Stage stage) {
        return byRank.computeIfAbsent(stage.rows.floors().size(), unused -> new MasterLp(stage, cancellation));
    }

    /** With long exchanges most pivots would go to columns that soon leave again, so a rough solve proposes the likely ones first. */
    MasterLp.Point root(Stage stage, List<int[]> seeds, Consumer<MasterLp.Point> watcher) {
        List<int[]> likely = stage.graph.hasLongExchanges() && RoughLp.suits(stage)
                ? scouts.computeIfAbsent(stage.rows.floors().size(), unused -> new RoughLp(cancellation))
                        .solve(stage.withoutFloors())
                        .exchanges()
                : List.of();
        return of(stage)
                .solve(stage, Stream.concat(seeds.stream(), likely.stream()).toList(), watcher);
    }

    Dive dive(Stage stage) {
        return new Dive(stage, of(stage), cancellation);
    }

    /** From the stage's last root: a dive, a MIP for any gap, and branch and price for the rest. {@code start} meets the floors. */
    Optimum optimise(Stage stage, MasterLp.Point root, List<int[]> start, Effort effort, double gap) {
        Bound bound = stage.bound(root);
        Plan plan = stage.plan(start).orElseThrow();
        if (plan.value() < bound.value()) {
            double wanted = stage.units.cost(stage.added(bound.value()));
            plan = plan.orBetter(stage.plan(
                            dive(stage).run(root, wanted - gap * Math.abs(wanted), RETRIES * (1 + effort.factor())))
                    .orElse(plan));
        }
        Optimum dived = new Optimum(plan, bound);
        if (effort == Effort.QUICK || dived.within(gap) || cancellation.hurried()) {
            return dived;
        }
        Optimum closed = GapClosing.improve(stage, root, dived, effort, gap, cancellation);
        Optimum known =
                SolverTrust.admits(stage.graph.pool(), stage.goal.sum().magnitudes()) ? closed : closed.provenOnly();
        // Where prices rule exchanges out, a tree proves something only beside this plan.
        Stage left = stage.left.list() == null
                ? stage
                : stage.within(root, stage.added(known.plan().value()));
        Optimum branched = known.within(gap) ? known : branch(left, root.exchanges(), known, 0, gap, effort);
        return stage.graph.pool().programme().ranked()
                ? new Optimum(branched.plan(), bound, branched.believed())
                : branched;
    }

    Optimum branch(Stage stage, List<int[]> seeds, Optimum known, long goal, double gap, Effort effort) {
        try (ArcCases cases = new ArcCases(stage, seeds, cancellation)) {
            return new BranchAndBound(cases, stage.units, cancellation).search(known, goal, gap, effort);
        }
    }

    @Override
    public void close() {
        byRank.values().forEach(MasterLp::close);
    }
}
