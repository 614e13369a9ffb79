package dev.assay.internal.engine.belief;

import dev.assay.internal.model.Facet;
import dev.assay.internal.model.Seeds;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The covariance of two items' values: a constant, a main effect for each facet, a product over all facets, and what is an item's own. Two levels of a
 * facet are alike by their names and by their descriptors.
 *
 * <p>The weights maximise the marginal likelihood under a mild prior, by Adam on batches of readings (Chen and others, <i>Stochastic gradient descent
 * in correlated settings</i>, 2020). So fitting costs the same beyond one batch of them.
 */
final class Kernel {
    private static final double CONSTANT = 0.3;
    /** Of the variance, for the main effects together and again for the product. */
    private static final double USUAL_SHARE = 0.45;

    private static final double LEAST_OWN = 1e-3;
    private static final int BATCH = 200;
    private static final int STEPS = 60;
    private static final double RATE = 0.15;
    /** The standard deviation of each weight before any reading. */
    private static final double DOUBT = 1.2;

    /** The places of the weights, each a logarithm or a logit. A facet's four kinds follow its start. */
    private static final int PRODUCT = 0;

    private static final int OWN = 1;
    private static final int MAIN = 0;
    private static final int IN_PRODUCT = 1;
    private static final int BY_DESCRIPTORS = 2;
    private static final int RESPECTS = 3;

    final List<Likeness> facets;
    private final int[] starts;
    private final double[] prior;
    private final double[] weights;
    /** The same, out of their logarithms. */
    private final double[] values;

    Kernel(List<Likeness> facets) {
        this.facets = facets;
        starts = new int[facets.size()];
        DoubleArrayList usual = DoubleArrayList.of(Math.log(USUAL_SHARE), Math.log(1 - 2 * USUAL_SHARE));
        for (int facet = 0; facet < starts.length; facet++) {
            starts[facet] = usual.size();
            int respects = facets.get(facet).respects();
            usual.addAll(DoubleArrayList.of(Math.log(USUAL_SHARE / starts.length), 0, 0.5));
            IntStream.range(0, respects).forEach(respect -> usual.add(-Math.log(respects)));
        }
        prior = usual.toDoubleArray();
        weights = prior.clone();
        values = new double[weights.length];
        refresh();
    }

    private void refresh() {
        Arrays.setAll(values, place -> StrictMath.exp(weights[place]));
        for (int start : starts) {
            values[start + IN_PRODUCT] /= 1 + values[start + IN_PRODUCT];
            values[start + BY_DESCRIPTORS] /= 1 + values[start + BY_DESCRIPTORS];
        }
    }

    /** The variance that no other item shares. */
    double own() {
        return LEAST_OWN + values[OWN];
    }

    double shared() {
        return CONSTANT
                + values[PRODUCT]
                + Arrays.stream(starts)
                        .mapToDouble(start -> values[start + MAIN])
                        .sum();
    }

    /** From 0 to 1, between one level and each of these. */
    float[] likeness(int facet, int level, int[] others) {
        Likeness of = facets.get(facet);
        float[] likeness = new float[others.length];
        for (int i = 0; level >= 0 && i < others.length; i++) {
            if (others[i] == level) {
                likeness[i] = 1;
            } else if (others[i] >= 0 && of.respects() > 0) {
                double distance = 0;
                for (int respect = 0; respect < of.respects(); respect++) {
                    distance += values[starts[facet] + RESPECTS + respect] * of.distance(respect, level, others[i]);
                }
                likeness[i] = (float) (values[starts[facet] + BY_DESCRIPTORS] * FastMath.exp(-distance));
            }
        }
        return likeness;
    }

    /** Of one item with some others, from its likeness to each of them in each facet. */
    float[] covariances(float[][] likeness, int count) {
        float[] sum = new float[count];
        float[] product = new float[count];
        Arrays.fill(product, (float) values[PRODUCT]);
        for (int facet = 0; facet < starts.length; facet++) {
            float main = (float) values[starts[facet] + MAIN];
            float share = (float) values[starts[facet] + IN_PRODUCT];
            float[] row = likeness[facet];
            for (int i = 0; i < count; i++) {
                sum[i] += main * row[i];
                product[i] *= 1 - share + share * row[i];
            }
        }
        for (int i = 0; i < count; i++) {
            sum[i] += product[i] + (float) CONSTANT;
        }
        return sum;
    }

    /** An item's likeness to these, in each facet. Rows are kept for facets that have few levels. Any thread may call it. */
    IntFunction<float[][]> toward(int[] items) {
        List<IntFunction<float[]>> rows = IntStream.range(0, starts.length)
                .<IntFunction<float[]>>mapToObj(facet -> {
                    Facet of = facets.get(facet).facet;
                    int[] levels =
                            Arrays.stream(items).map(item -> of.of()[item]).toArray();
                    int[] distinct = Arrays.stream(levels).distinct().sorted().toArray();
                    int[] places = Arrays.stream(levels)
                            .map(level -> Arrays.binarySearch(distinct, level))
                            .toArray();
                    IntFunction<float[]> row = level -> {
                        float[] few = likeness(facet, level, distinct);
                        float[] all = new float[places.length];
                        for (int i = 0; i < all.length; i++) {
                            all[i] = few[places[i]];
                        }
                        return all;
                    };
                    Map<Integer, float[]> kept = new ConcurrentHashMap<>();
                    return item -> of.levels().size() > 10 * BATCH
                            ? row.apply(of.of()[item])
                            : kept.computeIfAbsent(of.of()[item], row::apply);
                })
                .toList();
        return item -> rows.stream().map(row -> row.apply(item)).toArray(float[][]::new);
    }

    /** Of these items' readings, with each one's noise. */
    DMatrixRMaj matrix(int[] items, double[] noises, IntFunction<float[][]> likeness) {
        DMatrixRMaj matrix = new DMatrixRMaj(items.length, items.length);
        for (int i = 0; i < items.length; i++) {
            float[] row = covariances(likeness.apply(items[i]), items.length);
            for (int j = 0; j < items.length; j++) {
                matrix.unsafe_set(i, j, i == j ? shared() + own() + noises[i] : row[j]);
            }
        }
        return matrix;
    }

    /** The scores have mean 0 and variance 1. */
    void fit(int[] items, double[] scores, double[] noises, long seed) {
        double[] drift = new double[weights.length];
        double[] squares = new double[weights.length];
        for (int step = 1; step <= STEPS; step++) {
            int[] batch = batch(items, Seeds.derive(seed, step));
            double[] slopes = slopes(
                    Arrays.stream(batch).map(i -> items[i]).toArray(),
                    Arrays.stream(batch).mapToDouble(i -> scores[i]).toArray(),
                    Arrays.stream(batch).mapToDouble(i -> noises[i]).toArray());
            for (int place = 0; place < weights.length; place++) {
                double slope =
                        slopes[place] * items.length / batch.length - (weights[place] - prior[place]) / (DOUBT * DOUBT);
                drift[place] += 0.3 * (slope - drift[place]);
                squares[place] += (slope * slope - squares[place]) / Math.min(step, 20);
                weights[place] +=
                        2 * RATE * (STEPS + 1 - step) / STEPS * drift[place] / (1e-6 + Math.sqrt(squares[place]));
            }
            refresh();
        }
    }

    /** Whole levels of one facet, since it is readings that share a level which show what that means. */
    private int[] batch(int[] items, long seed) {
        int[] places = IntStream.range(0, items.length).toArray();
        if (items.length > BATCH) {
            int[] of = facets.isEmpty()
                    ? new int[0]
                    : facets.get((int) (Seeds.uniform(seed) * facets.size()))
                            .facet
                            .of();
            long[] keys = Arrays.stream(items)
                    .mapToLong(item -> (Seeds.derive(seed, of.length == 0 ? 0 : of[item]) & -(1L << 32))
                            + (Seeds.derive(seed + 1, item) >>> 32))
                    .toArray();
            IntArrays.quickSort(places, (a, b) -> Long.compare(keys[a], keys[b]));
        }
        return Arrays.copyOf(places, Math.min(BATCH, places.length));
    }

    /** Of the log likelihood, by each weight (Rasmussen and Williams, <i>Gaussian processes for machine learning</i>, 5.9). */
    private double[] slopes(int[] items, double[] scores, double[] noises) {
        IntFunction<float[][]> likeness = toward(items);
        DMatrixRMaj inverse = matrix(items, noises, likeness);
        double[] slopes = new double[weights.length];
        if (!CommonOps_DDRM.invertSPD(inverse.copy(), inverse)) {
            return slopes;
        }
        double[] alpha = CommonOps_DDRM.mult(inverse, DMatrixRMaj.wrap(scores.length, 1, scores), null).data;
        for (int i = 0; i < items.length; i++) {
            float[][] rows = likeness.apply(items[i]);
            for (int j = 0; j <= i; j++) {
                double pull = (alpha[i] * alpha[j] - inverse.unsafe_get(i, j)) * (i == j ? 0.5 : 1);
                slopes[OWN] += i == j ? pull * values[OWN] : 0;
                addSlopes(slopes, pull, rows, j, items[i], items[j]);
            }
        }
        return slopes;
    }

    private void addSlopes(double[] slopes, double pull, float[][] rows, int place, int item, int other) {
        double product = values[PRODUCT];
        for (int facet = 0; facet < starts.length; facet++) {
            product *= 1 - values[starts[facet] + IN_PRODUCT] * (1 - rows[facet][place]);
        }
        slopes[PRODUCT] += pull * product;
        for (int facet = 0; facet < starts.length; facet++) {
            int start = starts[facet];
            double alike = rows[facet][place];
            double share = values[start + IN_PRODUCT];
            double rest = product / (1 - share * (1 - alike));
            slopes[start + MAIN] += pull * values[start + MAIN] * alike;
            slopes[start + IN_PRODUCT] -= pull * rest * (1 - alike) * share * (1 - share);
            if (alike > 0 && alike < 1) {
                double byLikeness = pull * (values[start + MAIN] + rest * share) * alike;
                slopes[start + BY_DESCRIPTORS] += byLikeness * (1 - values[start + BY_DESCRIPTORS]);
                Likeness of = facets.get(facet);
                for (int respect = 0; respect < of.respects(); respect++) {
                    slopes[start + RESPECTS + respect] -= byLikeness
                            * values[start + RESPECTS + respect]
                            * of.distance(respect, of.facet.of()[item], of.facet.of()[other]);
                }
            }
        }
    }
}
