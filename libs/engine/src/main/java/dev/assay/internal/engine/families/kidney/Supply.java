package dev.assay.internal.engine.families.kidney;

import dev.assay.internal.engine.highs.Cancellation;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Where a stage's columns come from. An exchange's profit is what it gains at some rates, less the prices of its vertices. */
interface Supply {
    /** Above the LP's own tolerance, so that a column in the pool is not found again. */
    double WORTH_ADDING = 1e-6;

    /** More than the error of a profit. */
    double NEGLIGIBLE = 1e-9;

    /**
     * What one pass has found.
     *
     * @param found exchanges that would improve the LP, at most one for each anchor
     * @param raises by vertex. No exchange has a profit once the prices have risen so
     * @param surplus the sum of the anchors' best profits; infinite if the pass was cut short, and proves nothing
     * @param steps the arcs or exchanges that it looked at, roughly
     */
    record Pass(List<int[]> found, double[] raises, double surplus, long steps) {}

    /** Some exchanges, and whether they are all that were asked for. */
    record Sample(List<int[]> exchanges, boolean complete) {}

    /** {@code rates} say what a millionth on each floor is worth. A pass over a large pool ends early once it is {@code unwanted}. */
    Pass price(double[] prices, double[] rates, Cancellation cancellation, BooleanSupplier unwanted);

    /** The exchanges with a profit above the threshold, or if they are more than {@code most}, about so many of the best. */
    Sample near(double[] prices, double[] rates, double threshold, int most, Cancellation cancellation);
}
