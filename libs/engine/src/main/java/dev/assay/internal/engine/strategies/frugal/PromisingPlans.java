package dev.assay.internal.engine.strategies.frugal;

import static dev.assay.internal.model.Weights.ABSENT;

import dev.assay.internal.engine.family.Plan;
import dev.assay.internal.engine.family.Prospects;
import dev.assay.internal.engine.strategies.PlanAndBound;
import dev.assay.internal.model.Merits;
import dev.assay.internal.model.Problem;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds plans worth testing. An untested item counts for less than its best, by (its chance)^(caution × its relative cost).
 * At caution 1 a plan so maximises about its expected value; near 0 it is the best optimistic plan with the fewest new tests.
 */
final class PromisingPlans {
    /** Even a test that is sure to pass is worth avoiding. */
    private static final double RELUCTANCE = 0.95;

    private static final double LEAST_RELATIVE_COST = 0.05;
    private static final double MOST_RELATIVE_COST = 5;
    private static final double[] STEPS = {0.5, 0.2};
    private static final double LEAST_CAUTION = 0.01;

    private static final double TIE_CAUTION = 2e-4;

    /** Where the target is out of reach, a plan must promise this share of what the best does. */
    private static final double AMBITION = 0.7;

    /** Of a test, as shares of what it could gain. */
    private static final double[] PRICES = {0.2, 0.4, 0.6, 0.8};

    /** A price is too high if the plan then leaves more than the rest of the allowance unused. */
    private static final double FULL = 0.7;

    private final PlanAndBound now;

    /** The hopeful weights, with the items that the budget cannot pay for at their worst. */
    private final long[] gains;

    private final double[] logTrusts;
    private final double pricePerCaution;

    /** For each unit of cost. */
    private final double usualGain;

    private final Function<int[], Plan> rating;
    private double caution;
    private Prospects.Aim aim = Prospects.Aim.THRIFT;
    private @Nullable Plan prepared;

    /** A test also has a price: its caution times {@code pricePerCaution}, as a share of a usual item's gain. That favours large items. */
    PromisingPlans(PlanAndBound now, double caution, double pricePerCaution) {
        this.pricePerCaution = pricePerCaution;
        this.caution = caution;
        this.now = now;
        Problem problem = now.problem;
        gains = now.hopeful.clone();
        logTrusts = new double[gains.length];
        int[] open = IntStream.range(0, gains.length).filter(now.ledger::open).toArray();
        double usualCost =
                Math.max(1, Arrays.stream(open).mapToLong(now::cost).average().orElse(0));
        usualGain = Arrays.stream(open)
                        .mapToLong(item -> gains[item] - problem.item(item).low())
                        .average()
                        .orElse(0)
                / usualCost;
        LastValue log = new LastValue(StrictMath::log);
        for (int index : open) {
            long cost = now.cost(index);
            if (cost > now.budgetLeft()) {
                gains[index] = problem.domain(index).worst();
            } else {
                logTrusts[index] = log.of(RELUCTANCE * now.beliefs().chance(index))
                        * Math.min(MOST_RELATIVE_COST, Math.max(LEAST_RELATIVE_COST, cost / usualCost));
            }
        }
        rating = now.ledger.rating(gains);
    }

    /** Does the first solve of {@link #find} ahead, for the caution that it has now. */
    void prepare() {
        prepared = priced(pricePerCaution * caution * usualGain);
    }

    /** The most cautious plan that could reach the goal; failing that, about the best that there is. */
    Plan find(double mostCaution, Merits goal) {
        Optional<Plan> best = goal.covers(now.bound()) && now.large() && prepared == null
                ? now.contenders().map(contenders -> boldestAmong(contenders, mostCaution))
                : Optional.empty();
        if (best.isPresent() && reaches(best.get(), goal)) {
            return best.get();
        }

        Plan cautious = plan(mostCaution);
        if (reaches(cautious, goal)) {
            return cautious;
        }
        Plan boldest = plan(mostCaution * LEAST_CAUTION);
        Merits reachable = reaches(boldest, goal) ? goal : goalShortOf(boldest, goal);
        caution = mostCaution;
        Plan plan = cautious;
        for (int step = 0; !reaches(plan, reachable); step++) {
            if (step == STEPS.length) {
                caution = mostCaution * LEAST_CAUTION;
                return boldest;
            }
            plan = plan(mostCaution * STEPS[step]);
        }
        return plan;
    }

    /** A lower level's bound leaves the levels above as they are now, so there the best plan sets the goal. */
    private Merits goalShortOf(Plan boldest, Merits goal) {
        Merits best = boldest.merits();
        return best.size() == 1
                ? now.sure().merits().toward(best, AMBITION)
                : best.toward(best.target(now.options.certifyingShare()), AMBITION)
                        .combine(goal, Math::min);
    }

    /** From now on plans are to be good on average. */
    void aimAtExpectation() {
        aim = Prospects.Aim.EXPECTATION;
    }

    /** The most cautious of those that beats the sure plan. */
    Plan expect(double mostCaution) {
        aimAtExpectation();
        return find(mostCaution, now.sure().merits().map(merit -> -Long.MAX_VALUE));
    }

    /** Where one failure undoes a whole part: a plan as good as this one, with few new tests. */
    Plan withFewestTests(Plan best) {
        if (!now.problem.constraints().passOrFail()) {
            return best;
        }
        Prospects.Aim before = aim;
        aim = Prospects.Aim.TIES;
        Plan plan = plan(TIE_CAUTION);
        aim = before;
        return best.beats(plan) ? best : plan;
    }

    /**
     * A plan of about the best expected value among those whose tests cost about this much. Tests get a price, which rises until
     * the plan fits, so that it builds on what has passed.
     */
    Plan within(long allowance, Plan unpriced) {
        int[] untested = untested(unpriced);
        double gainOfCost = (double) Arrays.stream(untested)
                        .mapToLong(item -> gains[item] - now.problem.item(item).low())
                        .sum()
                / Math.max(1, now.cost(untested));
        Plan plan = unpriced;
        for (double price : PRICES) {
            Plan next = priced(price * gainOfCost);
            long cost = now.cost(untested(next));
            if (!next.beats(now.sure()) || (cost < FULL * allowance && price != PRICES[0])) {
                break;
            }
            plan = next;
            if (cost <= allowance) {
                break;
            }
        }
        return plan;
    }

    /** Only an optimum will do, so all that is left to choose is the one with the fewest tests. */
    private Plan boldestAmong(IntPredicate contenders, double mostCaution) {
        caution = mostCaution * LEAST_CAUTION;
        long[] net = net(pricePerCaution * caution * usualGain);
        Arrays.setAll(net, item -> contenders.test(item) ? net[item] : ABSENT);
        Plan plan = rating.apply(choose("promising", net, new BitSet()));
        now.consider(plan.items());
        return plan;
    }

    private Plan priced(double price) {
        return rating.apply(choose("promising", net(price), new BitSet()));
    }

    /** With each unit of a test's cost taken off its item's gain, at this price. */
    private long[] net(double price) {
        long[] net = gains.clone();
        for (int item = 0; price > 0 && item < net.length; item++) {
            if (logTrusts[item] < 0) {
                net[item] = Math.max(now.problem.item(item).low() + 1, gains[item] - (long) (price * now.cost(item)));
            }
        }
        return net;
    }

    private int[] untested(Plan plan) {
        return Arrays.stream(plan.items()).filter(now.ledger::open).toArray();
    }

    private boolean reaches(Plan plan, Merits goal) {
        return plan.merits().covers(goal) && plan.beats(now.sure());
    }

    private Plan plan(double newCaution) {
        caution = newCaution;
        Plan plan = prepared != null ? prepared : priced(pricePerCaution * caution * usualGain);
        prepared = null;
        now.consider(plan.items());
        return plan;
    }

    /** A new vector of weights, in which outcomes can be supposed. */
    long[] world() {
        return gains.clone();
    }

    /** A plan for a world in which the {@code supposed} items have the values given. Each role may run on its own thread. */
    int[] choose(String role, long[] world, BitSet supposed) {
        return choose(role, world, supposed, item -> 1);
    }

    /** The same, where a supposed item has this chance of passing the tests that it still lacks. */
    int[] choose(String role, long[] world, BitSet supposed, IntToDoubleFunction rest) {
        double[] trust = new double[world.length];
        LastValue exp = new LastValue(StrictMath::exp);
        for (int item = 0; item < trust.length; item++) {
            trust[item] = supposed.get(item) && rest.applyAsDouble(item) < 1
                    ? StrictMath.pow(RELUCTANCE * rest.applyAsDouble(item), caution)
                    : 1;
            if (logTrusts[item] < 0 && world[item] != ABSENT && !supposed.get(item)) {
                double sureShare = now.problem.item(item).low() / Math.max(1.0, (double) world[item]);
                trust[item] = sureShare + (1 - sureShare) * Math.max(1e-6, exp.of(caution * logTrusts[item]));
            }
        }
        return now.solvers.get(role).choose(new Prospects(world, trust, aim, !supposed.isEmpty()));
    }

    double caution() {
        return caution;
    }

    /** Halves the caution, and says whether any was left. */
    boolean embolden() {
        if (caution <= LEAST_CAUTION) {
            return false;
        }
        caution /= 2;
        return true;
    }
}
