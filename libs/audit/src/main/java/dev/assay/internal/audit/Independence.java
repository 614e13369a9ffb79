package dev.assay.internal.audit;

import dev.assay.internal.model.Group;
import dev.assay.internal.model.Matroid;
import dev.assay.internal.model.SlotAssignment;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Independent sets that only grow. Each is a predicate that adds an element if it can, and says whether it did. */
final class Independence {
    private Independence() {}

    static Supplier<IntPredicate> emptySets(Matroid matroid) {
        if (matroid instanceof Matroid.Laminar laminar) {
            Matroid.Laminar.Nesting nesting = laminar.nesting();
            int[] limits = laminar.groups().stream().mapToInt(Group::limit).toArray();
            return () -> withinLimits(nesting, limits.clone());
        }
        if (matroid instanceof Matroid.Graphic graph) {
            int[] apart = IntStream.range(0, graph.vertices().size()).toArray();
            return () -> forest(graph, apart.clone());
        }
        if (matroid instanceof Matroid.Transversal transversal) {
            return () -> new SlotAssignment(transversal)::add;
        }
        return matroid instanceof Matroid.Linear linear ? () -> echelon(linear.vectors()) : () -> tested(matroid);
    }

    private static IntPredicate withinLimits(Matroid.Laminar.Nesting nesting, int[] room) {
        return element -> {
            for (int group = nesting.innermost()[element]; group >= 0; group = nesting.parents()[group]) {
                if (room[group] <= 0) {
                    return false;
                }
            }
            for (int group = nesting.innermost()[element]; group >= 0; group = nesting.parents()[group]) {
                room[group]--;
            }
            return true;
        };
    }

    private static IntPredicate forest(Matroid.Graphic graph, int[] parents) {
        return edge -> {
            int first = root(parents, graph.ends()[edge][0]);
            int second = root(parents, graph.ends()[edge][1]);
            parents[first] = second;
            return first != second;
        };
    }

    private static int root(int[] parents, int vertex) {
        int current = vertex;
        while (parents[current] != current) {
            parents[current] = parents[parents[current]];
            current = parents[current];
        }
        return current;
    }

    /** Gaussian elimination in whole numbers. Each row is 0 at the pivots of the rows before it. */
    private static IntPredicate echelon(BigInteger[][] vectors) {
        Map<Integer, BigInteger[]> byPivot = new LinkedHashMap<>();
        return element -> {
            BigInteger[] rest = vectors[element].clone();
            if (byPivot.size() == rest.length) {
                return false;
            }
            byPivot.forEach((pivot, row) -> eliminate(rest, row, pivot));
            OptionalInt pivot = IntStream.range(0, rest.length)
                    .filter(i -> rest[i].signum() != 0)
                    .findFirst();
            pivot.ifPresent(column -> byPivot.put(column, rest));
            return pivot.isPresent();
        };
    }

    private static void eliminate(BigInteger[] vector, BigInteger[] row, int pivot) {
        BigInteger factor = vector[pivot];
        if (factor.signum() != 0) {
            Arrays.setAll(vector, i -> vector[i].multiply(row[pivot]).subtract(row[i].multiply(factor)));
            BigInteger divisor = Arrays.stream(vector)
                    .reduce(BigInteger.ZERO, BigInteger::gcd)
                    .max(BigInteger.ONE);
            Arrays.setAll(vector, i -> vector[i].divide(divisor));
        }
    }

    private static IntPredicate tested(Matroid matroid) {
        BitSet members = new BitSet();
        return element -> {
            members.set(element);
            members.set(element, matroid.independent(members.stream().toArray()));
            return members.get(element);
        };
    }
}
