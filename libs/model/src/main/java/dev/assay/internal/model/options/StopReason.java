package dev.assay.internal.model.options;

import java.util.Locale;

/** Why a campaign ended. */
public enum StopReason implements Choice {
    CERTIFIED("the plan is as close to the best as was asked"),
    LIKELY("under the stated distributions, the plan is as close to the best as was asked"),
    CONVERGED("the strategy has no further test to ask for, yet the bound is not closed"),
    COMPLETED("the paper's strategy ran to its end"),
    BUDGET("the budget allows no further useful test"),
    ROUNDS("the rounds are used up"),
    STOPPED("it was stopped on request");

    private final String title;

    StopReason(String title) {
        this.title = title;
    }

    @Override
    public String title() {
        return title;
    }

    /** Whether the campaign did not get what was asked of it. */
    public boolean fallsShort() {
        return this != CERTIFIED && this != LIKELY;
    }

    public static StopReason parse(String label) {
        return valueOf(label.toUpperCase(Locale.ROOT));
    }
}
