package dev.assay.internal.engine.families.kidney;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** For a dense pool: the tails of each vertex's arcs as bits, so that those which an anchor reaches are found 64 at a time. */
final class TailSets {
    final int words;
    /** By head, and then by word. */
    final long[] bits;
    /** Where the arcs of each word start in the adjacency, whose tails fall. */
    final int[] firsts;

    /** The highest trust below 1, or 1 if all have that. Arcs above it have passed their test, and are few. */
    final double usualTrust;

    /** As {@link #bits}, for the arcs of more than the usual trust. */
    final long[] trusted;

    /** By head. */
    final double[] bestGains;

    private TailSets(int vertices, Gains.Adjacency incoming) {
        words = (vertices + Long.SIZE - 1) / Long.SIZE;
        bits = new long[vertices * words];
        firsts = new int[bits.length];
        trusted = new long[bits.length];
        bestGains = new double[vertices];
        usualTrust = Arrays.stream(incoming.trusts())
                .filter(trust -> trust < 1)
                .max()
                .orElse(1);
        for (int head = 0; head < vertices; head++) {
            for (int i = incoming.starts()[head + 1] - 1; i >= incoming.starts()[head]; i--) {
                int word = head * words + incoming.others()[i] / Long.SIZE;
                bits[word] |= 1L << incoming.others()[i];
                firsts[word] = i;
                trusted[word] |= incoming.trusts()[i] > usualTrust ? 1L << incoming.others()[i] : 0;
                bestGains[head] = Math.max(bestGains[head], incoming.gains()[i]);
            }
        }
    }

    /** Null if there would be more words than arcs. */
    static @Nullable TailSets of(int vertices, Gains.Adjacency incoming) {
        return (long) vertices * vertices / Long.SIZE < incoming.arcs().length
                ? new TailSets(vertices, incoming)
                : null;
    }
}
