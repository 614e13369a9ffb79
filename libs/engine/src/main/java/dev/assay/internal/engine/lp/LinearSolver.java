package dev.assay.internal.engine.lp;

import dev.assay.internal.engine.family.Effort;
import dev.assay.internal.engine.family.Optimum;
import dev.assay.internal.engine.family.Plan;
import dev.assay.internal.engine.family.Ranking;
import dev.assay.internal.engine.family.Relaxation;
import dev.assay.internal.engine.family.Solver;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.model.Sets;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The solver of every family whose relaxation is an LP over items: cutting planes, a dive, a MIP, and where the MIP's
 * word does not count, a branch and bound. Once the simplex method has proved too slow for everyday solves,
 * a first-order method takes those over.
 */
public final class LinearSolver implements Solver {
    /** Past these amounts of work, the LP at hand is taken as it is, with the bound that it proves. */
    private static final long WORK_FOR_A_VERTEX = 150_000_000;

    private static final long EVERYDAY_WORK = 40_000_000;

    /** The simplex method has proved too slow once a solve takes about what the first-order method could at worst. */
    private static final long TRIAL_PER_ENTRY = 300;

    private static final long LEAST_TRIAL = 4_000_000;
    /** A quick solve dives only if greedy leaves more than this share of the bound. */
    private static final double CLOSE_ENOUGH = 0.002;

    private static final int MOST_CUT_ROUNDS = 200;

    /** With fewer items, the simplex method is always used, and cuts until none is left. */
    private static final int SMALL = 500;

    /** Everyday cutting ends when this many rounds in a row lower the bound by less than the share {@link #PROGRESS}. */
    private static final int PATIENCE = 2;

    private static final double PROGRESS = 1e-3;

    private final Formulation formulation;
    private final Cancellation cancellation;
    private final double upper;
    private final PackingLp simplex;
    private final long simplexTrial;
    private Lp everyday;
    private int[] lastPlan = new int[0];

    public LinearSolver(int items, Formulation formulation, Cancellation cancellation) {
        this(items, formulation, 1, cancellation);
    }

    /** With each item ranging up to {@code upper} in the relaxation, instead of 1. Its columns' shares are then x / upper. */
    public LinearSolver(int items, Formulation formulation, double upper, Cancellation cancellation) {
        this.formulation = formulation;
        this.cancellation = cancellation;
        this.upper = upper;
        simplex = new PackingLp(items, formulation.rows(), upper, cancellation);
        everyday = simplex;
        long entries = items
                + formulation.rows().stream()
                        .mapToLong(row -> row.items().length)
                        .sum();
        simplexTrial = Math.min(EVERYDAY_WORK, Math.max(LEAST_TRIAL, TRIAL_PER_ENTRY * entries));
    }

    /** An optimal vertex with no row left to separate, unless the work runs out. */
    public LpPoint optimise(long[] weights) {
        return cut(simplex, weights, simplex.work() + WORK_FOR_A_VERTEX, MOST_CUT_ROUNDS);
    }

    private LpPoint approximate(long[] weights) {
        if (weights.length <= SMALL || upper > 1) {
            return optimise(weights);
        }
        long workLimit = everyday.work() + (everyday instanceof PackingLp ? simplexTrial : EVERYDAY_WORK);
        LpPoint point = cut(everyday, weights, workLimit, PATIENCE);
        if (everyday instanceof PackingLp && everyday.work() >= workLimit) {
            everyday = new FirstOrderLp(weights.length, formulation.rows(), cancellation);
            return approximate(weights);
        }
        return point;
    }

    private LpPoint cut(Lp lp, long[] weights, long workLimit, int patience) {
        lp.dropSlackCuts();
        LpPoint point = lp.solve(weights, workLimit);
        int stalled = 0;
        for (int round = 0; round < MOST_CUT_ROUNDS && stalled < patience && lp.work() < workLimit; round++) {
            cancellation.check();
            List<Row> cuts = cancellation.hurried() ? List.of() : formulation.separate(point.shares());
            if (cuts.isEmpty()) {
                break;
            }
            lp.add(cuts);
            LpPoint next = lp.solve(weights, workLimit);
            stalled = next.dual().value() > point.dual().value() * (1 - PROGRESS) ? stalled + 1 : 0;
            // A solve that was cut short may prove less than the one before it.
            point = (lp.work() < workLimit && !cancellation.hurried())
                            || next.dual().value() < point.dual().value()
                    ? next
                    : point;
        }
        return point;
    }

    @Override
    public Relaxation relax(long[] weights) {
        LpPoint point = approximate(weights);
        return new Relaxation(
                point.value(weights),
                point.bound(),
                Arrays.stream(LpPoint.support(point.shares()))
                        .mapToObj(item -> new Relaxation.Column(new int[] {item}, point.shares()[item] / upper))
                        .toList());
    }

    @Override
    public Plan round(long[] weights) {
        return Plan.of(formulation.round(() -> optimise(weights).shares(), weights), weights);
    }

    @Override
    public Optimum solve(long[] weights, Effort effort, double gap) {
        // Only a vertex proves a bound to the last digit.
        boolean exact = effort == Effort.THOROUGH && (gap == 0 || everyday instanceof PackingLp);
        LpPoint point = exact ? optimise(weights) : approximate(weights);
        Lp lp = exact ? simplex : everyday;
        int[] preference = preference(point, weights);
        Plan plan = filled(new int[0], preference, weights)
                .orBetter(filled(lastPlan, preference, weights))
                .orBetter(filled(new int[0], Ranking.heaviestFirst(weights), weights));
        Optimum best = new Optimum(plan, point.bound());
        if (!best.within(Math.max(gap, effort == Effort.QUICK ? CLOSE_ENOUGH : 0))) {
            best = new Optimum(
                    plan.orBetter(filled(
                            lp.dive(formulation.newPlan(), weights, lp.work() + EVERYDAY_WORK), preference, weights)),
                    best.bound());
        }
        if (effort != Effort.QUICK && !best.within(gap)) {
            best = new IntegerSearch(formulation, point, weights, cancellation).improve(best, lp.rows(), effort, gap);
            if (!SolverTrust.admits(formulation.constraints(), weights)) {
                best = branch(weights, best.provenOnly(), lp.rows(), 0, gap, effort);
            }
        }
        lastPlan = best.plan().items();
        return best;
    }

    @Override
    public Optimum prove(long[] weights, Optimum known, long goal) {
        return branch(weights, known, everyday.rows(), goal, 0, Effort.THOROUGH);
    }

    private Optimum branch(long[] weights, Optimum known, List<Row> rows, long goal, double gap, Effort effort) {
        if (known.provenOnly().within(gap)) {
            return known;
        }
        try (ItemCases cases = new ItemCases(formulation, rows, weights, cancellation)) {
            return new BranchAndBound(cases, LpUnits.of(weights), cancellation).search(known, goal, gap, effort);
        }
    }

    /** Takes what fits of the first items, and then of the others. */
    private Plan filled(int[] first, int[] others, long[] weights) {
        BitSet seen = Sets.of(first);
        return Plan.of(
                formulation.fill(IntStream.concat(
                                Arrays.stream(first).filter(item -> weights[item] > 0),
                                Arrays.stream(others).filter(item -> !seen.get(item)))
                        .toArray()),
                weights);
    }

    /** By share, and outside the support by reduced cost. */
    private static int[] preference(LpPoint point, long[] weights) {
        int[] order = Ranking.heaviestFirst(weights);
        double[] shares = point.shares();
        double[] reduced = point.dual().reducedCosts();
        IntArrays.mergeSort(
                order,
                (a, b) -> shares[a] + shares[b] > 0
                        ? Double.compare(shares[b], shares[a])
                        : Double.compare(reduced[b], reduced[a]));
        return order;
    }

    @Override
    public void close() {
        simplex.close();
    }
}
