package dev.assay.internal.engine.families.kidney;

import dev.assay.internal.audit.Witness;
import dev.assay.internal.engine.family.Reordered;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Problem;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Sorts a pool's people and arcs by name. */
final class SortedPool {
    private SortedPool() {}

    static Reordered of(Problem problem, KidneyPool pool) {
        int[] recipients = order(pool.recipients().size(), Comparator.comparing(pool.recipients()::get));
        int[] donors = order(pool.donors().size(), Comparator.comparing(pool.donors()::get));
        int[] recipientRanks = inverted(recipients);
        int[] donorRanks = inverted(donors);
        int[] items = order(
                problem.size(),
                Comparator.<Integer>comparingInt(arc -> donorRanks[pool.donorOf()[arc]])
                        .thenComparingInt(arc -> recipientRanks[pool.recipientOf()[arc]])
                        .thenComparing(arc -> problem.item(arc).id()));
        Problem sorted = new Problem(
                        Arrays.stream(items).mapToObj(problem::item).toList(),
                        new KidneyPool(
                                Arrays.stream(donors)
                                        .mapToObj(pool.donors()::get)
                                        .toList(),
                                Arrays.stream(recipients)
                                        .mapToObj(pool.recipients()::get)
                                        .toList(),
                                Arrays.stream(donors)
                                        .map(donor -> pool.pairedWith()[donor])
                                        .map(partner ->
                                                partner == KidneyPool.ALTRUIST ? partner : recipientRanks[partner])
                                        .toArray(),
                                Arrays.stream(items)
                                        .map(arc -> donorRanks[pool.donorOf()[arc]])
                                        .toArray(),
                                Arrays.stream(items)
                                        .map(arc -> recipientRanks[pool.recipientOf()[arc]])
                                        .toArray(),
                                pool.maxCycle(),
                                pool.maxChain(),
                                pool.programme()),
                        problem.otherwise())
                .with(problem.checks());
        return new Reordered(
                sorted, numbers(inverted(items), recipientRanks, donorRanks), numbers(items, recipients, donors));
    }

    private static Reordered.Numbers numbers(int[] items, int[] recipients, int[] donors) {
        return new Reordered.Numbers(items, witness -> {
            if (witness instanceof Witness.Recipient row) {
                return new Witness.Recipient(recipients[row.recipient()]);
            }
            return witness instanceof Witness.Altruist row ? new Witness.Altruist(donors[row.donor()]) : witness;
        });
    }

    private static int[] order(int count, Comparator<Integer> comparator) {
        return IntStream.range(0, count)
                .boxed()
                .sorted(comparator)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static int[] inverted(int[] numbers) {
        int[] inverse = new int[numbers.length];
        IntStream.range(0, numbers.length).forEach(place -> inverse[numbers[place]] = place);
        return inverse;
    }
}
