package dev.assay.internal.engine.planning;

import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.model.Tests;
import dev.assay.internal.model.options.StopReason;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Planning where passes have grown too old. They count for nothing, but are likely to pass again. So tests are chosen as if they
 * held, and one is repeated only once the best plan would rest on it.
 *
 * @param aged the tests that may be done again
 * @param underWay those that are being tested again, whose partners should not wait for them
 */
public record Renewal(Planner planner, Options options, Ledger ledger, int[] aged, int[] underWay) {
    /** The items to test again now. Without any, the decision holds. */
    public record Step(List<Integer> again, Decision decision) {}

    public Step next() {
        if (aged.length == 0) {
            return without();
        }
        Decision.Finish sure = planner.stop(ledger);
        if (sure.reason() == StopReason.CERTIFIED) {
            return without();
        }
        Ledger hoped = ledger.supposing(aged).supposing(underWay);
        Decision decision = planner.stop(hoped);
        if (needed(decision, sure).isEmpty() && !ledger.waiting()) {
            decision = planner.next(hoped);
        }
        if (decision instanceof Decision.Ask round) {
            return new Step(
                    List.of(),
                    new Decision.Ask(
                            round.queries(),
                            sure.plan().merits().value(),
                            sure.bound().value(),
                            round.iterations(),
                            round.note(),
                            sure.standing(ledger.problem())));
        }
        List<Integer> again = needed(decision, sure);
        return again.isEmpty() ? without() : new Step(again, new Decision.Wait());
    }

    private Step without() {
        return new Step(List.of(), planner.next(ledger));
    }

    /** Half a cycle is worth nothing, so the budget pays for each part of the plan whole or not at all. */
    private List<Integer> needed(Decision hoped, Decision.Finish sure) {
        List<Integer> again = new ArrayList<>();
        if (hoped instanceof Decision.Finish finish && finish.beats(sure)) {
            IntSet old = new IntOpenHashSet(aged);
            Tests tests = ledger.problem().tests();
            IntPredicate rests = item -> Arrays.stream(tests.of(item)).anyMatch(old::contains);
            UnaryOperator<int[]> supports = planner.family()
                    .supports(ledger.supposing(aged).supposing(underWay).pessimistic(), rests, item -> 1);
            long left = options.budget() - ledger.spent();
            for (int[] part : ledger.problem().constraints().parts(finish.plan().items())) {
                List<Integer> items = IntStream.concat(Arrays.stream(part), Arrays.stream(supports.apply(part)))
                        .flatMap(item -> Arrays.stream(tests.of(item)))
                        .filter(old::contains)
                        .distinct()
                        .boxed()
                        .toList();
                long cost = items.stream().mapToLong(ledger.problem()::cost).sum();
                if (cost <= left) {
                    left -= cost;
                    again.addAll(items);
                }
            }
        }
        return again;
    }
}
