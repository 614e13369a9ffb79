package dev.assay.internal.engine.families.kidney;

import dev.assay.internal.model.Sets;
import dev.assay.internal.model.exchange.ArcSum;
import dev.assay.internal.model.exchange.Exchanges;
import dev.assay.internal.model.exchange.Objective;
import dev.assay.internal.model.exchange.Situation;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The exchanges that a search has not ruled out. They are listed once a goal looks inside them, and only then do the prices of the ranks
 * above rule any out, as in the checker.
 *
 * @param cuts tell whether an exchange is in the list
 * @param unlistable whether they were too many when a goal asked for the list
 */
record Remaining(
        BitSet arcs,
        List<ArcSum.Sieve> sieves,
        List<Predicate<int[]>> cuts,
        @Nullable Exchanges list,
        boolean unlistable) {
    static Remaining all(Objective objective) {
        BitSet arcs = new BitSet();
        IntStream.range(0, objective.at.pool.donorOf().length)
                .filter(objective::free)
                .forEach(arcs::set);
        return new Remaining(arcs, List.of(), List.of(), null, false);
    }

    boolean isLong() {
        return list != null && list.size() > Stage.FEW_EXCHANGES;
    }

    boolean has(int[] exchange) {
        for (int arc : exchange) {
            if (!arcs.get(arc)) {
                return false;
            }
        }
        return list == null || cuts.stream().allMatch(cut -> cut.test(exchange));
    }

    /** If there is or should be a list, it has a value for each of these goals. */
    Remaining valued(Situation at, List<Goal> goals, int most) {
        if (list == null && (unlistable || goals.get(goals.size() - 1).inside() == null)) {
            return this;
        }
        Exchanges valued =
                list != null ? list : Exchanges.upTo(most, at, sieves).orElse(null);
        while (valued != null && valued.values().size() < goals.size()) {
            valued = valued.with(goals.get(valued.values().size())::of);
        }
        return new Remaining(arcs, sieves, cuts, valued, valued == null);
    }

    Remaining sifted(ArcSum.Sieve sieve) {
        return new Remaining(
                arcs,
                and(sieves, sieve),
                and(cuts, exchange -> sieve.sum().of(exchange) >= sieve.least()),
                null,
                unlistable);
    }

    Remaining cut(Exchanges kept, Predicate<int[]> cut) {
        return new Remaining(arcs, sieves, and(cuts, cut), kept, false);
    }

    /** A plan that holds an arc holds no other from its tail or to its head, so either side of a branch only takes arcs away. */
    Remaining agreeing(ExchangeGraph graph, BitSet with, BitSet without) {
        BitSet giving = Sets.of(with.stream().map(arc -> graph.tails()[arc]).toArray());
        BitSet receiving = Sets.of(with.stream().map(arc -> graph.heads()[arc]).toArray());
        BitSet left = (BitSet) arcs.clone();
        left.andNot(without);
        arcs.stream()
                .filter(arc -> !with.get(arc) && (giving.get(graph.tails()[arc]) || receiving.get(graph.heads()[arc])))
                .forEach(left::clear);
        return new Remaining(left, sieves, cuts, list == null ? null : list.agreeing(with, without), unlistable);
    }

    static <T> List<T> and(List<T> some, T more) {
        return Stream.concat(some.stream(), Stream.of(more)).toList();
    }
}
