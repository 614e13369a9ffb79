package dev.assay.api;

import java.util.Locale;

/** The kind of a problem, which is recognised from its constraints. A later release may add values. */
public enum Family {
    /** Cycles and chains of transplants. */
    KIDNEY_EXCHANGE,
    /** Pairs from two sides. */
    BIPARTITE_MATCHING,
    /** Pairs from one pool. */
    GENERAL_MATCHING,
    /** Larger groups from one pool. */
    HYPERGRAPH_MATCHING,
    /** One resource. */
    KNAPSACK,
    /** Several resources. */
    COLUMN_SPARSE_PACKING,
    /** One matroid. */
    MATROID,
    /** Two matroids. */
    MATROID_INTERSECTION,
    /** More than two matroids. */
    K_MATROID_INTERSECTION,
    /** Any number of matroids, with each candidate in at most two. */
    MATCHOID,
    /** One matroid, and bounds on sets of candidates. */
    DEGREE_BOUNDED_MATROID,
    /** Conflicts in which every long cycle has a chord, as between intervals. */
    CHORDAL_STABLE_SET,
    /** Conflicts between two sides. */
    BIPARTITE_STABLE_SET,
    /** Any other conflicts. */
    STABLE_SET;

    static Family of(String label) {
        return valueOf(label.toUpperCase(Locale.ROOT).replace('-', '_'));
    }
}
