package dev.assay.internal.engine.estimate;

import static dev.assay.internal.model.Weights.ABSENT;

import dev.assay.internal.engine.belief.Beliefs;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.campaign.QueryState;
import dev.assay.internal.engine.family.Effort;
import dev.assay.internal.engine.family.Plan;
import dev.assay.internal.engine.family.Solver;
import dev.assay.internal.model.Bill;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Seeds;
import dev.assay.internal.model.Spread;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/**
 * Estimates where a campaign will end, by playing a rough version of its rest in worlds drawn from the beliefs. Each round of
 * that tests the plan that looks best, within its share of the budget. Nothing is decided by the result.
 */
public final class Forecasts {
    /** Where the plan will end, and the omniscient optimum. */
    public record Ends(Spread value, Spread bestPossible) {}

    private static final int FEWEST_WORLDS = 3;
    private static final int MOST_WORLDS = 20;
    private static final int MOST_PASSES = 6;

    /** Worlds times items. */
    private static final int WORK = 100_000;

    /** An untested item counts for what it is expected to be worth in its better outcomes: at this share of its range as the price. */
    private static final double OPTIMISM = 0.02;

    private final Ledger ledger;
    private final Options options;
    private final Beliefs beliefs;
    private final Solver solver;

    private Forecasts(Ledger ledger, Options options, Beliefs beliefs, Solver solver) {
        this.ledger = ledger;
        this.options = options;
        this.beliefs = beliefs;
        this.solver = solver;
    }

    /** Empty for a problem so large that this would hold up its rounds, for a ranked objective, with several checks, and where a score is not a value. */
    public static Optional<Ends> of(Ledger ledger, Options options, Beliefs beliefs, Solver solver, Standpoint at) {
        int size = Math.max(1, ledger.problem().size());
        if (size > WORK
                || ledger.problem().ranked()
                || ledger.problem().tests().several()
                || ledger.problem().units().step() > 0) {
            return Optional.empty();
        }
        Forecasts forecasts = new Forecasts(ledger, options, beliefs, solver);
        int worlds = at.value() == at.bound() ? 0 : Math.max(FEWEST_WORLDS, Math.min(MOST_WORLDS, WORK / size));
        double[] ends = new double[Math.max(1, worlds)];
        Arrays.fill(ends, (double) at.value() / Decimals.ONE);
        double[] optima = ends.clone();
        for (int index = 0; index < worlds; index++) {
            long[] world = beliefs.weights(
                    ledger,
                    Seeds.derive(
                            Seeds.derive(options.plannerSeed(ledger.rounds().size()), "forecast"), index));
            long optimum = Math.max(at.value(), forecasts.best(world).value());
            optima[index] = (double) optimum / Decimals.ONE;
            ends[index] =
                    (double) Math.max(at.value(), at.ended() ? 0 : Math.min(optimum, forecasts.end(world, optimum)))
                            / Decimals.ONE;
        }
        return Optional.of(new Ends(Spread.of(ends).rounded(), Spread.of(optima).rounded()));
    }

    private Plan best(long[] weights) {
        return solver.solve(weights, Effort.QUICK, 0).plan();
    }

    private long end(long[] world, long optimum) {
        if (options.budget() == Options.UNLIMITED && options.rounds() == Options.UNLIMITED) {
            return (long) (optimum * (1 - options.epsilon() / 2));
        }
        Problem problem = ledger.problem();
        long[] sure = ledger.pessimistic();
        long[] hoped = sure.clone();
        long[] possible = ledger.optimistic();
        BitSet open = new BitSet();
        for (int item = 0; item < sure.length; item++) {
            if (ledger.state(item) == QueryState.OUT) {
                sure[item] = world[item];
                hoped[item] = world[item];
            } else if (ledger.open(item) && possible[item] != ABSENT) {
                open.set(item);
                hoped[item] = Math.max(problem.item(item).low(), (long) beliefs.outlook(item)
                        .reservation(OPTIMISM
                                * (problem.item(item).high()
                                        - problem.item(item).low())));
            }
        }
        long left = options.budget() - ledger.spent();
        // A real round also tests alternatives, which two passes stand for.
        for (long pass = 0;
                pass
                                < Math.min(
                                        MOST_PASSES,
                                        2
                                                * Math.min(
                                                        MOST_PASSES,
                                                        options.rounds()
                                                                - ledger.rounds()
                                                                        .size()))
                        && left > 0;
                pass++) {
            Bill bill = new Bill(problem);
            for (int[] part : problem.constraints().parts(best(hoped).items())) {
                int[] untested = Arrays.stream(part).filter(open::get).toArray();
                long cost = bill.of(untested);
                for (int item : cost <= left ? untested : new int[0]) {
                    left -= bill.add(item);
                    open.clear(item);
                    sure[item] = world[item];
                    hoped[item] = world[item];
                }
            }
        }
        return best(sure).value();
    }
}
