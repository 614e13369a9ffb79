package dev.assay.internal.engine.ranked;

import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.highs.Highs;
import dev.assay.internal.engine.highs.SparseVectors;
import dev.assay.internal.model.Sets;
import dev.assay.internal.model.exchange.Exchanges;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One rank of a search: the exchanges that are left, the goal, and the least that a plan must add to each goal above it. */
record Stage(Exchanges all, int[] left, Goal goal, List<Floor> floors) {
    record Floor(Goal goal, long least) {}

    static Stage first(Exchanges all, int[] left, IntToLongFunction value) {
        return new Stage(all, left, Goal.of(all, left, value), List.of());
    }

    Stage next(long least, int[] remaining, IntToLongFunction value) {
        return new Stage(
                all,
                remaining,
                Goal.of(all, remaining, value),
                Stream.concat(floors.stream(), Stream.of(new Floor(goal, least)))
                        .toList());
    }

    /** A row for each member, then for each quota, and then for each floor. */
    double[] limits() {
        return Stream.of(
                        DoubleStream.generate(() -> 1).limit(all.at.members()),
                        all.quotas.stream().mapToDouble(Exchanges.Quota::left),
                        floors.stream()
                                .mapToDouble(
                                        floor -> -floor.least() / floor.goal().unit()))
                .flatMapToDouble(part -> part)
                .toArray();
    }

    int firstFloorRow() {
        return all.at.members() + all.quotas.size();
    }

    Highs emptyModel(Cancellation cancellation) {
        Highs model = new Highs(cancellation);
        SparseVectors rows = new SparseVectors();
        Arrays.stream(limits()).forEach(rows::begin);
        model.addRows(rows);
        return model;
    }

    SparseVectors columns(int[] exchanges) {
        SparseVectors columns = new SparseVectors();
        for (int exchange : exchanges) {
            columns.begin(goal.cost(exchange));
            Arrays.stream(members(exchange)).forEach(member -> columns.put(member, 1));
            for (int quota = 0; quota < all.quotas.size(); quota++) {
                put(columns, all.at.members() + quota, share(quota, exchange));
            }
            for (int floor = 0; floor < floors.size(); floor++) {
                put(columns, firstFloorRow() + floor, -floors.get(floor).goal().cost(exchange));
            }
        }
        return columns;
    }

    private static void put(SparseVectors columns, int row, double value) {
        if (value != 0) {
            columns.put(row, value);
        }
    }

    int[] members(int exchange) {
        return all.at.exchange(all.arcs(exchange)).members();
    }

    private int share(int quota, int exchange) {
        return (int) IntStream.range(0, all.length(exchange))
                .filter(place -> all.quotas.get(quota).recipients().get(all.recipient(exchange, place)))
                .count();
    }

    /** Whether these exchanges fit together. It is exact, as is {@link #meetsFloors}. */
    boolean fit(int[] exchanges) {
        int[] members = Arrays.stream(exchanges)
                .flatMap(exchange -> Arrays.stream(members(exchange)))
                .toArray();
        return Sets.of(members).cardinality() == members.length
                && IntStream.range(0, all.quotas.size())
                        .allMatch(quota -> Arrays.stream(members)
                                        .filter(all.quotas.get(quota).recipients()::get)
                                        .count()
                                <= all.quotas.get(quota).left());
    }

    boolean meetsFloors(int[] exchanges) {
        return floors.stream().allMatch(floor -> floor.goal().total(exchanges) >= floor.least());
    }
}
