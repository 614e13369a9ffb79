package dev.assay.internal.model.options;

import java.time.Duration;
import java.util.List;

/** The part of the {@link Catalogue} that is about a programme's years, replayed or generated. */
public final class YearOptions {
    public static final CampaignOption<Duration> INTERVAL = new CampaignOption<>(
            "interval",
            OptionScope.REPLAY,
            OptionType.duration(),
            "Time between runs",
            "The time from one run to the next, like 30d.",
            CampaignOption.Default.described("the real runs' days in a replay, and else 91d"));
    public static final CampaignOption<Long> YEARS = new CampaignOption<>(
            "years",
            OptionScope.YEARS,
            OptionType.whole(1, 20),
            "Years",
            "How many years are generated.",
            CampaignOption.Default.value("3"));
    public static final CampaignOption<Long> POOL = new CampaignOption<>(
            "pool",
            OptionScope.YEARS,
            OptionType.whole(0, 1000),
            "Recipients at the start",
            "The recipients who wait at the first run.",
            CampaignOption.Default.value("300"));
    public static final CampaignOption<Long> ARRIVALS = new CampaignOption<>(
            "arrivals",
            OptionScope.YEARS,
            OptionType.whole(0, 1000),
            "New recipients a year",
            "The recipients who join in a year, with their donors.",
            CampaignOption.Default.described("four fifths of the pool"));
    public static final CampaignOption<Long> ALTRUISTS = new CampaignOption<>(
            "altruists",
            OptionScope.YEARS,
            OptionType.whole(0, 1000),
            "Altruists a year",
            "The altruists who join in a year.",
            CampaignOption.Default.described("a tenth of the pool"));
    public static final CampaignOption<Long> DEPARTURES = new CampaignOption<>(
            "departures",
            OptionScope.YEARS,
            OptionType.share(true, false),
            "Share who leave in a year",
            "The share of those waiting who leave within a year, with no transplant from the programme.",
            CampaignOption.Default.value("0.3"));

    static final List<CampaignOption<?>> ALL = List.of(INTERVAL, YEARS, POOL, ARRIVALS, ALTRUISTS, DEPARTURES);

    private YearOptions() {}
}
