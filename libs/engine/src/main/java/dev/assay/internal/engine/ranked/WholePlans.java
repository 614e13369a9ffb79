package dev.assay.internal.engine.ranked;

import dev.assay.internal.audit.Proof;
import dev.assay.internal.engine.family.Effort;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.highs.Highs;
import dev.assay.internal.engine.highs.SparseVectors;
import dev.assay.internal.engine.lp.Mip;
import dev.assay.internal.model.Sets;
import dev.assay.internal.model.exchange.Exchanges;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Finds plans of whole exchanges for a stage. They fit together, but only {@link #improve} promises that they meet its floors. */
final class WholePlans {
    private static final int FEW_COLUMNS = 2_500;
    private static final int MOST_TREES = 30;

    private WholePlans() {}

    /** Fixes the exchanges with the largest shares, and solves again, until none is fractional. */
    static int[] dive(Stage stage, StageLp lp, StageLp.Point root) {
        Exchanges all = stage.all();
        int[] allowed = stage.left();
        BitSet arcs = new BitSet();
        StageLp.Point point = root;
        while (!point.whole()) {
            int fixed = arcs.cardinality();
            boolean fractional = false;
            for (int i = 0; i < point.shares().length && (!fractional || point.shares()[i] > 0.9); i++) {
                fractional |= point.shares()[i] < 1 - StageLp.TINY;
                Arrays.stream(all.arcs(point.exchanges()[i])).forEach(arcs::set);
            }
            if (arcs.cardinality() == fixed) {
                break;
            }
            allowed = Arrays.stream(allowed)
                    .filter(all.agreeing(arcs, new BitSet()))
                    .toArray();
            point = lp.solve(allowed, receiving(all, arcs));
        }
        return fitting(stage, point.exchanges());
    }

    static BitSet receiving(Exchanges all, BitSet arcs) {
        return Sets.of(arcs.stream().map(arc -> all.at.pool.recipientOf()[arc]).toArray());
    }

    private static int[] fitting(Stage stage, int[] preferred) {
        if (stage.fit(preferred)) {
            return preferred;
        }
        IntArrayList plan = new IntArrayList();
        for (int exchange : preferred) {
            plan.add(exchange);
            if (!stage.fit(plan.toIntArray())) {
                plan.popInt();
            }
        }
        return plan.toIntArray();
    }

    /** The given plan, which meets the floors, or a better one: from a MIP on the likeliest exchanges, and then from branching on all. */
    static int[] improve(StageLp lp, Prices root, int[] start, Effort effort, Cancellation cancellation) {
        Stage stage = lp.stage();
        Goal goal = stage.goal();
        int[] best = goal.total(start) >= root.ceiling()
                ? start
                : search(
                        stage,
                        root.closest(goal.total(start) + goal.grid(), FEW_COLUMNS),
                        start,
                        Effort.ROUTINE,
                        cancellation);
        for (int tries = 0;
                tries < MOST_TREES && goal.total(best) < root.ceiling() && !cancellation.hurried();
                tries++) {
            long reached = goal.total(best);
            LevelTree tree = new LevelTree(lp, added -> added <= reached, prices -> new Proof.Impossible());
            if (tree.grow(root.within(reached + goal.grid()), effort).isPresent()) {
                break;
            }
            best = tree.better().filter(found -> goal.total(found) > reached).orElse(best);
            if (goal.total(best) == reached) {
                return search(
                        stage,
                        root.closest(reached + goal.grid(), Mip.mostColumns(effort)),
                        best,
                        effort,
                        cancellation);
            }
        }
        return best;
    }

    private static int[] search(Stage stage, int[] candidates, int[] start, Effort effort, Cancellation cancellation) {
        int[] exchanges = IntStream.concat(Arrays.stream(start), Arrays.stream(candidates))
                .distinct()
                .toArray();
        double[] point = new double[exchanges.length];
        Arrays.fill(point, 0, start.length, 1);
        try (Highs model = stage.emptyModel(cancellation)) {
            SparseVectors columns = stage.columns(exchanges);
            model.addColumns(columns, 1);
            int[] found = Arrays.stream(
                            Mip.run(model, columns.entries(), point, effort, 0).chosen())
                    .map(column -> exchanges[column])
                    .toArray();
            return stage.fit(found)
                            && stage.meetsFloors(found)
                            && stage.goal().total(found) > stage.goal().total(start)
                    ? found
                    : start;
        }
    }
}
