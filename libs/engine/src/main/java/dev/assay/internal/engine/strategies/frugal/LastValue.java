package dev.assay.internal.engine.strategies.frugal;

import java.util.function.DoubleUnaryOperator;

/** A slow function that remembers its last result. Most items have the same odds and cost as the one before. */
final class LastValue {
    private final DoubleUnaryOperator function;
    private double argument = Double.NaN;
    private double result;

    LastValue(DoubleUnaryOperator function) {
        this.function = function;
    }

    double of(double next) {
        if (next != argument) {
            argument = next;
            result = function.applyAsDouble(next);
        }
        return result;
    }
}
