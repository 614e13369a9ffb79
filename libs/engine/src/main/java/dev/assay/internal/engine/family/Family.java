package dev.assay.internal.engine.family;

import dev.assay.internal.engine.highs.Cancellation;
import java.util.Optional;
import java.util.function.BiFunction;

/** One problem's constraints, recognised as a kind with its own relaxation and rounding. Safe to share between threads. */
public interface Family {
    /** The name in reports. */
    String name();

    Guarantee guarantee();

    /** For {@code epsilon > 0}. */
    Iterations iterations(double epsilon);

    Solver open(Cancellation cancellation);

    /** The items of one part, with first those whose failure would be hardest to plan around. */
    default int[] testingOrder(int[] part) {
        return part;
    }

    /** For a family whose parts share items, so that one test can serve several. */
    default Optional<MarginalGains> marginalGains(MarginalGains.Odds odds, Cancellation cancellation) {
        return Optional.empty();
    }

    /** The variant of the paper's 4.1.4, for drawing queries: its LP lacks x ≤ 1, and its shares are x / w. */
    default Optional<Family> scaledByWidth() {
        return Optional.empty();
    }

    /** An algorithm that reaches the full LP value by breaking bounds a little, if the family has one. */
    default Optional<BiFunction<long[], Cancellation, int[]>> violatingAlgorithm() {
        return Optional.empty();
    }
}
