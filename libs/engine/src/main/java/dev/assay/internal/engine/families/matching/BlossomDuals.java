package dev.assay.internal.engine.families.matching;

import dev.assay.internal.audit.Witness;
import dev.assay.internal.engine.family.PricedRows;
import dev.assay.internal.model.Decimals;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns the final prices of a search on an {@link Expansion} into prices for the graph's own vertices and odd sets, with the
 * same total. Linear in the expansion.
 *
 * <p>A blossom with a price holds all the copies of a vertex or none, unless it lacks just the one that its base is matched to.
 * Such a blossom is dissolved: its vertices gain half its price, and that one copy loses as much. Every edge stays covered,
 * since the copy has the same neighbours as its twins inside and was dearer by the whole price. Then all copies are alike.
 */
final class BlossomDuals {
    private static final BigDecimal HALF = new BigDecimal("0.5");

    private final Expansion expansion;
    private final Blossoms blossoms;

    /** The blossoms, each before those within it. */
    private final IntArrayList order = new IntArrayList();

    /** A blossom holds the vertices whose ranks start at its own, and are as many as its size. */
    private final int[] ranks;

    private final int[] parents;

    /** Doubled, as in the search. */
    private final long[] prices;

    private final long[] blossomPrices;

    BlossomDuals(Expansion expansion, Blossoms blossoms, long[] blossomPrices) {
        this.expansion = expansion;
        this.blossoms = blossoms;
        this.blossomPrices = blossomPrices.clone();
        prices = IntStream.range(0, blossoms.mates.length)
                .mapToLong(blossoms::price)
                .toArray();
        ranks = new int[blossomPrices.length];
        parents = new int[ranks.length];
        Arrays.fill(parents, -1);
        IntArrayList pending = new IntArrayList(IntStream.range(0, prices.length)
                .map(blossoms::outermost)
                .distinct()
                .toArray());
        for (int rank = 0; !pending.isEmpty(); ) {
            int node = pending.popInt();
            ranks[node] = rank;
            if (blossoms.isBlossom(node)) {
                order.add(node);
                Arrays.stream(blossoms.children[node]).forEach(child -> parents[child] = node);
                pending.addElements(pending.size(), blossoms.children[node]);
            } else {
                rank++;
            }
        }
    }

    void list(PricedRows rows) {
        dissolveThoseThatSplitCopies();
        int[] setOf = new int[ranks.length];
        IntArrayList kept = new IntArrayList();
        for (int blossom : order.toIntArray()) {
            setOf[blossom] = blossomPrices[blossom] > 0 ? kept.size() : around(blossom, setOf);
            if (blossomPrices[blossom] > 0) {
                kept.add(blossom);
            }
        }
        List<IntArrayList> vertices =
                Stream.generate(IntArrayList::new).limit(kept.size()).toList();
        for (int vertex = 0; vertex < expansion.graph.capacities().length; vertex++) {
            int copy = expansion.firstCopy(vertex);
            if (copy >= 0) {
                rows.add(
                        new Witness.Capacity(vertex),
                        Decimals.decimal(prices[copy]).multiply(HALF));
                if (around(copy, setOf) >= 0) {
                    vertices.get(around(copy, setOf)).add(vertex);
                }
            }
        }
        List<IntArrayList> edges =
                Stream.generate(IntArrayList::new).limit(kept.size()).toList();
        for (int node = 0; node < prices.length; node++) {
            int set = around(node, setOf);
            int edge = expansion.edgeAt(node);
            if (set >= 0 && edge >= 0 && leaves(edge, kept.getInt(set))) {
                edges.get(set).add(edge);
            }
        }
        rows.add(
                new Witness.OddSets(IntStream.range(0, kept.size())
                        .mapToObj(set -> new Witness.OddSet(
                                around(kept.getInt(set), setOf),
                                vertices.get(set).toIntArray(),
                                edges.get(set).toIntArray(),
                                blossomPrices[kept.getInt(set)]))
                        .toList()),
                kept.isEmpty() ? BigDecimal.ZERO : HALF);
    }

    private void dissolveThoseThatSplitCopies() {
        long[] gains = new long[ranks.length];
        for (int blossom : order.toIntArray()) {
            gains[blossom] = parents[blossom] < 0 ? 0 : gains[parents[blossom]];
            int mate = blossoms.partner(blossoms.bases[blossom]);
            if (mate >= 0 && holds(blossom, expansion.twin(mate))) {
                gains[blossom] += blossomPrices[blossom] / 2;
                prices[mate] -= blossomPrices[blossom] / 2;
                blossomPrices[blossom] = 0;
            }
        }
        Arrays.setAll(prices, node -> prices[node] + (parents[node] < 0 ? 0 : gains[parents[node]]));
    }

    private int around(int node, int[] setOf) {
        return parents[node] < 0 ? -1 : setOf[parents[node]];
    }

    private boolean leaves(int edge, int blossom) {
        int[] ends = expansion.graph.edges()[edge];
        return holds(blossom, expansion.firstCopy(ends[0])) != holds(blossom, expansion.firstCopy(ends[1]));
    }

    private boolean holds(int blossom, int node) {
        return node >= 0 && ranks[node] >= ranks[blossom] && ranks[node] < ranks[blossom] + blossoms.size(blossom);
    }
}
