package dev.assay.internal.engine.strategy;

import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.model.exchange.Exchange;
import dev.assay.internal.model.exchange.Exchanges;
import dev.assay.internal.model.exchange.Situation;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;

/** The tests that an exchange lacks under a ranked objective: of its own arcs, and of the other arcs that its levels count. */
final class ExchangeTests {
    private final Ledger ledger;
    private final Exchanges all;
    private final Situation sure;
    private final IntToDoubleFunction chance;

    ExchangeTests(Ledger ledger, Exchanges all, IntToDoubleFunction chance) {
        this.ledger = ledger;
        this.all = all;
        this.chance = chance;
        sure = ledger.sureSituation();
    }

    /** A chain's in its order, and a cycle's with the likeliest to fail first. */
    int[] own(int[] arcs) {
        int[] open = Arrays.stream(arcs).filter(ledger::open).toArray();
        if (!all.at.pool.fromAltruist(arcs[0])) {
            IntArrays.mergeSort(open, (a, b) -> Double.compare(chance.applyAsDouble(a), chance.applyAsDouble(b)));
        }
        return open;
    }

    boolean lacksOthers(int[] arcs) {
        return !countsAlike(
                arcs, (member, recipient) -> sure.links(member, recipient) || isOwn(arcs, member, recipient));
    }

    /** One open arc for each link among its members without which a level would be worse. */
    int[] others(int[] arcs) {
        Set<List<Integer>> spared = new HashSet<>();
        IntArrayList tests = new IntArrayList();
        int[] members = all.at.exchange(arcs).members();
        for (int member : members) {
            for (int recipient : members) {
                if (all.at.links(member, recipient)
                        && !sure.links(member, recipient)
                        && !isOwn(arcs, member, recipient)) {
                    spared.add(List.of(member, recipient));
                    if (!countsAlike(
                            arcs, (from, to) -> all.at.links(from, to) && !spared.contains(List.of(from, to)))) {
                        spared.remove(List.of(member, recipient));
                        Arrays.stream(all.at.arcs(member, recipient))
                                .filter(ledger::open)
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
        return Arrays.stream(arcs)
                .anyMatch(arc -> all.at.pool.giver(arc) == member && all.at.pool.recipientOf()[arc] == recipient);
    }

    private boolean countsAlike(int[] arcs, Exchange.Links links) {
        return all.levels.stream()
                .allMatch(level -> level.of(new Exchange(all.at, arcs, links)) == level.of(all.at.exchange(arcs)));
    }
}
