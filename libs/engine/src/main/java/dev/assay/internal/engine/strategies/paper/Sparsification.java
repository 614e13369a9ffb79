package dev.assay.internal.engine.strategies.paper;

import static dev.assay.internal.model.Weights.ABSENT;

import dev.assay.internal.engine.family.Family;
import dev.assay.internal.engine.family.Solver;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.model.Constraints;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Hypergraph;
import dev.assay.internal.model.Names;
import dev.assay.internal.model.Packing;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Seeds;
import dev.assay.internal.model.Weights;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Algorithm 3 of the paper: vertices get random colours, those of one colour are merged, and only colourful items are kept. A
 * merged vertex has the least of its capacities, so every plan of the result is a plan of the original.
 *
 * @param problem the same items under the merged constraints
 * @param dropped the items that are not colourful, or no longer fit
 * @param note what it did, in words
 */
record Sparsification(Problem problem, BitSet dropped, String note) {
    /** Algorithm 4's ε′, with the largest value counted in steps of the grid. */
    static double accuracy(Problem problem, double epsilon) {
        return epsilon / (1.0 + (double) Weights.largest(problem.bestCase()) / Weights.grid(problem.bestCase()));
    }

    /** β k² s / δ′ as the lemma's proof has it, for s ≥ the most items in a plan and δ′ = ε / 4. */
    static long colours(Problem problem, Family family, double epsilon, Cancellation cancellation) {
        int k = Math.max(1, Packing.viewOf(problem.constraints()).orElseThrow().sparsity());
        double accuracy = accuracy(problem, epsilon);
        double delta = epsilon / 4;
        try (Solver solver = family.open(cancellation)) {
            long size = solver.relax(Arrays.stream(problem.bestCase())
                            .map(weight -> weight == ABSENT ? ABSENT : 1)
                            .toArray())
                    .bound()
                    .value();
            double beta = 2 * Math.exp(accuracy / k) * Math.log(1 / delta) / accuracy;
            return (long) Math.ceil(beta * k * k * Math.max(1, size) / delta);
        }
    }

    static Sparsification of(Problem problem, long colours, long seed) {
        Packing packing = Packing.viewOf(problem.constraints()).orElseThrow();
        Names used = new Names();
        int[] colourOf = packing.resources().stream()
                .mapToInt(vertex ->
                        used.intern(Long.toString(new SplittableRandom(Seeds.derive(seed, vertex)).nextLong(colours))))
                .toArray();
        long[] capacities = new long[used.size()];
        Arrays.fill(capacities, Long.MAX_VALUE);
        IntStream.range(0, colourOf.length)
                .forEach(vertex -> capacities[colourOf[vertex]] =
                        Math.min(capacities[colourOf[vertex]], packing.capacities()[vertex]));
        Packing merged = new Packing(
                used.list(),
                capacities,
                recoloured(packing.uses(), colourOf),
                packing.amounts().clone());
        BitSet dropped = new BitSet();
        for (int item = 0; item < problem.size(); item++) {
            if (!merged.fits(item)
                    || Arrays.stream(merged.uses()[item]).distinct().count() < merged.uses()[item].length) {
                dropped.set(item, packing.fits(item));
                // No row may name an item twice.
                merged.uses()[item] = new int[0];
                merged.amounts()[item] = new long[0];
            }
        }
        Constraints constraints = problem.constraints() instanceof Hypergraph graph
                ? new Hypergraph(
                        used.list(),
                        Arrays.stream(capacities)
                                .mapToInt(capacity -> (int) (capacity / Decimals.ONE))
                                .toArray(),
                        recoloured(graph.edges(), colourOf))
                : merged;
        boolean slight = 100L * (colourOf.length - used.size()) <= colourOf.length;
        return new Sparsification(
                problem.with(constraints),
                dropped,
                "Sparsifying with " + colours + " colours leaves " + used.size() + " of " + colourOf.length
                        + " vertices and drops " + dropped.cardinality() + " items"
                        + (slight ? ": it changes next to nothing." : "."));
    }

    private static int[][] recoloured(int[][] edges, int[] colourOf) {
        return Arrays.stream(edges)
                .map(edge -> Arrays.stream(edge).map(vertex -> colourOf[vertex]).toArray())
                .toArray(int[][]::new);
    }
}
