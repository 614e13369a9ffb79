package dev.assay.internal.audit;

import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Merits;
import dev.assay.internal.model.exchange.Levels;
import dev.assay.internal.model.exchange.Objective;
import dev.assay.internal.model.exchange.Situation;
import java.math.BigDecimal;

/** Checks the statements of a certificate. Each throws a {@link Rejection} that names the step that fails. */
public record Audit(Evidence evidence) {
    /** The plan is feasible, and sure of at least this value. */
    public void plan(int[] selected, long value) {
        long sure;
        try {
            sure = evidence.problem().checkedValue(selected, evidence.atWorst());
        } catch (IllegalStateException e) {
            throw new Rejection(String.valueOf(e.getMessage()));
        }
        Rejection.unless(
                evidence.commitments()
                        .keptBy(selected, evidence.atWorst(), evidence.problem().constraints()),
                "The plan does not keep to its locked exchanges");
        sure = evidence.problem().ranked() ? merits(selected).value() : sure;
        Rejection.unless(
                sure >= value, "The plan is sure of only " + Decimals.text(sure) + ", not " + Decimals.text(value));
    }

    /** A feasible plan's merits on the levels of a ranked objective. */
    public Merits merits(int[] selected) {
        Situation sure = evidence.sureSituation();
        return sure.merits(Levels.of(sure.pool.programme()), selected);
    }

    /** The bounds on those levels, beside a plan with these merits. */
    public CheckedBound levels(Proof proof, Merits merits) {
        return Rejection.at(
                () -> "The proof is not valid",
                () -> LevelChecker.bound(new Objective(evidence.bestSituation()), merits, proof));
    }

    /** No plan exceeds this bound, whatever the items without an answer are worth. */
    public CheckedBound bound(Proof proof, long bound) {
        CheckedBound checked = Rejection.at(
                () -> "The proof is not valid", () -> new Checker(evidence.problem()).bound(evidence.atBest(), proof));
        Rejection.unless(
                checked.value() <= bound,
                "The proof gives the bound " + Decimals.text(checked.value()) + ", not " + Decimals.text(bound));
        return checked;
    }

    /** The value is at most the bound, and at least this share of it. */
    public static void share(long value, long bound, BigDecimal share) {
        Rejection.unless(value <= bound, "The plan is worth more than its bound");
        Rejection.unless(
                BigDecimal.valueOf(bound).multiply(share).compareTo(BigDecimal.valueOf(value)) <= 0,
                "The value is not " + share + " of the bound, as it is said to be");
    }
}
