package dev.assay.internal.model.exchange;

import dev.assay.internal.model.Decimals;
import java.time.LocalDate;

/** The days that the recipients who receive have waited, from being listed to the programme's date. */
final class WaitingDays implements Level {
    @Override
    public String name() {
        return "waiting-days";
    }

    @Override
    public String title() {
        return "Most days waited";
    }

    @Override
    public long ofArc(Situation at, int arc) {
        LocalDate asOf = at.pool.programme().asOf();
        LocalDate listed = at.recipient(at.pool.recipientOf()[arc]).listed();
        return asOf == null || listed == null ? 0 : Math.max(0, asOf.toEpochDay() - listed.toEpochDay()) * Decimals.ONE;
    }
}
