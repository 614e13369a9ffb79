package dev.assay.internal.model.options;

import java.util.List;

/** The part of the {@link Catalogue} that is about kinds of test and their costs. */
public final class CheckOptions {
    public static final CampaignOption<List<String>> CHECK = new CampaignOption<>(
            "check",
            OptionScope.READING,
            OptionType.repeated("NAME:KEYS"),
            "Further checks",
            "Kidney exchange: a check that each arc must also pass, like review:cost=0.05,p=0.7. Further keys are per=pair, lab, deadline and valid. The arc's own test is crossmatch.",
            CampaignOption.Default.described("as in the file, or none"));
    public static final CampaignOption<List<String>> SHARED_COST = new CampaignOption<>(
            "shared-cost",
            OptionScope.READING,
            OptionType.repeated("KIND=COST"),
            "Shared costs",
            "What is paid once in a round for each donor, left, right or group that is tested, like donor=1.",
            CampaignOption.Default.described("as in the file, or none"));
    public static final CampaignOption<Boolean> CURVE = new CampaignOption<>(
            "curve",
            OptionScope.PREVIEW,
            OptionType.flag(),
            "Show what a budget buys",
            "Also try several budgets in one, two and three rounds, beside today's practice. It takes about ten times as long.",
            CampaignOption.Default.OFF);

    static final List<CampaignOption<?>> ALL = List.of(CHECK, SHARED_COST, CURVE);

    private CheckOptions() {}
}
