package dev.assay.internal.engine.strategies.frugal;

import dev.assay.internal.engine.family.Plan;
import dev.assay.internal.engine.strategies.PlanAndBound;
import dev.assay.internal.engine.strategies.RoundBuilder;
import dev.assay.internal.model.Check;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Tests;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Asks cheap checks a round before dear ones, and of many more arcs, so that the dear ones go where they can still count. It takes the arcs of the best plans in worlds that draw
 * only the cheap answers. It is a heuristic, which docs/benchmarks.md measures.
 */
final class Screening {
    /** A check is cheap if it costs at most this share of the dearest. */
    private static final double CHEAP = 0.5;

    private static final double UNSCREENED = 0.7;
    /** A round of cheap checks covers this many times the arcs that all the rest could test, but costs at most this share of it. */
    private static final double WIDTH = 3;

    private static final double MOST = 0.3;
    private static final int LEAST_ARCS = 6;

    private final PlanAndBound now;
    private final PromisingPlans promising;
    private final RoundBuilder builder;
    private final IntPredicate cheap;
    /** The cost of an arc's cheap checks, as a share of all its checks. */
    private final double cheapShare;
    /** Enough for the cheap checks of an exchange or two. */
    private final long oneExchange;

    private Screening(PlanAndBound now, PromisingPlans promising, RoundBuilder builder, double[] costs, double limit) {
        this.now = now;
        this.promising = promising;
        this.builder = builder;
        cheap = test -> costs[Tests.kind(test)] <= limit;
        cheapShare = Arrays.stream(costs).filter(cost -> cost <= limit).sum()
                / Arrays.stream(costs).sum();
        oneExchange = 1 + (long) (LEAST_ARCS * cheapShare * Arrays.stream(costs).sum());
    }

    /** Empty in the last round, and where no check is cheap. */
    static Optional<Screening> of(PlanAndBound now, PromisingPlans promising, RoundBuilder builder) {
        Problem problem = now.problem;
        if (!problem.tests().several() || now.roundsLeft() < 2) {
            return Optional.empty();
        }
        double[] costs = DoubleStream.concat(
                        DoubleStream.of(IntStream.range(0, problem.size())
                                .mapToLong(problem::cost)
                                .average()
                                .orElse(0)),
                        problem.checks().others().stream().mapToDouble(Check::cost))
                .toArray();
        double limit = CHEAP * Arrays.stream(costs).max().orElse(0);
        return limit > 0 && Arrays.stream(costs).anyMatch(cost -> cost <= limit)
                ? Optional.of(new Screening(now, promising, builder, costs, limit))
                : Optional.empty();
    }

    private boolean lacksCheap(int item) {
        return Arrays.stream(now.ledger.lacking(item)).anyMatch(cheap);
    }

    /** Whether so little of this plan has passed its cheap checks that the round is for those alone. */
    boolean comesFirst(Plan plan) {
        return Arrays.stream(plan.items())
                        .filter(now.ledger::open)
                        .mapToDouble(item -> lacksCheap(item) ? 1 : 0)
                        .average()
                        .orElse(0)
                > UNSCREENED;
    }

    /** Of each part that lacks a cheap check, asks only those. */
    void ask(Plan plan) {
        builder.only(cheap);
        for (UntestedPart part : UntestedPart.of(now, plan.items(), builder)) {
            builder.add(part.untested(), "a cheap check, before " + part.describe(now.problem) + " is tested");
            builder.defer(part.part());
        }
        builder.only(test -> true);
    }

    /** Adds the cheap checks of up to so many worlds' plans, where so much is yet to be spent. */
    void widen(long ahead, int worlds) {
        double share = Math.min(MOST, (builder.isEmpty() ? WIDTH : 1) * cheapShare);
        builder.only(cheap);
        builder.allow(Math.max(oneExchange, (long) (ahead * share)));
        promising.aimAtExpectation();
        new Hedging(now, promising, builder, cheap).fill(worlds);
        builder.only(test -> true);
    }
}
