package dev.assay.internal.audit;

import dev.assay.internal.model.Group;
import dev.assay.internal.model.Matroids;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Rank inequalities, whose limits the greedy algorithm gives (Rado 1957; Edmonds 1971), and bounds. */
final class MatroidRows {
    private final Matroids constraints;
    private final List<Supplier<IntPredicate>> emptySets;
    private final Map<Integer, Map<Integer, Integer>> elements = new HashMap<>();

    MatroidRows(Matroids constraints) {
        this.constraints = constraints;
        emptySets = constraints.matroids().stream().map(Independence::emptySets).toList();
    }

    Inequality of(Witness witness) {
        if (witness instanceof Witness.Rank rank) {
            return new Inequality(Rows.distinct(rank.items()), rank.coefficients(), heaviest(rank));
        }
        if (witness instanceof Witness.Limit limit) {
            Group bound = constraints.bounds().get(limit.bound());
            return Inequality.atMost(bound.limit(), bound.members());
        }
        throw Rows.unsuited();
    }

    private BigDecimal heaviest(Witness.Rank rank) {
        long[] coefficients = rank.coefficients();
        Rejection.unless(coefficients.length == rank.items().length, "each item needs one coefficient");
        IntPredicate set = emptySets.get(rank.matroid()).get();
        Map<Integer, Integer> elementOf = elements.computeIfAbsent(rank.matroid(), this::elementsByItem);
        List<Integer> heaviestFirst = IntStream.range(0, coefficients.length)
                .boxed()
                .sorted((a, b) -> Long.compare(coefficients[b], coefficients[a]))
                .toList();
        BigDecimal total = BigDecimal.ZERO;
        for (int index : heaviestFirst) {
            int element = elementOf.getOrDefault(rank.items()[index], -1);
            Rejection.unless(element >= 0, "an item is not in the matroid");
            Rejection.unless(coefficients[index] >= 0, "a coefficient is negative");
            if (set.test(element)) {
                total = total.add(BigDecimal.valueOf(coefficients[index]));
            }
        }
        return total;
    }

    private Map<Integer, Integer> elementsByItem(int matroid) {
        int[] items = constraints.matroids().get(matroid).items();
        return IntStream.range(0, items.length)
                .boxed()
                .collect(Collectors.toMap(element -> items[element], element -> element));
    }
}
