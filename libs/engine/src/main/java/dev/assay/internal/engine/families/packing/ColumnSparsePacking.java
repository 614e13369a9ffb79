package dev.assay.internal.engine.families.packing;

import dev.assay.internal.engine.family.Description;
import dev.assay.internal.engine.family.Family;
import dev.assay.internal.engine.family.Guarantee;
import dev.assay.internal.engine.family.Iterations;
import dev.assay.internal.engine.family.Solver;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.lp.LinearSolver;
import dev.assay.internal.engine.lp.ResourceRows;
import dev.assay.internal.model.Packing;
import dev.assay.internal.model.Problem;
import java.util.Optional;
import java.util.stream.IntStream;

/** Any packing program, seen as k-column-sparse for the largest number k of rows that an item is in (the paper's 4.1.4). */
public final class ColumnSparsePacking implements Family {
    private static final String METHOD = "Parekh's iterated packing";

    private final Packing packing;
    private final ResourceRows formulation;

    private ColumnSparsePacking(Packing packing) {
        this.packing = packing;
        formulation =
                new ResourceRows(packing, (shares, weights) -> new IteratedPacking(packing, shares).best(weights));
    }

    public static Optional<Family> recognise(Problem problem) {
        return Packing.viewOf(problem.constraints()).map(ColumnSparsePacking::new);
    }

    @Override
    public String name() {
        return packing.capacities().length == 1 ? "knapsack" : "column-sparse-packing";
    }

    @Override
    public Guarantee guarantee() {
        int length = IteratedPacking.length(packing.sparsity());
        String text = "1/" + length + " of the LP, for k = " + packing.sparsity();
        return IteratedPacking.proven(packing)
                ? new Guarantee(METHOD, 1.0 / length, text)
                : new Guarantee(
                        METHOD,
                        0,
                        "aims at " + text + "; proven only where an item takes equal amounts of its resources");
    }

    @Override
    public Iterations iterations(double epsilon) {
        return Iterations.columnSparse(Math.max(1, packing.sparsity()), packing.capacities().length, epsilon);
    }

    @Override
    public Solver open(Cancellation cancellation) {
        return new LinearSolver(packing.uses().length, formulation, cancellation);
    }

    @Override
    public Optional<Family> scaledByWidth() {
        double width = IntStream.range(0, packing.uses().length)
                .filter(packing::fits)
                .mapToDouble(this::copiesThatFit)
                .max()
                .orElse(1);
        return Optional.of(new Description(
                name(),
                guarantee(),
                epsilon -> Iterations.roughly(width * iterations(epsilon).factor()),
                cancellation -> new LinearSolver(packing.uses().length, formulation, width, cancellation)));
    }

    /** The paper's w for one item. */
    private double copiesThatFit(int item) {
        return IntStream.range(0, packing.uses()[item].length)
                .mapToDouble(i -> (double) packing.capacities()[packing.uses()[item][i]] / packing.amounts()[item][i])
                .min()
                .orElse(1);
    }
}
