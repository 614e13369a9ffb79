package dev.assay.internal.engine.families.kidney;

import dev.assay.internal.audit.Proof;
import dev.assay.internal.audit.Witness;
import dev.assay.internal.engine.family.Bound;
import dev.assay.internal.engine.family.Plan;
import dev.assay.internal.model.exchange.ArcSum;
import dev.assay.internal.model.exchange.Objective;
import dev.assay.internal.model.exchange.Situation;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A pool's objective under one vector of weights, as goals to search for. */
final class Ranks {
    /** Lower prices only cover a search's rounding, for which the checker allows by itself. */
    private static final BigDecimal LEAST_PRICE = new BigDecimal("2e-9");

    final ExchangeGraph graph;
    final Objective objective;
    final List<Goal> levels;

    Ranks(ExchangeGraph graph, Situation at) {
        this.graph = graph;
        objective = new Objective(at);
        levels = IntStream.range(0, objective.levels.size())
                .mapToObj(rank -> new Goal(
                        objective.sum(rank),
                        rank < objective.sums() ? null : exchange -> objective.merit(rank, exchange)))
                .toList();
    }

    Stage first(Goal goal) {
        return Stage.first(graph, objective, goal);
    }

    /** With the locked exchanges, and its merits on all levels. */
    Plan plan(List<int[]> exchanges) {
        int[] arcs = objective.plan(exchanges);
        return new Plan(arcs, objective.at.merits(objective.levels, arcs));
    }

    /** From a lifted value of the stage of this rank. */
    long merit(Stage stage, long lifted) {
        return objective.base(stage.rows.floors().size()) + stage.added(lifted);
    }

    /** The same for the first level's bound. */
    Bound bound(Stage first, Bound lifted) {
        return new Bound(
                merit(first, lifted.value()),
                () -> proof(List.of(List.of(lifted.proof().get()))));
    }

    /** From each level's prices, and perhaps its tree. The plain score has a form of its own, which is its one tree. */
    Proof proof(List<List<Proof>> byLevel) {
        if (!graph.pool().programme().ranked()) {
            return byLevel.get(0).get(byLevel.get(0).size() - 1);
        }
        Map<Witness, Integer> places = new LinkedHashMap<>();
        List<List<Proof.Node>> nodes = byLevel.stream()
                .map(parts -> parts.stream()
                        .flatMap(part -> part.tree().stream().map(node -> placed(node, part, places)))
                        .toList())
                .toList();
        return Proof.ofLevels(List.copyOf(places.keySet()), nodes);
    }

    private static Proof.Node placed(Proof.Node node, Proof part, Map<Witness, Integer> places) {
        if (!(node instanceof Proof.Prices prices)) {
            return node;
        }
        int[] kept = IntStream.range(0, prices.rows().length)
                .filter(i -> part.rows().get(prices.rows()[i]) instanceof Witness.Level
                        || prices.multipliers().get(i).abs().compareTo(LEAST_PRICE) > 0)
                .toArray();
        return new Proof.Prices(
                Arrays.stream(kept)
                        .map(i -> places.computeIfAbsent(part.rows().get(prices.rows()[i]), unused -> places.size()))
                        .toArray(),
                Arrays.stream(kept).mapToObj(prices.multipliers()::get).toList());
    }

    /** Each transplant of the last plan that stays counts once, and twice in an exchange that stays whole. */
    Goal keeping(int[] lastPlan) {
        int[] sizes = new int[graph.tails().length];
        graph.pool().parts(lastPlan).forEach(part -> Arrays.stream(part).forEach(arc -> sizes[arc] = part.length));
        ArcSum kept = new ArcSum(
                graph.pool(), Arrays.stream(sizes).mapToLong(Integer::signum).toArray());
        return new Goal(
                kept, arcs -> kept.of(arcs) * (Arrays.stream(arcs).allMatch(arc -> sizes[arc] == arcs.length) ? 2 : 1));
    }
}
