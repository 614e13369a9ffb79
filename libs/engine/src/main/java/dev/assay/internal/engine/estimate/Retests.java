package dev.assay.internal.engine.estimate;

import static dev.assay.internal.model.Weights.ABSENT;

import dev.assay.internal.engine.belief.MeasuredBeliefs;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.families.Families;
import dev.assay.internal.engine.family.Effort;
import dev.assay.internal.engine.family.Solver;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Seeds;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Finds the measured items that are worth measuring again. It plans worlds that draw every item's true value. A test is worth the doubt whether its
 * item is in the best plan, times how far one reading would move its estimate. That is a rough form of the knowledge gradient (Frazier, Powell and
 * Dayanik, 2008).
 */
public final class Retests {
    private static final int MOST_WORLDS = 200;
    private static final int FEWEST_WORLDS = 12;
    /** Worlds times items. */
    private static final int WORK = 400_000;
    /** At most one part in so many of a batch gives way to retests. */
    private static final int SHARE = 3;
    /** An item that is in or out of the plan in nearly all worlds is settled. */
    private static final double LEAST_DOUBT = 0.05;

    private final double[] doubt;
    private final double[] worth;

    /** For a ledger with readings, whose noise is known. */
    public Retests(Ledger ledger, long seed, Cancellation cancellation) {
        Problem problem = ledger.problem();
        MeasuredBeliefs beliefs = new MeasuredBeliefs(ledger, seed);
        List<MeasuredBeliefs.Expected> expected =
                IntStream.range(0, problem.size()).mapToObj(beliefs::expected).toList();
        int worlds = Math.max(FEWEST_WORLDS, Math.min(MOST_WORLDS, WORK / problem.size()));
        int[] votes = new int[problem.size()];
        Random random = new Random(Seeds.derive(seed, "retests"));
        try (Solver solver = Families.of(problem).open(cancellation)) {
            for (int world = 0; world < worlds; world++) {
                long[] weights = ledger.optimistic();
                Arrays.setAll(
                        weights,
                        item -> weights[item] == ABSENT
                                ? ABSENT
                                : Math.max(
                                        0,
                                        Math.round(expected.get(item).mean()
                                                + expected.get(item).sd() * random.nextGaussian())));
                Arrays.stream(solver.solve(weights, Effort.QUICK, 0).plan().items())
                        .forEach(item -> votes[item]++);
            }
        }
        doubt = Arrays.stream(votes)
                .mapToDouble(count -> (double) Math.min(count, worlds - count) / worlds)
                .toArray();
        worth = IntStream.range(0, votes.length)
                .mapToDouble(item -> {
                    double sd = expected.get(item).sd();
                    return (doubt[item] + 0.5 / worlds)
                            * sd
                            * sd
                            / Math.hypot(sd, problem.screen().noise());
                })
                .toArray();
    }

    /** A batch of up to this size: the new tests that stay, in their order, and then retests from among the candidates. */
    public int[] mixed(int[] fresh, IntStream candidates, int size) {
        int[] again = candidates
                .filter(item -> doubt[item] >= LEAST_DOUBT)
                .boxed()
                .sorted(Comparator.comparingDouble(item -> -worth[item]))
                .mapToInt(Integer::intValue)
                .toArray();
        IntArrayList kept = new IntArrayList(fresh);
        IntArrayList retests = new IntArrayList();
        for (int item : again) {
            if (kept.size() + retests.size() >= size) {
                int weakest = kept.intStream()
                        .boxed()
                        .min(Comparator.comparingDouble(each -> worth[each]))
                        .orElse(-1);
                if (weakest < 0 || worth[weakest] >= worth[item] || retests.size() >= Math.max(1, size / SHARE)) {
                    break;
                }
                kept.rem(weakest);
            }
            retests.add(item);
        }
        kept.addAll(retests);
        return kept.toIntArray();
    }
}
