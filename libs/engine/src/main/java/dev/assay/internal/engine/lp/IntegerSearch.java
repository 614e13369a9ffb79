package dev.assay.internal.engine.lp;

import dev.assay.internal.engine.family.Effort;
import dev.assay.internal.engine.family.Optimum;
import dev.assay.internal.engine.family.Plan;
import dev.assay.internal.engine.family.Ranking;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.highs.Highs;
import dev.assay.internal.engine.highs.SparseVectors;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Closes the gap that an LP leaves, by a MIP on the items whose reduced cost allows them in a better plan. A plan that
 * holds an item left out is bounded by the LP's bound plus that item's reduced cost, so the result speaks of the whole
 * problem even when the MIP is given only the most promising items. Rows that are not listed are added as the MIP's
 * points break them.
 */
final class IntegerSearch {
    private static final int ROUTINE_PASSES = 10;

    private final Formulation formulation;
    private final LpPoint point;
    private final long[] weights;
    private final Cancellation cancellation;

    IntegerSearch(Formulation formulation, LpPoint point, long[] weights, Cancellation cancellation) {
        this.formulation = formulation;
        this.point = point;
        this.weights = weights;
        this.cancellation = cancellation;
    }

    Optimum improve(Optimum known, List<Row> knownRows, Effort effort, double gap) {
        double[] reduced = point.dual().reducedCosts();
        int[] ranked = Ranking.heaviestFirst(weights);
        IntArrays.mergeSort(ranked, (a, b) -> Double.compare(reduced[b], reduced[a]));
        int size = 0;
        while (size < Math.min(ranked.length, Mip.mostColumns(effort))
                && boundWith(ranked[size]) > known.plan().value()) {
            size++;
        }
        long outside = size < ranked.length ? boundWith(ranked[size]) : 0;
        int[] core = IntStream.concat(
                        Arrays.stream(ranked, 0, size),
                        Arrays.stream(known.plan().items()))
                .distinct()
                .sorted()
                .toArray();
        List<Row> rows = new ArrayList<>(knownRows);
        Optimum best = known;
        int passes = core.length <= 200 ? ROUTINE_PASSES * effort.factor() : 2;
        for (int pass = 0; pass < passes && !best.within(gap) && !cancellation.hurried(); pass++) {
            Mip mip = run(core, rows, best.plan(), effort, gap);
            double[] shares = new double[weights.length];
            Arrays.stream(mip.chosen()).forEach(column -> shares[core[column]] = 1);
            int[] order = IntStream.concat(
                            Arrays.stream(ranked).filter(item -> shares[item] > 0),
                            Arrays.stream(ranked).filter(item -> shares[item] == 0))
                    .toArray();
            best = best.improved(
                    Plan.of(formulation.fill(order), weights),
                    Math.max(outside, point.units().floor(mip.bound())));
            if (!rows.addAll(formulation.separate(shares))) {
                break;
            }
        }
        return best;
    }

    private long boundWith(int item) {
        return point.units()
                .floor(Math.nextUp(
                        point.dual().value() + Math.min(0, point.dual().reducedCosts()[item])));
    }

    private Mip run(int[] core, List<Row> rows, Plan start, Effort effort, double gap) {
        int[] columnOf = new int[weights.length];
        Arrays.fill(columnOf, -1);
        SparseVectors columns = new SparseVectors();
        for (int item : core) {
            columnOf[item] = columns.count();
            columns.begin(point.units().cost(weights[item]));
        }
        SparseVectors vectors = new SparseVectors();
        rows.forEach(row -> row.appendTo(vectors, columnOf));
        double[] startPoint = new double[core.length];
        Arrays.stream(start.items())
                .filter(item -> columnOf[item] >= 0)
                .forEach(item -> startPoint[columnOf[item]] = 1);
        try (Highs model = new Highs(cancellation)) {
            model.addColumns(columns, 1);
            model.addRows(vectors);
            return Mip.run(model, vectors.entries(), startPoint, effort, gap);
        }
    }
}
