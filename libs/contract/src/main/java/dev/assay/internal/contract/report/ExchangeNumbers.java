package dev.assay.internal.contract.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/**
 * What a plan's cycles and chains are called, in their order. An exchange keeps its number, also if it leaves the plan and
 * comes back, and no number is given to a second one.
 */
public record ExchangeNumbers(List<Integer> cycles, List<Integer> chains, int lastCycle, int lastChain) {
    /** {@code earlier} are the plans so far, the first one first. */
    public static ExchangeNumbers of(
            List<List<Report.Transplant>> cycles, List<List<Report.Transplant>> chains, List<Report> earlier) {
        Report before = earlier.isEmpty() ? null : earlier.get(earlier.size() - 1);
        ExchangeNumbers old = before == null ? null : before.exchangeNumbers();
        Map<Set<Report.Transplant>, Integer> kept = new HashMap<>();
        // Plans that were stored without numbers each count from 1, so only the last of those can keep its own.
        Stream.concat(earlier.stream().filter(plan -> plan.exchangeNumbers() != null), Stream.ofNullable(before))
                .flatMap(plan -> Stream.of(plan.numbered(false), plan.numbered(true)))
                .forEach(numbered -> numbered.forEach((number, exchange) -> kept.put(Set.copyOf(exchange), number)));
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
