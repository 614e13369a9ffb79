package dev.assay.internal.engine.families.kidney;

import dev.assay.internal.engine.family.Bound;
import dev.assay.internal.engine.family.Plan;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.lp.Duals;
import dev.assay.internal.engine.lp.LpUnits;
import dev.assay.internal.model.Sets;
import dev.assay.internal.model.Weights;
import dev.assay.internal.model.exchange.ArcSum;
import dev.assay.internal.model.exchange.Exchanges;
import dev.assay.internal.model.exchange.Objective;
import dev.assay.internal.model.exchange.Situation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/**
 * One rank of a search: the goal, the floors that the ranks above have set, and the exchanges that are left. The plain score is a search
 * of one stage. Each stage's prices rule exchanges out for the next (Delorme and others, <i>New algorithms for hierarchical optimization in
 * kidney exchange programs</i>, 2023). Immutable.
 */
final class Stage {
    /** A pass of pricing, the bound that it proves whether or not the LP was solved to its end, and the duals that show that. */
    record Priced(Supply.Pass pass, double bound, double[] proving) {}

    /** So many are listed even for a purpose that can do without. */
    static final int FEW_EXCHANGES = 200_000;

    /** A floor, or a recipient who must receive, may be missed at so many times the largest cost. So the LP always has an optimum. */
    private static final double PENALTY = 200;

    /** In a floor's row, so that a step of its goal stays far above the LP's tolerances. */
    private static final double LARGEST_AMOUNT = 1e4;

    /** Cover the errors of a profit, in the LP's units, and the checker's for each vertex, in millionths. */
    private static final double ROUNDING = 1e-5;

    private static final double CHECKERS_ROUNDING = 0x1p-13;

    /** A sieve's whole units in one of the LP's, and the most that cannot overflow there. */
    private static final double SIEVE_UNITS = 1 << 20;

    private static final double LARGEST_IN_A_SIEVE = 0x1p56;

    /** A goal's units, its largest amount, and what lifts every plan's value to 0 or more, as the searches expect. */
    private record Scale(LpUnits units, long largest, long offset) {}

    final ExchangeGraph graph;
    final StageRows rows;
    final Goal goal;
    final LpUnits units;
    final Remaining left;

    /** The recipients who must receive, in a case of a tree. */
    final BitSet receiving;

    private final Scale scale;
    private final Supply supply;

    private Stage(StageRows rows, Goal goal, Scale scale, Remaining left, BitSet receiving) {
        this.rows = rows;
        this.goal = goal;
        this.scale = scale;
        this.left = left;
        this.receiving = receiving;
        graph = rows.graph();
        units = scale.units();
        supply = left.list() != null
                ? new ListedSupply(graph, left.list(), units)
                : new SearchedSupply(
                        graph,
                        left.arcs(),
                        goal,
                        units,
                        rows.floors().stream().map(floor -> floor.goal().sum()).toList());
    }

    static Stage first(ExchangeGraph graph, Objective objective, Goal goal) {
        return of(
                objective.at,
                new StageRows(graph, objective.quotas, List.of()),
                goal,
                Remaining.all(objective),
                Exchanges.MOST);
    }

    /** The next rank, for the plans that add at least this much to this one. It lists at most so many exchanges. */
    Stage then(long least, Situation at, Goal next, int mostListed) {
        StageRows.Floor floor =
                new StageRows.Floor(goal, least, Math.max((double) units.grid(), scale.largest() / LARGEST_AMOUNT));
        return of(at, new StageRows(graph, rows.quotas(), Remaining.and(rows.floors(), floor)), next, left, mostListed);
    }

    private static Stage of(Situation at, StageRows rows, Goal wanted, Remaining before, int mostListed) {
        Remaining left = before.valued(
                at,
                Remaining.and(rows.floors().stream().map(StageRows.Floor::goal).toList(), wanted),
                mostListed);
        Exchanges list = left.list();
        int[] tails = rows.graph().tails();
        long[] amounts = list == null
                ? wanted.sum().arcs()
                : list.values().get(rows.floors().size());
        long[] worst = new long[rows.graph().vertices()];
        for (int place = 0; place < amounts.length; place++) {
            if (amounts[place] < 0) {
                int tail = tails[list == null ? place : list.arc(place, 0)];
                worst[tail] = Math.max(worst[tail], -amounts[place]);
            }
        }
        long[] magnitudes = list == null
                ? wanted.sum().magnitudes()
                : Arrays.stream(amounts).map(Math::abs).toArray();
        return new Stage(
                rows,
                list == null ? wanted.asSum() : wanted,
                new Scale(
                        LpUnits.of(magnitudes),
                        Weights.largest(magnitudes),
                        Arrays.stream(worst).sum()),
                left,
                new BitSet());
    }

    /** Of a stage that has no list. */
    Stage withoutFloors() {
        return new Stage(new StageRows(graph, rows.quotas(), List.of()), goal, scale, left, receiving);
    }

    /** A case of a tree. With {@code strictly}, the arcs that it holds are forced in, and not only freed of their rivals. */
    Stage agreeing(BitSet with, BitSet without, boolean strictly) {
        return new Stage(
                rows,
                goal,
                scale,
                left.agreeing(graph, with, without),
                strictly ? Sets.of(with.stream().map(arc -> graph.heads()[arc]).toArray()) : receiving);
    }

    /** Without the exchanges that this point's bound shows to be in no plan that adds so much. */
    Stage within(MasterLp.Point root, long least) {
        double perMillionth = units.scale() / units.grid();
        double slack =
                root.bound() - least * perMillionth + ROUNDING + graph.vertices() * CHECKERS_ROUNDING * perMillionth;
        double[] duals = root.proving();
        double[] prices = rows.prices(duals);
        double[] rates = rows.rates(duals);
        Remaining kept;
        if (supply instanceof ListedSupply listed) {
            double[] profits = listed.profits(prices, rates);
            kept = left.cut(
                    listed.list().only(exchange -> profits[exchange] >= -slack), cut(rows, goal, units, duals, slack));
        } else {
            SearchedSupply searched = (SearchedSupply) supply;
            long[] arcs = new long[graph.tails().length];
            Arrays.setAll(
                    arcs,
                    arc -> whole(searched.ofArc(arc, rates)
                            - prices[graph.heads()[arc]]
                            - (graph.tails()[arc] >= graph.recipients() ? prices[graph.tails()[arc]] : 0)));
            kept = left.sifted(new ArcSum.Sieve(
                    new ArcSum(
                            graph.pool(),
                            arcs,
                            Arrays.stream(searched.ends(rates))
                                    .mapToLong(Stage::whole)
                                    .toArray()),
                    slack < LARGEST_IN_A_SIEVE / SIEVE_UNITS ? -whole(slack) : Long.MIN_VALUE));
        }
        return new Stage(rows, goal, scale, kept, receiving);
    }

    /** It holds on to no list. */
    private static Predicate<int[]> cut(StageRows rows, Goal goal, LpUnits units, double[] duals, double slack) {
        return exchange -> {
            double[] profit = {goal.worth(exchange, units)};
            rows.entries(exchange, (row, amount) -> profit[0] -= duals[row] * amount);
            return profit[0] >= -slack;
        };
    }

    private static long whole(double amount) {
        return (long) Math.ceil(Math.max(-LARGEST_IN_A_SIEVE, Math.min(LARGEST_IN_A_SIEVE, amount * SIEVE_UNITS)));
    }

    double penalty() {
        return PENALTY * Math.max(1, units.cost(scale.largest()));
    }

    double worth(int[] exchange) {
        return goal.worth(exchange, units);
    }

    /** For duals that are infinite for the vertices that are taken. */
    Priced price(double[] duals, Cancellation cancellation, BooleanSupplier unwanted) {
        Supply.Pass pass = supply.price(rows.prices(duals), rows.rates(duals), cancellation, unwanted);
        double[] limits = rows.limits(List.of());
        double[] proving = duals.clone();
        double total = 0;
        double size = 0;
        for (int row = 0; row < limits.length; row++) {
            proving[row] += row < graph.vertices() ? pass.raises()[row] : 0;
            double term = Double.isFinite(proving[row]) ? proving[row] * limits[row] : 0;
            total += term;
            size += Math.abs(term);
        }
        // The rounding error of these sums is below 2^-53 of their size for each term of each.
        int terms = 2 * limits.length + 4 * (graph.maxCycle() + graph.maxChain()) + 8;
        return new Priced(
                pass,
                Double.isFinite(pass.surplus()) ? total + size * terms * 0x1p-50 : Double.POSITIVE_INFINITY,
                proving);
    }

    Supply.Sample near(double[] duals, double threshold, int most, Cancellation cancellation) {
        return supply.near(rows.prices(duals), rows.rates(duals), threshold, most, cancellation);
    }

    /** As the searches count a plan that adds this much. */
    long lifted(long added) {
        return added + scale.offset();
    }

    /** The same for the value of the LP. */
    double lifted(double value) {
        return value + units.cost(scale.offset());
    }

    long added(long lifted) {
        return lifted - scale.offset();
    }

    /** Empty if these exchanges, which share nobody, break a quota or miss a floor. Its value is lifted. */
    Optional<Plan> plan(List<int[]> exchanges) {
        int[] arcs = exchanges.stream().flatMapToInt(Arrays::stream).sorted().toArray();
        List<int[]> parts = graph.pool().parts(arcs);
        return rows.keepQuotas(parts) && rows.meetFloors(parts)
                ? Optional.of(new Plan(arcs, lifted(goal.of(parts))))
                : Optional.empty();
    }

    /** Lifted. Early passes prove less than that each recipient gets at most their best arc. */
    Bound bound(MasterLp.Point point) {
        Bound priced = new Bound(
                units.floor(lifted(point.bound())), new Duals(rows.witnesses(), point.proving(), units)::proof);
        if (left.list() != null) {
            return priced;
        }
        long[] offers = goal.sum().bestOffers();
        double[] best = Arrays.stream(offers).mapToDouble(units::cost).toArray();
        double total = lifted(Arrays.stream(best).sum()) * (1 + graph.vertices() * 0x1p-50);
        return priced.orTighter(new Bound(units.floor(total), new Duals(graph.rows(), best, units)::proof));
    }
}
