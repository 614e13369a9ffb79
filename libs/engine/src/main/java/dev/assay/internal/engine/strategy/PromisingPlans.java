package dev.assay.internal.engine.strategy;

import dev.assay.internal.engine.family.Plan;
import dev.assay.internal.engine.family.Prospects;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.Problem;
import java.util.BitSet;
import java.util.stream.IntStream;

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

    /** Where the target is out of reach, a plan must promise this share of what the best does. */
    private static final double AMBITION = 0.7;

    private final PlanAndBound planAndBound;

    /** The hopeful weights, with the items that the budget cannot pay for at their worst. */
    private final long[] gains;

    private final double[] logTrusts;
    private double caution;

    PromisingPlans(PlanAndBound planAndBound) {
        this.planAndBound = planAndBound;
        Problem problem = planAndBound.problem;
        gains = planAndBound.hopeful.clone();
        logTrusts = new double[gains.length];
        int[] open = IntStream.range(0, gains.length)
                .filter(planAndBound.ledger::open)
                .toArray();
        double usualCost = Math.max(1, (double) planAndBound.cost(open) / Math.max(1, open.length));
        for (int index : open) {
            Item item = problem.item(index);
            if (item.cost() > planAndBound.budgetLeft()) {
                gains[index] = problem.domain(index).worst();
            } else {
                logTrusts[index] = StrictMath.log(RELUCTANCE * item.p())
                        * Math.min(MOST_RELATIVE_COST, Math.max(LEAST_RELATIVE_COST, item.cost() / usualCost));
            }
        }
    }

    /** The most cautious plan that could be worth {@code goal}; failing that, about the best that there is. */
    Plan find(double mostCaution, long goal) {
        Plan cautious = plan(mostCaution);
        if (reaches(cautious, goal)) {
            return cautious;
        }
        Plan boldest = plan(mostCaution * LEAST_CAUTION);
        long sure = planAndBound.sure().value();
        long reachable = reaches(boldest, goal) ? goal : sure + (long) (AMBITION * (boldest.value() - sure));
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

    private boolean reaches(Plan plan, long goal) {
        return plan.value() >= goal && plan.value() > planAndBound.sure().value();
    }

    private Plan plan(double newCaution) {
        caution = newCaution;
        Plan plan = Plan.of(choose("scout", gains, new BitSet()), gains);
        planAndBound.consider(plan.items());
        return plan;
    }

    /** A new vector of weights, in which outcomes can be supposed. */
    long[] world() {
        return gains.clone();
    }

    /** A plan for a world in which the {@code supposed} items have the values given. Each role may run on its own thread. */
    int[] choose(String role, long[] world, BitSet supposed) {
        double[] trust = new double[world.length];
        for (int item = 0; item < trust.length; item++) {
            trust[item] = 1;
            if (logTrusts[item] < 0 && !supposed.get(item)) {
                double sureShare = planAndBound.problem.item(item).low() / Math.max(1.0, (double) world[item]);
                trust[item] = sureShare + (1 - sureShare) * Math.max(1e-6, StrictMath.exp(caution * logTrusts[item]));
            }
        }
        return planAndBound.solvers.get(role).choose(new Prospects(world, trust));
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
