package dev.assay.internal.engine.strategies.frugal;

import dev.assay.internal.engine.family.Effort;
import dev.assay.internal.engine.strategies.PlanAndBound;
import dev.assay.internal.engine.strategies.RoundBuilder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Spends what would otherwise be left of a budget. It supposes the worst of every test in the round, and of every part that is too
 * dear, and adds what the best plan then lacks, until no plan lacks anything.
 */
final class Leftovers {
    private static final int FEWEST_STEPS = 12;

    /** Steps times items. */
    private static final int WORK = 1_000_000;

    private Leftovers() {}

    static void spend(PlanAndBound now, RoundBuilder builder) {
        PromisingPlans promising = new PromisingPlans(now, Frugal.CAUTION_FOR_VALUE, 0);
        promising.aimAtExpectation();
        long[] world = promising.world();
        BitSet supposed = new BitSet();
        IntConsumer fail = item -> {
            world[item] = now.problem.domain(item).worst();
            supposed.set(item);
        };
        builder.items().forEach(fail);
        IntStream.range(0, world.length)
                .filter(item -> now.ledger.open(item) && !builder.isMissing(item))
                .forEach(fail);
        for (int step = Math.max(FEWEST_STEPS, WORK / Math.max(1, world.length)); step > 0; step--) {
            int[] open = builder.missing(IntStream.range(0, world.length)
                    .filter(item -> !supposed.get(item))
                    .toArray());
            int[] tooDear = Arrays.stream(open)
                    .filter(item -> builder.costOf(item) > builder.allowance())
                    .toArray();
            if (tooDear.length == open.length) {
                return;
            }
            Arrays.stream(tooDear).forEach(fail);
            List<UntestedPart> parts =
                    UntestedPart.of(now, promising.choose("promising", world, supposed), builder).stream()
                            .filter(part -> Arrays.stream(part.untested()).noneMatch(supposed::get))
                            .toList();
            if (parts.isEmpty() && !promising.embolden()) {
                return;
            }
            for (UntestedPart part : parts) {
                boolean added = builder.add(
                        part.untested(), "if other tests fail, would confirm " + part.describe(now.problem));
                Arrays.stream(part.untested())
                        .skip(added ? 0 : part.untested().length - 1)
                        .forEach(fail);
            }
        }
    }

    /** Whether the plan would be better if all of the round turned out at its best. */
    static boolean couldRaise(PlanAndBound now, RoundBuilder builder) {
        long[] weights = now.ledger.pessimistic();
        builder.items().forEach(item -> weights[item] = now.hopeful[item]);
        return now.solvers
                .get("hopeful")
                .solve(weights, Effort.ROUTINE, 0)
                .plan()
                .beats(now.sure());
    }
}
