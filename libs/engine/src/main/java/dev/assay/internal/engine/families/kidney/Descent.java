package dev.assay.internal.engine.families.kidney;

import dev.assay.internal.engine.family.Prospects;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.model.Sets;
import dev.assay.internal.model.exchange.Exchanges;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds a plan for prospects, with much less work than an optimum: each rank is taken to reach its LP's bound, and only the last is made
 * whole. Plans for other trusts are often asked for under the same weights, and then the levels above stay as they are.
 */
final class Descent {
    /** Of a step of the grid, by which an LP's value may fall short of one. */
    private static final double ERROR = 0.01;

    /** A stage that has been solved, without what its prices rule out, and the floor that it sets. */
    private record Rung(Stage stage, long least, List<int[]> exchanges, boolean fromALongList) {}

    private final Masters masters;
    private final RoughLp rough;
    private final Cancellation cancellation;
    private List<Rung> kept = List.of();
    private long[] keptWeights = new long[0];

    Descent(Masters masters, Cancellation cancellation) {
        this.cancellation = cancellation;
        rough = new RoughLp(cancellation);
        this.masters = masters;
    }

    int[] choose(Ranks ranks, Prospects prospects) {
        Guide.Ladder ladder = Guide.of(ranks, prospects);
        List<Rung> rungs = new ArrayList<>(reusable(ranks, prospects, ladder.levels()));
        while (true) {
            Goal goal = ladder.goals().get(rungs.size());
            Rung above = rungs.isEmpty() ? null : rungs.get(rungs.size() - 1);
            Stage stage = above == null
                    ? ranks.first(goal)
                    : above.stage().then(above.least(), ranks.objective.at, goal, Exchanges.MOST);
            if (ladder.goals().size() == 1 && prospects.aim() != Prospects.Aim.TIES && RoughLp.suits(stage)) {
                MasterLp.Point root = rough.solve(stage);
                return ranks.objective.plan(new Dive(stage, rough, cancellation).run(root, root.value(), 0));
            }
            MasterLp.Point root = masters.root(stage, above == null ? List.of() : above.exchanges(), pass -> {});
            if (rungs.size() + 1 == ladder.goals().size()) {
                if (!prospects.supposed() && ladder.levels() > 0) {
                    kept = rungs;
                    keptWeights = prospects.gains().clone();
                }
                boolean closely = (above != null && !prospects.supposed()) || prospects.aim() == Prospects.Aim.TIES;
                return ranks.objective.plan(masters.dive(stage).run(root, root.value(), closely ? Masters.RETRIES : 0));
            }
            double most = Math.min(root.bound(), root.value() + ERROR * stage.units.scale());
            long least = stage.added(stage.units.floor(stage.lifted(most - ladder.slack() * Math.abs(most))));
            rungs.add(new Rung(stage.within(root, least), least, root.exchanges(), stage.left.isLong()));
        }
    }

    /** Where the list is long, a supposed world too makes do with the real one's rungs, less the arcs that it has lost. */
    private List<Rung> reusable(Ranks ranks, Prospects prospects, int levels) {
        List<Rung> rungs = new ArrayList<>(kept.subList(0, Math.min(kept.size(), levels)));
        if (Arrays.equals(keptWeights, prospects.gains())) {
            return rungs;
        }
        if (!prospects.supposed() || rungs.stream().noneMatch(Rung::fromALongList)) {
            return List.of();
        }
        Rung last = rungs.remove(rungs.size() - 1);
        BitSet lost = Sets.of(IntStream.range(0, keptWeights.length)
                .filter(arc -> !ranks.objective.free(arc))
                .toArray());
        rungs.add(new Rung(last.stage().agreeing(new BitSet(), lost, false), last.least(), last.exchanges(), true));
        return rungs;
    }
}
