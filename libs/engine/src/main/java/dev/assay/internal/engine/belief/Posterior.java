package dev.assay.internal.engine.belief;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;

/**
 * What a Gaussian process expects of every item, given some readings (Rasmussen and Williams, algorithm 2.1). It costs the items times the square of
 * the readings. All is in units of the readings' spread.
 */
final class Posterior {
    private static final int CHUNK = 256;

    final double[] means;
    /** Of the part of each item's value that it shares with others. */
    final double[] variances;
    /** The readings times the inverse of their covariance, and that inverse's diagonal. */
    final double[] alpha;

    final double[] precisions;
    private final DMatrixRMaj inverseFactor;
    private final Kernel kernel;
    private final int[] items;

    /** Only the items that are wanted get a mean and a variance. */
    Posterior(Kernel kernel, int size, int[] wanted, int[] items, double[] scores, double[] noises) {
        this.kernel = kernel;
        this.items = items;
        int count = items.length;
        IntFunction<float[][]> likeness = kernel.toward(items);
        CholeskyDecomposition_F64<DMatrixRMaj> cholesky = DecompositionFactory_DDRM.chol(count, true);
        if (count > 0 && !cholesky.decompose(kernel.matrix(items, noises, likeness))) {
            throw new IllegalStateException("The readings' covariance is not positive");
        }
        inverseFactor = count == 0 ? new DMatrixRMaj(0, 0) : inverse(cholesky.getT(null));
        alpha = CommonOps_DDRM.multTransA(inverseFactor, whitened(scores), null).data;
        precisions = IntStream.range(0, count)
                .mapToDouble(column -> IntStream.range(column, count)
                        .mapToDouble(row -> inverseFactor.get(row, column) * inverseFactor.get(row, column))
                        .sum())
                .toArray();
        means = new double[size];
        variances = new double[size];

        IntStream.range(0, (wanted.length + CHUNK - 1) / CHUNK)
                .parallel()
                .forEach(chunk -> predict(
                        likeness,
                        Arrays.copyOfRange(wanted, chunk * CHUNK, Math.min(wanted.length, (chunk + 1) * CHUNK))));
    }

    private static DMatrixRMaj inverse(DMatrixRMaj lower) {
        DMatrixRMaj inverse = lower.copy();
        TriangularSolver_DDRM.invertLower(inverse.data, inverse.numRows);
        return inverse;
    }

    /** Its squared length is that of the vector under the inverse covariance. */
    DMatrixRMaj whitened(double[] vector) {
        return CommonOps_DDRM.mult(inverseFactor, DMatrixRMaj.wrap(vector.length, 1, vector), null);
    }

    /** An item's covariance with every item. This holds the items times the readings in memory. */
    IntFunction<double[]> covariances() {
        IntFunction<float[][]> likeness =
                kernel.toward(IntStream.range(0, means.length).toArray());
        IntFunction<float[]> prior = item -> kernel.covariances(likeness.apply(item), means.length);
        float[][] read = Arrays.stream(items).mapToObj(prior).toArray(float[][]::new);
        return item -> {
            double[] weights = CommonOps_DDRM.multTransA(
                            inverseFactor,
                            whitened(Arrays.stream(read)
                                    .mapToDouble(row -> row[item])
                                    .toArray()),
                            null)
                    .data;
            float[] own = prior.apply(item);
            double[] covariances = IntStream.range(0, own.length)
                    .mapToDouble(other -> own[other])
                    .toArray();
            for (int i = 0; i < read.length; i++) {
                for (int other = 0; other < covariances.length; other++) {
                    covariances[other] -= weights[i] * read[i][other];
                }
            }
            return covariances;
        };
    }

    private void predict(IntFunction<float[][]> likeness, int[] chunk) {
        int width = chunk.length;
        float[][] across = new float[alpha.length][width];
        for (int item = 0; item < width; item++) {
            float[] row = kernel.covariances(likeness.apply(chunk[item]), alpha.length);
            double mean = 0;
            for (int i = 0; i < row.length; i++) {
                mean += row[i] * alpha[i];
                across[i][item] = row[i];
            }
            means[chunk[item]] = mean;
        }
        float[] explained = new float[width];
        float[] sum = new float[width];
        for (int row = 0; row < alpha.length; row++) {
            Arrays.fill(sum, 0);
            for (int column = 0; column <= row; column++) {
                float factor = (float) inverseFactor.unsafe_get(row, column);
                float[] from = across[column];
                for (int item = 0; item < sum.length; item++) {
                    sum[item] += factor * from[item];
                }
            }
            for (int item = 0; item < width; item++) {
                explained[item] += sum[item] * sum[item];
            }
        }
        for (int item = 0; item < width; item++) {
            variances[chunk[item]] = Math.max(0, kernel.shared() - explained[item]);
        }
    }
}
