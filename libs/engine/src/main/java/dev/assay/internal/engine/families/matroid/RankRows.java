package dev.assay.internal.engine.families.matroid;

import dev.assay.internal.engine.family.Plan;
import dev.assay.internal.engine.family.Ranking;
import dev.assay.internal.engine.lp.Formulation;
import dev.assay.internal.engine.lp.Row;
import dev.assay.internal.model.Matroid;
import dev.assay.internal.model.Matroids;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The relaxation of several matroids and bounds. Groups and bounds are listed; other rank inequalities are separated. */
final class RankRows implements Formulation {
    private final Memberships matroids;
    private final Memberships withBounds;
    private final List<Row> rows = new ArrayList<>();

    RankRows(int items, Matroids constraints) {
        matroids = new Memberships(items, constraints.matroids());
        List<Matroid> all = Stream.concat(
                        constraints.matroids().stream(),
                        constraints.bounds().stream().map(bound -> Matroid.Laminar.of(List.of(bound))))
                .toList();
        withBounds = new Memberships(items, all);
        for (Matroid matroid : all) {
            if (matroid instanceof Matroid.Laminar laminar) {
                laminar.groups()
                        .forEach(group -> rows.add(Row.atMost(
                                group.limit(),
                                Arrays.stream(group.members())
                                        .map(element -> laminar.items()[element])
                                        .toArray())));
            }
        }
    }

    /** The most matroids and bounds that any one item is in. */
    int overlap() {
        return withBounds.overlap();
    }

    @Override
    public List<Row> rows() {
        return rows;
    }

    @Override
    public List<Row> separate(double[] shares) {
        return IntStream.range(0, matroids.matroids.size())
                .filter(index -> !(matroids.matroids.get(index) instanceof Matroid.Laminar))
                .boxed()
                .flatMap(index -> new RankCuts(
                                () -> matroids.emptySet(index),
                                matroids.matroids.get(index).items(),
                                shares)
                        .find().stream())
                .toList();
    }

    @Override
    public IntPredicate newPlan() {
        return withBounds.emptySet()::tryAdd;
    }

    /** Greedy reaches 1/k of the LP where no item is in more than k matroids (Fisher, Nemhauser and Wolsey 1978). */
    @Override
    public int[] round(Supplier<double[]> vertex, long[] weights) {
        Plan greedy = Plan.of(fill(Ranking.heaviestFirst(weights)), weights);
        return overlap() == 2
                ? Plan.of(fill(new OddCycles(withBounds, vertex.get()).round(weights)), weights)
                        .orBetter(greedy)
                        .items()
                : greedy.items();
    }
}
