package dev.assay.internal.formats.hla;

import java.util.BitSet;

/**
 * What one name stands for at one gene, in the {@link Readings} of that gene. Its sets are never changed.
 *
 * @param possible all that it may be. This alone decides whether there is an offer. A null allele has none
 * @param usual what it is but for rare exceptions. This only tells a certain obstacle from a doubt
 * @param sure false if the person may make no such protein at all
 */
record AlleleSet(String name, Kind kind, Gene gene, BitSet possible, BitSet usual, boolean sure) {
    /** How finely a name tells alleles apart. */
    enum Kind {
        /** Bw4 or Bw6, which many antigens bear. */
        EPITOPE,
        ANTIGEN,
        /** A family, a group, a code, or several names with slashes between. */
        SEVERAL,
        ALLELE,
        /** An allele that is newer than the tables. */
        NEW,
        UNTYPED
    }

    boolean meets(AlleleSet other) {
        return gene == other.gene && possible.intersects(other.possible);
    }

    /** Whether it surely is one of those, but for rare exceptions. */
    boolean liesWithin(AlleleSet other) {
        BitSet outside = (BitSet) usual.clone();
        outside.andNot(other.possible);
        return sure && other.kind != Kind.NEW && outside.isEmpty() && meets(other);
    }

    AlleleSet or(AlleleSet other) {
        return equals(other)
                ? this
                : new AlleleSet(
                        name + "/" + other.name,
                        kind == Kind.ANTIGEN && other.kind == kind ? kind : Kind.SEVERAL,
                        gene,
                        union(possible, other.possible),
                        union(usual, other.usual),
                        sure && other.sure);
    }

    /** Where two names are given for one allele. */
    AlleleSet and(AlleleSet other) {
        AlleleSet finer = possible.cardinality() <= other.possible.cardinality() ? this : other;
        BitSet both = (BitSet) possible.clone();
        both.and(other.possible);
        BitSet likely = (BitSet) finer.usual.clone();
        likely.and(both);
        return new AlleleSet(finer.name, finer.kind, gene, both, likely.isEmpty() ? both : likely, finer.sure);
    }

    /** Under the same name. */
    AlleleSet orPerhaps(BitSet more) {
        return new AlleleSet(name, kind, gene, union(possible, more), usual, sure);
    }

    static BitSet union(BitSet first, BitSet second) {
        BitSet union = (BitSet) first.clone();
        union.or(second);
        return union;
    }
}
