package dev.assay.internal.engine.strategies.frugal;

import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.family.Effort;
import dev.assay.internal.engine.family.Plan;
import dev.assay.internal.engine.strategies.PlanAndBound;
import dev.assay.internal.engine.strategies.RoundBuilder;
import dev.assay.internal.engine.strategies.Strategy;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.options.StopReason;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The default strategy. Each round tests a plan that builds on what is confirmed ({@link PromisingPlans}): sparingly while more rounds
 * can follow ({@link Probing}), and with alternatives when few can ({@link GainSearch}, {@link Hedging}). Measurements within limits go by {@link ReservationSearch}. It stops at the certificate. Its
 * guarantee is that certificate alone; the choice of tests is a heuristic, which docs/benchmarks.md measures.
 */
public final class Frugal implements Strategy {
    /** With more rounds left than this, their limit is not yet planned for. */
    private static final int HORIZON = 5;

    /** With so few rounds left, upper levels too count by their chance. */
    private static final int LAST_ROUNDS = 2;

    /** A plan must promise the target and this share of the slack above it, or its first failure costs a round. */
    private static final double MARGIN = 0.3;

    /** For the best expected value. It is below 1 because a failed test leaves the sure plan to fall back on. */
    static final double CAUTION_FOR_VALUE = 0.9;

    /** Each round gets this share of what the one before it got, since it has only that one's failures to mend. */
    private static final double TAPER = 0.42;

    private static final double CAUTION_FOR_EQUAL_VALUES = 1.3;

    /** Where values differ, more caution than this gives away value that the certificate then asks back. */
    private static final double CAUTION_FOR_SPREAD_VALUES = 0.27;

    /** Where each part is one item, a price on tests does better in place of some of that caution. */
    private static final double CAUTION_WITH_A_PRICE = 0.15;

    private static final double PRICE_PER_CAUTION = 2;

    /** A plan that promises less than this share of what is missing calls for more solving before more tests. */
    private static final double PROGRESS = 0.1;

    /** A budget is tight once a plan's tests take more than one part in this many, which is then a round's share. */
    private static final int TIGHT = 3;

    private static final double MOST_PLANS_IN_A_ROUND = 6;
    /** A later round can ask the cheap checks that these miss. */
    private static final int WORLDS_WHILE_PROBING = 4;

    private @Nullable PromisingPlans prepared;

    /** At ε = 0 the search for a plan may start elsewhere, so nothing is prepared. */
    @Override
    public void prepare(PlanAndBound now) {
        prepared = null;
        if (now.large() && now.options.epsilon() > 0 && now.roundsLeft() > 0 && !suitsReservations(now)) {
            PromisingPlans promising = promisingPlans(now);
            promising.prepare();
            prepared = promising;
        }
    }

    @Override
    public Decision decide(PlanAndBound now) {

        if (now.certified()) {
            return now.finishNow(StopReason.CERTIFIED);
        }
        if (now.roundsLeft() == 0) {
            return now.finish(StopReason.ROUNDS);
        }
        if (suitsReservations(now)) {
            long allowance = Allowances.forValue(now);
            RoundBuilder builder = Plates.filled(now, allowance);
            if (!builder.isEmpty()) {
                return conclude(now, builder, now.roundsLeft() <= HORIZON ? unbudgeted(now, allowance) : "");
            }
        }
        PromisingPlans promising = prepared != null ? prepared : promisingPlans(now);
        prepared = null;
        Plan plan = promising.find(promising.caution(), now.target().toward(now.bound(), MARGIN));
        now.weigh(plan, Effort.ROUTINE);
        if (!now.certified() && !promising(now, plan)) {
            Plan hope = solveHarder(now);
            boolean worthwhile = hope.beats(now.sure()) && (now.budgeted() || now.solved() || promising(now, hope));
            if (now.certified() || !worthwhile) {
                return now.finishNow(StopReason.CONVERGED);
            }
            plan = plan.beats(now.sure()) && now.budgetLeft() < costOf(now, hope)
                    ? plan
                    : promising.withFewestTests(hope);
        }
        if (now.certified()) {
            return now.finishNow(StopReason.CERTIFIED);
        }
        return now.roundsLeft() <= HORIZON ? hedge(now, promising, plan) : probe(now, promising, plan);
    }

    /** A proof needs the bound lowered. Where it is out of reach or not needed, the tests are to raise the plan. */
    private static boolean suitsReservations(PlanAndBound now) {
        Options options = now.options;
        boolean forValue = options.confidence().isPresent()
                || now.budgeted()
                || now.roundsLeft() <= HORIZON
                || options.batch().isPresent();
        return !now.problem.constraints().passOrFail()
                && (options.plateShares().isPresent()
                        || !now.problem.units().plain()
                        || (forValue && !now.beliefs().isTwoPoint()));
    }

    private static PromisingPlans promisingPlans(PlanAndBound now) {
        if (now.roundsLeft() <= HORIZON) {
            return new PromisingPlans(now, CAUTION_FOR_VALUE, 0);
        }
        if (alike(now)) {
            return new PromisingPlans(now, CAUTION_FOR_EQUAL_VALUES, 0);
        }
        return now.budgeted() || now.problem.constraints().passOrFail()
                ? new PromisingPlans(now, CAUTION_FOR_SPREAD_VALUES, 0)
                : new PromisingPlans(now, CAUTION_WITH_A_PRICE, PRICE_PER_CAUTION);
    }

    private static boolean alike(PlanAndBound now) {
        return now.problem.items().stream()
                .allMatch(item -> item.high() == now.problem.item(0).high());
    }

    /** A lower level's bound is often out of reach, so there any gain will do. */
    private static boolean promising(PlanAndBound now, Plan plan) {
        long sure = now.sure().value();
        return plan.beats(now.sure())
                && (plan.merits().size() > 1
                        || plan.value() - sure > PROGRESS * (now.target().first() - sure));
    }

    private static Plan solveHarder(PlanAndBound now) {
        Plan hope = now.tighten(Effort.ROUTINE);
        return now.certified() || promising(now, hope) ? hope : now.tighten(Effort.THOROUGH);
    }

    private static long costOf(PlanAndBound now, Plan plan) {
        return now.cost(Arrays.stream(plan.items()).filter(now.ledger::open).toArray());
    }

    private static Decision probe(PlanAndBound now, PromisingPlans promising, Plan hopeful) {
        boolean tight = costOf(now, hopeful) > now.budgetLeft() / TIGHT;
        Plan plan = tight ? cautious(now, promising, hopeful) : hopeful;
        RoundBuilder builder = new RoundBuilder(now, tight ? share(now, plan, TIGHT) : now.budgetLeft());
        Optional<Screening> screening = Screening.of(now, promising, builder);
        screening.ifPresent(cheap -> cheap.ask(plan));
        new Probing(now, promising, builder).fill(plan, !tight && !now.options.stepwise());
        screening.ifPresent(cheap -> cheap.widen(costOf(now, plan), WORLDS_WHILE_PROBING));
        return conclude(now, builder, "");
    }

    private static Decision hedge(PlanAndBound now, PromisingPlans promising, Plan hopeful) {
        boolean tight = now.budgetLeft() / now.roundsLeft() < TIGHT * costOf(now, hopeful);
        Plan plan =
                tight || (now.roundsLeft() <= LAST_ROUNDS && hopeful.merits().size() > 1)
                        ? cautious(now, promising, hopeful)
                        : hopeful;
        List<UntestedPart> untestedParts = UntestedPart.of(now, plan.items(), new RoundBuilder(now, 0));
        boolean budgeted = now.budgeted();
        long sensible = Math.max(costOf(now, hopeful), sensibleCost(now, untestedParts));
        long allowance = budgeted && now.roundsLeft() == 1
                ? now.budgetLeft()
                : budgeted
                        ? Math.max(share(now, plan, now.roundsLeft()), (long) (now.budgetLeft()
                                * (1 - TAPER)
                                / (1 - StrictMath.pow(TAPER, (double) now.roundsLeft()))))
                        : sensible;
        if (tight && !now.ledger.rounds().isEmpty()) {
            untestedParts =
                    UntestedPart.of(now, promising.within(allowance, plan).items(), new RoundBuilder(now, 0));
        }
        RoundBuilder builder = new RoundBuilder(now, allowance);
        Optional<Screening> screening = Screening.of(now, promising, builder);
        long first = screening.filter(cheap -> cheap.comesFirst(plan)).isPresent() ? 0 : allowance;
        long kept = keepsForAlternatives(now) ? first / 2 : 0;
        builder.allow(first - kept);
        untestedParts.forEach(part -> builder.add(part.untested(), "would confirm " + part.describe(now.problem)));
        builder.allow(builder.allowance() + kept);
        List<int[]> proposed = untestedParts.stream().map(UntestedPart::part).toList();
        GainSearch.of(now, builder).ifPresent(search -> search.fill(proposed));
        new Hedging(now, promising, builder).fill();
        screening.ifPresent(cheap -> cheap.widen(budgeted ? now.budgetLeft() : sensible, Hedging.MOST_STEPS));
        return conclude(now, builder, unbudgeted(now, allowance));
    }

    /** In the last round, an alternative to a good exchange gains more than a poor exchange of the plan does. Only the plain score has such gains. */
    private static boolean keepsForAlternatives(PlanAndBound now) {
        return now.budgeted()
                && now.roundsLeft() == 1
                && now.problem.constraints().passOrFail()
                && !now.problem.ranked();
    }

    private static String unbudgeted(PlanAndBound now, long allowance) {
        return now.budgeted() || now.options.batch().isPresent()
                ? ""
                : "With no budget given, this round was allowed tests costing " + Decimals.text(allowance)
                        + ": one plan, and alternatives for its likely failures.";
    }

    /** The plan with about the best expected value, for when the target is beyond the means. */
    private static Plan cautious(PlanAndBound now, PromisingPlans promising, Plan fallback) {
        Plan plan = promising.expect(CAUTION_FOR_VALUE);
        return plan.beats(now.sure()) ? plan : fallback;
    }

    /** One of so many parts of the budget that is left, but enough for the best part that it can pay for. */
    private static long share(PlanAndBound now, Plan plan, long parts) {
        return Math.max(
                now.budgetLeft() / parts,
                UntestedPart.of(now, plan.items(), new RoundBuilder(now, 0)).stream()
                        .mapToLong(UntestedPart::cost)
                        .filter(cost -> cost <= now.budgetLeft())
                        .findFirst()
                        .orElse(0));
    }

    /** Enough plans in each remaining round that only a share ε of their parts fails every time, but at most half of all tests. */
    private static long sensibleCost(PlanAndBound now, List<UntestedPart> untestedParts) {
        long plan = untestedParts.stream().mapToLong(UntestedPart::cost).sum();
        double failure = 1
                - untestedParts.stream()
                        .mapToDouble(UntestedPart::chance)
                        .average()
                        .orElse(1);
        double plans = Math.min(
                MOST_PLANS_IN_A_ROUND,
                StrictMath.log(Math.max(0.01, now.options.epsilon()))
                        / StrictMath.log(Math.min(0.99, failure))
                        / now.roundsLeft());
        long all = now.cost(
                IntStream.range(0, now.problem.size()).filter(now.ledger::open).toArray());
        return Math.max(plan, Math.min(all / 2, (long) (plan * plans) / Decimals.ONE * Decimals.ONE));
    }

    /** A budget is not left over while a test could raise the plan. */
    private static Decision conclude(PlanAndBound now, RoundBuilder builder, String note) {
        boolean empty = builder.isEmpty();
        if (now.budgeted() && (empty || now.roundsLeft() == 1) && builder.room() > 0) {
            builder.allow(now.budgetLeft());
            Leftovers.spend(now, builder);
        }
        if (builder.isEmpty() || (empty && !Leftovers.couldRaise(now, builder))) {
            return now.finish(now.budgeted() ? StopReason.BUDGET : StopReason.CONVERGED);
        }
        Plates.topUp(now, builder);
        return now.ask(builder.queries(), 0, note);
    }
}
