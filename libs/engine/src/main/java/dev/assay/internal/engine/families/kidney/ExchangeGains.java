package dev.assay.internal.engine.families.kidney;

import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.engine.family.MarginalGains;
import dev.assay.internal.engine.highs.Cancellation;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Marginal gains in a kidney exchange: by how much an exchange's open tests would raise the best plan among the arcs that pass,
 * on average over common worlds. That favours two-ways, fallbacks, and exchanges that share arcs (Blum and others, <i>Ignorance is
 * almost bliss</i>, 2015). Only arcs in the round are drawn; a candidate's own count by their chance, so that no luck is picked.
 * All candidates are screened by what their vertices cost one at a time, and the best are tried in each world's plan.
 */
final class ExchangeGains implements MarginalGains {
    private static final int WORLDS = Long.SIZE;
    private static final int TRIED_FOR_A_VERTEX = 9;

    /** How far the loss of several vertices is taken to lie from their most toward their sum. They are often in one exchange, which is lost only once. */
    private static final double APART = 0.3;

    /** An exchange, and the worlds in which its arcs that are not open pass. */
    private record Route(int[] arcs, WorldPlan.Exchange exchange, long worlds) {}

    /** Open arcs, and the exchanges that lack just those. */
    private record Candidate(List<Route> routes, double factor) {}

    private record Rated(Candidate candidate, double rate) {}

    private final ExchangeGraph graph;
    private final Odds odds;
    private final Cancellation cancellation;
    private final WorldPlan[] plans;
    private final Set<IntList> planned = new HashSet<>();

    ExchangeGains(ExchangeGraph graph, Odds odds, Cancellation cancellation) {
        this.graph = graph;
        this.odds = odds;
        this.cancellation = cancellation;
        plans = IntStream.range(0, WORLDS)
                .mapToObj(world -> new WorldPlan(graph.vertices()))
                .toArray(WorldPlan[]::new);
    }

    @Override
    public List<Offer> offers(List<int[]> proposed, long allowance) {
        cancellation.check();
        Map<IntList, List<Route>> byTests = new LinkedHashMap<>();
        Stream.concat(proposed.stream(), NearExchanges.of(graph, odds).stream().filter(graph::allows))
                .forEach(arcs -> byTests.computeIfAbsent(tests(arcs), unused -> new ArrayList<>(1))
                        .add(route(arcs)));
        plan(requireNonNullElse(byTests.remove(IntList.of()), List.of()));

        List<Candidate> candidates = new ArrayList<>();
        byTests.forEach((tests, routes) -> {
            long cost = tests.intStream().mapToLong(odds.cost()).sum();
            if (cost <= allowance) {
                candidates.add(new Candidate(
                        routes, tests.intStream().mapToDouble(odds.chance()).reduce(1, (a, b) -> a * b) / (cost + 1)));
            }
        });
        return spread(tried(screened(candidates)), 1).stream()
                .map(rated -> new Offer(rated.candidate().routes().get(0).arcs(), rated.rate()))
                .toList();
    }

    private IntList tests(int[] arcs) {
        return IntArrayList.wrap(
                Arrays.stream(arcs).filter(odds.open()).sorted().toArray());
    }

    private Route route(int[] arcs) {
        long worlds = -1;
        double value = 0;
        for (int arc : arcs) {
            worlds &= odds.open().test(arc) ? -1 : odds.passes().applyAsLong(arc);
            value += odds.weights()[arc];
        }
        return new Route(arcs, new WorldPlan.Exchange(graph.verticesOf(arcs), value), worlds);
    }

    private void plan(List<Route> complete) {
        List<Route> fresh = complete.stream()
                .filter(route -> planned.add(
                        IntArrayList.wrap(Arrays.stream(route.arcs()).sorted().toArray())))
                .toList();
        IntStream.range(0, WORLDS).parallel().forEach(world -> {
            fresh.stream().filter(route -> passes(route, world)).forEach(route -> plans[world].add(route.exchange()));
            plans[world].improve();
        });
    }

    private static boolean passes(Route route, int world) {
        return (route.worlds() >>> world & 1) != 0;
    }

    private List<Candidate> screened(List<Candidate> candidates) {
        double[][] losses = Arrays.stream(plans)
                .parallel()
                .map(plan -> IntStream.range(0, graph.vertices())
                        .mapToDouble(vertex -> -plan.gain(new WorldPlan.Exchange(new int[] {vertex}, 0)))
                        .toArray())
                .toArray(double[][]::new);
        List<Rated> rated = candidates.parallelStream()
                .map(candidate -> {
                    double sum = 0;
                    for (int world = 0; world < WORLDS; world++) {
                        double most = 0;
                        for (Route route : candidate.routes()) {
                            most = passes(route, world)
                                    ? Math.max(most, route.exchange().value - loss(route, losses[world]))
                                    : most;
                        }
                        sum += most;
                    }
                    return new Rated(candidate, sum * candidate.factor());
                })
                .toList();
        return spread(rated, TRIED_FOR_A_VERTEX).stream().map(Rated::candidate).toList();
    }

    private static double loss(Route route, double[] losses) {
        double sum = 0;
        double most = 0;
        for (int vertex : route.exchange().vertices) {
            sum += losses[vertex];
            most = Math.max(most, losses[vertex]);
        }
        return most + (sum - most) * APART;
    }

    private List<Rated> tried(List<Candidate> candidates) {
        List<double[]> gains = IntStream.range(0, WORLDS)
                .parallel()
                .mapToObj(world -> candidates.stream()
                        .mapToDouble(candidate -> {
                            double most = 0;
                            for (Route route : candidate.routes()) {
                                most = passes(route, world)
                                        ? Math.max(most, plans[world].gain(route.exchange()))
                                        : most;
                            }
                            return most;
                        })
                        .toArray())
                .toList();
        return IntStream.range(0, candidates.size())
                .mapToObj(i -> new Rated(
                        candidates.get(i),
                        candidates.get(i).factor()
                                * gains.stream().mapToDouble(world -> world[i]).sum()
                                / WORLDS))
                .toList();
    }

    /** Those that gain something, best first, with at most so many at any vertex. */
    private List<Rated> spread(List<Rated> all, int most) {
        int[] counts = new int[graph.vertices()];
        List<Rated> kept = new ArrayList<>();
        for (Rated rated : all.stream()
                .filter(each -> each.rate() > 0)
                .sorted(Comparator.comparingDouble(each -> -each.rate()))
                .toList()) {
            int[] vertices = rated.candidate().routes().get(0).exchange().vertices;
            if (Arrays.stream(vertices).allMatch(vertex -> counts[vertex] < most)) {
                Arrays.stream(vertices).forEach(vertex -> counts[vertex]++);
                kept.add(rated);
            }
        }
        return kept;
    }
}
