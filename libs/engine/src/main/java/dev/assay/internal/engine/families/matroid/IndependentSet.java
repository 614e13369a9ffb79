package dev.assay.internal.engine.families.matroid;

import dev.assay.internal.engine.graph.Buckets;
import dev.assay.internal.model.Matroid;
import java.util.BitSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** An independent set of one matroid that changes an element at a time, and answers questions about exchanges. */
interface IndependentSet {
    /** For an element outside the set. */
    boolean canAdd(int element);

    /** For an element that can be added. */
    void add(int element);

    void remove(int element);

    /** For an element that cannot be added: the members that it could replace. */
    int[] circuit(int element);

    /** The elements outside the set that could replace this member. Those that can be added anyway may be left out. */
    int[] replacements(int member);

    default boolean tryAdd(int element) {
        boolean fits = canAdd(element);
        if (fits) {
            add(element);
        }
        return fits;
    }

    /** The members, and every element of a matroid of this size that cannot be added. */
    default int[] spanned(int size, BitSet members) {
        return IntStream.range(0, size)
                .filter(element -> members.get(element) || !canAdd(element))
                .toArray();
    }

    /** Works out once what all sets of this matroid share, and returns a source of empty ones. */
    static Supplier<IndependentSet> source(Matroid matroid) {
        if (matroid instanceof Matroid.Laminar laminar) {
            Matroid.Laminar.Nesting nesting = laminar.nesting();
            return () -> new LaminarSet(laminar.groups(), nesting);
        }
        if (matroid instanceof Matroid.Graphic graphic) {
            Buckets incidence = Forest.incidence(graphic);
            return () -> new Forest(graphic.ends(), incidence);
        }
        if (matroid instanceof Matroid.Transversal transversal) {
            int[][] applicants = Assignment.applicants(transversal);
            return () -> new Assignment(transversal.slotsOf(), applicants);
        }
        return matroid instanceof Matroid.Linear linear
                ? () -> new VectorBasis(linear.vectors())
                : () -> new TestedSet(matroid);
    }
}
