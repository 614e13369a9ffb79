package dev.assay.internal.engine.families.kidney;

import dev.assay.internal.engine.family.Relaxation;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.lp.Duals;
import dev.assay.internal.engine.lp.Gradient;
import dev.assay.internal.engine.lp.Row;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A stage's LP in a large pool, by column generation over the first-order method. There the simplex method's bases grow dense, all the more
 * with long chains, while an iteration here stays linear in the pool. Its points are no vertices, and it proves nothing.
 */
final class RoughLp implements Dive.Lp {
    private static final int MANY_VERTICES = 500;
    private static final int COLUMNS_PER_VERTEX = 4;
    private static final int ADVANCES = 3;
    private static final int MOST_PASSES = 60;
    private static final int PATIENCE = 3;

    private static final int MANY_ARCS_PER_VERTEX = 10;

    /** A solve ends once its value has stood still to within this share, or to the goal's tolerance. */
    private static final double FINEST = 5e-4;

    /** A share this close to 0 or 1 counts as that. */
    private static final double NEARLY = 0.02;

    private final Cancellation cancellation;
    private final Set<IntList> known = new HashSet<>();
    private List<Column> pool = new ArrayList<>();
    private double[] prices = new double[0];
    private double[] rootPrices = new double[0];
    private double usualCost = 1;

    /** An exchange, and its share in the last root. */
    private static final class Column {
        final int[] arcs;
        final int[] vertices;
        double cost;
        double share;
        double rootShare;

        Column(int[] arcs, Stage stage) {
            this.arcs = arcs;
            vertices = stage.graph.verticesOf(arcs);
            cost = stage.worth(arcs);
        }
    }

    RoughLp(Cancellation cancellation) {
        this.cancellation = cancellation;
    }

    static boolean suits(Stage stage) {
        int vertices = stage.graph.vertices();
        return stage.left.list() == null
                && vertices >= MANY_VERTICES
                && stage.left.arcs().cardinality() >= MANY_ARCS_PER_VERTEX * vertices;
    }

    /** Of a stage with no floors. */
    MasterLp.Point solve(Stage stage) {
        pool.removeIf(column -> !stage.left.has(column.arcs));
        pool.forEach(column -> {
            column.cost = stage.worth(column.arcs);
            column.share = column.rootShare;
        });
        double usual =
                pool.stream().mapToDouble(column -> column.cost).average().orElse(1);
        prices = rootPrices.length == 0
                ? new double[stage.rows.size()]
                : Arrays.stream(rootPrices)
                        .map(price -> price * usual / usualCost)
                        .toArray();
        trim(stage);
        double[] limits = stage.rows.limits(List.of());
        DoubleArrayList values = new DoubleArrayList();
        MasterLp.Point point;
        do {
            point = pass(stage, limits);
            values.add(point.value());
        } while (values.size() < MOST_PASSES
                && !cancellation.hurried()
                && (values.size() <= PATIENCE
                        || Math.abs(point.value() - values.getDouble(values.size() - 1 - PATIENCE))
                                > Math.max(FINEST, stage.goal.tolerance()) * point.value()));
        pool.forEach(column -> column.rootShare = column.share);
        rootPrices = prices.clone();
        usualCost = Math.max(
                Double.MIN_NORMAL,
                pool.stream().mapToDouble(column -> column.cost).average().orElse(1));
        return point;
    }

    /** Keeps the columns in use, and of the others those that lose least. */
    private void trim(Stage stage) {
        pool = pool.stream()
                .sorted(Comparator.comparingDouble(column -> column.share > 0
                        ? Double.NEGATIVE_INFINITY
                        : Arrays.stream(column.vertices)
                                        .mapToDouble(vertex -> prices[vertex])
                                        .sum()
                                - column.cost))
                .limit((long) COLUMNS_PER_VERTEX * stage.graph.vertices())
                .collect(Collectors.toCollection(ArrayList::new));
        known.clear();
        pool.forEach(column -> known.add(IntArrayList.wrap(column.arcs)));
    }

    @Override
    public MasterLp.Point solveBeside(Stage stage, List<int[]> committed, double enough) {
        return pass(stage, stage.rows.limits(committed));
    }

    private MasterLp.Point pass(Stage stage, double[] limits) {
        double[] duals = IntStream.range(0, limits.length)
                .mapToDouble(row ->
                        limits[row] == 0 && row < stage.graph.vertices() ? Double.POSITIVE_INFINITY : prices[row])
                .toArray();
        stage.price(duals, cancellation, cancellation::hurried).pass().found().stream()
                .filter(exchange -> known.add(IntArrayList.wrap(exchange)))
                .forEach(exchange -> pool.add(new Column(exchange, stage)));
        List<Column> live = pool.stream()
                .filter(column -> Arrays.stream(column.vertices).allMatch(vertex -> limits[vertex] > 0))
                .toList();
        double[] shares = live.stream().mapToDouble(column -> column.share).toArray();
        Gradient method = new Gradient(
                rows(stage, live, limits),
                live.stream().mapToDouble(column -> column.cost).toArray(),
                shares,
                prices,
                2);
        for (int advance = 0; advance < ADVANCES; advance++) {
            cancellation.check();
            method.advance();
        }
        IntStream.range(0, shares.length).forEach(place -> live.get(place).share = shares[place]);
        List<Relaxation.Column> columns = live.stream()
                .filter(column -> column.share > NEARLY)
                .sorted(Comparator.comparingDouble(column -> -column.share))
                .map(column -> new Relaxation.Column(column.arcs, column.share > 1 - NEARLY ? 1 : column.share))
                .toList();
        double value =
                live.stream().mapToDouble(column -> column.share * column.cost).sum();
        return new MasterLp.Point(columns, value, duals, Double.POSITIVE_INFINITY, duals);
    }

    private static List<Row> rows(Stage stage, List<Column> columns, double[] limits) {
        List<IntArrayList> places =
                Stream.generate(IntArrayList::new).limit(limits.length).toList();
        List<DoubleArrayList> amounts =
                Stream.generate(DoubleArrayList::new).limit(limits.length).toList();
        IntStream.range(0, columns.size())
                .forEach(place -> stage.rows.entries(columns.get(place).arcs, (row, amount) -> {
                    places.get(row).add(place);
                    amounts.get(row).add(amount);
                }));
        List<Duals.Priced> named = stage.rows.witnesses();
        return IntStream.range(0, limits.length)
                .mapToObj(row -> new Row(
                        places.get(row).toIntArray(),
                        amounts.get(row).toDoubleArray(),
                        limits[row],
                        named.get(row).witness(),
                        named.get(row).unit()))
                .toList();
    }
}
