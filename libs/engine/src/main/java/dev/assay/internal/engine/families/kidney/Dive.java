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
 * heuristic, which on large pools usually meets the LP's bound. Its plan keeps
 * to the quotas, but may miss a floor.
 */
final class Dive {
    /** The LP of the stage's last root. */
    interface Lp {
        /** Solves it again, beside these exchanges. Pricing may stop once the value of the rest reaches {@code enough}. */
        MasterLp.Point solveBeside(Stage stage, List<int[]> committed, double enough);
    }

    private static final double SLACK = 1e-5;

    /** One in this many fractional exchanges is committed to in a step. */
    private static final int BOLDNESS = 10;

    private static final int GREEDY_PASSES = 5;

    private final ExchangeGraph graph;
    private final Lp master;
    private final Stage stage;
    private final Cancellation cancellation;
    private final List<int[]> committed = new ArrayList<>();
    private BitSet taken = new BitSet();
    private double secured;

    Dive(Stage stage, Lp master, Cancellation cancellation) {
        this.cancellation = cancellation;
        graph = stage.graph;
        this.master = master;
        this.stage = stage;
    }

    /** Dives from the LP's optimum for a plan worth {@code wanted}, taking back at most {@code retries} steps. */
    List<int[]> run(MasterLp.Point root, double wanted, int retries) {
        MasterLp.Point point = root;
        double target = eased(Math.min(wanted, root.value()));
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
            if (committed.size() == before) {
                return greedily(point);
            }
            MasterLp.Point next = master.solveBeside(stage, committed, target - secured - SLACK);
            if (secured + next.value() < target - SLACK && retriesLeft > 0 && failures < fractional.size()) {
                committed.subList(before, committed.size()).clear();
                taken = takenBefore;
                secured = securedBefore;
                retriesLeft--;
                failures++;
            } else {
                point = next;
                target = secured + next.value() < target - SLACK
                        ? eased(secured + next.value())
                        : Math.min(target, secured + next.value());
                failures = 0;
            }
        }
    }

    private double eased(double target) {
        return target - Math.abs(target) * stage.goal.tolerance();
    }

    /** With no further LP: takes what fits of a point, and then of the exchanges among those who are left. */
    List<int[]> greedily(MasterLp.Point point) {
        point.columns().forEach(column -> commit(column.items()));
        for (int pass = 0, before = -1; pass < GREEDY_PASSES && committed.size() > before; pass++) {
            before = committed.size();
            double[] duals = IntStream.range(0, stage.rows.size())
                    .mapToDouble(row -> taken.get(row) ? Double.POSITIVE_INFINITY : 0)
                    .toArray();
            stage.price(duals, cancellation, () -> false).pass().found().forEach(this::commit);
        }
        return committed;
    }

    private void commit(int[] exchange) {
        int[] vertices = graph.verticesOf(exchange);
        if (Arrays.stream(vertices).noneMatch(taken::get)
                && (stage.rows.quotas().isEmpty() || stage.rows.keepQuotas(Remaining.and(committed, exchange)))) {
            Arrays.stream(vertices).forEach(taken::set);
            committed.add(exchange);
            secured += stage.worth(exchange);
        }
    }
}
