package dev.assay.internal.engine.lp;

import dev.assay.internal.model.Weights;

/**
 * Converts between weights in millionths and a solver's costs: whole steps of the weights' grid, shrunk by a power of
 * two, which is exact, until the solver is comfortable with them.
 */
public record LpUnits(long grid, double scale) {
    private static final int LARGEST_EXPONENT = 16;

    public static LpUnits of(long[] weights) {
        long grid = Weights.grid(weights);
        long steps = Weights.largest(weights) / grid;
        int excess = Math.max(0, Math.getExponent((double) steps) - LARGEST_EXPONENT);
        return new LpUnits(grid, Math.scalb(1.0, -excess));
    }

    /** Exact up to 2^53 steps, and rounded up beyond. */
    public double cost(long weight) {
        long steps = weight / grid;
        return (steps < 1L << 53 ? (double) steps : Math.nextUp((double) steps)) * scale;
    }

    public double millionths(double objective) {
        return objective / scale * grid;
    }

    /** Rounds an objective that no plan exceeds down to the grid, on which every plan's value lies. */
    public long floor(double objective) {
        double steps = Math.floor(objective / scale);
        return steps < Math.floorDiv(Long.MAX_VALUE / 2, grid) ? Math.max(0, (long) steps) * grid : Long.MAX_VALUE / 2;
    }
}
