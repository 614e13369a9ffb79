package dev.assay.internal.engine.strategy;

import dev.assay.internal.contract.options.StrategyName;
import dev.assay.internal.engine.belief.Beliefs;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.campaign.Query;
import dev.assay.internal.engine.family.Effort;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.ranked.RankedSearch;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.exchange.Exchanges;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses one round's tests under a ranked objective. Plans are arrays of arcs. */
final class RankedRound {
    /** What an untested arc of the usual cost weighs in a tie, and how much more if it is sure to fail. */
    private static final int BURDEN = 10;

    /** Of the allowed shortfall, this share is given away on the last level for plans that need fewer tests. */
    private static final double THRIFT = 0.8;

    /** A further arc of an exchange is tested at once if it is at least this likely to be needed. */
    private static final double LIKELY = 0.7;

    /** With so few rounds left, or a budget for so few plans, exchanges count by their chance of passing. */
    private static final int FEW = 2;

    /** Of an expected level, so much is given up for those below. */
    private static final double SLACK = 0.02;

    private static final int MOST_LAYERS = 12;

    private final Ledger ledger;
    private final Options options;
    private final Exchanges all;
    private final RankedSearch search;
    private final ExchangeTests tests;
    private final double[] chances;
    private final long[] burdens;
    private final boolean frugal;
    private final Map<Integer, Query> chosen = new LinkedHashMap<>();
    private long allowance;

    RankedRound(Ledger ledger, Options options, Exchanges all, Cancellation cancellation) {
        this.ledger = ledger;
        this.options = options;
        this.all = all;
        search = new RankedSearch(all, cancellation);
        frugal = options.strategy() == StrategyName.FRUGAL;
        Problem problem = ledger.problem();
        Beliefs beliefs = Beliefs.of(ledger, options);
        chances = IntStream.range(0, problem.size())
                .mapToDouble(arc -> ledger.open(arc) ? beliefs.chance(arc) : 1)
                .toArray();
        double usualCost = Math.max(
                1, problem.items().stream().mapToLong(Item::cost).average().orElse(1));
        burdens = IntStream.range(0, problem.size())
                .mapToLong(arc -> !ledger.open(arc)
                        ? 0
                        : !frugal
                                ? BURDEN
                                : 1
                                        + Math.round(BURDEN
                                                * (Math.min(
                                                                BURDEN,
                                                                problem.item(arc)
                                                                                .cost()
                                                                        / usualCost)
                                                        + 1
                                                        - chances[arc])))
                .toArray();
        tests = new ExchangeTests(ledger, all, arc -> chances[arc]);
        allowance = options.budget() - ledger.spent();
    }

    long[] merits(int[] plan) {
        return all.at.merits(all.levels, plan);
    }

    boolean lacksTests(int[] plan) {
        return all.at.pool.parts(plan).stream().anyMatch(part -> lacking(part).length > 0);
    }

    private int[] lacking(int[] part) {
        return IntStream.concat(Arrays.stream(tests.own(part)), Arrays.stream(tests.others(part)))
                .toArray();
    }

    private long burden(int exchange) {
        int[] arcs = all.arcs(exchange);
        return Arrays.stream(arcs).mapToLong(arc -> burdens[arc]).sum() + (tests.lacksOthers(arcs) ? BURDEN : 0);
    }

    /** About the best that could be had, with few tests. */
    int[] promisingPlan() {
        List<IntToLongFunction> goals = new ArrayList<>(search.levels());
        int last = goals.size() - 1;
        double usualMerit = IntStream.range(0, all.size())
                .mapToDouble(exchange -> (double) all.merit(last, exchange) / all.length(exchange))
                .average()
                .orElse(0);
        long price = frugal ? (long) (THRIFT * options.epsilon() * usualMerit / BURDEN) : 0;
        if (price > 0) {
            goals.set(last, exchange -> all.merit(last, exchange) - price * burden(exchange));
        } else {
            goals.add(exchange -> -burden(exchange));
        }
        return all.plan(search.quick(goals, exchange -> true, 0));
    }

    int[] bestPlan() {
        return all.plan(search.best(
                Stream.<IntToLongFunction>concat(
                                search.levels().stream(),
                                Stream.of(exchange -> -(burden(exchange) + BURDEN - 1) / BURDEN))
                        .toList(),
                Effort.THOROUGH));
    }

    /** Leaves out the levels that are to be low, since a failure is no gain on those. */
    private int[] bestExpected(IntPredicate allowed) {
        List<IntToLongFunction> goals = new ArrayList<>();
        IntStream.range(0, all.levels.size())
                .filter(rank -> all.levels.get(rank).sign() > 0)
                .forEach(rank ->
                        goals.add(exchange -> Math.round(all.merit(rank, exchange) * chance(all.arcs(exchange)))));
        goals.add(exchange -> -burden(exchange));
        return all.plan(search.quick(goals, allowed, SLACK));
    }

    private double chance(int[] arcs) {
        double chance = 1;
        for (int arc : arcs) {
            chance *= chances[arc];
        }
        return chance;
    }

    /** For a plan that would be better than one with the {@code sure} merits. Empty if the budget pays for nothing of use. */
    List<Query> queries(int[] hope, long[] sure) {
        long roundsLeft = options.rounds() - ledger.rounds().size();
        boolean tight = all.at.pool.parts(hope).stream()
                        .mapToLong(part -> cost(lacking(part)))
                        .sum()
                > allowance / FEW;
        int[] cautious = frugal && (tight || roundsLeft <= FEW) ? bestExpected(exchange -> true) : hope;
        boolean whole = !frugal || roundsLeft <= 2 * FEW;
        add(
                Arrays.compare(merits(cautious), sure) > 0 && lacksTests(cautious) ? cautious : hope,
                whole,
                "would confirm ");
        for (int layer = 0;
                frugal
                        && roundsLeft == 1
                        && options.budget() != Options.UNLIMITED
                        && allowance > 0
                        && layer < MOST_LAYERS;
                layer++) {
            int[] alternative =
                    bestExpected(exchange -> Arrays.stream(all.arcs(exchange)).noneMatch(chosen::containsKey));
            if (!add(alternative, true, "if other tests fail, would confirm ")) {
                break;
            }
        }
        return List.copyOf(chosen.values());
    }

    /** The exchanges that are likeliest to pass for their cost come first. A back-arc waits for the exchange itself, unless all go {@code whole}. */
    private boolean add(int[] plan, boolean whole, String purpose) {
        int before = chosen.size();
        List<int[]> parts = new ArrayList<>(all.at.pool.parts(plan));
        parts.sort(Comparator.comparingDouble(part -> -chance(part) * part.length / (1.0 + cost(tests.own(part)))));
        for (int[] part : parts) {
            int[] own = tests.own(part);
            int[] wanted = Arrays.stream(whole || own.length == 0 ? lacking(part) : instalment(own))
                    .filter(arc -> !chosen.containsKey(arc))
                    .toArray();
            if (Math.max(cost(wanted), cost(own)) <= allowance) {
                allowance -= cost(wanted);
                String exchange = all.at.pool.describe(part, ledger.problem().items());
                for (int arc : wanted) {
                    chosen.put(
                            arc,
                            new Query(
                                    arc,
                                    Arrays.stream(own).anyMatch(each -> each == arc)
                                            ? purpose + exchange
                                            : "would be a back-arc or fallback of " + exchange));
                }
            }
        }
        return chosen.size() > before;
    }

    private int[] instalment(int[] own) {
        int count = 1;
        while (!options.stepwise() && count < own.length && chance(Arrays.copyOf(own, count)) >= LIKELY) {
            count++;
        }
        return Arrays.copyOf(own, count);
    }

    private long cost(int[] arcs) {
        return Arrays.stream(arcs)
                .mapToLong(arc -> ledger.problem().item(arc).cost())
                .sum();
    }
}
