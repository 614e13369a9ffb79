package dev.assay.internal.contract.report;

import java.util.Locale;

/** Why a campaign ended. */
public enum StopReason {
    CERTIFIED,
    CONVERGED,
    COMPLETED,
    BUDGET,
    ROUNDS,
    STOPPED;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static StopReason parse(String label) {
        return valueOf(label.toUpperCase(Locale.ROOT));
    }
}
