package dev.assay.internal.engine.families.kidney;

import dev.assay.internal.audit.Witness;
import dev.assay.internal.engine.graph.Buckets;
import dev.assay.internal.engine.lp.Duals;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.KidneyPool;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A pool as a directed graph. Vertices are the recipients, each standing for all their donors, and then the altruists.
 *
 * @param byFallingTail the arcs, ordered so that a search among higher vertices can stop early
 * @param longestCycle for each vertex, by its centre's limit; likewise {@code longestChain}
 * @param rows for each vertex, that at most one exchange uses it
 */
record ExchangeGraph(
        KidneyPool pool,
        int recipients,
        int vertices,
        int[] tails,
        int[] heads,
        int[] byFallingTail,
        int maxCycle,
        int maxChain,
        int[] longestCycle,
        int[] longestChain,
        List<VertexRow> rows) {
    record VertexRow(Witness witness) implements Duals.Priced {
        @Override
        public BigDecimal unit() {
            return BigDecimal.valueOf(Decimals.ONE);
        }

        @Override
        public boolean signed() {
            return true;
        }
    }

    static ExchangeGraph of(KidneyPool pool) {
        int[] vertexOf = pool.pairedWith().clone();
        int vertices = pool.recipients().size();
        List<VertexRow> rows = new ArrayList<>();
        IntStream.range(0, vertices).forEach(recipient -> rows.add(new VertexRow(new Witness.Recipient(recipient))));
        for (int donor = 0; donor < vertexOf.length; donor++) {
            if (vertexOf[donor] == KidneyPool.ALTRUIST) {
                vertexOf[donor] = vertices++;
                rows.add(new VertexRow(new Witness.Altruist(donor)));
            }
        }
        int[] tails =
                Arrays.stream(pool.donorOf()).map(donor -> vertexOf[donor]).toArray();
        int last = vertices - 1;
        int[] order = Buckets.of(vertices, IntStream.range(0, tails.length).toArray(), arc -> last - tails[arc])
                .members();
        int[] members = IntStream.range(0, pool.recipients().size() + vertexOf.length)
                .filter(member -> member < pool.recipients().size()
                        || pool.pairedWith()[member - pool.recipients().size()] == KidneyPool.ALTRUIST)
                .toArray();
        return new ExchangeGraph(
                pool,
                pool.recipients().size(),
                vertices,
                tails,
                pool.recipientOf(),
                order,
                pool.maxCycle(),
                pool.maxChain(),
                Arrays.stream(members)
                        .map(member -> pool.longest(member, false))
                        .toArray(),
                Arrays.stream(members).map(member -> pool.longest(member, true)).toArray(),
                rows);
    }

    /** Whether the centres of all its members allow its length. */
    boolean allows(int[] exchange) {
        int[] longest = isChain(exchange) ? longestChain : longestCycle;
        for (int arc : exchange) {
            if (exchange.length > Math.min(longest[tails[arc]], longest[heads[arc]])) {
                return false;
            }
        }
        return true;
    }

    boolean hasLongExchanges() {
        return Math.max(maxCycle, vertices > recipients ? maxChain : 0) > KidneyPool.DEFAULT_LENGTH;
    }

    boolean isChain(int[] exchange) {
        return tails[exchange[0]] >= recipients;
    }

    /** The vertices that an exchange takes up. */
    int[] verticesOf(int[] exchange) {
        int[] used = Arrays.copyOf(exchange, exchange.length + (isChain(exchange) ? 1 : 0));
        for (int i = 0; i < used.length; i++) {
            used[i] = i < exchange.length ? heads[exchange[i]] : tails[exchange[0]];
        }
        return used;
    }
}
