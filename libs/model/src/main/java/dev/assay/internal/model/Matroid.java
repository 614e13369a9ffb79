package dev.assay.internal.model;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A matroid on some of a problem's items. Its element {@code i} is the item {@code items()[i]}. */
public sealed interface Matroid {
    int[] items();

    /** Straight from the definition, in exact arithmetic. */
    boolean independent(int[] elements);

    /** The elements that are in no independent set. */
    default IntStream loops() {
        return IntStream.range(0, items().length).filter(element -> !independent(new int[] {element}));
    }

    /** Limits on groups of elements, any two of which are disjoint or nested. Uniform and partition matroids are such. */
    record Laminar(int[] items, List<Group> groups) implements Matroid {
        /** For each element the smallest group around it, and for each group the next larger one; -1 where there is none. */
        public record Nesting(int[] innermost, int[] parents) {}

        /** From groups of items. */
        public static Laminar of(List<Group> groups) {
            Map<Integer, Integer> elements = new HashMap<>();
            int[] items = groups.stream()
                    .flatMapToInt(group -> Arrays.stream(group.members()))
                    .distinct()
                    .toArray();
            Arrays.stream(items).forEach(item -> elements.put(item, elements.size()));
            Laminar laminar = new Laminar(
                    items,
                    groups.stream()
                            .map(group -> new Group(
                                    Arrays.stream(group.members())
                                            .distinct()
                                            .map(item -> requireNonNull(elements.get(item)))
                                            .toArray(),
                                    group.limit()))
                            .toList());
            laminar.nesting();
            return laminar;
        }

        /** Refuses groups that cross. */
        public Nesting nesting() {
            Nesting nesting = new Nesting(new int[items.length], new int[groups.size()]);
            Arrays.fill(nesting.innermost, -1);
            int[] largestFirst = IntStream.range(0, groups.size())
                    .boxed()
                    .sorted(Comparator.comparingInt(group -> -groups.get(group).members().length))
                    .mapToInt(Integer::intValue)
                    .toArray();
            for (int group : largestFirst) {
                int[] members = groups.get(group).members();
                nesting.parents[group] = members.length == 0 ? -1 : nesting.innermost[members[0]];
                for (int member : members) {
                    if (nesting.innermost[member] != nesting.parents[group]) {
                        throw new InvalidInputException(
                                "group " + (group + 1)
                                        + " overlaps another without lying inside it. Put the two in separate matroids, or make one a bound.");
                    }
                    nesting.innermost[member] = group;
                }
            }
            return nesting;
        }

        public boolean disjoint() {
            return groups.stream().mapToInt(group -> group.members().length).sum() == items.length;
        }

        @Override
        public boolean independent(int[] elements) {
            BitSet chosen = Sets.of(elements);
            return groups.stream().allMatch(group -> group.excess(chosen) <= 0);
        }

        @Override
        public IntStream loops() {
            return groups.stream()
                    .filter(group -> group.limit() == 0)
                    .flatMapToInt(group -> Arrays.stream(group.members()));
        }
    }

    /** Elements are edges, and a set is independent if it has no cycle. */
    record Graphic(int[] items, List<String> vertices, int[][] ends) implements Matroid {
        /** Plucks leaves. Only a forest is plucked bare. */
        @Override
        public boolean independent(int[] elements) {
            int[] degrees = new int[vertices.size()];
            int[] neighbourSum = new int[vertices.size()];
            for (int element : elements) {
                for (int side = 0; side < 2; side++) {
                    degrees[ends[element][side]]++;
                    neighbourSum[ends[element][side]] += ends[element][1 - side];
                }
            }
            int plucked = 0;
            for (int start = 0; start < degrees.length; start++) {
                for (int leaf = start; degrees[leaf] == 1; leaf = neighbourSum[leaf]) {
                    degrees[leaf]--;
                    degrees[neighbourSum[leaf]]--;
                    neighbourSum[neighbourSum[leaf]] -= leaf;
                    plucked++;
                }
            }
            return plucked == elements.length;
        }

        @Override
        public IntStream loops() {
            return IntStream.range(0, ends.length).filter(element -> ends[element][0] == ends[element][1]);
        }
    }

    /** A set is independent if each of its elements can have one of its slots to itself. */
    record Transversal(int[] items, List<String> slots, int[][] slotsOf) implements Matroid {
        @Override
        public boolean independent(int[] elements) {
            return Arrays.stream(elements).allMatch(new SlotAssignment(this)::add);
        }

        @Override
        public IntStream loops() {
            return IntStream.range(0, slotsOf.length).filter(element -> slotsOf[element].length == 0);
        }
    }

    /** A set is independent if its vectors are, over the rationals. */
    record Linear(int[] items, BigInteger[][] vectors) implements Matroid {
        public static final int LONGEST = 1000;
        private static final int MOST_PLACES = 30;

        /** Scales each vector to whole numbers, which changes no dependence. */
        public static Linear of(int[] items, List<List<BigDecimal>> vectors) {
            if (vectors.stream()
                    .anyMatch(vector -> vector.size() != vectors.get(0).size() || vector.size() > LONGEST)) {
                throw new InvalidInputException(
                        "the vectors of a matroid must all have the same length, of at most " + LONGEST + ".");
            }
            if (vectors.stream()
                    .flatMap(List::stream)
                    .anyMatch(entry -> Math.abs((long) entry.scale()) > MOST_PLACES)) {
                throw new InvalidInputException(
                        "an entry of a vector has more than " + MOST_PLACES + " places. Scale the vector.");
            }
            return new Linear(
                    items,
                    vectors.stream()
                            .map(vector -> {
                                int places = Math.max(
                                        0,
                                        vector.stream()
                                                .mapToInt(BigDecimal::scale)
                                                .max()
                                                .orElse(0));
                                return vector.stream()
                                        .map(entry ->
                                                entry.movePointRight(places).toBigIntegerExact())
                                        .toArray(BigInteger[]::new);
                            })
                            .toArray(BigInteger[][]::new));
        }

        /** Bareiss's elimination, in which every division is exact. */
        @Override
        public boolean independent(int[] elements) {
            BigInteger[][] rows = Arrays.stream(elements)
                    .mapToObj(element -> vectors[element].clone())
                    .toArray(BigInteger[][]::new);
            BigInteger previous = BigInteger.ONE;
            for (int index = 0; index < rows.length; index++) {
                BigInteger[] row = rows[index];
                int pivot = IntStream.range(0, row.length)
                        .filter(column -> row[column].signum() != 0)
                        .findFirst()
                        .orElse(-1);
                if (pivot < 0) {
                    return false;
                }
                for (int below = index + 1; below < rows.length; below++) {
                    BigInteger factor = rows[below][pivot];
                    for (int column = 0; column < row.length; column++) {
                        rows[below][column] = rows[below][column]
                                .multiply(row[pivot])
                                .subtract(row[column].multiply(factor))
                                .divide(previous);
                    }
                }
                previous = row[pivot];
            }
            return true;
        }
    }

    /** A user's own, known only by its test on sets of elements. */
    record Custom(int[] items, Predicate<int[]> test) implements Matroid {
        @Override
        public boolean independent(int[] elements) {
            return test.test(elements);
        }
    }
}
