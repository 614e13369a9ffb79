package dev.assay.internal.model.options;

import java.util.List;

/** The part of the {@link Catalogue} that is about screens of measurements. */
public final class ScreenOptions {
    private static final int LARGEST_BATCH = 100_000;

    public static final CampaignOption<Boolean> MEASURED = new CampaignOption<>(
            "measured",
            OptionScope.READING,
            OptionType.flag(),
            "Values are measurements",
            "Tables: values lie anywhere in their ranges, and have no upper limit unless the table gives one. The columns low and high imply it, and so does each of the next three options.",
            CampaignOption.Default.OFF);
    public static final CampaignOption<Long> CHOOSE = new CampaignOption<>(
            "choose",
            OptionScope.READING,
            OptionType.whole(1, 5_000_000),
            "How many rows to choose",
            "A plain table with a column id: the plan is its best so many rows.",
            CampaignOption.Default.described("none"));
    public static final CampaignOption<ValueScale> SCALE = new CampaignOption<>(
            "scale",
            OptionScope.READING,
            OptionType.choice(ValueScale.values()),
            "How values are compared",
            "Tables: with log, values are compared by their ratios, and a plan's value is the geometric mean of its items'.",
            CampaignOption.Default.value("linear"));
    public static final CampaignOption<Long> NOISE = new CampaignOption<>(
            "noise",
            OptionScope.READING,
            OptionType.amount(),
            "Scatter of a reading",
            "The standard deviation of one reading. With the scale log it is a share, like 0.2.",
            CampaignOption.Default.described("from replicates, if there are any"));
    public static final CampaignOption<List<String>> WIDEN = new CampaignOption<>(
            "widen",
            OptionScope.READING,
            OptionType.repeated("VALUE"),
            "Widen the range to",
            "Stretch the range of every item to hold this value. For a table, inf takes the limit at the best end away.",
            CampaignOption.Default.described("none"));
    public static final CampaignOption<Long> BATCH = new CampaignOption<>(
            "batch",
            OptionScope.PLANNING,
            OptionType.whole(1, LARGEST_BATCH),
            "Tests in each round",
            "Every round has so many tests, as far as they last and the budget pays, and each test has a well.",
            CampaignOption.Default.described("as many as are useful"));
    public static final CampaignOption<String> PLATE_SHARES = new CampaignOption<>(
            "plate-shares",
            OptionScope.PLANNING,
            OptionType.text(500),
            "What a whole round shares",
            "A side or a group, such as celsius. All tests of a round have the same one of it.",
            CampaignOption.Default.described("nothing"));

    static final List<CampaignOption<?>> ALL = List.of(MEASURED, CHOOSE, SCALE, NOISE, WIDEN, BATCH, PLATE_SHARES);

    private ScreenOptions() {}
}
