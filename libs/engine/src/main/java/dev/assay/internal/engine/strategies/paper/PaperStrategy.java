package dev.assay.internal.engine.strategies.paper;

import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.family.Family;
import dev.assay.internal.engine.family.Relaxation;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.strategies.PlanAndBound;
import dev.assay.internal.engine.strategies.RoundBuilder;
import dev.assay.internal.engine.strategies.Solvers;
import dev.assay.internal.engine.strategies.Strategy;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.options.StopReason;
import dev.assay.internal.model.options.StrategyName;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/**
 * Algorithms 1 and 2 of Maehara and Yamaguchi. Each of T iterations solves the optimistic LP and draws each column with
 * its share as the probability. Algorithm 1 asks what it drew at once, and after T iterations its pessimistic LP is within
 * 1 − ε of the omniscient one with probability 1 − ε (Theorem 2.1). Algorithm 2 supposes the worst of what it drew and asks
 * it all at the end, for (1 − ε) / 2 (Theorem 2.2). Given several rounds, Algorithm 2 runs within each, on an even share of
 * the budget.
 */
public final class PaperStrategy implements Strategy {
    /** The columns that come up in the next iteration in which any does, and the iterations until then. */
    private record Draw(List<Relaxation.Column> columns, long iterations) {}

    private final Options options;
    private final PaperSetting setting;
    private final Solvers solvers;
    private final long iterations;

    public PaperStrategy(Problem problem, Family family, Options options, Cancellation cancellation) {
        this.options = options;
        setting = PaperSetting.of(problem, family, options, cancellation);
        solvers = new Solvers(setting.family(), cancellation);
        iterations = options.iterations().orElse(setting.iterations().value());
    }

    @Override
    public Decision decide(PlanAndBound now) {
        SplittableRandom random =
                new SplittableRandom(options.plannerSeed(now.ledger.rounds().size()));
        return options.strategy() == StrategyName.PAPER_ADAPTIVE ? adaptive(now, random) : nonAdaptive(now, random);
    }

    private Decision adaptive(PlanAndBound now, SplittableRandom random) {
        Relaxation lp =
                setting.altered() ? solvers.get("hopeful").relax(setting.restricted(now.hopeful)) : now.hopefulLp();
        double sure = setting.altered()
                ? solvers.get("pessimistic")
                        .relax(setting.restricted(now.ledger.pessimistic()))
                        .value()
                : now.pessimisticLpValue();
        long left = iterations
                - now.ledger.rounds().stream()
                        .mapToLong(Decision.Ask::iterations)
                        .sum();
        if (sure >= (1 - options.epsilon()) * lp.value() * (1 - 1e-12)) {
            return now.finish(StopReason.COMPLETED);
        }
        RoundBuilder builder = new RoundBuilder(now, now.budgetLeft());
        Draw draw = draw(lp, builder, random);
        if (draw.columns().isEmpty() || draw.iterations() > left) {
            return now.finish(StopReason.COMPLETED);
        }
        if (now.roundsLeft() == 0) {
            return now.finish(StopReason.ROUNDS);
        }
        draw.columns().forEach(column -> builder.add(column.items(), reason(now, column)));
        return builder.isEmpty()
                ? now.finish(StopReason.BUDGET)
                : now.ask(builder.queries(), draw.iterations(), note(now));
    }

    private Decision nonAdaptive(PlanAndBound now, SplittableRandom random) {
        long rounds = options.rounds() == Options.UNLIMITED ? 1 : options.rounds();
        long roundsLeft = rounds - now.ledger.rounds().size();
        if (roundsLeft == 0 || now.certified()) {
            return now.finish(rounds == 0 ? StopReason.ROUNDS : StopReason.COMPLETED);
        }
        RoundBuilder builder = new RoundBuilder(now, now.budgetLeft() / roundsLeft);
        long used = suppose(now, builder, random);
        if (builder.isEmpty() && builder.refused() && roundsLeft > 1) {
            // An even share buys nothing, so the budget is spent in fewer rounds.
            builder = new RoundBuilder(now, now.budgetLeft());
            used = suppose(now, builder, random);
        }
        if (builder.isEmpty()) {
            return now.finish(builder.refused() ? StopReason.BUDGET : StopReason.COMPLETED);
        }
        return now.ask(builder.queries(), used, note(now));
    }

    /** Algorithm 2's loop. Returns the iterations that it used. */
    private long suppose(PlanAndBound now, RoundBuilder builder, SplittableRandom random) {
        long[] supposed = setting.restricted(now.hopeful);
        long used = 0;
        while (!builder.refused()) {
            Draw draw = draw(solvers.get("supposed").relax(supposed), builder, random);
            if (draw.columns().isEmpty() || draw.iterations() > iterations - used) {
                break;
            }
            used += draw.iterations();
            for (Relaxation.Column column : draw.columns()) {
                Arrays.stream(builder.missing(column.items()))
                        .forEach(item ->
                                supposed[item] = now.problem.domain(item).worst());
                builder.add(column.items(), reason(now, column));
            }
        }
        return used;
    }

    /**
     * An iteration that draws nothing new leaves the LP as it was. So instead of looping, each column's first success is
     * drawn from its geometric distribution, and the earliest are taken: the same process, in one step.
     */
    private Draw draw(Relaxation lp, RoundBuilder builder, SplittableRandom random) {
        List<Relaxation.Column> drawn = new ArrayList<>();
        long earliest = Long.MAX_VALUE;
        for (Relaxation.Column column : lp.columns()) {
            if (builder.missing(column.items()).length == 0) {
                continue;
            }
            double chance = column.share();
            long wait =
                    chance >= 1 ? 1 : 1 + (long) Math.min(1e15, Math.log1p(-random.nextDouble()) / Math.log1p(-chance));
            if (wait < earliest) {
                earliest = wait;
                drawn.clear();
            }
            if (wait == earliest) {
                drawn.add(column);
            }
        }
        // Most useful first, as far as the LP can tell; and a budget must not favour the top of the file.
        Collections.shuffle(drawn, new Random(random.nextLong()));
        drawn.sort(Comparator.comparingDouble(column -> -column.share()));
        return new Draw(drawn, earliest);
    }

    private String note(PlanAndBound now) {
        return now.ledger.rounds().isEmpty() ? setting.note() : "";
    }

    private static String reason(PlanAndBound now, Relaxation.Column column) {
        return "the optimistic LP uses " + now.problem.constraints().describe(column.items(), now.problem.items());
    }

    @Override
    public void close() {
        solvers.close();
    }
}
