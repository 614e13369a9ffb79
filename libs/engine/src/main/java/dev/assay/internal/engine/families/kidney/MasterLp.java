package dev.assay.internal.engine.families.kidney;

import dev.assay.internal.engine.family.Relaxation;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.highs.Highs;
import dev.assay.internal.engine.highs.SparseVectors;
import dev.assay.internal.engine.lp.LpPoint;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The cycle-and-chain LP of one rank, over a pool of columns that grows by pricing. Pool and basis last from solve to solve. The columns
 * by which floors are missed come first.
 */
final class MasterLp implements Dive.Lp, AutoCloseable {
    /** An optimum: the exchanges in use, largest share first, its duals, and those that prove {@code bound}. */
    record Point(List<Relaxation.Column> columns, double value, double[] duals, double bound, double[] proving) {
        List<int[]> exchanges() {
            return columns.stream().map(Relaxation.Column::items).toList();
        }
    }

    /** The cost of a column that is ruled out, which keeps it out of every optimum that has no floors. */
    private static final double BROKEN = -1;

    private static final int MOST_PASSES = 300;

    private static final int MANY_VERTICES = 500;
    private static final int COLUMNS_PER_VERTEX = 6;

    /** With many vertices, to find a column again costs less than to carry it through every pivot. */
    private static final int COLUMNS_PER_VERTEX_OF_MANY = 3;

    private static final int DEVEX = 1;

    /** In the units of the simplex method's work: what any pass costs, and how many steps of pricing make one. */
    private static final int PASS_OVERHEAD = 3_000;

    private static final int STEPS_PER_UNIT = 10;

    private final ExchangeGraph graph;
    private final Cancellation cancellation;
    private final Highs highs;
    private final int floors;
    private final Set<IntList> known = new HashSet<>();
    private List<int[]> pool = new ArrayList<>();
    private StageRows rows;
    private double[] limits;
    private double[] duals;
    private double value;
    private Highs.@Nullable Basis basis;
    private boolean solved;
    private long work;

    /** For all stages with as many rows as this one. */
    MasterLp(Stage stage, Cancellation cancellation) {
        this.cancellation = cancellation;
        graph = stage.graph;
        rows = stage.rows;
        floors = rows.floors().size();
        limits = rows.limits(List.of());
        duals = new double[rows.size()];
        highs = emptyModel(rows, cancellation);
        highs.yieldToHurry();
        highs.set("presolve", "off");
        if (floors == 0) {
            highs.set("simplex_scale_strategy", 0);
        }
        if (graph.vertices() >= MANY_VERTICES) {
            // New columns and costs suit the primal method, and new limits the dual, so HiGHS is to choose.
            highs.set("simplex_strategy", 0);
            // Steepest-edge weights would cost a solve for each row, every time that the basis is restored.
            highs.set("simplex_dual_edge_weight_strategy", DEVEX);
        }
        SparseVectors misses = new SparseVectors();
        for (int row = rows.firstFloor(); row < rows.size(); row++) {
            misses.begin(0);
            misses.put(row, -1);
        }
        highs.addColumns(misses, Double.POSITIVE_INFINITY);
    }

    static Highs emptyModel(StageRows rows, Cancellation cancellation) {
        Highs model = new Highs(cancellation);
        SparseVectors empty = new SparseVectors();
        Arrays.stream(rows.limits(List.of())).forEach(empty::begin);
        model.addRows(empty);
        return model;
    }

    /** An exchange earns the penalty for each recipient who must receive. */
    private static double cost(Stage stage, int[] exchange) {
        double cost = stage.worth(exchange);
        for (int arc : exchange) {
            cost += stage.receiving.get(stage.graph.heads()[arc]) ? stage.penalty() : 0;
        }
        return cost;
    }

    static SparseVectors columns(Stage stage, List<int[]> exchanges) {
        SparseVectors columns = new SparseVectors();
        for (int[] exchange : exchanges) {
            columns.begin(cost(stage, exchange));
            stage.rows.entries(exchange, columns::put);
        }
        return columns;
    }

    long work() {
        return work;
    }

    /** Solves the whole LP for a new stage, with some exchanges that may be of use. The watcher sees where each pass ends. */
    Point solve(Stage stage, List<int[]> seeds, Consumer<Point> watcher) {
        limit(stage.rows.limits(List.of()));
        if (basis != null) {
            highs.restore(basis);
            trim(stage, basis);
        }
        if (!stage.rows.floors().equals(rows.floors())) {
            rewrite(stage);
        }
        add(stage, seeds.stream().filter(stage.left::has).toList());
        double[] costs = new double[floors + pool.size()];
        double[] upper = new double[costs.length];
        for (int column = 0; column < costs.length; column++) {
            boolean usable = column < floors || stage.left.has(pool.get(column - floors));
            costs[column] =
                    column < floors ? -stage.penalty() : usable ? cost(stage, pool.get(column - floors)) : BROKEN;
            upper[column] = usable ? Double.POSITIVE_INFINITY : 0;
        }
        highs.setCosts(costs);
        if (floors > 0) {
            highs.setColumnBounds(new double[upper.length], upper);
        }

        Point point = generate(stage, Double.POSITIVE_INFINITY, watcher);
        basis = solved ? highs.basis() : null;
        return point;
    }

    /** What an exchange adds to a floor has changed, so all columns are entered anew, in the same basis. */
    private void rewrite(Stage stage) {
        Highs.Basis kept = basis == null ? null : highs.basis();
        BitSet all = new BitSet();
        all.set(floors, floors + pool.size());
        highs.deleteColumns(all);
        highs.addColumns(columns(stage, pool), Double.POSITIVE_INFINITY);
        if (kept != null) {
            highs.restore(kept);
        }
        rows = stage.rows;
    }

    @Override
    public Point solveBeside(Stage stage, List<int[]> committed, double enough) {
        limit(stage.rows.limits(committed));
        return generate(stage, enough, pass -> {});
    }

    private void limit(double[] next) {
        if (!Arrays.equals(limits, next)) {
            limits = next;
            highs.setRowLimits(limits);
        }
    }

    /** Says whether any was new. */
    private boolean add(Stage stage, List<int[]> exchanges) {
        List<int[]> fresh = exchanges.stream()
                .filter(exchange -> known.add(IntArrayList.wrap(exchange)))
                .toList();
        pool.addAll(fresh);
        highs.addColumns(columns(stage, fresh), Double.POSITIVE_INFINITY);
        return !fresh.isEmpty();
    }

    private Point generate(Stage stage, double enough, Consumer<Point> watcher) {
        Point last = null;
        double bound = Double.POSITIVE_INFINITY;
        double[] proving = new double[duals.length];

        for (int pass = 1; ; pass++) {
            List<Relaxation.Column> columns = run(stage);

            if (last != null && !solved && cancellation.hurried()) {
                return last;
            }

            if (value >= enough) {
                return new Point(columns, value, duals, bound, proving);
            }
            Stage.Priced priced = stage.price(duals, cancellation, cancellation::hurried);
            work += PASS_OVERHEAD + priced.pass().steps() / STEPS_PER_UNIT;
            if (priced.bound() < bound) {
                bound = priced.bound();
                proving = priced.proving();
            }
            last = new Point(columns, value, duals, bound, proving);
            watcher.accept(last);
            if (pass == MOST_PASSES
                    || cancellation.hurried()
                    || priced.pass().surplus() < stage.goal.tolerance() * Math.abs(value)
                    || !add(stage, priced.pass().found())) {
                return last;
            }
        }
    }

    /** If HiGHS fails, the point is empty and the duals are 0, from which pricing proves a weaker bound. */
    private List<Relaxation.Column> run(Stage stage) {
        solved = highs.columns() > 0 && highs.run() == Highs.Status.OPTIMAL;
        work += solved ? (highs.simplexIterations() + 20L) * (graph.vertices() + pool.size() / 4) : 0;
        Highs.Solution solution =
                solved ? highs.solution() : new Highs.Solution(new double[highs.columns()], new double[limits.length]);
        duals = IntStream.range(0, limits.length)
                .mapToDouble(row -> row < graph.vertices() && limits[row] == 0
                        ? Double.POSITIVE_INFINITY
                        : Math.max(0, solution.duals()[row])
                                - (solved && stage.receiving.get(row) ? stage.penalty() : 0))
                .toArray();
        List<Relaxation.Column> columns = Arrays.stream(LpPoint.support(solution.values()))
                .filter(column -> column >= floors)
                .mapToObj(column -> new Relaxation.Column(pool.get(column - floors), solution.values()[column]))
                .sorted(Comparator.comparingDouble(column -> -column.share()))
                .toList();
        value = columns.stream()
                        .mapToDouble(column -> column.share() * stage.worth(column.items()))
                        .sum()
                - stage.penalty() * Arrays.stream(solution.values(), 0, floors).sum();
        return columns;
    }

    /** Drops the oldest columns outside the basis, and all broken ones there, since each slows every pivot. */
    private void trim(Stage stage, Highs.Basis kept) {
        int perVertex = graph.vertices() >= MANY_VERTICES ? COLUMNS_PER_VERTEX_OF_MANY : COLUMNS_PER_VERTEX;
        int excess = pool.size() - perVertex * graph.vertices();
        BitSet doomed = new BitSet();
        List<int[]> remaining = new ArrayList<>();
        for (int column = floors; column < floors + pool.size(); column++) {
            int[] exchange = pool.get(column - floors);
            boolean basic = column < kept.columns().length && kept.hasColumn(column);
            if (!basic && (excess > 0 || !stage.left.has(exchange))) {
                doomed.set(column);
                known.remove(IntArrayList.wrap(exchange));
                excess--;
            } else {
                remaining.add(exchange);
            }
        }
        highs.deleteColumns(doomed);
        pool = remaining;
    }

    @Override
    public void close() {
        highs.close();
    }
}
