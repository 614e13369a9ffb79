package dev.assay.internal.engine.strategies.frugal;

import static dev.assay.internal.model.Weights.ABSENT;

import dev.assay.internal.engine.belief.Beliefs;
import dev.assay.internal.engine.belief.MeasuredBeliefs;
import dev.assay.internal.engine.belief.Outlook;
import dev.assay.internal.engine.campaign.QueryState;
import dev.assay.internal.engine.family.Prospects;
import dev.assay.internal.engine.strategies.PlanAndBound;
import dev.assay.internal.engine.strategies.RoundBuilder;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.Seeds;
import dev.assay.internal.model.Units;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Fills a round where values have distributions, or are being learned. An untested item counts for its {@link
 * Outlook#reservation} value at some price for a test, and the price is lowered until the best plan holds enough untested items.
 * One test at a time, that is the best policy for a matroid (Singla, <i>The price of information in combinatorial
 * optimization</i>, 2018); here it is a heuristic. A round is filled in steps. In each, several worlds draw the answers to the
 * tests chosen so far, and vote on the next. Where the beliefs can look
 * ahead, those answers are taken to be as expected.
 */
final class ReservationSearch {
    private static final int MOST_WORLDS = 12;
    private static final int STEPS = 8;

    /** Worlds times items in a step. */
    private static final int WORK_PER_STEP = 80_000;

    /** Prices are the widest range of values times e to the power of a level, and 0 below the lowest level. */
    private static final double LOWEST_LEVEL = -14;

    private static final int BISECTIONS = 7;
    private static final double TIES = 1e-4;

    /** How many more candidates than are taken a step looks at, so that the vote has a choice. */
    private static final double SURPLUS = 2;

    /** A step asks for at most this share of a plan, since the price would have to fall to nothing for all of it to be untested. */
    private static final double OF_A_PLAN = 0.5;

    private final PlanAndBound now;
    private final RoundBuilder builder;
    private final int[] open;
    private final Outlook[] outlooks;
    private final long seed;
    private final double priceOfCost;
    private final Optional<Beliefs.Lookahead> lookahead;
    private int foreseen;
    private double level;

    ReservationSearch(PlanAndBound now, RoundBuilder builder) {
        this.now = now;
        this.builder = builder;
        seed = now.seed();
        open = IntStream.range(0, now.problem.size())
                .filter(item -> builder.isMissing(item) && now.cost(item) <= now.budgetLeft())
                .toArray();
        // What the last round finds out cannot be used any more.
        Beliefs beliefs = now.beliefs();
        boolean exploring = now.roundsLeft() > 1 || now.ledger.rounds().isEmpty();
        lookahead = beliefs.lookahead(Math.min(
                open.length, builder.allowance() / Math.max(1, now.cost(open) / Math.max(1, open.length))));
        outlooks = Arrays.stream(open)
                .mapToObj(item -> exploring ? beliefs.guess(item, seed) : beliefs.outlook(item))
                .toArray(Outlook[]::new);
        long widest = IntStream.range(0, open.length)
                .mapToLong(i -> width(now.problem.item(open[i]), outlooks[i]))
                .max()
                .orElse(0);
        priceOfCost = widest / Math.max(1, (double) now.cost(open) / Math.max(1, open.length));
    }

    /** A range may have an end that is not known, and then only what is expected has a width. */
    private long width(Item item, Outlook outlook) {
        return now.problem.units().plain()
                ? item.high() - item.low()
                : 2 * (outlook.values()[outlook.values().length - 1] - outlook.values()[0]);
    }

    void fill() {
        long whole = builder.allowance();
        int size = Math.max(1, now.problem.size());
        int instalments = WORK_PER_STEP / size > 1 ? STEPS : 2;
        // A plan may hold far fewer tests than the round, as when one best item is sought.
        long ofPlan = Math.max(1, (long) (OF_A_PLAN * builder.costOf(untested(weights(LOWEST_LEVEL), 0, seed))));
        long instalment = Math.min(whole / instalments + 1, ofPlan);
        long steps = Math.max(instalments, Math.min(open.length, whole / instalment));
        int worlds =
                (int) Math.max(1, Math.min(MOST_WORLDS, (long) WORK_PER_STEP / size * STEPS / Math.max(STEPS, steps)));
        long[] weights = new long[0];
        boolean stale = true;
        for (int step = 0; step < 2 * steps && (step == 0 || builder.allowance() > 0); step++) {
            long wanted = Math.min(builder.allowance(), instalment);
            long stepSeed = Seeds.derive(seed, step);
            boolean priced = stale || step % Math.max(1, steps / (2L * STEPS)) == 0;
            if (priced) {
                lookAhead();
                findLevel(Math.min(wanted * SURPLUS, (double) ofPlan), stepSeed);
                weights = weights(level);
            }
            stale = !take(
                    votes(weights, builder.isEmpty() || lookahead.isPresent() ? 1 : worlds, stepSeed), weights, wanted);
            if (stale && priced) {
                return;
            }
        }
    }

    private void lookAhead() {
        lookahead.ifPresent(ahead -> {
            int[] chosen = builder.items().skip(foreseen).toArray();
            Arrays.stream(chosen).forEach(ahead::choose);
            foreseen += chosen.length;
            Arrays.setAll(outlooks, i -> ahead.guess(open[i], seed));
        });
    }

    private int[] votes(long[] weights, int worlds, long stepSeed) {
        int[] votes = new int[weights.length];
        IntStream.range(0, worlds)
                .parallel()
                .mapToObj(world -> untested(weights, world, stepSeed))
                .toList()
                .forEach(items -> Arrays.stream(items).forEach(item -> votes[item]++));
        return votes;
    }

    /** The highest price at which a plan has untested items that cost this much. */
    private void findLevel(double wanted, long stepSeed) {
        double enough = LOWEST_LEVEL;
        double tooFew = builder.isEmpty() ? 0 : Math.min(0, level + 1);
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (enough + tooFew) / 2;
            int[] untested = untested(weights(middle), 0, stepSeed);
            if (untested.length > 0 && builder.costOf(untested) >= wanted) {
                enough = middle;
            } else {
                tooFew = middle;
            }
        }
        level = enough;
    }

    private long[] weights(double atLevel) {
        double price = atLevel <= LOWEST_LEVEL ? 0 : priceOfCost * StrictMath.exp(atLevel);
        long[] weights = now.ledger.pessimistic();
        for (int i = 0; i < open.length; i++) {
            Item item = now.problem.item(open[i]);
            // At no price every test is worth doing, and what is expected only breaks ties.
            double reservation = price == 0
                    ? item.high()
                            - (now.beliefs() instanceof MeasuredBeliefs ? TIES * (item.high() - outlooks[i].mean()) : 0)
                    : outlooks[i].reservation(price * builder.costOf(open[i]));
            weights[open[i]] = Math.max(item.low(), (long) reservation);
        }
        return weights;
    }

    /** Those items of the best plan in a world that a test could raise, and that are not in the round yet. */
    private int[] untested(long[] weights, int index, long stepSeed) {
        long[] world = weights.clone();
        IntToLongFunction answers = lookahead.isPresent()
                ? item -> (long) now.beliefs().outlook(item).mean()
                : now.beliefs().world(Seeds.derive(stepSeed, index));
        IntStream.range(0, world.length)
                .filter(item ->
                        builder.contains(item) || (now.ledger.state(item) == QueryState.OUT && world[item] != ABSENT))
                .forEach(item -> world[item] = answers.applyAsLong(item));
        double[] trust = new double[world.length];
        Arrays.fill(trust, 1);
        return Arrays.stream(builder.missing(now.solvers.get("world " + index).choose(new Prospects(world, trust))))
                .filter(item -> world[item] > now.problem.item(item).low())
                .toArray();
    }

    private boolean take(int[] votes, long[] weights, long instalment) {
        long before = builder.allowance();
        int[] ranked =
                IntStream.range(0, votes.length).filter(item -> votes[item] > 0).toArray();
        IntArrays.mergeSort(
                ranked, (a, b) -> votes[a] != votes[b] ? votes[b] - votes[a] : Long.compare(weights[b], weights[a]));
        boolean added = false;
        for (int item : ranked) {
            if (added && before - builder.allowance() >= instalment && builder.costOf(item) > 0) {
                break;
            }
            added |= builder.add(new int[] {item}, reason(item));
        }
        return added;
    }

    private String reason(int item) {
        Item tested = now.problem.item(item);
        Units units = now.problem.units();
        boolean expected = units.plain() || now.beliefs() instanceof MeasuredBeliefs;
        return "could " + (units.least() ? "improve" : "raise") + " the plan: " + tested.id()
                + (expected
                        ? " is estimated at "
                                + units.value(Math.round(
                                                now.beliefs().outlook(item).mean()))
                                        .round(new MathContext(3))
                                        .stripTrailingZeros()
                                        .toPlainString()
                        : " is not measured yet")
                + (units.isKnown(tested.high())
                        ? (units.least() ? ", of down to " : ", of up to ")
                                + units.value(tested.high()).toPlainString()
                        : "");
    }
}
