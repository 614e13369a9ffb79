package dev.assay.internal.reporting;

import static dev.assay.internal.model.Weights.ABSENT;

import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.families.Families;
import dev.assay.internal.engine.family.Effort;
import dev.assay.internal.engine.family.Plan;
import dev.assay.internal.engine.family.Solver;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Merits;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Sets;
import dev.assay.internal.model.exchange.ArcSum;
import dev.assay.internal.model.exchange.ExchangeWalk;
import dev.assay.internal.model.exchange.Level;
import dev.assay.internal.model.exchange.Levels;
import dev.assay.internal.model.exchange.Situation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Looks for the best sure plan that has one of some items. The plan is checked, but not proven best. */
record Inclusion(Ledger ledger, int[] plan, Cancellation cancellation) {
    /** How much is lost, and on what. */
    record Cost(long amount, String of) {}

    private static final int MOST_TRIES = 6;
    private static final int MOST_EXCHANGES = 100_000;

    /** Empty if none is found. */
    Optional<Cost> cost(int[] items) {
        return ledger.problem().ranked() ? onLevels(items) : inValue(items);
    }

    private Optional<Cost> inValue(int[] items) {
        Problem problem = ledger.problem();
        long[] sure = ledger.pessimistic();
        long value = Plan.of(plan, sure).value();
        int[] usable = Arrays.stream(items).filter(item -> sure[item] != ABSENT).toArray();
        // A bonus on several items would force them all in, unless a plan can hold only one.
        Stream<int[]> choices = problem.constraints().passOrFail()
                        || usable.length < 2
                        || problem.constraints()
                                .violation(Arrays.copyOf(usable, 2))
                                .isPresent()
                ? Stream.of(usable)
                : Arrays.stream(usable)
                        .boxed()
                        .sorted(Comparator.comparingLong(item -> -sure[item]))
                        .limit(MOST_TRIES)
                        .map(item -> new int[] {item});
        BitSet wanted = Sets.of(items);
        try (Solver solver = Families.of(problem).open(cancellation)) {
            return choices.map(choice -> {
                        long[] weights = sure.clone();
                        Arrays.stream(choice).forEach(item -> weights[item] += value + Decimals.ONE);
                        return solver.solve(weights, Effort.ROUTINE, 0).plan().items();
                    })
                    .filter(found -> Sets.of(found).intersects(wanted))
                    .map(found -> new Cost(value - problem.checkedValue(found, sure), "value"))
                    .min(Comparator.comparingLong(Cost::amount));
        }
    }

    /** Locks each of a few short exchanges in turn, and plans around it. */
    private Optional<Cost> onLevels(int[] items) {
        Situation sure = ledger.sureSituation();
        List<Level> levels = Levels.of(sure.pool.programme());
        List<int[]> exchanges = new ArrayList<>();
        ExchangeWalk.visit(
                sure,
                MOST_EXCHANGES,
                List.of(ArcSum.anyOf(sure.pool, Sets.of(items)::get)),
                (path, length) -> exchanges.add(Arrays.copyOf(path, length)));
        Merits present = sure.merits(levels, plan);
        return exchanges.stream()
                .map(arcs -> IntStream.concat(Arrays.stream(ledger.commitments().lockedArcs()), Arrays.stream(arcs))
                        .toArray())
                .filter(arcs -> sure.pool.violation(arcs).isEmpty())
                .sorted(Comparator.comparingInt(arcs -> arcs.length))
                .limit(MOST_TRIES)
                .map(arcs -> {
                    Ledger locked = ledger.copy();
                    locked.commit(arcs, ledger.commitments().departed());
                    return BestNow.of(locked, Options.of(Map.of()), cancellation)
                            .merits();
                })
                .max(Merits::compareTo)
                .map(merits -> {
                    int rank = present.decidingRank(merits);
                    return new Cost(
                            present.get(rank) - merits.get(rank),
                            "the level " + levels.get(rank).name());
                });
    }
}
