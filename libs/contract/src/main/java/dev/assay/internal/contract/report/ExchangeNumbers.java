package dev.assay.internal.contract.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * What a plan's cycles and chains are called, in their order. An exchange keeps its number for as long as it stays in the plan,
 * and no number is given to a second one.
 */
public record ExchangeNumbers(List<Integer> cycles, List<Integer> chains, int lastCycle, int lastChain) {
    public static ExchangeNumbers of(
            List<List<Report.Transplant>> cycles, List<List<Report.Transplant>> chains, @Nullable Report before) {
        ExchangeNumbers old = before == null ? null : before.exchangeNumbers();
        Map<Set<Report.Transplant>, Integer> kept = new HashMap<>();
        if (before != null) {
            before.numbered(false).forEach((number, cycle) -> kept.put(Set.copyOf(cycle), number));
            before.numbered(true).forEach((number, chain) -> kept.put(Set.copyOf(chain), number));
        }
        AtomicInteger lastCycle = new AtomicInteger(
                old != null
                        ? old.lastCycle
                        : before == null ? 0 : before.numbered(false).size());
        AtomicInteger lastChain = new AtomicInteger(
                old != null
                        ? old.lastChain
                        : before == null ? 0 : before.numbered(true).size());
        return new ExchangeNumbers(
                assign(cycles, kept, lastCycle), assign(chains, kept, lastChain), lastCycle.get(), lastChain.get());
    }

    private static List<Integer> assign(
            List<List<Report.Transplant>> exchanges, Map<Set<Report.Transplant>, Integer> kept, AtomicInteger last) {
        return exchanges.stream()
                .map(exchange -> kept.computeIfAbsent(Set.copyOf(exchange), fresh -> last.incrementAndGet()))
                .toList();
    }
}
