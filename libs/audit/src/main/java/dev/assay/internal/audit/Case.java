package dev.assay.internal.audit;

import java.util.BitSet;

/** The plans that hold all the items {@code with}, and none of those {@code without}. */
record Case(BitSet with, BitSet without) {}
