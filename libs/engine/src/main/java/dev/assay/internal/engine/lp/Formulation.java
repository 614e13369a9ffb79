package dev.assay.internal.engine.lp;

import dev.assay.internal.model.Constraints;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/** What a family supplies to be solved by {@link LinearSolver}. Safe to share between threads. */
public interface Formulation {
    /** The constraints that its rows relax. */
    Constraints constraints();

    /** The rows that are listed from the start. */
    List<Row> rows();

    /** Valid rows that this point breaks. There is at least one for an integral point that is infeasible. */
    default List<Row> separate(double[] shares) {
        return List.of();
    }

    /** The same, and rows that are worth finding only where a gap must be closed. */
    default List<Row> strengthen(double[] shares) {
        return separate(shares);
    }

    /** Starts an empty plan. The predicate adds an item if it fits, in exact arithmetic, and says whether it did. */
    IntPredicate newPlan();

    /** The guaranteed algorithm, which can ask for an optimal vertex of the relaxation. */
    int[] round(Supplier<double[]> vertex, long[] weights);

    /** Takes, in this order, each item that still fits. */
    default int[] fill(int[] order) {
        IntPredicate plan = newPlan();
        IntArrayList taken = new IntArrayList();
        for (int item : order) {
            if (plan.test(item)) {
                taken.add(item);
            }
        }
        return taken.toIntArray();
    }
}
