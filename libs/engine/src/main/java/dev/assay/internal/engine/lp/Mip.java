package dev.assay.internal.engine.lp;

import dev.assay.internal.engine.family.Effort;
import dev.assay.internal.engine.highs.Highs;
import java.util.stream.IntStream;

/**
 * One run of HiGHS's branch and cut on a 0/1 model, limited by work.
 *
 * @param chosen the columns of the best point found; feasible only up to the solver's tolerance, so check it
 * @param bound the dual bound, padded by the solver's tolerances; infinite if there is none
 */
public record Mip(int[] chosen, double bound) {
    private static final double FEASIBILITY_TOLERANCE = 1e-6;
    private static final double DUAL_TOLERANCE = 1e-7;
    private static final long ROUTINE_WORK = 300_000;
    private static final long FEWEST_STEPS = 5;
    private static final int ROUTINE_COLUMNS = 3_000;
    private static final int ROUTINE_ENTRIES = 40_000;

    /** How many columns a model may have at this effort. Callers keep the most promising, and bound the rest. */
    public static int mostColumns(Effort effort) {
        return (int) (ROUTINE_COLUMNS * Math.sqrt(effort.factor()));
    }

    /** Solves a model of this many matrix entries from a feasible start, unless it is too large to be worth starting. */
    public static Mip run(Highs model, long entries, double[] start, Effort effort, double gap) {
        if (entries > ROUTINE_ENTRIES * Math.sqrt(effort.factor()) || model.hurried()) {
            return new Mip(LpPoint.support(start), Double.POSITIVE_INFINITY);
        }
        model.requireIntegers(start);
        model.set("mip_rel_gap", gap);
        model.set("mip_abs_gap", 0.0);
        // Sub-MIPs never call back, so their work could be neither counted nor interrupted.
        model.set("mip_heuristic_run_rins", false);
        model.set("mip_heuristic_run_rens", false);
        model.set("mip_heuristic_run_root_reduced_cost", false);
        model.limitMipSteps(
                effort.factor() * Math.max(FEWEST_STEPS, ROUTINE_WORK / (entries + 100) * 100 / (model.rows() + 100)));
        Highs.Status status = model.run();
        double bound = model.columns() == 0 ? 0 : model.mipBound();
        if (status == Highs.Status.FAILED || status == Highs.Status.INFEASIBLE || !Double.isFinite(bound)) {
            return new Mip(LpPoint.support(start), Double.POSITIVE_INFINITY);
        }
        double[] values = model.solution().values();
        return new Mip(
                IntStream.range(0, values.length)
                        .filter(column -> values[column] > 0.5)
                        .toArray(),
                bound + Math.abs(bound) * 1e-12 + FEASIBILITY_TOLERANCE + DUAL_TOLERANCE * values.length);
    }
}
