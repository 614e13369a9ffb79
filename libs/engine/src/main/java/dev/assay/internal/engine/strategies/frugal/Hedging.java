package dev.assay.internal.engine.strategies.frugal;

import dev.assay.internal.engine.strategies.PlanAndBound;
import dev.assay.internal.engine.strategies.RoundBuilder;
import dev.assay.internal.model.Seeds;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Fills a round when few can follow. After a first plan, it draws worlds for what is in the round, plans each, and adds the
 * parts that those plans lack (after Behnezhad, Derakhshan and Hajiaghayi, arXiv 2002.11880). Each world of a step has a
 * solver of its own, so the result does not depend on the number of threads.
 */
final class Hedging {
    private static final int MOST_WORLDS = 8;
    static final int MOST_STEPS = 60;

    /** Worlds times items in a step. */
    private static final int WORK_PER_STEP = 80_000;

    /** Where worlds vote, the allowance is spent in about this many steps, each of which sees what the others added. */
    private static final int VOTES = 20;

    private final PlanAndBound now;
    private final PromisingPlans promising;
    private final RoundBuilder builder;
    private final IntPredicate drawn;

    Hedging(PlanAndBound now, PromisingPlans promising, RoundBuilder builder) {
        this(now, promising, builder, test -> true);
    }

    /** Worlds draw only these tests, and the others count by their chance. */
    Hedging(PlanAndBound now, PromisingPlans promising, RoundBuilder builder, IntPredicate drawn) {
        this.drawn = drawn;
        this.now = now;
        this.promising = promising;
        this.builder = builder;
    }

    void fill() {
        fill(MOST_STEPS);
    }

    void fill(int steps) {
        // Voting pays only in the last round: before it, a later round mends a poor choice.
        int worlds = now.roundsLeft() > 1 ? 1 : Math.max(1, Math.min(MOST_WORLDS, WORK_PER_STEP / now.problem.size()));
        long instalment = worlds == 1 ? Long.MAX_VALUE : builder.allowance() / VOTES;

        for (int step = 0; step < steps && builder.allowance() > 0; step++) {
            long seed = Seeds.derive(now.seed(), step);
            List<UntestedPart> ranked = ranked(IntStream.range(0, worlds)
                    .parallel()
                    .mapToObj(world -> partsIn(world, Seeds.derive(seed, world)))
                    .toList());
            if (!add(ranked, instalment) && !promising.embolden()) {
                return;
            }
        }
    }

    private List<UntestedPart> partsIn(int index, long seed) {
        IntToLongFunction answers = now.beliefs().only(drawn).world(seed);
        long[] world = promising.world();
        BitSet supposed = new BitSet();
        builder.items().forEach(item -> {
            world[item] = answers.applyAsLong(item);
            supposed.set(item);
        });
        return UntestedPart.of(
                now,
                promising.choose(
                        index == 0 ? "promising" : "world " + index,
                        world,
                        supposed,
                        now.problem.tests().several() ? now.beliefs().only(drawn.negate())::chance : item -> 1),
                builder);
    }

    /** By their usefulness added up over the worlds. */
    private static List<UntestedPart> ranked(List<List<UntestedPart>> worlds) {
        Map<IntList, List<UntestedPart>> votes = new LinkedHashMap<>();
        worlds.stream()
                .flatMap(List::stream)
                .forEach(part -> votes.computeIfAbsent(IntArrayList.wrap(part.untested()), unused -> new ArrayList<>())
                        .add(part));
        return votes.values().stream()
                .map(same -> Map.entry(
                        same.get(0),
                        same.stream().mapToDouble(UntestedPart::usefulness).sum()))
                .sorted(Map.Entry.<UntestedPart, Double>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }

    private boolean add(List<UntestedPart> untestedParts, long instalment) {
        long before = builder.allowance();
        boolean added = false;
        for (UntestedPart part : untestedParts) {
            if (added && before - builder.allowance() >= instalment) {
                break;
            }
            added |= builder.add(part.untested(), "if other tests fail, would confirm " + part.describe(now.problem));
        }
        return added;
    }
}
