package dev.assay.internal.engine.lp;

import dev.assay.internal.engine.family.Plan;
import dev.assay.internal.engine.family.Ranking;
import dev.assay.internal.engine.highs.Cancellation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The cases of a {@link BranchAndBound} over items: one LP, tightened by cuts at the root, in which items are fixed. */
final class ItemCases implements BranchAndBound.Cases, AutoCloseable {
    private static final int MOST_CUT_ROUNDS = 10;

    /** What a case costs however small its LP, and the most that one may. */
    private static final long OVERHEAD = 3_000;

    private static final long MOST_WORK = 20_000_000;

    private final Formulation formulation;
    private final long[] weights;
    private final int[] heaviestFirst;
    private final PackingLp lp;
    private long overhead;

    ItemCases(Formulation formulation, List<Row> rows, long[] weights, Cancellation cancellation) {
        this.formulation = formulation;
        this.weights = weights;
        heaviestFirst = Ranking.heaviestFirst(weights);
        lp = new PackingLp(weights.length, rows, 1, cancellation);
    }

    @Override
    public long work() {
        return lp.work() + overhead;
    }

    @Override
    public Optional<BranchAndBound.Relaxed> solve(BitSet with, BitSet without) {
        overhead += OVERHEAD + 4L * weights.length;
        IntPredicate plan = formulation.newPlan();
        if (!with.stream().allMatch(plan)) {
            return Optional.empty();
        }
        int[] free = Arrays.stream(heaviestFirst)
                .filter(item -> !with.get(item) && !without.get(item))
                .toArray();
        lp.fix(with, without);
        LpPoint point = tightened(with.isEmpty() && without.isEmpty());
        double[] shares = point.shares();
        int[] added = IntStream.concat(
                        Arrays.stream(LpPoint.largestFirst(shares))
                                .filter(item -> !with.get(item) && !without.get(item)),
                        Arrays.stream(free).filter(item -> shares[item] <= LpPoint.TOLERANCE))
                .filter(plan)
                .toArray();
        int[] fractional = Arrays.stream(free)
                .filter(item -> LpPoint.fractional(shares[item]))
                .toArray();
        return Optional.of(new BranchAndBound.Relaxed(
                point.dual().value(),
                point.duals(),
                Plan.of(IntStream.concat(with.stream(), Arrays.stream(added)).toArray(), weights),
                // A point can look whole and leave a gap, if the solver's tolerances hide a difference or it has
                // failed.
                fractional.length > 0 ? fractional : Arrays.copyOf(free, Math.min(1, free.length)),
                shares));
    }

    /** Below the root, only a whole point is worth the time that cutting takes. */
    private LpPoint tightened(boolean root) {
        long workLimit = lp.work() + MOST_WORK;
        LpPoint point = lp.solve(weights, workLimit);
        for (int round = 0; round < MOST_CUT_ROUNDS && lp.work() < workLimit; round++) {
            double[] shares = point.shares();
            List<Row> cuts = root
                    ? formulation.strengthen(shares)
                    : Arrays.stream(shares).anyMatch(LpPoint::fractional) ? List.of() : formulation.separate(shares);
            if (cuts.isEmpty()) {
                break;
            }
            lp.add(cuts);
            point = lp.solve(weights, workLimit);
        }
        return point;
    }

    @Override
    public void close() {
        lp.close();
    }
}
