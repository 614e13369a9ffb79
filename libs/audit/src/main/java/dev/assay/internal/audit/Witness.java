package dev.assay.internal.audit;

import java.util.List;

/** Why a row holds for every plan. The checker derives the row's limit itself. Everything is named by its index. */
public sealed interface Witness {
    /** The capacity of a resource, or of a vertex. */
    record Capacity(int resource) implements Witness {}

    /** No more of these items than the number of the smallest that fit in the resource together. */
    record Cover(int resource, int[] items) implements Witness {}

    /** At most one of these items, every two of which conflict. */
    record Clique(int[] items) implements Witness {}

    /** At most half of these items, rounded down. Each conflicts with the next, and the last with the first. */
    record OddCycle(int[] items) implements Witness {}

    /** The coefficients of a plan's items add up to at most those of the heaviest set that is independent in this matroid. */
    record Rank(int matroid, int[] items, long[] coefficients) implements Witness {}

    /** One of the bounds of a degree-bounded matroid. */
    record Limit(int bound) implements Witness {}

    /** Edmonds's inequalities for nested sets of vertices, added up. Apart, they could take quadratic space. */
    record OddSets(List<OddSet> sets) implements Witness {}

    /**
     * A set of vertices, and some of the edges that leave it. A plan holds at most half as many of those and of the edges
     * inside as the set has places and such edges, rounded down.
     *
     * @param within the earlier set around this one, or -1
     * @param vertices those of the set that are in no smaller set
     * @param edges those that leave the set and count, beside any that a smaller set names and that leave this one too
     * @param weight the set's factor in the sum, in millionths
     */
    record OddSet(int within, int[] vertices, int[] edges, long weight) {}

    /** A recipient is in at most one exchange. */
    record Recipient(int recipient) implements Witness {}

    /** An altruist starts at most one chain. */
    record Altruist(int donor) implements Witness {}

    /** A centre has no more transplants than its limit. */
    record Centre(String name) implements Witness {}

    /** A plan is at least as good as the reported one on this level, counted from 0. */
    record Level(int rank) implements Witness {}
}
