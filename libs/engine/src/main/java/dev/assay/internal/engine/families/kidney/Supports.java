package dev.assay.internal.engine.families.kidney;

import static dev.assay.internal.model.Weights.ABSENT;

import dev.assay.internal.model.exchange.Exchange;
import dev.assay.internal.model.exchange.Level;
import dev.assay.internal.model.exchange.Objective;
import dev.assay.internal.model.exchange.Situation;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The untested arcs among an exchange's members that its levels count, such as back-arcs and fallbacks. */
final class Supports {
    private final Situation hoped;
    private final Situation settled;
    private final List<Level> levels;
    private final IntPredicate open;

    Supports(Objective objective, IntPredicate open) {
        this.open = open;
        hoped = objective.at;
        levels = objective.levels.stream().filter(Level::looksInside).toList();
        settled = new Situation(
                hoped.pool,
                IntStream.range(0, hoped.pool.donorOf().length)
                        .mapToLong(arc -> hoped.usable(arc) && !open.test(arc) ? 0 : ABSENT)
                        .toArray(),
                hoped.commitments);
    }

    boolean lacking(int[] arcs) {
        return !countsAlike(
                arcs, (member, recipient) -> settled.links(member, recipient) || isOwn(arcs, member, recipient));
    }

    /** One open arc for each link among its members without which a level would be worse. */
    int[] of(int[] arcs, IntToDoubleFunction chance) {
        Set<List<Integer>> spared = new HashSet<>();
        IntArrayList tests = new IntArrayList();
        int[] members = hoped.exchange(arcs).members();
        for (int member : members) {
            for (int recipient : members) {
                if (hoped.links(member, recipient)
                        && !settled.links(member, recipient)
                        && !isOwn(arcs, member, recipient)) {
                    spared.add(List.of(member, recipient));
                    if (!countsAlike(
                            arcs, (from, to) -> hoped.links(from, to) && !spared.contains(List.of(from, to)))) {
                        spared.remove(List.of(member, recipient));
                        Arrays.stream(hoped.arcs(member, recipient))
                                .filter(open)
                                .boxed()
                                .max(Comparator.comparingDouble(chance::applyAsDouble))
                                .ifPresent(arc -> tests.add(arc.intValue()));
                    }
                }
            }
        }
        return tests.toIntArray();
    }

    private boolean isOwn(int[] arcs, int member, int recipient) {
        for (int arc : arcs) {
            if (hoped.pool.giver(arc) == member && hoped.pool.recipientOf()[arc] == recipient) {
                return true;
            }
        }
        return false;
    }

    private boolean countsAlike(int[] arcs, Exchange.Links links) {
        return levels.stream()
                .allMatch(level -> level.of(new Exchange(hoped, arcs, links)) == level.of(hoped.exchange(arcs)));
    }
}
