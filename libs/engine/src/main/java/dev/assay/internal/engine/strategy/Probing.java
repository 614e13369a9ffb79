package dev.assay.internal.engine.strategy;

import dev.assay.internal.engine.family.Plan;
import dev.assay.internal.model.Seeds;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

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

    private final Position position;
    private final Scout scout;
    private final Basket basket;
    private final long[] world;
    private final BitSet supposed = new BitSet();
    private boolean doubtful;

    Probing(Position position, Scout scout, Basket basket) {
        this.position = position;
        this.scout = scout;
        this.basket = basket;
        world = scout.world();
    }

    void fill(Plan plan, boolean standIns) {
        List<Bet> bets = Bet.of(position, plan.items(), basket);
        double expected =
                (double) (plan.value() - bets.stream().mapToLong(Bet::gain).sum());
        double variance = 0;
        for (Bet bet : bets) {
            // What the certificate is unlikely to need is left for later, and mostly for good.
            if (!basket.isEmpty() && expected - Math.sqrt(variance) / 2 >= position.target()) {
                break;
            }
            if (probe(bet, "would confirm ")) {
                expected += bet.chance() * bet.gain();
                variance += bet.chance() * (1 - bet.chance()) * bet.gain() * bet.gain();
            }
        }
        if (standIns && doubtful) {
            Bet.of(position, scout.choose("scout", world, supposed), basket).stream()
                    .filter(bet -> Arrays.stream(bet.part()).noneMatch(basket::contains))
                    .forEach(bet -> probe(bet, "if other tests fail, would confirm "));
        }
    }

    private boolean probe(Bet bet, String purpose) {
        int[] untested = bet.untested();
        int count = 1;
        double chance = position.problem.item(untested[0]).p();
        while (!position.options.stepwise()
                && count < untested.length
                && (chance >= LIKELY || count * INSTALMENTS < untested.length)) {
            chance *= position.problem.item(untested[count++]).p();
        }
        if (bet.cost() > position.budgetLeft()
                || !basket.add(Arrays.copyOf(untested, count), purpose + bet.describe(position.problem))) {
            return false;
        }
        double luck = Seeds.uniform(Seeds.derive(
                position.options.plannerSeed(position.ledger.rounds().size()), untested[0]));
        // On average (1 − chance) / chance tries fail before one passes, and a share of those get a stand-in.
        if (count < untested.length && luck * chance < STAND_INS * (1 - chance)) {
            world[untested[0]] = position.problem.domain(untested[0]).worst();
            doubtful = true;
        }
        Arrays.stream(untested, 0, count).forEach(supposed::set);
        return true;
    }
}
