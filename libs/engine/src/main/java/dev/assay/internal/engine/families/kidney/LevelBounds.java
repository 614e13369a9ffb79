package dev.assay.internal.engine.families.kidney;

import dev.assay.internal.engine.family.Bound;
import dev.assay.internal.engine.family.Effort;
import dev.assay.internal.engine.family.Optimum;
import dev.assay.internal.engine.family.Plan;
import dev.assay.internal.engine.family.Solver;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.model.Merits;
import dev.assay.internal.model.exchange.Exchanges;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * Proposes the proof of each level's bound beside a sure plan: the LP's prices, and where those are not enough for a certificate, a tree
 * of branches on arcs. Its work is limited, and a tree that does not suffice is left out.
 */
final class LevelBounds {

    private LevelBounds() {}

    /** Below a level that falls short, a quick search lists only a few exchanges. A level that it leaves out has an endless bound. */
    static Bound of(
            Ranks ranks,
            Solver.SurePlan sure,
            Effort effort,
            Masters masters,
            Consumer<Bound> watcher,
            Cancellation cancellation) {
        long[] bounds = new long[ranks.levels.size()];
        Arrays.fill(bounds, Long.MAX_VALUE);
        Merits enough = sure.merits().highestReached(sure.share());
        List<List<Bound>> proofs = new ArrayList<>();
        Stage first = ranks.first(ranks.levels.get(0));
        Stage stage = first;
        MasterLp.Point root =
                masters.root(first, List.of(), point -> watcher.accept(ranks.bound(first, first.bound(point))));
        boolean reached = true;
        for (int rank = 0; ; rank++) {
            long least = sure.merits().get(rank) - ranks.objective.base(rank);
            Bound bound = stage.bound(root);
            proofs.add(new ArrayList<>(List.of(bound)));
            bounds[rank] = ranks.merit(stage, bound.value());
            Stage narrowed = stage.within(root, least);
            if (reached && bounds[rank] > enough.get(rank) && effort != Effort.QUICK) {
                Optimum known = new Optimum(new Plan(new int[0], stage.lifted(least)), bound);
                Bound tree = masters.branch(
                                narrowed,
                                root.exchanges(),
                                known,
                                stage.lifted(enough.get(rank) - ranks.objective.base(rank)),
                                0,
                                effort)
                        .bound();
                if (ranks.merit(stage, tree.value()) <= enough.get(rank)) {
                    proofs.get(rank).add(tree);
                    bounds[rank] = ranks.merit(stage, tree.value());
                }
            }
            reached &= bounds[rank] <= enough.get(rank);
            boolean sparing = !reached && effort == Effort.QUICK;
            if (rank + 1 == bounds.length || cancellation.hurried() || (sparing && narrowed.left.isLong())) {
                break;
            }
            stage = narrowed.then(
                    least,
                    ranks.objective.at,
                    ranks.levels.get(rank + 1),
                    sparing ? Stage.FEW_EXCHANGES : Exchanges.MOST);
            if (sparing && stage.left.unlistable()) {
                break;
            }
            root = masters.root(stage, root.exchanges(), pass -> {});
        }
        return new Bound(
                Merits.of(bounds),
                () -> ranks.proof(proofs.stream()
                        .map(parts ->
                                parts.stream().map(part -> part.proof().get()).toList())
                        .toList()));
    }
}
