package dev.assay.internal.audit;

import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Hypergraph;
import dev.assay.internal.model.Packing;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The rows of resources, and of vertices, at each of which an edge takes one place for each time that it names it. */
final class CapacityRows {
    private final int[][] uses;
    private final IntFunction<long[]> amounts;
    private final long[] capacities;
    private final Inequality[] rows;

    CapacityRows(Packing packing) {
        this(packing.uses(), item -> packing.amounts()[item], packing.capacities());
    }

    CapacityRows(Hypergraph graph) {
        this(
                graph.edges(),
                item -> Inequality.atMost(0, graph.edges()[item]).coefficients(),
                Arrays.stream(graph.capacities())
                        .mapToLong(places -> places * Decimals.ONE)
                        .toArray());
    }

    private CapacityRows(int[][] uses, IntFunction<long[]> amounts, long[] capacities) {
        this.uses = uses;
        this.amounts = amounts;
        this.capacities = capacities;
        int[] counts = new int[capacities.length];
        for (int[] used : uses) {
            for (int resource : used) {
                counts[resource]++;
            }
        }
        rows = new Inequality[capacities.length];
        Arrays.setAll(
                rows,
                resource -> new Inequality(
                        new int[counts[resource]],
                        new long[counts[resource]],
                        BigDecimal.valueOf(capacities[resource])));
        for (int item = 0; item < uses.length; item++) {
            long[] taken = amounts.apply(item);
            for (int i = 0; i < taken.length; i++) {
                int resource = uses[item][i];
                int place = --counts[resource];
                rows[resource].items()[place] = item;
                rows[resource].coefficients()[place] = taken[i];
            }
        }
    }

    Inequality of(Witness witness) {
        if (witness instanceof Witness.Capacity capacity) {
            return rows[capacity.resource()];
        }
        if (witness instanceof Witness.Cover cover) {
            return cover(cover.resource(), Rows.distinct(cover.items()));
        }
        throw Rows.unsuited();
    }

    private Inequality cover(int resource, int[] items) {
        long[] smallestFirst = Arrays.stream(items)
                .mapToLong(item -> amount(item, resource))
                .sorted()
                .toArray();
        long room = capacities[resource];
        int count = 0;
        while (count < items.length && smallestFirst[count] <= room) {
            room -= smallestFirst[count++];
        }
        return Inequality.atMost(count, items);
    }

    private long amount(int item, int resource) {
        long[] taken = amounts.apply(item);
        return IntStream.range(0, taken.length)
                .filter(i -> uses[item][i] == resource)
                .mapToLong(i -> taken[i])
                .sum();
    }
}
