package dev.assay.internal.engine.strategies.frugal;

import dev.assay.internal.engine.family.Plan;
import dev.assay.internal.engine.strategies.PlanAndBound;
import dev.assay.internal.engine.strategies.RoundBuilder;
import dev.assay.internal.model.Merits;
import dev.assay.internal.model.Seeds;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Fills a round when more rounds can follow. A failed test makes the rest of its part pointless, so of each part only the first
 * tests are asked. To win back the rounds that this costs, first tests that are likely to fail get a stand-in.
 */
final class Probing {
    /** A further test of a part is asked at once if it is at least this likely to be needed. */
    private static final double LIKELY = 0.78;

    /** A long part is tested in about this many instalments. */
    private static final int INSTALMENTS = 3;

    private static final double STAND_INS = 0.6;

    /** Upper levels must be met exactly, which can take many rounds of a few tests. So once a plan lacks only one part in so many of what has been spent, its parts go whole. */
    private static final int ENDING = 10;

    private final PlanAndBound now;
    private final PromisingPlans promising;
    private final RoundBuilder builder;
    private final long[] world;
    private final BitSet supposed = new BitSet();
    private boolean doubtful;
    private boolean ending;

    Probing(PlanAndBound now, PromisingPlans promising, RoundBuilder builder) {
        this.now = now;
        this.promising = promising;
        this.builder = builder;
        world = promising.world();
    }

    void fill(Plan plan, boolean standIns) {
        List<UntestedPart> untestedParts = UntestedPart.of(now, plan.items(), builder);
        ending = plan.merits().size() > 1
                && !now.options.stepwise()
                && untestedParts.stream().mapToLong(UntestedPart::cost).sum() < now.ledger.spent() / ENDING;
        long whole = Arrays.stream(plan.items())
                .mapToLong(item -> Math.max(0, now.gains()[item]))
                .sum();
        double needed = needed(plan, whole);
        double expected = (double)
                (whole - untestedParts.stream().mapToLong(UntestedPart::gain).sum());
        double variance = 0;
        for (UntestedPart part : untestedParts) {
            // What the certificate is unlikely to need is left for later, and mostly for good.
            if (!builder.isEmpty() && expected - Math.sqrt(variance) / 2 >= needed) {
                break;
            }
            if (probe(part, "would confirm ")) {
                expected += part.chance() * part.gain();
                variance += part.chance() * (1 - part.chance()) * part.gain() * part.gain();
            }
        }
        if (standIns && doubtful) {
            UntestedPart.of(now, promising.choose("promising", world, supposed), builder).stream()
                    .filter(part -> Arrays.stream(part.part()).noneMatch(builder::contains))
                    .forEach(part -> probe(part, "if other tests fail, would confirm "));
        }
    }

    /** Of the plan's whole gain, the share that the level with the least to spare needs for its target. */
    private double needed(Plan plan, long whole) {
        Merits target = now.target();
        return IntStream.range(0, target.size())
                .filter(rank -> plan.merits().get(rank) > 0)
                .mapToDouble(rank -> (double) whole / plan.merits().get(rank) * target.get(rank))
                .max()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** What only adds to a part's worth waits until the part itself has passed, but for the ending. */
    private boolean probe(UntestedPart part, String purpose) {
        int[] untested = part.own() == 0 || ending ? part.untested() : Arrays.copyOf(part.untested(), part.own());
        int count = 1;
        double chance = now.beliefs().chance(untested[0]);
        while (!now.options.stepwise()
                && count < untested.length
                && (ending || chance >= LIKELY || count * INSTALMENTS < untested.length)) {
            chance *= now.beliefs().chance(untested[count++]);
        }
        if (part.cost() > now.budgetLeft()
                || !builder.add(Arrays.copyOf(untested, count), purpose + part.describe(now.problem))) {
            return false;
        }
        double luck = Seeds.uniform(Seeds.derive(now.seed(), untested[0]));
        // On average (1 − chance) / chance tries fail before one passes, and a share of those get a stand-in.
        if ((ending || count < untested.length) && luck * chance < STAND_INS * (1 - chance)) {
            world[untested[0]] = now.problem.domain(untested[0]).worst();
            doubtful = true;
        }
        Arrays.stream(untested, 0, count).forEach(supposed::set);
        return true;
    }
}
