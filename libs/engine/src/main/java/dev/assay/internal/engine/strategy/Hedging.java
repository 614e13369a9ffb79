package dev.assay.internal.engine.strategy;

import dev.assay.internal.engine.campaign.Query;
import dev.assay.internal.model.Nature;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Seeds;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Fills a round when few can follow. After a first plan, it draws worlds for what is in the basket, plans each, and adds the
 * parts that those plans lack (after Behnezhad, Derakhshan and Hajiaghayi, arXiv 2002.11880). Each world of a step has a
 * solver of its own, so the result does not depend on the number of threads.
 */
final class Hedging {
    private static final int MOST_WORLDS = 8;
    private static final int MOST_STEPS = 60;

    /** Worlds times items in a step. */
    private static final int WORK_PER_STEP = 80_000;

    /** Where worlds vote, the allowance is spent in about this many steps, each of which sees what the others added. */
    private static final int VOTES = 20;

    private final Position position;
    private final Scout scout;
    private final Basket basket;

    Hedging(Position position, Scout scout, Basket basket) {
        this.position = position;
        this.scout = scout;
        this.basket = basket;
    }

    void fill(List<Bet> first) {
        // Voting pays only in the last round: before it, a later round mends a poor choice.
        int worlds = position.roundsLeft() > 1
                ? 1
                : Math.max(1, Math.min(MOST_WORLDS, WORK_PER_STEP / position.problem.size()));
        long instalment = worlds == 1 ? Long.MAX_VALUE : basket.allowance() / VOTES;
        add(first, Long.MAX_VALUE, "would confirm ");
        for (int step = 0; step < MOST_STEPS && basket.allowance() > 0; step++) {
            long seed = Seeds.derive(
                    position.options.plannerSeed(position.ledger.rounds().size()), step);
            List<Bet> ranked = ranked(IntStream.range(0, worlds)
                    .parallel()
                    .mapToObj(world -> betsIn(world, Seeds.derive(seed, world)))
                    .toList());
            if (!add(ranked, instalment, "if other tests fail, would confirm ") && !scout.embolden()) {
                return;
            }
        }
    }

    private List<Bet> betsIn(int index, long seed) {
        Problem problem = position.problem;
        long[] world = scout.world();
        BitSet supposed = new BitSet();
        for (Query query : basket.queries()) {
            int item = query.item();
            world[item] = Nature.draw(
                    Seeds.derive(seed, item),
                    problem.domain(item),
                    problem.item(item).p(),
                    problem.otherwise());
            supposed.set(item);
        }
        return Bet.of(position, scout.choose(index == 0 ? "scout" : "world " + index, world, supposed), basket);
    }

    /** By their usefulness added up over the worlds. */
    private static List<Bet> ranked(List<List<Bet>> worlds) {
        Map<IntList, List<Bet>> votes = new LinkedHashMap<>();
        worlds.stream()
                .flatMap(List::stream)
                .forEach(bet -> votes.computeIfAbsent(IntArrayList.wrap(bet.untested()), unused -> new ArrayList<>())
                        .add(bet));
        return votes.values().stream()
                .map(same -> Map.entry(
                        same.get(0), same.stream().mapToDouble(Bet::usefulness).sum()))
                .sorted(Map.Entry.<Bet, Double>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }

    private boolean add(List<Bet> bets, long instalment, String purpose) {
        long before = basket.allowance();
        boolean added = false;
        for (Bet bet : bets) {
            if (added && before - basket.allowance() >= instalment) {
                break;
            }
            added |= basket.add(bet.untested(), purpose + bet.describe(position.problem));
        }
        return added;
    }
}
