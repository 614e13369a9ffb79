package dev.assay.internal.engine.estimate;

import dev.assay.internal.contract.report.Estimates;
import dev.assay.internal.contract.report.GroupEffect;
import dev.assay.internal.engine.belief.Beliefs;
import dev.assay.internal.engine.belief.LearnedBeliefs;
import dev.assay.internal.engine.belief.StatedBeliefs;
import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.campaign.Outcome;
import dev.assay.internal.engine.families.Families;
import dev.assay.internal.engine.family.Family;
import dev.assay.internal.engine.family.Solver;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Problem;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.IntStream;

/** Works out all that is said of a campaign beside its proven figures. It is a function of the ledger and the options. */
public final class Estimator {
    /** The proven figures, in millionths, and whether the campaign asks no more. */
    public record Standpoint(long value, long bound, boolean ended) {
        public static Standpoint before(Decision.Ask round) {
            return new Standpoint(round.value(), round.upperBound(), false);
        }

        public static Standpoint of(Decision.Finish now, boolean ended) {
            return new Standpoint(now.plan().value(), now.bound().value(), ended);
        }
    }

    private static final MathContext SHOWN = new MathContext(3);

    private Estimator() {}

    /** Of a campaign that has ended in this process. */
    public static Estimates of(Outcome outcome, Cancellation cancellation) {
        return of(
                outcome.ledger(),
                outcome.options(),
                Families.of(outcome.ledger().problem()),
                new Standpoint(outcome.solution().value(), outcome.bound().value(), true),
                cancellation);
    }

    public static Estimates of(
            Ledger ledger, Options options, Family family, Standpoint at, Cancellation cancellation) {
        Problem problem = ledger.problem();
        BigDecimal likelyBound = options.confidence().isEmpty() || !at.ended()
                ? null
                : Decimals.decimal(
                        at.value() == at.bound()
                                ? at.bound()
                                : Math.max(
                                        at.value(),
                                        Math.min(
                                                at.bound(),
                                                new LikelyBound(ledger, options, family, cancellation)
                                                        .of(at.value()))));
        // A model with no answers, and no stated odds, knows nothing yet.
        boolean learned = options.learns(problem)
                && IntStream.range(0, problem.size())
                        .anyMatch(item -> ledger.answerOf(item).isPresent()
                                || problem.item(item).known().isPresent());
        if (!learned && new StatedBeliefs(problem).isTwoPoint()) {
            return new Estimates(likelyBound, null, null);
        }
        Beliefs beliefs = Beliefs.of(ledger, options);
        try (Solver solver = family.open(cancellation)) {
            return new Estimates(
                    likelyBound,
                    Forecasts.of(ledger, options, beliefs, solver, at).orElse(null),
                    beliefs instanceof LearnedBeliefs model
                            ? model.effects().stream()
                                    .map(effect ->
                                            shown(effect, problem.constraints().passOrFail()))
                                    .toList()
                            : null);
        }
    }

    private static GroupEffect shown(LearnedBeliefs.Effect effect, boolean passOrFail) {
        BigDecimal change = new BigDecimal(effect.change() / (passOrFail ? 1 : Decimals.ONE), SHOWN);
        return new GroupEffect(
                effect.kind(),
                effect.name(),
                effect.answers(),
                passOrFail ? "chance" : "value",
                new BigDecimal(change.stripTrailingZeros().toPlainString()));
    }
}
