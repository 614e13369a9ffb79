package dev.assay.internal.planner.campaign;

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
