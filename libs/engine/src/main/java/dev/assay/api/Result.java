package dev.assay.api;

import dev.assay.internal.engine.campaign.Outcome;
import dev.assay.internal.model.Decimals;
import java.math.BigDecimal;
import java.util.List;

/** A checked plan and its certificate. The names are those of the JSON report. Immutable. */
public final class Result {
    private final Outcome outcome;

    Result(Outcome outcome) {
        this.outcome = outcome;
    }

    /** The ids in the plan. */
    public List<String> selected() {
        return outcome.ledger().problem().ids(outcome.solution().items());
    }

    /** What the plan is sure to be worth. */
    public BigDecimal value() {
        return Decimals.decimal(outcome.solution().value());
    }

    /** What no plan could exceed, whatever the untested candidates are worth. */
    public BigDecimal upperBound() {
        return Decimals.decimal(outcome.bound().value());
    }

    /** One of certified, converged, completed, budget, rounds and stopped. */
    public String stopReason() {
        return outcome.stopReason().label();
    }

    public String family() {
        return outcome.family();
    }

    public int queryCount() {
        return outcome.ledger().queryCount();
    }

    public int rounds() {
        return outcome.ledger().rounds().size();
    }
}
