package dev.assay.internal.engine.families.matroid;

import dev.assay.internal.engine.graph.Buckets;
import dev.assay.internal.model.Matroid;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Some matroids, with the ones that each item is in. A membership is one item as an element of one matroid. */
final class Memberships {
    final List<Matroid> matroids;
    private final List<Supplier<IndependentSet>> sources;
    private final int[] matroidOf;
    private final int[] elementOf;
    private final Buckets byItem;

    Memberships(int items, List<Matroid> matroids) {
        this.matroids = matroids;
        sources = matroids.stream().map(IndependentSet::source).toList();
        matroidOf = IntStream.range(0, matroids.size())
                .flatMap(index -> Arrays.stream(matroids.get(index).items()).map(item -> index))
                .toArray();
        elementOf = matroids.stream()
                .flatMapToInt(matroid -> IntStream.range(0, matroid.items().length))
                .toArray();
        byItem = Buckets.of(
                items,
                IntStream.range(0, matroidOf.length).toArray(),
                membership -> matroids.get(matroidOf[membership]).items()[elementOf[membership]]);
    }

    int items() {
        return byItem.starts().length - 1;
    }

    int[] matroidsOf(int item) {
        return Arrays.stream(byItem.get(item))
                .map(membership -> matroidOf[membership])
                .toArray();
    }

    /** The most matroids that any one item is in. */
    int overlap() {
        return IntStream.range(0, items()).map(byItem::size).max().orElse(0);
    }

    /** An empty set of one matroid, by its own elements. */
    IndependentSet emptySet(int matroid) {
        return sources.get(matroid).get();
    }

    /** An empty set of items that stays independent in all. Its exchanges make sense only if no matroids overlap. */
    IndependentSet emptySet() {
        return new Common();
    }

    private final class Common implements IndependentSet {
        private final IndependentSet[] sets =
                sources.stream().map(Supplier::get).toArray(IndependentSet[]::new);

        @Override
        public boolean canAdd(int item) {
            for (int i = byItem.starts()[item]; i < byItem.starts()[item + 1]; i++) {
                int membership = byItem.members()[i];
                if (!sets[matroidOf[membership]].canAdd(elementOf[membership])) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public void add(int item) {
            for (int membership : byItem.get(item)) {
                sets[matroidOf[membership]].add(elementOf[membership]);
            }
        }

        @Override
        public void remove(int item) {
            for (int membership : byItem.get(item)) {
                sets[matroidOf[membership]].remove(elementOf[membership]);
            }
        }

        @Override
        public int[] circuit(int item) {
            return ask(item, IndependentSet::circuit);
        }

        @Override
        public int[] replacements(int item) {
            return ask(item, IndependentSet::replacements);
        }

        private int[] ask(int item, BiFunction<IndependentSet, Integer, int[]> question) {
            if (byItem.size(item) == 0) {
                return new int[0];
            }
            int membership = byItem.members()[byItem.starts()[item]];
            int[] found = question.apply(sets[matroidOf[membership]], elementOf[membership]);
            int[] items = matroids.get(matroidOf[membership]).items();
            Arrays.setAll(found, i -> items[found[i]]);
            return found;
        }
    }
}
