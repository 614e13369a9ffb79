package dev.assay.internal.engine.families.matroid;

import dev.assay.internal.audit.Witness;
import dev.assay.internal.engine.family.Plan;
import dev.assay.internal.engine.family.Ranking;
import dev.assay.internal.engine.lp.Formulation;
import dev.assay.internal.engine.lp.Row;
import dev.assay.internal.model.Constraints;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Group;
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
    private final Matroids constraints;
    private final Memberships matroids;
    private final Memberships withBounds;
    private final List<Row> rows = new ArrayList<>();

    RankRows(int items, Matroids constraints) {
        this.constraints = constraints;
        matroids = new Memberships(items, constraints.matroids());
        List<Matroid> all = Stream.concat(
                        constraints.matroids().stream(),
                        constraints.bounds().stream().map(bound -> Matroid.Laminar.of(List.of(bound))))
                .toList();
        withBounds = new Memberships(items, all);
        for (int index = 0; index < matroids.matroids.size(); index++) {
            if (matroids.matroids.get(index) instanceof Matroid.Laminar laminar) {
                for (Group group : laminar.groups()) {
                    int[] members = Arrays.stream(group.members())
                            .map(element -> laminar.items()[element])
                            .toArray();
                    rows.add(rank(index, new Group(members, group.limit())));
                }
            }
        }
        for (int index = 0; index < constraints.bounds().size(); index++) {
            Group bound = constraints.bounds().get(index);
            rows.add(Row.atMost(bound.limit(), bound.members(), new Witness.Limit(index)));
        }
    }

    private static Row rank(int matroid, Group group) {
        long[] ones = new long[group.members().length];
        Arrays.fill(ones, Decimals.ONE);
        return Row.atMost(group.limit(), group.members(), new Witness.Rank(matroid, group.members(), ones));
    }

    @Override
    public Constraints constraints() {
        return constraints;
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
                        .find().stream().map(group -> rank(index, group)))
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
