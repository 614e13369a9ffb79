package dev.assay.internal.engine.families.kidney;

import dev.assay.internal.engine.family.Relaxation;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.lp.LpPoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Turns a fractional optimum into a plan: commits to the exchanges with the largest shares, prices the rest of the pool
 * afresh, and repeats. A step that loses the target is taken back and tried another way, a limited number of times. A
 * heuristic, which on large pools usually meets the LP's bound.
 */
final class Dive {
    private static final double SLACK = 1e-5;

    /** One in this many fractional exchanges is committed to in a step. */
    private static final int BOLDNESS = 10;

    private static final int GREEDY_PASSES = 5;

    private final ExchangeGraph graph;
    private final MasterLp master;
    private final Objective objective;
    private final Cancellation cancellation;
    private final List<int[]> committed = new ArrayList<>();
    private BitSet taken = new BitSet();
    private double secured;

    Dive(ExchangeGraph graph, MasterLp master, Objective objective, Cancellation cancellation) {
        this.cancellation = cancellation;
        this.graph = graph;
        this.master = master;
        this.objective = objective;
    }

    /** Dives from the LP's optimum for a plan worth {@code wanted}, taking back at most {@code retries} steps. */
    List<int[]> run(MasterLp.Point root, double wanted, int retries) {
        MasterLp.Point point = root;
        double target = Math.min(wanted, root.value()) * (1 - objective.tolerance());
        int retriesLeft = retries;
        int failures = 0;
        while (true) {
            if (cancellation.hurried()) {
                return greedily(point);
            }
            List<int[]> fractional = point.columns().stream()
                    .filter(column -> !LpPoint.whole(column.share()))
                    .map(Relaxation.Column::items)
                    .toList();
            if (fractional.isEmpty()) {
                point.columns().forEach(column -> commit(column.items()));
                return committed;
            }
            int before = committed.size();
            BitSet takenBefore = (BitSet) taken.clone();
            double securedBefore = secured;
            int batch = failures == 0 ? 1 + fractional.size() / BOLDNESS : 1;
            for (int i = Math.max(0, failures - 1); i < fractional.size() && committed.size() < before + batch; i++) {
                commit(fractional.get(i));
            }
            MasterLp.Point next = master.solveWithout(objective, taken, target - secured - SLACK);
            if (secured + next.value() < target - SLACK && retriesLeft > 0 && failures < fractional.size()) {
                committed.subList(before, committed.size()).clear();
                taken = takenBefore;
                secured = securedBefore;
                retriesLeft--;
                failures++;
            } else {
                point = next;
                target = Math.min(target, secured + next.value())
                        * (secured + next.value() < target - SLACK ? 1 - objective.tolerance() : 1);
                failures = 0;
            }
        }
    }

    /** With no further LP: takes what fits of a point, and then of the exchanges among those who are left. */
    List<int[]> greedily(MasterLp.Point point) {
        point.columns().forEach(column -> commit(column.items()));
        for (int pass = 0, before = -1; pass < GREEDY_PASSES && committed.size() > before; pass++) {
            before = committed.size();
            double[] prices = IntStream.range(0, graph.vertices())
                    .mapToDouble(vertex -> taken.get(vertex) ? Double.POSITIVE_INFINITY : 0)
                    .toArray();
            new Pricing(graph, objective, prices, cancellation).found().forEach(this::commit);
        }
        return committed;
    }

    private void commit(int[] exchange) {
        int[] vertices = graph.verticesOf(exchange);
        if (Arrays.stream(vertices).noneMatch(taken::get)) {
            Arrays.stream(vertices).forEach(taken::set);
            committed.add(exchange);
            secured += objective.worth(exchange);
        }
    }
}
