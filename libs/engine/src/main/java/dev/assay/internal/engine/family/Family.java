package dev.assay.internal.engine.family;

import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.model.exchange.Commitments;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;

/** One problem's constraints, recognised as a kind with its own relaxation and rounding. Safe to share between threads. */
public interface Family {
    /** The name in reports. */
    String name();

    Guarantee guarantee();

    /** For {@code epsilon > 0}. */
    Iterations iterations(double epsilon);

    Solver open(Cancellation cancellation);

    /** Refuses a problem that is past what the family can search. */
    default void requireSearchable() {}

    /** With solvers that keep to these locks and departures, where the weights alone do not say them. */
    default Family keeping(Commitments commitments) {
        return this;
    }

    /** The problem in an order of its own, so that no plan depends on the order of rows in its file. */
    default Optional<Reordered> reordered() {
        return Optional.empty();
    }

    /** About what each item adds to all levels together, in one number. It guides the choice of tests, and bounds nothing. */
    default long[] gains(long[] weights) {
        return weights;
    }

    /** For a part of a plan: the open items outside it, without which it would be worth less under these weights. */
    default UnaryOperator<int[]> supports(long[] weights, IntPredicate open, IntToDoubleFunction chance) {
        return part -> new int[0];
    }

    /** For a part of a plan: the other items among its people, on which it could fall back. */
    default int[] within(int[] part) {
        return new int[0];
    }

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
