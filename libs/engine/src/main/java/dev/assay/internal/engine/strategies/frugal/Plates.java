package dev.assay.internal.engine.strategies.frugal;

import dev.assay.internal.engine.belief.MeasuredBeliefs;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.strategies.PlanAndBound;
import dev.assay.internal.engine.strategies.RoundBuilder;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Facet;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes rounds that suit a plate: of a fixed or at least a sensible size, and on request with one setting throughout. */
final class Plates {
    /** With no limits given, a screen takes at most about this many rounds, unless they would be larger than a plate. */
    private static final int ROUNDS = 10;

    private static final int SMALLEST = 4;
    private static final int LARGEST = 96;
    private static final int MOST_TRIED = 3;

    private Plates() {}

    /** With one setting, it takes the one that a free choice wants most, unless one of the next has more to test. */
    static RoundBuilder filled(PlanAndBound now, long allowance) {
        RoundBuilder free = filled(now, allowance, item -> true);
        Optional<Facet> shared =
                now.options.plateShares().map(kind -> Facet.of(now.problem, Facet.kind(now.problem, kind)));
        if (shared.isEmpty() || free.isEmpty()) {
            return free;
        }
        int[] of = shared.get().of();
        return free
                .items()
                .boxed()
                .collect(Collectors.groupingBy(item -> of[item], LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<Integer, Long>comparingByValue().reversed())
                .limit(MOST_TRIED)
                .map(level -> filled(now, allowance, item -> of[item] == level.getKey()))
                .reduce((first, next) -> next.queries().size() > first.queries().size() ? next : first)
                .orElseThrow();
    }

    private static RoundBuilder filled(PlanAndBound now, long allowance, IntPredicate allowed) {
        RoundBuilder builder = new RoundBuilder(now, allowance);
        builder.keepTo(allowed);
        new ReservationSearch(now, builder).fill();
        return builder;
    }

    /** Fills a round that is smaller than its batch, first with what could help the plan, and then with what is expected to be best. */
    static void topUp(PlanAndBound now, RoundBuilder builder) {
        long lacking = size(now) - builder.queries().size();
        if (lacking <= 0) {
            return;
        }
        if (!now.problem.constraints().passOrFail()) {
            builder.allow((long) Math.min(Decimals.LARGEST_TOTAL, (double) lacking * Allowances.dearest(now)));
            new ReservationSearch(now, builder).fill();
        }
        if (now.options.batch().isPresent()) {
            builder.allow(now.budgetLeft());
            int[] rest = builder.missing(IntStream.range(0, now.problem.size()).toArray());
            double[] promise = new double[now.problem.size()];
            Arrays.stream(rest)
                    .forEach(item -> promise[item] = now.beliefs().outlook(item).mean());
            IntArrays.mergeSort(rest, (a, b) -> Double.compare(promise[b], promise[a]));
            Arrays.stream(rest)
                    .takeWhile(item -> builder.room() > 0)
                    .forEach(item -> builder.add(new int[] {item}, "fills the batch"));
        }
    }

    private static long size(PlanAndBound now) {
        boolean unlimited = !now.budgeted()
                && now.options.rounds() == Options.UNLIMITED
                && now.options.confidence().isEmpty();
        boolean screen = now.problem.screen().measured()
                || (unlimited && !now.problem.statesOdds() && MeasuredBeliefs.hasReadings(now.ledger));
        return now.options
                .batch()
                .orElse(
                        unlimited && screen
                                ? (long) Math.max(
                                        SMALLEST, Math.min(LARGEST, Math.ceil((double) now.problem.size() / ROUNDS)))
                                : 0);
    }
}
