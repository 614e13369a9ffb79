package dev.assay.internal.engine.families.kidney;

import dev.assay.internal.engine.family.Relaxation;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.highs.Highs;
import dev.assay.internal.engine.highs.SparseVectors;
import dev.assay.internal.engine.lp.LpPoint;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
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

/** The cycle-and-chain LP over a pool of columns that grows by pricing. Pool and basis last from solve to solve. */
final class MasterLp implements AutoCloseable {
    /** An optimum: the exchanges in use, largest share first, its prices, and those that prove {@code bound}. */
    record Point(List<Relaxation.Column> columns, double value, double[] prices, double bound, double[] proving) {}

    private static final int MOST_PASSES = 300;
    private static final int PATIENCE = 2;

    /** HiGHS's usual tolerance of reduced costs. */
    private static final double FINE = 1e-7;

    /** In a rough solve it is this many times the objective's, since few of the columns that could enter fit together. */
    private static final double ROUGHNESS = 3;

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
    private final Set<IntList> known = new HashSet<>();
    private List<int[]> pool = new ArrayList<>();
    private double[] prices;
    private BitSet taken = new BitSet();
    private Highs.@Nullable Basis basis;
    private boolean solved;
    private long work;

    MasterLp(ExchangeGraph graph, Cancellation cancellation) {
        this.graph = graph;
        this.cancellation = cancellation;
        prices = new double[graph.vertices()];
        highs = emptyModel(graph, cancellation);
        highs.yieldToHurry();
        highs.set("presolve", "off");
        highs.set("simplex_scale_strategy", 0);
        if (graph.vertices() >= MANY_VERTICES) {
            // New columns and costs suit the primal method, and new limits the dual, so HiGHS is to choose.
            highs.set("simplex_strategy", 0);
            // Steepest-edge weights would cost a solve for each row, every time that the basis is restored.
            highs.set("simplex_dual_edge_weight_strategy", DEVEX);
        }
    }

    /** A row for each vertex, which at most one exchange may use. */
    static Highs emptyModel(ExchangeGraph graph, Cancellation cancellation) {
        Highs model = new Highs(cancellation);
        SparseVectors rows = new SparseVectors();
        for (int vertex = 0; vertex < graph.vertices(); vertex++) {
            rows.begin(1);
        }
        model.addRows(rows);
        return model;
    }

    static SparseVectors columns(ExchangeGraph graph, Objective objective, List<int[]> exchanges) {
        SparseVectors columns = new SparseVectors();
        for (int[] exchange : exchanges) {
            columns.begin(objective.worth(exchange));
            for (int vertex : graph.verticesOf(exchange)) {
                columns.put(vertex, 1);
            }
        }
        return columns;
    }

    long work() {
        return work;
    }

    Point solve(Objective objective) {
        return solve(objective, pass -> {});
    }

    /** Solves the whole LP for a new objective. The watcher sees where each pass ends. */
    Point solve(Objective objective, Consumer<Point> watcher) {
        leaveOut(new BitSet());
        if (basis != null) {
            highs.restore(basis);
            trim(objective, basis);
        }
        double[] costs = pool.stream().mapToDouble(objective::worth).toArray();
        highs.setCosts(costs);
        double usualCost =
                Arrays.stream(costs).filter(cost -> cost > 0).average().orElse(0);
        highs.set(
                "dual_feasibility_tolerance",
                isRough(objective) ? Math.max(FINE, ROUGHNESS * objective.tolerance() * usualCost) : FINE);
        Point point = generate(objective, Double.POSITIVE_INFINITY, watcher);
        basis = solved ? highs.basis() : null;
        return point;
    }

    /** Solves for the last objective again without these vertices. Pricing stops once the value reaches {@code enough}. */
    Point solveWithout(Objective objective, BitSet vertices, double enough) {
        leaveOut(vertices);
        return generate(objective, enough, pass -> {});
    }

    private void leaveOut(BitSet vertices) {
        if (!vertices.equals(taken)) {
            taken = (BitSet) vertices.clone();
            highs.setRowLimits(IntStream.range(0, graph.vertices())
                    .mapToDouble(vertex -> taken.get(vertex) ? 0 : 1)
                    .toArray());
        }
    }

    private Point generate(Objective objective, double enough, Consumer<Point> watcher) {
        Point last = null;
        double bound = Double.POSITIVE_INFINITY;
        double[] proving = prices;
        DoubleArrayList values = new DoubleArrayList();
        for (int pass = 1; ; pass++) {
            List<Relaxation.Column> columns = run();
            if (last != null && !solved && cancellation.hurried()) {
                return last;
            }
            double value = columns.stream()
                    .mapToDouble(column -> column.share() * objective.worth(column.items()))
                    .sum();
            values.add(value);
            if (value >= enough || (last != null && stalls(values, objective))) {
                return new Point(columns, value, prices, bound, proving);
            }
            Pricing pricing = new Pricing(graph, objective, prices, cancellation, cancellation::hurried);
            work += PASS_OVERHEAD + (graph.tails().length + pricing.steps()) / STEPS_PER_UNIT;
            if (pricing.bound() < bound) {
                bound = pricing.bound();
                proving = pricing.proving();
            }
            last = new Point(columns, value, prices, bound, proving);
            watcher.accept(last);
            List<int[]> fresh =
                    pass == MOST_PASSES || cancellation.hurried() || pricing.surplus() < objective.tolerance() * value
                            ? List.of()
                            : pricing.found().stream()
                                    .filter(exchange -> known.add(IntArrayList.wrap(exchange)))
                                    .toList();
            if (fresh.isEmpty()) {
                return last;
            }
            pool.addAll(fresh);
            highs.addColumns(columns(graph, objective, fresh), Double.POSITIVE_INFINITY);
        }
    }

    /** A guide needs no bound, and in a large pool most pivots and passes would go to its last digits. */
    private boolean isRough(Objective objective) {
        return objective.tolerance() > 0 && graph.vertices() >= MANY_VERTICES;
    }

    /** A rough solve ends once passes bring next to nothing, though its prices may still be far off. */
    private boolean stalls(DoubleArrayList values, Objective objective) {
        int passes = values.size();
        return solved
                && isRough(objective)
                && passes > PATIENCE
                && values.getDouble(passes - 1)
                        < values.getDouble(passes - 1 - PATIENCE) * (1 + objective.tolerance() / 2);
    }

    /** If HiGHS fails, the point is empty and the prices are 0, from which pricing proves a weaker bound. */
    private List<Relaxation.Column> run() {
        solved = !pool.isEmpty() && highs.run() == Highs.Status.OPTIMAL;
        work += solved ? (highs.simplexIterations() + 20L) * (graph.vertices() + pool.size() / 4) : 0;
        Highs.Solution solution =
                solved ? highs.solution() : new Highs.Solution(new double[0], new double[graph.vertices()]);
        prices = IntStream.range(0, graph.vertices())
                .mapToDouble(
                        vertex -> taken.get(vertex) ? Double.POSITIVE_INFINITY : Math.max(0, solution.duals()[vertex]))
                .toArray();
        return Arrays.stream(LpPoint.support(solution.values()))
                .mapToObj(column -> new Relaxation.Column(pool.get(column), solution.values()[column]))
                .sorted(Comparator.comparingDouble(column -> -column.share()))
                .toList();
    }

    /** Drops the oldest columns outside the basis, and all broken ones there, since each slows every pivot. */
    private void trim(Objective objective, Highs.Basis kept) {
        int perVertex = graph.vertices() >= MANY_VERTICES ? COLUMNS_PER_VERTEX_OF_MANY : COLUMNS_PER_VERTEX;
        int excess = pool.size() - perVertex * graph.vertices();
        BitSet doomed = new BitSet();
        List<int[]> remaining = new ArrayList<>();
        for (int column = 0; column < pool.size(); column++) {
            int[] exchange = pool.get(column);
            boolean basic = column < kept.columns().length && kept.hasColumn(column);
            if (!basic && (excess > 0 || objective.worth(exchange) == Objective.BROKEN)) {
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
