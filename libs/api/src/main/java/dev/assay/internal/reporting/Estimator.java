package dev.assay.internal.reporting;

import dev.assay.internal.contract.report.Estimates;
import dev.assay.internal.contract.report.Forecast;
import dev.assay.internal.contract.report.GroupEffect;
import dev.assay.internal.engine.belief.Beliefs;
import dev.assay.internal.engine.belief.LearnedBeliefs;
import dev.assay.internal.engine.belief.MeasuredBeliefs;
import dev.assay.internal.engine.belief.StatedBeliefs;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.campaign.Outcome;
import dev.assay.internal.engine.estimate.Forecasts;
import dev.assay.internal.engine.estimate.LikelyBound;
import dev.assay.internal.engine.estimate.Standpoint;
import dev.assay.internal.engine.families.Families;
import dev.assay.internal.engine.family.Family;
import dev.assay.internal.engine.family.Solver;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Otherwise;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Spread;
import dev.assay.internal.model.Units;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Works out all that is said of a campaign beside its proven figures. It is a function of the ledger and the options. */
public final class Estimator {
    private static final MathContext SHOWN = new MathContext(3);

    private Estimator() {}

    /** Of a campaign that has ended in this process. */
    public static Estimates of(Outcome outcome, Cancellation cancellation) {
        return of(
                outcome.ledger(),
                outcome.options(),
                Families.of(outcome.ledger().problem()),
                new Standpoint(outcome.merits(), outcome.bound().value(), true),
                cancellation);
    }

    public static Estimates of(
            Ledger ledger, Options options, Family family, Standpoint at, Cancellation cancellation) {
        Problem problem = ledger.problem();
        BigDecimal likelyBound = options.confidence().isEmpty() || !at.ended()
                ? null
                : Decimals.decimal(likelyBound(ledger, options, family, at, cancellation));
        // A model with no answers, and no stated odds, knows nothing yet.
        boolean learned = options.learns(problem)
                && IntStream.range(0, problem.size())
                        .anyMatch(item -> ledger.answerOf(item).isPresent()
                                || problem.item(item).known().isPresent());
        learned |= problem.tests().several() && options.learnsChecks() && ledger.queryCount() > ledger.countOut();
        if (!learned && new StatedBeliefs(problem).isTwoPoint()) {
            return new Estimates(likelyBound, null, null);
        }
        Beliefs beliefs = Beliefs.of(ledger, options);
        try (Solver solver = family.open(cancellation)) {
            return new Estimates(
                    likelyBound,
                    Forecasts.of(ledger, options, beliefs, solver, at)
                            .map(ends -> new Forecast(ends.value(), ends.bestPossible()))
                            .orElse(null),
                    learned || options.learns(problem)
                            ? beliefs.effects().stream()
                                    .map(effect ->
                                            shown(effect, problem.constraints().passOrFail()))
                                    .toList()
                            : null);
        }
    }

    /** Empty unless the plan rests on measurements. */
    static Optional<Spread> trueValue(Outcome outcome) {
        Ledger ledger = outcome.ledger();
        int[] plan = outcome.solution().items();
        if (plan.length == 0
                || (ledger.problem().otherwise() == Otherwise.UNIFORM
                        && !ledger.problem().screen().measured())
                || !MeasuredBeliefs.hasReadings(ledger)) {
            return Optional.empty();
        }
        Spread scores =
                MeasuredBeliefs.trueValue(ledger, plan, outcome.options().seed());
        Units units = ledger.problem().units();
        long worst = Arrays.stream(plan)
                .mapToLong(item ->
                        Math.max(units.step(), ledger.problem().item(item).low()))
                .sum();
        long best = Arrays.stream(plan)
                .mapToLong(item -> units.plain()
                        ? ledger.problem().item(item).high()
                        : Math.min(
                                units.step() + units.room(),
                                ledger.problem().item(item).high()))
                .sum();
        DoubleUnaryOperator shown = score ->
                units.total(Math.max(worst, Math.min(best, Math.round(score)))).doubleValue();
        return Optional.of(new Spread(
                        shown.applyAsDouble(scores.mean()),
                        shown.applyAsDouble(units.least() ? scores.high() : scores.low()),
                        shown.applyAsDouble(units.least() ? scores.low() : scores.high()))
                .rounded());
    }

    /** It lies between the plan and the proven bound, whichever way the first level aims. */
    private static long likelyBound(
            Ledger ledger, Options options, Family family, Standpoint at, Cancellation cancellation) {
        long likely = at.value() == at.bound()
                ? at.bound()
                : Math.abs(Math.max(
                        at.merits().first(), new LikelyBound(ledger, options, family, cancellation).of(at.merits())));
        return Math.max(Math.min(at.value(), at.bound()), Math.min(Math.max(at.value(), at.bound()), likely));
    }

    private static GroupEffect shown(LearnedBeliefs.Effect effect, boolean passOrFail) {
        BigDecimal change = new BigDecimal(effect.change() / (passOrFail ? 1 : Decimals.ONE), SHOWN);
        return new GroupEffect(
                effect.kind(),
                effect.name(),
                effect.answers(),
                passOrFail ? "chance" : "value",
                new BigDecimal(change.stripTrailingZeros().toPlainString()),
                effect.check());
    }
}
