package dev.assay.internal.planner.rules;

import java.util.Locale;

/** The five states of a campaign. */
public enum CampaignState {
    PLANNING,
    WAITING,
    ROUNDING,
    FINISHED,
    FAILED;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
